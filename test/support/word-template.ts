/** The start of a Word template, then line ends and bytes that would not survive being handled as text. */
export const WORD_TEMPLATE = Buffer.from(`d0cf11e0a1b11ae1${'00'.repeat(16)}3e000300feff0d0a0d410a`, 'hex');

// Control characters and bidirectional overrides could drive or disguise a terminal's output.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const ZERO_WIDTH = /[\p{M}\u200b-\u200d\ufeff]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;
const EXCERPT_LENGTH = 60;

/** Makes users' text safe to print on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => NAMED_ESCAPES[c] ?? `\\u{${c.charCodeAt(0).toString(16)}}`);
}

/** Shortens users' text to what fits in a message. */
export function excerpt(text: string): string {
  if (text.length <= EXCERPT_LENGTH) return printable(text);
  // The cut may fall inside a surrogate pair.
  const head = text.slice(0, EXCERPT_LENGTH).replace(/[\ud800-\udbff]$/, '');
  return `${printable(head)}…`;
}

/** Users' text as a message mentions it. */
export function cite(text: string): string {
  return `'${excerpt(text)}'`;
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** The number of terminal cells that one line of text takes. */
export function displayWidth(text: string): number {
  if (isAscii(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

function cellsOf(character: string): number {
  if (ZERO_WIDTH.test(character)) return 0;
  return DOUBLE_WIDTH.test(character) ? 2 : 1;
}

/** `1 node`, `1,200 nodes`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** Digits in threes, without loading the locale data that `toLocaleString` needs. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `a, b or c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)!}`;
}

/** Breaks prose into lines at its blanks. A word that is longer than `width` stays whole. */
export function wrapped(text: string, width: number): string {
  const line = new RegExp(`(\\S.{0,${width - 1}}|\\S+)(?: +|$)`, 'gm');
  return text.replace(line, '$1\n').replace(/\n(\n|$)/g, '$1');
}

import fc from 'fast-check';

export const SPACES = ['\n', '\n\n\n', '\r\n', '\t', ' \ufeff '];
export const COMMENTS = [
  ...['/*N*/', '/* N */\n', '\n/* N */', '/* N\n     * more\n */', '/* N\n  plain */'],
  ...['// N\n', '\n// N  \r\n', ' # N\n', '\n# N\n', '\n# 7 "N"\n', '// agdot-ignore N\n'],
];

const WORD_CHARACTER = /[\w.\x80-\uffff]/;

/**
 * Programs with fillers between any two tokens. Each filler's `N` becomes a name of its own. With `isTight`, a blank
 * stands only between two words.
 */
export const spaced = (programs: fc.Arbitrary<string[]>, fillers: string[], { isTight = false } = {}) =>
  fc.tuple(programs, fc.constantFrom(1, 3, 12, 40), fc.nat()).map(([tokens, rarity, seed]) => {
    let state = seed % 2147483646;
    const random = (bound: number) => {
      state = ((state + 1) * 48271) % 2147483647;
      return state % bound;
    };
    let count = 0;
    let text = '';
    for (const token of [...tokens, '']) {
      const partsWords = WORD_CHARACTER.test(text.slice(-1)) && WORD_CHARACTER.test(token.charAt(0));
      if (!isTight || partsWords) text += ' ';
      while (random(rarity + 1) === 0) text += fillers[random(fillers.length)].replace('N', `c${count++}`);
      text += token;
    }
    return text;
  });

export const styles = fc.record(
  {
    width: fc.constantFrom(1, 12, 24, 40),
    indent: fc.constantFrom(0, 4),
    tabs: fc.boolean(),
    lineEnds: fc.constantFrom('lf' as const, 'crlf' as const),
    quotes: fc.constant('as-needed' as const),
  },
  { requiredKeys: [] },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, parse } from '../../src/index.js';
import { read, snapshot } from '../support/graphs.js';
import { programTokens, seeded } from '../support/programs.js';

const FILLERS = [
  ...['\n', '\n\n\n', '\r\n', '\t', ' \ufeff '],
  ...['/*N*/', '/* N */\n', '\n/* N */', '/* N\n     * more\n */', '/* N\n  plain */'],
  ...['// N\n', '\n// N  \r\n', ' # N\n', '\n# N\n', '\n# 7 "N"\n', '// agdot-ignore N\n'],
];

/** Programs with comments and line breaks between any two tokens. Each comment has its own number. */
const commented = fc.tuple(programTokens, fc.constantFrom(1, 3, 12), fc.nat()).map(([tokens, rarity, seed]) => {
  let state = seed % 2147483646;
  const random = (bound: number) => (state = ((state + 1) * 48271) % 2147483647) % bound;
  let count = 0;
  const gap = () => {
    let text = ' ';
    while (random(rarity + 1) === 0) text += FILLERS[random(FILLERS.length)].replace('N', `c${count++}`);
    return text;
  };
  return tokens.map((token) => gap() + token).join('') + gap();
});

const styles = fc.record(
  {
    width: fc.constantFrom(1, 12, 24, 40),
    indent: fc.constantFrom(0, 4),
    tabs: fc.boolean(),
    lineEnds: fc.constantFrom('lf' as const, 'crlf' as const),
    quotes: fc.constant('as-needed' as const),
  },
  { requiredKeys: [] },
);

const comments = (text: string) =>
  parse(text).ast.comments.map((comment) => comment.text.split(/\s+/).join(' ').trim());
const pinned = (text: string) => text.match(/^#.*c\d+/gm) ?? [];

test('formatting keeps the graph and every comment, and is idempotent', () => {
  fc.assert(
    fc.property(commented, styles, (text, style) => {
      const formatted = format(text, style);
      expect(snapshot(read(formatted))).toEqual(snapshot(read(text)));
      expect(comments(formatted)).toEqual(comments(text));
      expect(pinned(formatted)).toEqual(expect.arrayContaining(pinned(text)));
      expect(format(formatted, style)).toBe(formatted);
    }),
    seeded(400),
  );
});

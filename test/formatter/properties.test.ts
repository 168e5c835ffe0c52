import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, parse } from '../../src/index.js';
import { read, snapshot } from '../support/graphs.js';
import { COMMENTS, SPACES, spaced, styles } from '../support/layouts.js';
import { programTokens, seeded, templateTokens } from '../support/programs.js';

const commented = spaced(programTokens, [...SPACES, ...COMMENTS]);

const comments = (text: string) =>
  parse(text).ast.comments.map((comment) => comment.text.split(/\s+/).join(' ').trim());
const pinned = (text: string) => text.match(/^#.*c\d+/gm) ?? [];

test.each([
  ['commented programs', commented],
  ['templates', spaced(templateTokens, [...SPACES, ...COMMENTS], { isTight: true })],
])('formatting %s keeps the graph and every comment, and is idempotent', (_name, texts) => {
  fc.assert(
    fc.property(texts, styles, (text, style) => {
      const formatted = format(text, style);
      expect(snapshot(read(formatted))).toEqual(snapshot(read(text)));
      expect(comments(formatted)).toEqual(comments(text));
      expect(pinned(formatted)).toEqual(expect.arrayContaining(pinned(text)));
      expect(format(formatted, style)).toBe(formatted);
    }),
    seeded(300),
  );
});

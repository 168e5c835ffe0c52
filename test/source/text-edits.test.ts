import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OffsetMap } from '../../src/source/offset-map.js';
import { SourceText } from '../../src/source/source-text.js';
import { applyEdits, composeEdits, inOrder, narrowed } from '../../src/source/text-edits.js';

const edit = (start, end, text) => ({ start, end, text });

describe('an offset map', () => {
  // 0123456789 becomes 01abc3478X9.
  const offsets = new OffsetMap([edit(2, 3, 'abc'), edit(5, 7, ''), edit(9, 9, 'X')]);

  test('leads to the edited text', () => {
    expect([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((at) => offsets.after(at))).toEqual([
      0, 1, 5, 5, 6, 7, 7, 7, 8, 10, 11,
    ]);
  });

  test('leads back', () => {
    expect([0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((at) => offsets.before(at))).toEqual([
      0, 2, 2, 2, 3, 4, 5, 8, 9, 9, 10,
    ]);
  });
});

test('of two edits that overlap, the later is left out', () => {
  expect(inOrder([edit(4, 5, 'c'), edit(1, 3, 'b'), edit(0, 2, 'a'), edit(2, 4, 'd')])).toEqual([
    edit(0, 2, 'a'),
    edit(2, 4, 'd'),
    edit(4, 5, 'c'),
  ]);
});

test('composed edits do what both rounds did', () => {
  const round = fc.array(fc.tuple(fc.nat(12), fc.nat(3), fc.string({ maxLength: 3 })), { maxLength: 4 });
  const editsOf = (text, parts) =>
    inOrder(
      parts.map(([start, length, added]) => edit(start, start + length, added)).filter(({ end }) => end <= text.length),
    );
  const property = fc.property(round, round, (firstParts, secondParts) => {
    const text = 'abcdefghijkl';
    const first = editsOf(text, firstParts);
    const between = applyEdits(text, first);
    const second = editsOf(between, secondParts);
    expect(applyEdits(text, composeEdits(first, between, second))).toBe(applyEdits(between, second));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['a [color=red]', 'a [color=rose]', edit(9, 12, 'rose')],
  ['big box', 'bug box', edit(0, 3, 'bug')],
  ['a\r\nb', 'a\nb', edit(1, 3, '\n')],
])('narrowing %j to %j cuts no word or line end', (before, after, expected) => {
  expect(narrowed(before, edit(0, before.length, after))).toEqual(expected);
});

test('a text finds its own comments, and takes no string for one', () => {
  const source = new SourceText('graph { a [URL="http://x#y"] /* one */ b // two\n}');
  const comments = source.commentsIn({ start: 0, end: source.text.length });
  expect(comments.map((comment) => source.slice(comment))).toEqual(['/* one */', '// two']);
});

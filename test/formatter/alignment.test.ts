import { describe, expect, test } from 'vitest';
import { body } from '../support/formatting.js';

const aligned = (lines: string[], width = 100) =>
  body(lines.join('\n'), { layout: 'preserve', semicolons: 'preserve', width })
    .split('\n')
    .map((line) => line.slice(2));

test.each([
  ['operators and lists', ['a   -> b   [x=1]', 'ccc -> ddd [x=2]']],
  ['equals signs', ['label    = x', 'fontsize = 9']],
  ['equals signs in a list', ['a [label    = x,', '   fontsize = 9]']],
  ['attributes', ['a [x=1,   y=2]', 'b [x=100, y=3]']],
  ['rows', ['a;   b', 'ccc; d']],
  ['comments across levels', ['subgraph s { // one', '  a          // two', '}']],
  ['lists past a line without one', ['a   [x=1]', 'b', '// note', 'ccc [x=2]']],
  ['lists after a set', ['a -> { b c } [x=1]', 'a -> d       [x=2]']],
  ['wide characters', ['名前   -> a', 'abcdef -> b', '👩‍👩‍👧     -> c']],
  ['a few lines among many', ['a   -> b', 'ccc -> d', 'eeeee -> f', 'gggg -> h', 'iiiiii -> j']],
  ['each paragraph by itself', ['a   -> b', 'ccc -> d', '', 'e     -> f', 'ggggg -> h']],
  ['nodes, but not the defaults or edges beside them', ['node [x=1]', 'a  [x=1]', 'bb [x=2]', 'a -> bb [x=3]']],
  ['all but a line that sticks far out', ['a   // 1', 'bbb // 2', `${'c'.repeat(50)} // 3`]],
  ['all but a short line that was left out', ['aa   [x=1]', 'b [x=2]', 'cccc [x=3]']],
  ['all but a long line that was left out', ['a   -> b', 'longer -> c', 'ddd -> e']],
  ['two columns, one under the other', ['a   -> b', 'ccc -> d', 'e       -> f', 'ggggggg -> h']],
  ['attributes past an empty cell', ['a [x=1, y=2, z=3,  w=4]', 'b [x=1,      z=30, w=5]', 'c [x=1,      z=3]']],
  ['attributes past an empty first cell', ['a [x=1, y=2]', 'b [     y=3]']],
  ['operators past an empty cell', ['a -> b -> c', 'd      -> e']],
  ['rows past an empty cell', ['a; b; c', 'd;    e']],
  ['comments past many lines without one', ['a    // 1', 'b', 'c', 'd', 'e', 'ffff // 2']],
  ['each level by itself', ['a   [x=1]', 'bbb [x=2]', 'subgraph s {', '  c     [x=3]', '  ddddd [x=4]', '}']],
])('%s stay aligned', (_, lines) => expect(aligned(lines)).toEqual(lines));

describe('a column is aligned again', () => {
  test.each([
    [
      'after a name has grown',
      ['a   -> b', 'longer   -> c', 'ddd -> e'],
      ['a      -> b', 'longer -> c', 'ddd    -> e'],
    ],
    ['after one of two has grown', ['a   -> b', 'longer -> c'], ['a      -> b', 'longer -> c']],
    [
      'after a name was replaced before its padding',
      ['alpha   -> b  [x=1]', 'bb  -> cc [x=2]', 'ccc -> d  [x=3]'],
      ['alpha -> b  [x=1]', 'bb    -> cc [x=2]', 'ccc   -> d  [x=3]'],
    ],
    ['after its spacing was mended', ['a->b      // 1', 'cc -> d   // 2'], ['a -> b  // 1', 'cc -> d // 2']],
    ['from tabs of 8', ['a\t[x=1]', 'bbbbbb\t[x=2]'], ['a      [x=1]', 'bbbbbb [x=2]']],
    ['from tabs of 4', ['a\t\t[x=1]', 'bbbbbb\t[x=2]'], ['a      [x=1]', 'bbbbbb [x=2]']],
    ['from a count of characters', ['名前名  -> a', 'ab   -> b'], ['名前名 -> a', 'ab     -> b']],
  ])('%s', (_, lines, expected) => expect(aligned(lines)).toEqual(expected));
});

test('a column does not grow past the width to take in a longer line', () => {
  const lines = ['a   // 1', 'bbb // 2', `${'c'.repeat(30)} // 3`];
  expect(aligned(lines, 20)).toEqual(lines);
});

describe('nothing is aligned', () => {
  test.each([
    ['without padding', ['a -> b', 'ccc -> d'], ['a -> b', 'ccc -> d']],
    ['for a stray blank', ['a  -> b', 'ccc -> d', 'eeee -> f'], ['a -> b', 'ccc -> d', 'eeee -> f']],
    ['for two blanks before every comment', ['a  // 1', 'b  // 2', 'ccc  // 3'], ['a // 1', 'b // 2', 'ccc // 3']],
    ['on a line by itself', ['a   ->   b   [x  =  1]'], ['a -> b [x=1]']],
  ])('%s', (_, lines, expected) => expect(aligned(lines)).toEqual(expected));
});

// What CPP-GL, VFLib and vf3 need of the files that they are given.
import { describe, expect, test } from 'vitest';
import * as formats from '../../src/adapters/index.js';
import { read, thrown } from '../support/graphs.js';
import { words, written } from './support.js';

const { readGsf, readVfLabelled, writeGsf, writeVfBinary, writeVfLabelled, writeVfText } = formats;
const pair = { record: 'pair', tokens: 2, parse: String, print: String };

describe('a gap in a GSF column', () => {
  const weighted = 'digraph { 0 -> 1 [weight=2]; 1 -> 2 }';

  test('of numbers is filled with 1, and reported', () => {
    expect(written(writeGsf, weighted, { edgeAttribute: 'weight' })).toEqual({
      output: '1 3 2 0 1\n0 1 2\n1 2 1\n',
      warnings: ["gsf cannot hold that 1 edge has no 'weight' ('1' takes its place)"],
    });
  });

  test('of numbers is an error with strict', () => {
    expect(thrown(() => writeGsf(read(weighted), { edgeAttribute: 'weight', strict: true })).message).toContain(
      "no 'weight'",
    );
  });

  test.each([
    ['takes missingProperty', weighted, { edgeAttribute: 'weight', missingProperty: 0 }, '1 3 2 0 1\n0 1 2\n1 2 0\n'],
    ['of nodes is filled too', 'digraph { 0 [label=5]; 1; 2 [label=""] }', {}, '1 3 0 1 0\n5\n1\n1\n'],
    [
      "of a codec's numbers gets as many",
      'digraph { 0 [label="3 4"]; 1 }',
      { nodeCodec: pair },
      '1 2 0 1 0\n3 4\n1 1\n',
    ],
    ['of text stays empty', 'digraph { 0 [label=x]; 1 }', {}, '1 2 0 1 0\n"x"\n""\n'],
    ['leaves names in place', 'digraph { a; b }', { missingProperty: 0 }, '1 2 0 1 0\n"a"\n"b"\n'],
  ])('%s', (_, dot, options, expected) => {
    expect(written(writeGsf, dot, options).output).toBe(expected);
  });
});

describe('missingProperty', () => {
  test('labels every node of vf-text, and adds nothing to its edges', () => {
    const { output } = written(writeVfText, 'digraph { a -> b; b [label=7] }', { missingProperty: 1 });
    expect(output).toBe('2\n0 1\n1 7\n1\n0 1\n0\n');
  });

  test('labels every node and edge of vf-labelled', () => {
    const { output } = written(writeVfLabelled, 'digraph { 0 -> 1 }', { missingProperty: 9 });
    expect(output).toEqual(words(2, 9, 9, 1, 1, 9, 0));
  });

  test.each([
    [writeVfLabelled, 'x'],
    [writeVfText, 'two\nlines'],
  ])('%# is refused where the format cannot encode it', (write, missingProperty) => {
    expect(thrown(() => write(read('digraph { 0 }'), { missingProperty })).message).toContain('cannot be written');
  });
});

describe.each([
  ['vf-text', writeVfText],
  ['vf-binary', writeVfBinary],
  ['vf-labelled', writeVfLabelled],
])('%s', (_, write) => {
  const unlabelled = { nodeProperties: false, edgeProperties: false };
  const warningsOf = (dot: string, strict = true) => written<unknown>(write, dot, { ...unlabelled, strict }).warnings;

  test('warns of a loop, even with strict', () => {
    expect(warningsOf('digraph { 0 -> 0 }')).toEqual([expect.stringContaining("1 loop (edge '0' -> '0')")]);
  });

  test('warns of parallel edges', () => {
    expect(warningsOf('digraph { 0 -> 1; 0 -> 2; 0 -> 1; 0 -> 2 }')).toEqual([
      expect.stringContaining('2 parallel edges'),
    ]);
  });

  test('does not take opposite edges for parallel in a directed graph', () => {
    expect(warningsOf('digraph { 0 -> 1 -> 0; 2 -> 1 }')).toEqual([]);
  });

  test('takes opposite edges for parallel in an undirected graph', () => {
    expect(warningsOf('graph { 0 -- 1 -- 0 }', false)).toContainEqual(expect.stringContaining('1 parallel edge'));
  });
});

describe('labelBits on writing', () => {
  test.each([4, 12])('is a loss after reading has shortened the labels to %d bits', (labelBits) => {
    const [graph] = readVfLabelled(words(1, 0xabcd, 0), { labelBits });
    expect(thrown(() => writeVfLabelled(graph, { labelBits, strict: true })).message).toContain('labelBits');
  });

  test('is a loss where every label becomes 0', () => {
    const { warnings } = written(writeVfLabelled, 'digraph { 0 [label=200] }', { labelBits: 4 });
    expect(warnings).toEqual([expect.stringContaining('the largest, 200, is written as 0')]);
  });

  test('is no loss for labels of 16 bits', () => {
    const result = written(writeVfLabelled, 'digraph { 0 [label=43981] }', { labelBits: 4 });
    expect(result).toEqual({ output: words(1, 10, 0), warnings: [] });
  });
});

describe('an error in a GSF', () => {
  const messageOf = (text: string, options = {}) => thrown(() => readGsf(text, options)).diagnostics[0].message;

  test.each([
    ['1 2 1 1 0\n10 0\n13 4\n0 1\n', "'10 0' on line 2 has 2"],
    ['1 2 1 1 0\r\nParis\r\n\r\nNew York \r\n0 1\r\n', "'New York' on line 4 has 2"],
    ['1 2 2 0 1\n0 1 1 0 1\n1 0 1 1 1\n', "'1 0 1' on line 2 has 3"],
    ['1 1 0 0 0\n1 2 0 1 0\na b\nc d', "'a b' on line 3 has 2"],
  ])('says that the properties of %j have several words', (text, cause) => {
    expect(messageOf(text)).toContain(`several words: ${cause}`);
  });

  test('says how many words a codec takes', () => {
    expect(messageOf('1 1 0 1 0\n1 2 3\n', { nodeCodec: pair })).toContain('has 3, and a property is read as 2 words');
  });

  test.each(['1 2 1 1 0\n"a b"\n"c d"\n0 5\n', '1 3 1 1 0\na b c\n0 5\n', '1 2 1 0 0\n0 1 1\n'])(
    'does not blame the properties of %j',
    (text) => expect(messageOf(text)).not.toContain('several words'),
  );
});

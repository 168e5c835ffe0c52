import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { body } from '../support/formatting.js';
import { thrown } from '../support/graphs.js';

describe('the style', () => {
  test.each([
    ['a->b[color=red weight=2] c', '  a -> b [color=red, weight=2];\n  c;'],
    ['NODE [ a = "b" ; ]', '  node [a="b"];'],
    ['node m=[a=b]', '  node m = [a=b];'],
    ['{rank=same a b}', '  { rank=same; a; b; }'],
    ['a->{b;c}', '  a -> { b c };'],
    ['subgraph s {a}', '  subgraph s {\n    a;\n  }'],
    ['\n\na\n\n\n\nb\n\n', '  a;\n\n  b;'],
    ['a [label="x  \n y", z=<  <b>x</b>  >]', '  a [\n    label="x  \n y",\n    z=<  <b>x</b>  >\n  ];'],
  ])('%j', (text, expected) => expect(body(text)).toBe(expected));

  test('a list that just fits the width stays on its line', () => {
    expect(body('a [x=1, y=2]', { width: 15 })).toBe('  a [x=1, y=2];');
  });

  test('a list breaks past the width', () => {
    expect(body('a [x=1, y=2]', { width: 14 })).toBe('  a [\n    x=1,\n    y=2\n  ];');
  });

  test('a chain wraps before an operator', () => {
    expect(body('one->two->three->four', { width: 21 })).toBe('  one -> two -> three\n    -> four;');
  });
});

describe('comments', () => {
  test.each([
    ['a // after\n// before\nb', '  a; // after\n  // before\n  b;'],
    ['a /* inside */ -> b', '  a /* inside */ -> b;'],
    ['a [x=1, // why\ny=2]', '  a [\n    x=1, // why\n    y=2\n  ];'],
    ['a\n#define X\n   # indented\nb', '  a;\n#define X\n  # indented\n  b;'],
    ['// agdot-ignore\na   ->   b\nc   ->   d', '  // agdot-ignore\n  a   ->   b\n  c -> d;'],
  ])('%j', (text, expected) => expect(body(text)).toBe(expected));
});

describe('options', () => {
  test('indent sets the columns of a level', () => expect(body('a', { indent: 4 })).toBe('    a;'));

  test('tabs indents with a tab', () => expect(body('a', { tabs: true })).toBe('\ta;'));

  test('line ends follow the input, and those in strings stay', () => {
    expect(format('graph {\r\n"a\nb"\r\n}')).toBe('graph {\r\n  "a\nb";\r\n}\r\n');
  });

  test('lineEnds overrides the input, and those in strings stay', () => {
    expect(format('graph {\r\n"a\r\nb"\r\n}', { lineEnds: 'lf' })).toBe('graph {\n  "a\r\nb";\n}\n');
  });

  test('as-needed drops only the quotes that change nothing', () => {
    expect(body('"a" -> "node" -> "1x" -> "1.5"', { quotes: 'as-needed' })).toBe('  a -> "node" -> "1x" -> 1.5;');
  });

  test.each(['layout', 'semicolons', 'htmlLabels'])('a wrong %s is named', (option) => {
    expect(() => format('', { [option]: 'keep' })).toThrow(`${option} must be`);
  });

  test('a wrong one is named', () => {
    expect(() => format('', { indent: -1 })).toThrow('indent must be');
  });
});

test('a syntax error is thrown', () => {
  expect(thrown(() => format('graph { a -> b }')).diagnostics[0].code).toBe('wrong-edge-operator');
});

test.each(['@end  of it', '"never  closed'])('%j after the last graph is kept as written', (tail) => {
  expect(format(`graph{}\n${tail}`)).toBe(`graph {}\n${tail}\n`);
});

test('a merge conflict that Graphviz could read is not formatted', () => {
  const text = 'graph {\n<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n}';
  expect(() => format(text)).toThrow('merge conflict');
});

test('reflow takes an emoji below U+1F300 for one column, as released files expect', () => {
  expect(format('digraph {\n  a [x="✅"];\n}\n', { width: 12 })).toContain('a [x="✅"];');
});

test.each([
  ['preserve', '\r\n/* agdot-ignore */ digraph {\n}\r\n'],
  ['preserve', '\ndigraph <x\r\ny> { a }\n'],
  ['reflow', '\r\ndigraph "x\ny" { a }\r\n'],
] as const)('under %s, mixed line ends settle at once in %j', (layout, text) => {
  const formatted = format(text, { layout });
  expect(format(formatted, { layout })).toBe(formatted);
});

import { describe, expect, test } from 'vitest';
import { format, type FormatOptions } from '../../src/index.js';
import { body } from '../support/formatting.js';

const PRESERVE = { layout: 'preserve' } as const;
const preserved = (text: string, options?: FormatOptions) => body(text, { ...PRESERVE, ...options });

describe('lines', () => {
  test.each([
    ['spacing is mended', 'NODE[ a = b  c=d ];a:p->{b;c}', '  node [a=b, c=d]; a:p -> { b; c };'],
    ['a subgraph stays on its line', 'subgraph s{a;b}', '  subgraph s { a; b }'],
    ['blank lines shrink to one, and none ends a body', 'a\n\n\nb\n\n', '  a;\n\n  b;'],
    ['a list stays broken', 'a [x=1, y=2\nz=3]', '  a [x=1, y=2,\n    z=3];'],
    ['a block keeps its last comma', 'a [\nx=1;\n      y=2,\n   ]', '  a [\n    x=1,\n    y=2,\n  ];'],
    ['a leading comma keeps its line break', 'a [x=1\n,y=2]', '  a [x=1,\n    y=2];'],
    ['a chain stays broken', 'a ->\nb\n        -> c', '  a ->\n    b\n    -> c;'],
    [
      'brackets on lines of their own stay',
      'a\n[\nx=1\n]\nsubgraph\n{\n}',
      '  a\n  [\n    x=1\n  ];\n  subgraph\n  {\n  }',
    ],
    ['a chain goes on under a block', '{\na\n}\n->\n{\nb\n}', '  {\n    a\n  }\n  ->\n  {\n    b\n  };'],
    ['a statement may follow its brace', '{rank=same\na b\n}', '  { rank=same;\n    a b;\n  }'],
    ['a block gets a line for its brace', '{\na }', '  {\n    a;\n  }'],
    ['a statement of several lines shares none', 'a; b [\nx=1\n] c', '  a;\n  b [\n    x=1\n  ];\n  c;'],
    ['a semicolon on its own line joins nothing', 'a\n; b', '  a;\n  b;'],
    ['a macro stays', 'node m=[a=b]', '  node m = [a=b];'],
  ])('%s', (_, text, expected) => expect(preserved(text)).toBe(expected));

  test.each([
    ['a statement stays on its line', 'a -> {b c d} -> e [x=1]', '  a -> { b c d } -> e [x=1];'],
    ['a row that just fits stays', 'a->b; c->d', '  a -> b; c -> d;'],
    ['a longer row is split', 'a->b; c->dd', '  a -> b;\n  c -> dd;'],
    ['plain names fill their lines', 'x=1 a; b; c; d; e; f; g', '  x=1;\n  a; b; c; d; e;\n  f; g;'],
    ['a subgraph opens', '{rank=same; a; b}', '  {\n    rank=same;\n    a; b;\n  }'],
    ['a comment goes with its statement', 'a->b; /* c */ c->d', '  a -> b;\n  /* c */ c -> d;'],
    ['a trailing comment does not count', 'a; b // a long comment', '  a; b; // a long comment'],
    [
      'a suppressed row stays',
      '// agdot-disable-next-line\na->b c->dd',
      '  // agdot-disable-next-line\n  a -> b c -> dd;',
    ],
  ])('at a width of 17, %s', (_, text, expected) => expect(preserved(text, { width: 17 })).toBe(expected));

  test.each([
    ['a graph stays on its line', 'strict graph G{a--b}', 'strict graph G { a -- b; }\n'],
    ['graphs get a line each', 'graph{} graph{}', 'graph {}\ngraph {}\n'],
    ['an ignored graph stays', '// agdot-ignore\ngraph{a}', '// agdot-ignore\ngraph{a}\n'],
    ['the text after the last graph stays', 'graph{}\n/* never  closed', 'graph {}\n/* never  closed\n'],
    ['the blank after a mark stays', '\ufeff\t graph{}', '\ufeff graph {}\n'],
    ['line ends follow the input', 'graph{\r\n/* a\r\nb */}', 'graph {\r\n  /* a\r\n  b */ }\r\n'],
    ['an empty file stays empty', '\n', ''],
  ])('%s', (_, text, expected) => expect(format(text, PRESERVE)).toBe(expected));

  test('an ignored statement stays as it is', () => {
    expect(preserved('// agdot-ignore\na->b\nc->d')).toBe('  // agdot-ignore\n  a->b\n  c -> d;');
  });

  test('a long file is written whole', () => {
    const lines = '  a -> b;\n'.repeat(4500).trimEnd();
    expect(preserved(lines)).toBe(lines);
  });

  test('a syntax error is thrown', () => expect(() => format('graph { a -> b }', PRESERVE)).toThrow("'->'"));
});

describe('a line that starts under a token stays under it', () => {
  test.each([
    ['an attribute', 'node[ x=1\n      y=2 ]', '  node [x=1,\n        y=2];'],
    ['an operator', 'start -> a\n      -> b\n-> c', '  start -> a\n        -> b\n        -> c;'],
    ['a string', 'label = "a" +\n        "b"', '  label="a" +\n        "b";'],
    ['a comment', 'a->b // one\n     // two\n// three', '  a -> b; // one\n          // two\n  // three'],
  ])('%s', (_, text, expected) => expect(preserved(text)).toBe(expected));

  test('by blanks after the tabs', () => {
    expect(preserved('node [x=1\n      y=2]', { tabs: true })).toBe('\tnode [x=1,\n\t      y=2];');
  });
});

describe('comments', () => {
  test.each([
    ['a body moves right', '/* a\n   b\n     c\n\n*/', '  /* a\n     b\n       c\n\n  */'],
    ['a body moves left', '\t/* a\n\t   b */', '  /* a\n     b */'],
    ['a body keeps its shape at the left edge', '        /* a\n b\n  c */', '  /* a\nb\n c */'],
    ['a trailing one moves too', 'a->b /* one\n        two */', '  a -> b; /* one\n             two */'],
    ['those in a list keep their side of a comma', 'a [/*1*/x=1/*2*/,/*3*/y=2]', '  a [/*1*/ x=1 /*2*/, /*3*/ y=2];'],
    ['a directive stays in column one', 'a\n# 7 "x"\nb', '  a;\n# 7 "x"\n  b;'],
  ])('%s', (_, text, expected) => expect(preserved(text)).toBe(expected));

  test('a body keeps its own tabs under tabs', () => {
    expect(preserved('/* a\n\tb\n*/', { tabs: true })).toBe('\t/* a\n\t\tb\n\t*/');
  });
});

test.each(['a -> 2nd', 'web-1 -> db', 'v1.2.3', 'a [x=1y=2]', 'subgraph-1 {}'])(
  'the split word in %j stays touching',
  (text) => {
    expect(preserved(text, { width: 1, semicolons: 'never' })).toBe(`  ${text}`);
  },
);

test.each([
  '  { a b } ->\n  { c d };',
  '  { a b }\n  ->\n  { c d };',
  '  { a b }\n  -> { c d }\n  -> { e f };',
  '  { a b } ->\n    { c d };',
])('the sets of %j stand at one depth, unless their author has indented the later ones', (text) => {
  expect(body(text, { layout: 'preserve' })).toBe(text);
});

test.each(['  { rank=same; a b c }', '  node [x=1] a;'])('%j gains no semicolon inside its line', (text) => {
  expect(body(text, { layout: 'preserve' })).toBe(text);
});

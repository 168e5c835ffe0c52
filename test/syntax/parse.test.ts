import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, readDot, visit } from '../../src/index.js';
import { createLexer, Name } from '../../src/syntax/lexer/tokens.js';
import { canon, names, read, thrown } from '../support/graphs.js';
import { programs, seeded } from '../support/programs.js';

const found = (text: string) => parse(text).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

describe('the syntax tree', () => {
  const text = 'digraph g { /* c */ a:p:n -> { b } [x="1" + "2"]; } // end';

  test('has the offsets of each part', () => {
    const parts: string[] = [];
    visit(parse(text).ast.graphs[0].body, (node) => {
      parts.push(`${node.type} ${text.slice(node.start, node.end)}`);
      return node.type !== 'Subgraph' && node.type !== 'NodeRef';
    });
    expect(parts.slice(1)).toEqual([
      'EdgeStatement a:p:n -> { b } [x="1" + "2"]',
      'NodeList a:p:n',
      'NodeRef a:p:n',
      'Subgraph { b }',
      'AttributeList [x="1" + "2"]',
      'Attribute x="1" + "2"',
      'Id x',
      'Id "1" + "2"',
      'Id "1"',
      'Id "2"',
    ]);
  });

  test('has the comments', () => {
    expect(parse(text).ast.comments).toMatchObject([
      { kind: 'block', text: '/* c */', start: 12, end: 19 },
      { kind: 'line', text: '// end' },
    ]);
  });

  test('keeps the statements around a mistake', () => {
    const { ast, diagnostics } = parse('digraph { a -> b; c -> ; d }');
    expect(ast.graphs[0].body.statements.map(({ type }) => type)).toEqual(['EdgeStatement', 'NodeStatement']);
    expect(diagnostics).toHaveLength(1);
  });
});

describe('tokens', () => {
  test.each([
    ['"a\\"b"', ['a"b']],
    ['"a\\\\"', ['a\\\\']],
    ['"a\\\nb"', ['ab']],
    ['"a" + "b" + <c>', ['abc']],
    ['1.2.3', ['1.2', '.3']],
    ['2nd', ['2', 'nd']],
    ['a-1', ['a', '-1']],
    ['nodes Graphs', ['nodes', 'Graphs']],
  ])('%j', (text, expected) => expect(names(read(`graph { ${text} }`).nodes())).toEqual(expected));

  test('a numeral that runs into a word gets a warning', () => {
    expect(found('graph { 2nd; 1.2.3; 2 nd }')).toEqual(['ambiguous-number 1:9', 'ambiguous-number 1:14']);
  });

  test('a no-break space gets a warning in a name, but not in a string', () => {
    expect(found('graph { a\xa0-- "b\xa0" }')).toEqual(['invisible-character 1:10']);
  });

  test('a comment that runs over a lone carriage return gets a warning', () => {
    expect(found('graph { // c\r\n}// d\re')).toEqual(['invisible-character 2:6']);
  });

  test('a name with a no-break space is written in quotes', () => {
    expect(canon('graph { a\xa0 }')).toContain('"a\xa0"');
  });

  test("read the same wherever the lexer's window ends", () => {
    const body = 'abc -> -.5 [x="q\\"r" + <<b>x</b>>] /* c */ subgraph { 1.5 } // d\n';
    const expected = canon(`digraph { ${body} }`);
    for (let pad = 4000; pad < 4110; pad++) expect(canon(`digraph {${' '.repeat(pad)}${body} }`)).toBe(expected);
  });

  test('may be longer than any window', () => {
    const long = 'x'.repeat(50_000);
    expect(names(read(`graph { ${long} "${long}y" /*${long}*/ <${long}z> }`).nodes())).toEqual([
      long,
      `${long}y`,
      `${long}z`,
    ]);
  });
});

describe('errors', () => {
  test('an arrow later on the line is not taken for the end of an HTML string', () => {
    expect(found('digraph { a [bold, label=<x>]; a -> b }')).toEqual(['missing-value 1:14']);
  });

  test('an input that cannot be decoded gives a diagnostic, not an exception', () => {
    expect(found('graph { \0 }')).toEqual(['binary-file 1:1']);
  });

  test("an input of the wrong type is the caller's fault, and throws", () => {
    expect(() => parse(7 as never)).toThrow('the input must be a string or a Uint8Array');
  });

  test('columns count UTF-16 units', () => {
    expect(found('graph { 😀東 -> b }')).toEqual(['wrong-edge-operator 1:13']);
  });

  test('the carets count cells', () => {
    const error = thrown(() => readDot('graph { 😀東 -> b }'));
    expect(error.message).toContain(`\n  │ ${' '.repeat(13)}^^\n`);
  });

  test("users' control characters do not reach the terminal", () => {
    expect(thrown(() => readDot('graph { "\x1b[2J\u202e" -> }')).message).toContain('"\\u{1b}[2J\\u{202e}"');
  });

  test.each(['web-server', "'a b'", 'a [color=#f00]', 'a [b=c d]', 'a -- b', 'a;;', 'size=7,5', 'a -> edge'])(
    'the fix for %j gives valid DOT',
    (body) => {
      const text = `digraph {\n${body}\n}`;
      const [{ start, end, text: replacement }] = parse(text).diagnostics[0].fix!.edits;
      expect(found(text.slice(0, start) + replacement + text.slice(end))).toEqual([]);
    },
  );

  test('parse and readDot agree on whether a cut-off program is valid', () => {
    const property = fc.property(programs, fc.nat(), (program, at) => {
      const text = program.slice(0, at % program.length);
      const errors = parse(text).diagnostics.filter(({ severity }) => severity === 'error');
      if (errors.length > 0) expect(thrown(() => readDot(text)).diagnostics).toEqual(expect.arrayContaining(errors));
      else expect(readDot(text)).toHaveLength(parse(text).ast.graphs.length);
    });
    fc.assert(property, seeded(300));
  });
});

test('every character beyond ASCII can start a name', () => {
  const words = Array.from({ length: 0x10000 - 0x80 }, (_, i) => `${String.fromCharCode(0x80 + i)}x`);
  const text = words.join(' ');
  const { tokens, errors } = createLexer().tokenize(text);
  const lexedNames = tokens.filter(({ tokenType }) => tokenType === Name).map(({ image }) => image);
  expect(errors).toEqual([]);
  expect(lexedNames.join(' ')).toBe(text);
});

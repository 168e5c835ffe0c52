import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Diagnostic, lint, parse } from '../../../src/index.js';
import { applyEdits } from '../../../src/source/text-edits.js';
import { programs, seeded } from '../../support/programs.js';

const r = String.raw;
const inGraph = (body: string) => `digraph {\n${body}\n}\n`;
const fixed = (text: string, { fix }: Diagnostic) => applyEdits(text, fix?.edits ?? []);
const messages = (text: string) => lint(text).map(({ message }) => message);
/** What each finding's fix makes of the text. */
const outcomes = (text: string) => lint(text).map((finding) => fixed(text, finding));

function testRepairs(kind: string, cases: [typed: string, meant: string][], wrap = inGraph) {
  test.each(cases)(`${kind}: %j has one finding, whose fix gives %j`, (typed, meant) => {
    expect(outcomes(wrap(typed))).toEqual([wrap(meant)]);
  });
}

testRepairs('an unquoted value', [
  ['a [label=max(x, y) + 1, shape=box]', 'a [label="max(x, y) + 1", shape=box]'],
  ['a [fontname=Fira Code, monospace color=red]', 'a [fontname="Fira Code, monospace" color=red]'],
  ['a [label=items[0]]', 'a [label="items[0]"]'],
  ['a [label=[1, 2]; color=red]', 'a [label="[1, 2]"; color=red]'],
  ['a [label=<in> x|<out> y]', 'a [label="<in> x|<out> y"]'],
  [r`a [label=one\ntwo three]`, r`a [label="one\ntwo three"]`],
  ['a [label=bug #7];\nb [label=x]', 'a [label="bug #7"];\nb [label=x]'],
  ['size=8.5, 11;', 'size="8.5, 11";'],
  ['label=Sales (2024) // title\na', 'label="Sales (2024)" // title\na'],
]);

testRepairs('an unquoted name', [
  ['sum(a, b) -> c', '"sum(a, b)" -> c'],
  ['c -> std::vector [color=red]', 'c -> "std::vector" [color=red]'],
  ['subgraph cluster: web tier { a }', 'subgraph "cluster: web tier" { a }'],
  ['550e8400-e29b-41d4 -> b', '"550e8400-e29b-41d4" -> b'],
]);

testRepairs('curly quotes', [
  ['a [label=“x, y”, color=red]', 'a [label="x, y", color=red]'],
  ['a [color=“#ff0000”]\nb', 'a [color="#ff0000"]\nb'],
  ['a [label="half”]\nb [label="x"]', 'a [label="half"]\nb [label="x"]'],
  ['a [label=„so ist es“]', 'a [label="so ist es"]'],
  ['a [label=‘x y’]', 'a [label="x y"]'],
]);

testRepairs('quotes in a string', [
  ['a [label="say "hi" twice", color=red]', r`a [label="say \"hi\" twice", color=red]`],
  ['a [label="{"k": "v"}"]', r`a [label="{\"k\": \"v\"}"]`],
  ['a [label="a ""b"" c"]', r`a [label="a \"b\" c"]`],
  ['a [label=""x y""]', 'a [label="x y"]'],
  ['a [label="27" wide"]\nb [label="x"]', r`a [label="27\" wide"]` + '\nb [label="x"]'],
]);

testRepairs('a lost quote', [
  ['a [label="one two, color="red"]', 'a [label="one two", color="red"]'],
  ['"a b -> "c"\n"c" -> "d"\n"d" -> "e"', '"a b" -> "c"\n"c" -> "d"\n"d" -> "e"'],
  ['"n":p -> x\n"n:q -> y', '"n":p -> x\n"n":q -> y'],
  ['a [label="x &amp;];', 'a [label="x &amp;"];'],
  ['a [label="one\ntwo]\nb', 'a [label="one\ntwo"]\nb'],
  [r`a [label="C:\"]`, r`a [label="C:\\"]`],
  ['a [label=one two", color="red"]', 'a [label="one two", color="red"]'],
  ['a [label="cut off\nb [label="x"]', 'a [label="cut off"]\nb [label="x"]'],
  ['a [label="cut off;\nb -> c', 'a [label="cut off"];\nb -> c'],
  ['a -> b c";', 'a -> "b c";'],
]);

testRepairs('HTML', [
  ['a [label=<table>\n<tr><td>1;</td></tr>\n</table>]', 'a [label=<<table>\n<tr><td>1;</td></tr>\n</table>>]'],
  ['label=<table>\n<tr>\n<td>(1)</td></tr></table>', 'label=<<table>\n<tr>\n<td>(1)</td></tr></table>>'],
  ['a [label=very <b>bold</b>]', 'a [label=<very <b>bold</b>>]'],
  ['a [label=<<i>x</i>, color=red]\na -> b', 'a [label=<<i>x</i>>, color=red]\na -> b'],
  ['a [label=<i>x</i>>]', 'a [label=<<i>x</i>>]'],
  ['a [label=<<font color="red"x</font>>]', 'a [label=<<font color="red">x</font>>]'],
  ['a [label=<x < 1>]', 'a [label=<x &lt; 1>]'],
  ['a [label=<x > 1>]', 'a [label=<x &gt; 1>]'],
]);

testRepairs('a lost bracket', [
  ['a [color=red\nb -> c [color=blue]', 'a [color=red]\nb -> c [color=blue]'],
  ['node [shape=box;\nlabel=Title;\na', 'node [shape=box];\nlabel=Title;\na'],
  ['a [\ncolor=red\nlabel=x\nb', 'a [\ncolor=red\nlabel=x]\nb'],
  ['{ a -> b [minlen=2; rank=same }', '{ a -> b [minlen=2]; rank=same }'],
  ['node shape=box, color=red]', 'node [shape=box, color=red]'],
  ['a\n  color=red\n  label=x\n]', 'a [\n  color=red\n  label=x\n]'],
]);

testRepairs('punctuation', [
  ['a [style=filled,shape:box]', 'a [style=filled,shape=box]'],
  ['a [label=x, color red]', 'a [label=x, color=red]'],
  ['a [color=red],;', 'a [color=red];'],
]);

testRepairs('a lost end of a comment', [
  ['a /* why\nb -> c', 'a /* why */\nb -> c'],
  ['/* One\n * two\nb -> c', '/* One\n * two */\nb -> c'],
]);

testRepairs(
  'an arrow',
  ['-->', '->>', '--->', '---', '=>', '==>', '- >', '-.->', '–>', '>'].map((arrow) => [`a ${arrow} b`, 'a -> b']),
);

testRepairs(
  'a lost brace',
  [
    ['digraph { a -> b', 'digraph { a -> b }'],
    ['graph {\r\n  a // last\r\n', 'graph {\r\n  a // last\r\n}\r\n'],
    ['graph {\n  subgraph s {\n    a\n  b\n}', 'graph {\n  subgraph s {\n    a\n  }\n  b\n}'],
    ['graph {\n  subgraph s {\n    a\n}', 'graph {\n  subgraph s {\n    a\n  }\n}'],
    ['graph {\n{ rank=same; a; b\nc\n}', 'graph {\n{ rank=same; a; b }\nc\n}'],
    ['graph {\n  subgraph s\n    a\n  }\n}', 'graph {\n  subgraph s {\n    a\n  }\n}'],
    ['graph {\nsubgraph s { a\nb\n}\nc\n', 'graph {\nsubgraph s { a\nb\n}\nc\n}\n'],
    ['graph {\n{ a\nb\n} // end\n', 'graph {\n{ a }\nb\n} // end\n'],
    ['graph g\n  a -- b\n}', 'graph g {\n  a -- b\n}'],
  ],
  (text) => text,
);

testRepairs(
  'a brace lost within a line',
  [
    ['graph { a -- { b c; d -- e }', 'graph { a -- { b c }; d -- e }'],
    ['graph { a -- { b; c; d -- e }', 'graph { a -- { b; c }; d -- e }'],
    ['graph { a -- { b c -- d }', 'graph { a -- { b c } -- d }'],
    ['graph { a -- { b c [color=red] }', 'graph { a -- { b c } [color=red] }'],
    ['graph {\n  a -- { b c [color=red]\n  d\n}', 'graph {\n  a -- { b c } [color=red]\n  d\n}'],
    ['graph { { a b -- c }', 'graph { { a b } -- c }'],
    ['graph { { rank=same; a; b; a -- b; a -- c }', 'graph { { rank=same; a; b; a -- b }; a -- c }'],
    ['graph { subgraph s { a -- b subgraph t { c } }', 'graph { subgraph s { a -- b } subgraph t { c } }'],
    ['graph { subgraph s { a; subgraph t { b } } c', 'graph { subgraph s { a; subgraph t { b } } c }'],
    ['graph { a [color="#ff0000"]', 'graph { a [color="#ff0000"] }'],
    ['graph { a --\tb c } }', 'graph { a --\t{ b c } }'],
    ['graph { a -- b c }; d }', 'graph { a -- { b c }; d }'],
    ['graph {\n  rank=same; a; b }\n  c\n}', 'graph {\n  { rank=same; a; b }\n  c\n}'],
    ['graph { a -- b; c };', 'graph { a -- b; c }'],
  ],
  (text) => text,
);

testRepairs('an arrow that points back', [
  ['a <- b', 'b -> a'],
  ['a:s <-- "b c" <- { d e } [color=red]', '{ d e } -> "b c" -> a:s [color=red]'],
]);

test("an arrow in an undirected graph becomes '--'", () => {
  expect(outcomes('graph { a --> b }')).toEqual(['graph { a -- b }']);
});

test('beside a syntax error, the pieces of a split name get no findings', () => {
  expect(messages(inGraph('3f25-4f89-11d3 -> 2nd -> ;'))).toEqual([
    "'2nd' is not one name: Graphviz splits it into '2' and 'nd'",
    "this edge has no node after '->'",
  ]);
});

test('the help for a long HTML string cites its last tag', () => {
  const [{ help }] = lint(inGraph('a [label=<<table><tr><td>some long text</td></tr></table>]'));
  expect(help).toMatch(/^add '>' after '<\/table>'/);
});

describe('several slips', () => {
  const typed = inGraph('a [label=x y, color=#f00]\nb [label="z]\nc -> ;\nd [label=“w w”]');

  test('get one finding each', () => {
    expect(lint(typed).map(({ line, code }) => `${line} ${code}`)).toEqual([
      '2 unquoted-name',
      '2 unquoted-name',
      '3 unclosed-string',
      '4 unexpected-token',
      '5 single-quotes',
    ]);
  });

  test('have fixes that apply together', () => {
    const edits = lint(typed).flatMap(({ fix }) => fix?.edits ?? []);
    expect(applyEdits(typed, edits)).toBe(
      inGraph('a [label="x y", color="#f00"]\nb [label="z"]\nc -> ;\nd [label="w w"]'),
    );
  });

  test('obey maxErrors', () => {
    expect(lint(typed, { maxErrors: 1 }).map(({ code }) => code)).toEqual(['unquoted-name', 'limit-exceeded']);
  });
});

test.each([
  'a [color: red]',
  'a -> ;',
  'a [label=]',
  'a + b',
  'a -> ; b',
  'a [x="1" color=]\nb [x="2"]',
  '"a" -> ;\n"a" [color=red]',
  'a [label=<+/->]\nb -> ;',
  'label=<+/->\nb -> ;',
])('no repair is invented for %j', (body) => expect(lint(inGraph(body))).toEqual(parse(inGraph(body)).diagnostics));

test("'true' is not suggested for an attribute that takes a number", () => {
  const [finding] = lint(inGraph('a [width]'));
  expect(finding.help).toMatch(/^write '=' after it, and a number/);
  expect(finding.fix).toBeUndefined();
});

describe('in a large file', () => {
  const edges = '"a" -> "b"\n'.repeat(6000);

  test('a slip at the end is mended', () => {
    expect(lint(inGraph(`${edges}c [label=f(x, y)]`)).map(({ help }) => help)).toEqual(['write "f(x, y)"']);
  });

  test('a lost quote is mended, however far on the error is', () => {
    expect(lint(inGraph(`"x y -> "b"\n${edges}`)).map(({ help }) => help)).toEqual(['add the closing quote: "x y"']);
  });
});

describe('a template gets one message', () => {
  test.each([
    ['{% if x %}\na -> {{ b }}\n{% endif %}', 'a Jinja or Liquid template'],
    ['{# note #}\na', 'a Jinja or Liquid template'],
    ['{{- range .Edges }}\n{{ .From }} -> {{ .To }}\n{{- end }}', 'a Go template'],
    ['<% edges.each do |e| %>\na -> b\n<% end %>', 'an ERB or EJS template'],
    ['n%d -> n%d [label="%s"]', 'a printf template'],
    ['$from -> ${to}', 'a template'],
    ['a [label=x y]\nb [label={{ name | upper }}]', 'a template'],
  ])('%j', (body, language) => {
    expect(messages(inGraph(body))).toEqual([expect.stringContaining(`looks like ${language}:`)]);
  });

  test.each(['Outer$Inner -> b', 'a [label=50%]', 'a [label="%s"] -> ;', 'a [label="%d]', 'a [label={{x|y}|z}]'])(
    'and %j is none',
    (body) => expect(lint(inGraph(body)).map(({ code }) => code)).not.toContain('template'),
  );

  test('unless the rule is off', () => {
    expect(lint(inGraph('$a'), { rules: { template: 'off' } })).toMatchObject([{ code: 'unquoted-name' }]);
  });
});

test('a text that a lost character breaks has an error, and each span and edit is inside it', () => {
  const property = fc.property(programs, fc.nat(), (program, number) => {
    const at = number % program.length;
    const text = program.slice(0, at) + program.slice(at + 1);
    fc.pre(parse(text).diagnostics.some(({ severity }) => severity === 'error'));
    const found = lint(text);
    expect(found.map(({ severity }) => severity)).toContain('error');
    for (const { start, end } of found.flatMap((finding) => [finding, ...(finding.fix?.edits ?? [])])) {
      expect(text.slice(start, end)).toHaveLength(end - start);
    }
  });
  fc.assert(property, seeded(60));
});

test('no repair is offered that would rewrite what an earlier one wrote', () => {
  const fixes = lint('digraph { ,,:>a }').flatMap(({ fix }) => fix?.edits ?? []);
  expect(fixes.map(({ text }) => text)).not.toContain('":>a"');
});

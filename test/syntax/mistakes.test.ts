import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';

/** Each diagnostic of a text, as the text that it marks and its message. */
const explained = (text: string) =>
  parse(text).diagnostics.map(({ start, end, message }) => [text.slice(start, end), message]);

const inGraph = (body: string) => `digraph {\n${body}\n}`;

describe('a mistake outside the braces gets one error that names it', () => {
  test.each([
    ['digrpah { a }', 'digrpah', "a graph starts with 'digraph' or 'graph'"],
    ['{ a }', '{', "a graph starts with 'digraph' or 'graph'"],
    ['strict', 'strict', "a graph starts with 'digraph' or 'graph'"],
    ['digraph node { a }', 'node', "'node' is a keyword, so as a name it must be quoted"],
    ['digraph my graph name { a }', 'my graph name', 'a name with spaces in it must be quoted'],
    ['digraph g\na -> b', 'g', "a '{' must follow the graph's header"],
    ['digraph { a };', ';', "no ';' may follow a graph's closing brace"],
    ['digraph { a } }', '}', "this '}' closes nothing"],
    ['digraph { a } b; graph [x=1]', 'b', "'b' is outside any graph"],
    ['@startdot\ndigraph { a }', '@startdot', "Graphviz stops reading at '@', so it would find no graph"],
    ['digraph { a { b', '{', "this '{' is never closed"],
    ['digraph { a /* b }', '/*', 'this comment is never closed'],
  ])('%j', (text, marked, message) => expect(explained(text)).toEqual([[marked, message]]));
});

describe('a mistake in a statement gets one error that names it', () => {
  test.each([
    ['a ->', '->', "this edge has no node after '->'"],
    ['-> b', '->', "this edge has no node before '->'"],
    ['a [x=1] -> b', '->', 'attributes go at the end of an edge'],
    ['a => b', '=>', "'=>' is not an edge operator"],
    ['a ->> b', '->>', "'->>' is not an edge operator"],
    ['a - > b', '- >', "'- >' is not an edge operator"],
    ['a <- b', '<-', "DOT has no '<-' operator"],
    ['a + b', '+', "'+' joins quoted strings only"],
    ['"a" + b', '+', "'+' joins quoted strings only"],
    ['x == 1', '=', "an attribute is set with a single '='"],
    ['x =', '=', "a value must follow '='"],
    ['a: -> b', ':', "a port must follow ':'"],
    ['a:b:c:d', ':', "':' goes only between a node, its port and a compass point"],
    ['a, ;', ',', "a node must follow ','"],
    ['a [x=1], b', ',', "statements are separated by ';', not ','"],
    ['a ]', ']', "this ']' closes nothing"],
    ['a; [x=1]', '[', 'these attributes belong to nothing'],
    ['a -> b = c', '=', "the attributes of a node or an edge go between '[' and ']'"],
    ['digraph { a }', 'digraph', 'a graph cannot start inside another'],
    ['graph { a }', 'graph', 'a graph cannot start inside another'],
    ['node -> a;', 'node', "'node' is a keyword, so as a name it must be quoted"],
    ['subgraph edge { a }', 'edge', "'edge' is a keyword, so as a name it must be quoted"],
    ['subgraph my cluster { a }', 'my cluster', 'a name with spaces in it must be quoted'],
    ['subgraph s\na', 's', "a '{' must follow the subgraph's header"],
    ["o'clock", "o'clock", 'a name with an apostrophe in it must be quoted'],
    ['a ? b', '?', "'?' has no meaning here"],
    ['a -> ?', '?', "'?' has no meaning here"],
    ['bgcolor=red:blue', 'red:blue', "a value with ':' in it must be quoted"],
  ])('%j', (body, marked, message) => expect(explained(inGraph(body))).toEqual([[marked, message]]));
});

describe('a mistake in an attribute list gets one error that names it', () => {
  test.each([
    ['a [x=1\nb', '[', "this '[' is never closed"],
    ['a [[x=1]]', '[', 'attributes stand between single brackets'],
    ['a [x=1,, y=2]', ',', "a ',' must follow an attribute, and only one"],
    ['a [x=, y=2]', '=', "a value must follow '='"],
    ['a [node=1]', 'node', "'node' is a keyword, so as a name it must be quoted"],
    ['a [x=1 -> y]', '->', "'->' does not belong in an attribute list"],
    ['a [color: red]', ':', "an attribute is set with '=', not ':'"],
    ['a [shape box]', 'shape box', "the attribute 'shape' has no value"],
    ['a [label=Two Words x=1]', 'Two Words', 'a value with spaces in it must be quoted'],
    ['a [style=filled,bold]', 'filled,bold', "a value with ',' in it must be quoted"],
    ['a [label=v1.2]', 'v1.2', "a value with '.' in it must be quoted"],
    ['a [width=2in]', '2in', 'a value that starts with a number must be quoted'],
    ['a [color=red:blue, x=1]', 'red:blue', "a value with ':' in it must be quoted"],
    ['a [label={b}]', '{b}', 'a value with braces in it must be quoted'],
    ['a [label="say "hi]', '"hi', 'this quote ends the string too early'],
    ['a [label=“b c”]', '“b c”', 'strings in DOT take straight double quotes'],
    ['a [label="b]\nc [label="d"]', '"', 'this string is never closed'],
    ['a [label=<<b>x</b>]\nc -> d', '<', 'this HTML string is never closed'],
  ])('%j', (body, marked, message) => expect(explained(inGraph(body))).toEqual([[marked, message]]));
});

describe('the help says what to type', () => {
  test.each([
    ['digrpah { a }', "write 'digraph'"],
    [inGraph('a [shape box]'), 'write shape=box'],
    [inGraph('a [label=b bold]'), 'write "b bold", or bold=true if it is an attribute'],
    [inGraph('a [label="C:\\"]'), 'the last quote is escaped; write \\\\" to end with a backslash'],
  ])('%j', (text, help) => expect(parse(text).diagnostics[0].help).toBe(help));
});

test('the mistakes after the first are found too', () => {
  const { diagnostics } = parse('digrpah {\na -> ;\nb [x]\n}\ngraph { c -> d }');
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 3, 5]);
});

test('a merge conflict is named at its first marker', () => {
  const text = inGraph('a ->\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n;;');
  expect(explained(text)[0]).toEqual(['<<<<<<<', 'this merge conflict is not resolved']);
});

test.each([
  ['graph {} @end', "Graphviz stops reading at '@', so the rest of the file is ignored"],
  ['graph {} "open', 'this string is never closed, so the rest of the file is ignored'],
  ['graph { node m = [x=1] }', 'Graphviz ignores the name of an attribute macro'],
])('%j gets only a warning, since Graphviz reads it', (text, message) => {
  expect(parse(text).diagnostics).toMatchObject([{ severity: 'warning', message }]);
});

describe('a suspicion ends with its statement', () => {
  test.each(['a [label=<+/->]', 'label=<x\n+/->', 'label=<x\n+/->;', 'a [label="x\ny"color=red]', 'x=#fff\ny'])(
    'so %j does not take the blame for later errors',
    (valid) => {
      expect(explained(inGraph(`${valid}\nweb-server\nb -> ;`)).map(([marked]) => marked)).toEqual([
        'web-server',
        '->',
      ]);
    },
  );

  test('but not while the statements only seem to end', () => {
    expect(parse(inGraph('"a -> b\n"c" -> d\n"e" -> f')).diagnostics).toMatchObject([
      { code: 'unclosed-string', line: 2 },
    ]);
  });

  test('and going back to the slip leaves no statement in the tree twice', () => {
    const text = inGraph('"a -> b\n"c" -> d\n"e" -> f');
    const { statements } = parse(text).ast.graphs[0].body;
    expect(statements.map(({ start, end }) => text.slice(start, end))).toEqual(['"c" -> d', '"e" -> f']);
  });
});

test.each(['-->', '->>', '---', '--->'])("the fix for %j replaces all of it with '->'", (arrow) => {
  const edit = { start: 12, end: 12 + arrow.length, text: '->' };
  expect(parse(`digraph { a ${arrow} b }`).diagnostics).toMatchObject([{ fix: { edits: [edit] } }]);
});

import { describe, expect, test } from 'vitest';
import { select } from '../../src/algorithms/index.js';
import { globTest } from '../../src/algorithms/selection/patterns/glob.js';
import { agnode } from '../../src/index.js';
import { names, read } from './support.js';

const matched = (body: string, around: string) => names(select(read(`digraph { ${body} }`), { around }).nodes());

describe('a glob', () => {
  test.each([
    ['*.o', 'obj/.main.o', true],
    ['*.o', 'main.obj', false],
    ['a.c*', 'abc', false],
    ['lib?', 'lib😀', true],
    ['*a*1*', 'x\na21', true],
    ['*ab*ab', 'ab', false],
    ['n[0-3x]', 'n2', true],
    ['n[!0-3]', 'n2', false],
    ['n[9-0]', 'n5', false],
    ['[]a]', ']', true],
    ['f(*)[', 'f(int)[', true],
    ['char\\*', 'char*', true],
    ['char\\*', 'chars', false],
    ['*a'.repeat(30) + 'b', 'a'.repeat(200), false],
  ])('%s on %j gives %s', (glob, text, expected) => {
    expect(globTest(glob)(text)).toBe(expected);
  });
});

describe('a pattern for nodes', () => {
  test.each([
    ['takes an exact name before a glob', '"a*"; ab', 'a*', 'a*'],
    ['takes a glob of names before a label', 'ab; x [label="a*"]', 'a*', 'ab'],
    ['takes an exact label before a glob', 'x [label="v[0]"]; y [label=v0]', 'v[0]', 'x'],
    ['takes every node with the label', 'x [label=cc]; y [label=cc]; z', 'cc', 'x y'],
    ['is a glob of labels at last', '"0x1" [label="a.o"]; "0x2" [label="a.c"]', '*.o', '0x1'],
    ['matches a line', 'x [label="main\\n12 ms\\l"]; y', 'main', 'x'],
    ['matches a label as it is written', 'x [label="a\\nb"]; y', 'a\\nb', 'x'],
    ['sees the name in a label', 'node [label="lib\\N"]; x; y', 'libx', 'x'],
    ['matches an entity as it is drawn', 'x [label="R&amp;D"]; y', 'R&D', 'x'],
    ['matches a field', 'x [shape=record, label="{<p> a\\|b | c}"]; y', 'a|b', 'x'],
    ['matches a cell', 'x [label=<<table><tr><td><b>a</b> &amp; b</td><td>&pi;</td></tr></table>>]; y', 'a & b', 'x'],
    ['reads brackets as they are first', '"[root] m.a"; "r m.x"', '[root] m.*', '[root] m.a'],
    ['reads them so in a label too', 'x [label="[ab] c"]; "a c"', '[ab] *', 'x'],
    ['reads brackets as a class then', 'v1; v2; v3', 'v[12]', 'v1 v2'],
    ['matches a line of a name', '"b\\nc"; d', 'c', 'b\\nc'],
    ['is a glob of such lines too', '"//a:x\\n//b:y"; "//b:z"; d', '//b:*', '//a:x\\n//b:y //b:z'],
    ['takes a label before a line of a name', '"b\\nc"; x [label=c]', 'c', 'x'],
    ['matches a name as it is drawn', '"R&amp;D"; y', 'R&D', 'R&amp;D'],
    ['matches lines that are typed as one', 'x [label="web\\nserver"]; y', 'web server', 'x'],
    ['matches a word that was broken', 'x [label="long/pa\\lth.h"]; y', '*/path.h', 'x'],
    ['stands for the nodes of a cluster', 'subgraph cluster_a { label="Big\\nenc"; i o } y', 'Big enc', 'i o'],
    ['takes a node before a cluster', 'subgraph cluster_a { i o } x [label=a]', 'a', 'x'],
    ['matches an alias', 'x [label="log\\n(absl::log)"]; y', 'absl::log', 'x'],
    ['matches an HTML name', '<x>; y', 'x', 'x'],
  ])('%s', (_, body, pattern, expected) => {
    expect(matched(body, pattern)).toBe(expected);
  });

  test('may be a node', () => {
    const graph = read('digraph { "*"; b }');
    expect(names(select(graph, { exclude: [agnode(graph, '*')!] }).nodes())).toBe('b');
  });

  test('may be a cluster', () => {
    const graph = read('digraph { subgraph cluster_a { a } a -> b; c }');
    expect(names(select(graph, { downstream: [...graph.subgraphs()] }).nodes())).toBe('a b');
  });

  test('is refused if it is a node of another graph', () => {
    const around = agnode(read('digraph { a }'), 'a')!;
    expect(() => select(read('digraph { a }'), { around })).toThrow("node 'a' is not in this graph");
  });

  test.each([
    ['parser; lexer', 'praser', "did you mean 'parser'?"],
    ['x [label="src/old/main.c"]; y [label="src/main.c"]', 'main.c', "did you mean 'src/main.c'?"],
    [`"${'long/'.repeat(20)}a.c"`, 'a.c', "long/a.c'?"],
    ['x [label="src/status\\l_macros.h"]', 'status_macros.h', "did you mean 'src/status_macros.h'?"],
    ['libssl', 'ssl*', "did you mean 'libssl'?"],
    ['a [label=A]; b; c; d', 'zzz', "among the 4 nodes are 'A', 'b' and 'c'"],
    ['a; b', 'zzz', "the only nodes are 'a' and 'b'"],
    ['a', 'zzz', "the only node is 'a'"],
    ['web; db', 'web,db', "give each as a pattern of its own: 'web' and 'db'"],
    ['', 'a', 'there is no node at all'],
  ])('that matches nothing in %j gets advice', (body, pattern, advice) => {
    expect(() => matched(body, pattern)).toThrow(advice);
  });
});

describe('a pattern for clusters', () => {
  const graph = read('digraph { subgraph cluster_db { a } subgraph web { cluster=true; label=Front; b } { c } }');
  const [db, , plain] = graph.subgraphs();

  test.each([
    ['cluster_db', 'a'],
    ['db', 'a'],
    ['Front', 'b'],
    ['*', 'a b'],
  ])('%s keeps %s', (cluster, expected) => {
    expect(names(select(graph, { cluster }).nodes())).toBe(expected);
  });

  test('may be a cluster', () => {
    expect(names(select(graph, { cluster: db }).nodes())).toBe('a');
  });

  test('is refused if it is another subgraph', () => {
    expect(() => select(graph, { cluster: plain })).toThrow('is not a cluster of this graph');
  });

  test('that matches nothing gets the nearest', () => {
    expect(() => select(graph, { collapse: 'front' })).toThrow("did you mean 'Front'?");
  });
});

test.each([
  [undefined, "a selection must be an object such as { around: 'db' }, not undefined"],
  [{ downsteam: 'a' }, "a selection has no key 'downsteam'; its keys are exclude, downstream,"],
  [{ around: /a/ }, 'not a regular expression'],
  [{ around: 'a', depth: '1' }, 'depth must be a number, not string'],
])('the selection %o is refused', (selection, message) => {
  expect(() => select(read('digraph { a }'), selection as never)).toThrow(message);
});

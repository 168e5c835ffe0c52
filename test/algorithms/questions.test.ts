import { describe, expect, test, vi } from 'vitest';
import { select, type Selection } from '../../src/algorithms/index.js';
import { type Diagnostic, writeDot } from '../../src/index.js';
import { drawn } from '../support/graphviz.js';
import { closure, edgeNames, longPath, names, randomGraphs, read, selected } from './support.js';

const part = (body: string, selection: Selection) => select(read(`digraph { ${body} }`), selection);
const edges = (body: string, selection: Selection) => edgeNames(part(body, selection));
const nodes = (body: string, selection: Selection) => names(part(body, selection).nodes());
const values = (body: string, selection: Selection) =>
  [...part(body, selection).edges()].map((edge) => Object.fromEntries(edge.attributes()));

function warnings(body: string, selection: Selection) {
  const found: Diagnostic[] = [];
  part(body, { ...selection, onWarning: (warning) => found.push(warning) });
  return found.map(({ message, help }) => `${message}; ${help}`).join('\n');
}

describe('shortest', () => {
  const shortest = true;

  test.each([
    ['keeps the direct reason', 'a -> b -> c -> d; a -> d', { downstream: 'a', upstream: 'd' }, 'a>d'],
    ['keeps all of equal length', 'a -> { b c } -> d; b -> c', { downstream: 'a', upstream: 'd' }, 'a>b a>c b>d c>d'],
    ['reaches each target', 'a -> x1; a -> b -> x2; b -> x1', { downstream: 'a', upstream: 'x*' }, 'a>x1 a>b b>x2'],
    ['leaves from each source', 's1 -> x; s2 -> b -> x; s1 -> b', { downstream: 's*', upstream: 'x' }, 's1>x s2>b b>x'],
    ['goes to everything from one end', 'a -> b -> c; a -> c', { downstream: 'a' }, 'a>b a>c'],
    ['goes both ways around a node', 'a -> b -> c -> d; a -> c; a -> d', { around: 'c' }, 'b>c c>d a>c'],
    ['obeys the depth', 'a -> b -> c', { downstream: 'a', upstream: 'c', depth: 1 }, ''],
    ['counts no hidden node', 'a -> v1 -> v2 -> d; a -> b -> d', { downstream: 'a', upstream: 'd', hide: 'v*' }, 'a>d'],
  ])('%s', (_, body, selection, expected) => {
    expect(edges(body, { ...selection, shortest })).toBe(expected);
  });

  test('follows an undirected edge either way', () => {
    const graph = read('graph { b -- a; b -- c; a -- x -- y -- c }');
    expect(edgeNames(select(graph, { downstream: 'a', upstream: 'c', shortest }))).toBe('b>a b>c');
  });

  test('needs a walk', () => {
    expect(() => part('a', { shortest })).toThrow('shortest needs downstream, upstream or around');
  });
});

describe('hide', () => {
  const hide = 'v*';

  test.each([
    ['makes one edge of several paths', 'a -> v1 -> v2 -> b; a -> v2', {}, 'a>b'],
    ['adds none beside an edge', 'a -> v -> b; a -> b', {}, 'a>b'],
    ['passes a hidden cycle', 'a -> v1 -> v2 -> v1; v2 -> b', {}, 'a>b'],
    ['keeps a cycle as a loop', 'a -> v -> a', { cycles: true }, 'a>a'],
    ['passes no excluded node', 'a -> v1 -> b; a -> v2 -> c', { exclude: 'v1' }, 'a>c'],
    ['adds nothing to the depth', 'a -> v -> b -> c', { downstream: 'a', depth: 1 }, 'a>b'],
    ['lets a walk start at a hidden node', 'v -> a -> v2 -> b; c -> a', { downstream: 'v' }, 'a>b'],
    ['joins the nodes of a cluster from outside', 'subgraph cluster_x { a b } a -> v -> b', { cluster: 'x' }, 'a>b'],
    [
      'joins collapsed clusters once',
      'subgraph cluster_x { a b } { a b } -> v -> { a c }',
      { collapse: 'x' },
      'cluster_x>c',
    ],
  ])('%s', (_, body, selection, expected) => {
    expect(edges(body, { ...selection, hide })).toBe(expected);
  });

  test('makes an edge that looks derived, whatever the defaults', () => {
    expect(values('edge [label=uses, style=bold, headport=n]; v [label="R&amp;D"]; a -> v -> b', { hide })).toEqual([
      { class: 'derived', color: 'gray50', style: 'dashed', tooltip: 'through R&amp;D' },
    ]);
  });

  test('draws a path of backward arrows backwards', () => {
    const found = values('a -> v -> b [dir=back]; v -> c', { hide });
    expect(found.map(({ dir }) => dir)).toEqual(['back', undefined]);
  });

  test('leaves no empty cluster', () => {
    expect(selected('digraph { a; subgraph cluster_x { label=X; v } }', { hide })).toBe('a;');
  });

  test('joins each pair of an undirected graph once', () => {
    expect(edgeNames(select(read('graph { a -- v; v -- b; c -- v }'), { hide }))).toBe('a>b a>c b>c');
  });

  test.each(['graph', 'digraph'] as const)('changes nothing of what reaches what in a random %s', (kind) => {
    for (const graph of randomGraphs(kind)) {
      const result = select(graph, { hide: '[0-2]' });
      for (const { name } of result.nodes()) {
        expect(closure(result, name)).toEqual(closure(graph, name).filter((other) => other > '2'));
      }
    }
  });

  test('passes a long path', () => {
    expect(edgeNames(select(longPath('-> end; start -> 0'), { hide: '[0-9]*' }))).toBe('start>end');
  });

  test.each([{ maxEdges: 8 }, { maxObjects: 14 }])('obeys the limit %o', (limit) => {
    const body = '{ a b c } -> v -> { x y z }';
    const [[name, most]] = Object.entries(limit);
    expect(() => part(body, { hide, ...limit })).toThrow(`over the limit of ${most}`);
    expect([...part(body, { hide, [name]: most + 1 }).edges()]).toHaveLength(9);
  });

  test('announces very many edges', () => {
    const side = (name: string) => Array.from({ length: 320 }, (_, i) => name + i).join(' ');
    const body = `{ ${side('a')} } -> v -> { ${side('b')} }`;
    expect(warnings(body, { hide, group: '^[ab]', collapse: '*' })).toContain('make 102,400 new edges');
  });
});

describe('where', () => {
  const body = 'a [color=red, style="rounded, filled"]; b [color=green, URL=u]; c [label="R&amp;D\\nlab"]';

  test.each([
    ['color=red', 'a'],
    ['color != red', 'b c'],
    ['color==gr*', 'b'],
    ['color=', 'c'],
    ['color=black', 'c'],
    ['URL=*', 'b'],
    ['style=filled', 'a'],
    ['label=R&D', 'c'],
    ['label=[ab]', 'a b'],
    [['color=red', 'color=green'], 'a b'],
    [['color=*', 'URL!=u'], 'a'],
    [['color!=red', 'color!=green'], 'c'],
  ])('%j keeps %s', (where, expected) => {
    expect(nodes(body, { where })).toBe(expected);
  });

  test('sees defaults, and comes before the walk', () => {
    expect(nodes('node [color=red]; a -> b -> c; b [color=blue]', { where: 'color=red', downstream: 'a' })).toBe('a');
  });

  test('on edges comes before the search for cycles', () => {
    expect(edges('a -> b; b -> a [color=green]; c -> c', { whereEdge: 'color!=green', cycles: true })).toBe('c>c');
  });

  test.each([
    ['colour=red', "no node has the attribute 'colour'; did you mean 'color'?"],
    ['team!=web', "no node has the attribute 'team'; agdot stat --overview"],
    ['color=blue', "its values are 'red' and 'green'; 'color=' matches where it is not set"],
  ])('%s gets a warning', (where, warning) => {
    expect(warnings(body, { where })).toContain(warning);
  });

  test.each([
    ['color', "'color' is not a condition"],
    [{ color: 'red' }, "a condition must be a string such as 'color=red', not object"],
  ])('%j is refused', (where, message) => {
    expect(() => part(body, { where } as never)).toThrow(message);
  });
});

describe('group', () => {
  const body = '"ui/a" -> "ui/b" -> "db/c"; "ui/a" -> "db/d"; main -> "ui/a"';
  const group = '^([^/]+)/';
  const clusters = (body: string, selection: Selection) =>
    [...part(body, selection).subgraphs()].map((cluster) => `${cluster.name}: ${names(cluster.nodes())}`);

  test('makes a cluster for each capture', () => {
    expect(clusters(body, { group })).toEqual(['cluster_ui: ui/a ui/b', 'cluster_db: db/c db/d']);
  });

  test('collapses to nodes that say how many they hold', () => {
    const [ui] = part(body, { group, collapse: '*' }).nodes();
    expect([ui.name, ui.get('label'), ui.get('xlabel')]).toEqual(['ui', 'ui', '(2)']);
  });

  test.each([
    [{ collapse: '*' }, 'ui>db main>ui'],
    [{ cluster: 'ui' }, 'ui/a>ui/b'],
    [{ upstream: 'ui' }, 'ui/a>ui/b main>ui/a'],
  ])('gives clusters that %o can name', (selection, expected) => {
    expect(edges(body, { group, ...selection })).toBe(expected);
  });

  test.each([
    [
      'prefers a label to a counter',
      'node1 [label=log_a]; node2 [label=X]',
      '^([a-z]+)_?',
      ['cluster_log: node1', 'cluster_node: node2'],
    ],
    ['tries a label after a name', 'a [label="x\\nui/a"]', group, ['cluster_ui: a']],
    ['takes the alternative that matched', 'ax; by', /^(a)|^(b)/g, ['cluster_a: ax', 'cluster_b: by']],
    ['takes the whole match without a capture', 'ax; b', ['^z', '^a'], ['cluster_a: ax']],
    ['takes a free name', 'subgraph cluster_ui { x } "ui/a"', group, ['cluster_ui: x', 'cluster_ui_: ui/a']],
  ])('%s', (_, body, group, expected) => {
    expect(clusters(body, { group })).toEqual(expected);
  });

  test('takes its nodes out of other clusters and ranks, so that Graphviz has no complaint', async () => {
    const graph = part('subgraph cluster_x { "u&i/a" x } { rank=same; "u&i/b" y }', { group });
    expect((await drawn(writeDot(graph))).complaints).toEqual([]);
    expect([...graph.subgraphs()].map((subgraph) => names(subgraph.nodes()))).toEqual(['x', 'y', 'u&i/a u&i/b']);
  });

  test('keeps its nodes out of a collapsed cluster', () => {
    expect(nodes('subgraph cluster_x { "ui/a" p q }', { group, collapse: 'x' })).toBe('ui/a cluster_x');
  });

  test.each([
    ['*/', "'*/' is not a regular expression: nothing to repeat"],
    ['^(z)', "from which '^(z)' captures anything"],
    [1, 'group must be a regular expression, not number'],
  ])('%j is refused', (group, message) => {
    expect(() => part(body, { group } as never)).toThrow(message);
  });
});

describe('list', () => {
  test.each([
    ['names', 'web [label=Shop]; web -> db', ['web', 'db']],
    ['labels in place of addresses', '"0x5a" [label="a.o"]; "0x5b" [label="b.o"]', ['a.o', 'b.o']],
  ])('gives %s', (_, body, expected) => {
    expect(select(read(`digraph { ${body} }`), { list: true })).toEqual(expected);
  });
});

describe('exitCode', () => {
  test('throws if anything remains', () => {
    expect(() => part('a b c d e f g', { exitCode: true })).toThrow("keeps 'a', 'b', 'c', 'd', 'e' and 2 more");
  });

  test('lets an empty result pass without advice', () => {
    expect(warnings('a -> b', { downstream: 'b', upstream: 'a', exitCode: true })).toBe('');
  });
});

describe('warnings', () => {
  test.each(['exclude', 'hide'])('%s may match nothing', (key) => {
    expect(warnings('parser', { [key]: 'praser' })).toContain("matches 'praser'; did you mean 'parser'?");
  });

  test('go to the console without onWarning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    part('a', { exclude: 'b' });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("matches 'b'"));
    warn.mockRestore();
  });

  test.each([
    [{ downstream: 'c' }, '--upstream would keep 2 more nodes'],
    [{ upstream: 'a', depth: 1 }, '--downstream would keep 1 more node;'],
    [{ downstream: 'c', upstream: 'a' }, 'swap --downstream and --upstream to keep 3 nodes'],
  ])('%o points the other way', (selection, advice) => {
    expect(warnings('a -> b -> c', selection)).toContain(advice);
  });

  test.each([{ downstream: 'b' }, { downstream: 'z' }, { downstream: 'c', depth: 0 }])('%o needs none', (selection) => {
    expect(warnings('a -> b -> c; z', selection)).toBe('');
  });
});

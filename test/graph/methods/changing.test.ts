import { describe, expect, test } from 'vitest';
import * as ag from '../../../src/index.js';
import { readGraph, writeDot } from '../../../src/index.js';
import { snapshot } from '../../support/graphs.js';
import { drawn } from '../../support/graphviz.js';

const digraph = (body: string) => readGraph(`digraph { ${body} }`);

/** Checks that a change makes of one graph what another text reads as. */
function expectChange(before: string, change: (graph: ag.Graph) => unknown, after: string) {
  const graph = digraph(before);
  change(graph);
  expect(writeDot(graph)).toBe(writeDot(digraph(after)));
}

describe('restyle', () => {
  test('changes the first default, and leaves later ones and own values', () => {
    expectChange(
      'node [color=red] a b [color=red] node [color=blue] c',
      (g) => g.restyle('node', { color: 'green' }),
      'node [color=green] a b [color=red] node [color=blue] c',
    );
  });

  test('adds a default at the top, which a subgraph may override', () => {
    expectChange(
      'a -> b subgraph s { edge [color=blue] c -> d }',
      (g) => g.restyle('edge', { color: 'red' }),
      'edge [color=red] a -> b subgraph s { edge [color=blue] c -> d }',
    );
  });

  test('on a subgraph concerns only what was created there', () => {
    expectChange(
      'node [shape=box] a subgraph s { a b }',
      (g) => g.subgraph('s')!.restyle('node', { shape: 'oval' }),
      'node [shape=box] a subgraph s { node [shape=oval] a b }',
    );
  });

  test.each(['fontname=Arial', ''])("gives the clusters a graph's new font, after '%s'", (first) => {
    expectChange(
      `${first} subgraph cluster_a { a } subgraph cluster_b { fontname=Courier b }`,
      (g) => g.restyle('graph', { fontname: 'Inter' }),
      'fontname=Inter subgraph cluster_a { a } subgraph cluster_b { fontname=Courier b }',
    );
  });

  test('changes the value that is drawn of an attribute of the whole drawing', () => {
    expect(digraph('rankdir=LR { a } rankdir=BT').restyle('graph', { rankdir: 'RL' }).get('rankdir')).toBe('RL');
  });

  test('takes a default away with undefined', () => {
    const graph = digraph('node [color=red] a').restyle('node', { color: undefined, shape: undefined });
    expect([...graph.node('a')!.attributes()]).toEqual([]);
  });

  test('does not reach a clone', () => {
    const graph = digraph('node [color=red] a');
    const clone = graph.clone();
    graph.restyle('node', { color: 'blue' });
    expect(clone.node('a')!.get('color')).toBe('red');
  });

  test('names the kinds that it takes', () => {
    expect(() => digraph('').restyle('nodes' as 'node', {})).toThrow("'node', 'edge' or 'graph', not 'nodes'");
  });
});

describe('rename', () => {
  test("takes the graph's root along", () => {
    expectChange('root=a a -> b', (g) => g.node('a')!.rename('z'), 'root=z z -> b');
  });

  test('takes lhead and ltail along, in values and defaults', () => {
    const text = (name: string) => `subgraph ${name} { a } a -> b [ltail=${name}] edge [lhead=${name}] b -> a`;
    expectChange(text('cluster_a'), (g) => g.subgraph('a')!.rename('cluster_z'), text('cluster_z'));
  });

  test('leaves lhead with the first of two clusters of one name', () => {
    const graph = digraph('subgraph cluster_a { a } subgraph s { subgraph cluster_a { b } } c -> a [lhead=cluster_a]');
    graph.subgraph('s')!.subgraph('a')!.rename('z');
    expect(graph.edge('c', 'a')!.get('lhead')).toBe('cluster_a');
  });

  test('keeps a cluster a cluster, which is then found by its new name alone', () => {
    const graph = digraph('subgraph cluster_a { a }');
    const cluster = graph.subgraph('a')!.rename('z');
    expect([cluster.name, graph.subgraph('z'), graph.subgraph('a')]).toEqual(['cluster_z', cluster, null]);
  });

  test('names a root graph and an anonymous subgraph', () => {
    const graph = digraph('{ a }').rename('G');
    [...graph.subgraphs()][0].rename('s');
    expect(snapshot(graph)).toEqual(snapshot(readGraph('digraph G { subgraph s { a } }')));
  });

  test('refuses a name that is taken, but not the present one', () => {
    const graph = digraph('subgraph s { a subgraph t { b } }');
    expect(() => graph.node('a')!.rename('a').rename('b')).toThrow("node 'a' cannot be renamed to 'b': another node");
    expect(() => graph.subgraph('s')!.rename('s').rename('t')).toThrow('another subgraph has that name');
  });
});

describe('removeNode', () => {
  test('leaves the node and its edges in the graphs above', () => {
    const graph = digraph('subgraph s { a -> b }');
    const subgraph = graph.subgraph('s')!.removeNode('b');
    expect([[...subgraph.nodes()].join(), [...graph.edges()].join()]).toEqual(['a', 'a -> b']);
  });

  test('refuses a node that is not there', () => {
    const graph = digraph('subgraph s { a } b');
    expect(() => graph.subgraph('s')!.removeNode(graph.node('b')!)).toThrow("subgraph 's' has no node 'b'");
  });
});

describe('setEnds', () => {
  test('moves one end, to a new node if need be', () => {
    expectChange('a -> b [color=red]', (g) => g.edge('a', 'b')!.setEnds({ head: 'c' }), 'a b a -> c [color=red]');
  });

  test.each([
    ['subgraph cluster_s { { a -> b } }', 'a,b'],
    ['{ rank=same a -> b }', 'a,b'],
    ['{ a -> b }', 'a,b,c'],
  ])('pulls no node into a cluster or a rank: %s', (body, members) => {
    const graph = digraph(`${body} c`);
    graph.edge('a', 'b')!.setEnds({ tail: 'c' });
    expect([...[...graph.subgraphs()][0].nodes()].join()).toBe(members);
  });

  test('refuses to duplicate an edge of a strict graph', () => {
    const edge = readGraph('strict digraph { a -> b a -> c }').edge('a', 'b')!;
    expect(() => edge.setEnds({ head: 'c' })).toThrow('the graph is strict');
  });

  test('refuses anything but a tail and a head', () => {
    const edge = digraph('a -> b').edge('a', 'b')!;
    expect(() => edge.setEnds({ to: 'c' } as object)).toThrow('setEnds takes a tail, a head or both');
  });
});

describe('addGraph', () => {
  const picture = async (graph: ag.Graph) => (await drawn(writeDot(graph))).svg;

  test('is drawn as the original, whatever the defaults around it', async () => {
    const other = digraph('a -> b node [shape=box] subgraph cluster_x { edge [color=red] c -> d } { rank=same b e }');
    const graph = digraph('node [label=X shape=star color=blue] edge [style=dotted label=Y] style=filled');
    expect(await picture(graph.addGraph(other))).toBe(await picture(other));
  });

  test("gives an empty cluster the other's title and defaults", () => {
    expectChange(
      'x',
      (g) => g.addCluster('c').addGraph(digraph('label=T rankdir=LR node [shape=box] a -> b')),
      'x subgraph cluster_c { label=T node [shape=box] a -> b }',
    );
  });

  test('changes no default and no value of a graph that has members', () => {
    expectChange(
      'label=Host x',
      (g) => g.addGraph(digraph('rankdir=LR node [shape=box] a subgraph cluster_c { }')),
      'label=Host x a [shape=box] subgraph cluster_c { label="" }',
    );
  });

  test('takes a node of the same name for the same node', () => {
    expectChange(
      'db [shape=cylinder]',
      (g) => g.addGraph(digraph('web -> db db [color=red]')),
      'db [shape=cylinder color=red] web -> db',
    );
  });

  test('numbers a cluster whose name is taken, and keeps the edges clipped at it', () => {
    expectChange(
      'subgraph cluster_0 { x }',
      (g) => g.addGraph(digraph('compound=true subgraph cluster_0 { a } b -> a [lhead=cluster_0]')),
      'compound=true subgraph cluster_0 { x } subgraph cluster_0_2 { a } b -> a [lhead=cluster_0_2]',
    );
  });

  test('takes a cluster with the same name and a node in common for the same cluster', () => {
    const other = digraph('subgraph cluster_0 { a b }');
    expectChange('subgraph cluster_0 { a }', (g) => g.addGraph(other), 'subgraph cluster_0 { a b }');
  });

  test('copies a cluster as a cluster, with what it inherited', () => {
    const other = digraph('fontname=F node [shape=box] subgraph cluster_c { a } b');
    expectChange(
      'x',
      (g) => g.addGraph(other.subgraph('c')!),
      'x subgraph cluster_c { fontname=F node [shape=box] a }',
    );
  });

  test("keeps an undirected graph's edges without arrows, and its name in labels", () => {
    const other = readGraph('graph N { a -- b [label="\\G"] }');
    expectChange('x', (g) => g.addGraph(other), 'x a -> b [dir=none label=N]');
  });

  test('merges parallel edges in a strict graph', () => {
    const graph = readGraph('strict digraph { a -> b }').addGraph(digraph('a -> b [key=k color=red]'));
    expect([...graph.edges()].map((edge) => edge.get('color'))).toEqual(['red']);
  });

  test('refuses a part of the same graph, and a loop where none is allowed', () => {
    const graph = digraph('a -> a');
    expect(() => graph.addCluster('c').addGraph(graph)).toThrow('cannot be copied into its own root graph');
    expect(() => ag.agopen('g', { directed: true, no_loop: true }).addGraph(graph)).toThrow('allows no loops');
  });
});

describe('a value', () => {
  test('of style may be a list, in which what is switched off is skipped', () => {
    const node = digraph('').addNode('a', { style: ['filled', false, 'rounded', undefined] });
    expect(node.get('style')).toBe('filled,rounded');
    expect(() => node.set({ style: [1] as never })).toThrow('each style in a list must be a string, not number');
  });

  test('of a colour may be a list', () => {
    const node = digraph('').addNode('a', { fillcolor: ['red;0.3', false, 'blue'] });
    expect(node.get('fillcolor')).toBe('red;0.3:blue');
    expect(() => node.set({ fontcolor: ['red', 'blue'] as never })).toThrow("the value of 'fontcolor' must be");
  });

  test('of a point may be a list of numbers', () => {
    const node = digraph('').addNode('a', { pos: [1, 2.5] });
    expect(node.get('pos')).toBe('1,2.5');
    expect(() => node.set({ pos: [1, NaN] })).toThrow("the value of 'pos' must be");
  });

  test('may be null, which unsets it', () => {
    expect(digraph('a -> b [lhead=x]').edge('a', 'b')!.set({ lhead: null }).get('lhead')).toBeUndefined();
  });
});

test('the first removal of a node, which builds no index, leaves what a later one does', () => {
  const graph = digraph('a -> b -> a -> a subgraph s { c -> a c -> d -> b }');
  graph.node('a')!.remove();
  expect([[...graph.edges()].join(), graph.outIndex]).toEqual(['c -> d,d -> b', null]);
  graph.node('b')!.remove();
  expect([...graph.subgraph('s')!.edges()].join()).toBe('c -> d');
});

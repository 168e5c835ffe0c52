import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as ag from '../../../src/index.js';
import { createGraph, html, readGraph, writeDot } from '../../../src/index.js';
import { ends, names, thrown } from '../../support/graphs.js';

const oneLine = (graph: ag.Agraph) => writeDot(graph).replace(/\s+/g, ' ').trim();

describe('a graph is made', () => {
  test('directed and anonymous by default', () => {
    expect(oneLine(createGraph())).toBe('digraph { }');
  });

  test('of the kind that is asked for', () => {
    expect(oneLine(createGraph({ name: 'G', directed: false, strict: true }))).toBe('strict graph G { }');
  });

  test.each([
    ['', 'none'],
    ['graph {} graph {}', '2 graphs'],
  ])('by readGraph only from a text with one, unlike %j', (text, count) => {
    const error = thrown(() => readGraph(text, { file: 'a.gv' })) as ag.DotError;
    expect(error.diagnostics).toMatchObject([
      { file: 'a.gv', message: `expected one graph, but the input has ${count}` },
    ]);
  });
});

describe('names', () => {
  test('are strings, also where they are HTML', () => {
    const graph = readGraph('graph <G> { <a> -- b [key=<k>] }');
    const edge = graph.edge(html('a'), 'b')!;
    expect(graph.name).toBe('G');
    expect(edge.tail.name).toBe('a');
    expect(edge.key).toBe('k');
  });

  test('are null for an anonymous graph and an edge without a key', () => {
    const graph = createGraph();
    expect(graph.name).toBeNull();
    expect(graph.addEdge('a', 'b').key).toBeNull();
  });

  test('of anonymous nodes are those of agnameof', () => {
    const node = ag.agnode(createGraph(), null, true);
    expect(node.name).toBe(ag.agnameof(node));
  });

  test('may be numbers', () => {
    const graph = createGraph();
    expect(graph.addEdge(1, 2, { key: 3 })).toBe(graph.edge('1', '2', '3'));
  });
});

describe('finding', () => {
  const graph = readGraph(`digraph {
    subgraph s { subgraph t { subgraph cluster_u { a } } } subgraph t { b }
    a -> b; a -> b [key=k]; c -> a; b -> a; a -> a
  }`);

  test('a node looks in this graph alone', () => {
    expect(graph.node('c')).toBe(ag.agnode(graph, 'c'));
    expect(graph.subgraph('s')!.node('c')).toBeNull();
  });

  test('an edge gives the oldest, or that with the key', () => {
    const [first, second] = graph.edges();
    expect(graph.edge('a', 'b')).toBe(first);
    expect(graph.edge(first.tail, first.head, 'k')).toBe(second);
  });

  test.each([
    ['a', 'c'],
    ['a', 'nobody'],
    ['nobody', 'a'],
  ])('an edge from %s to %s gives null', (tail, head) => {
    expect(graph.edge(tail, head)).toBeNull();
  });

  test('a subgraph gives the nearest', () => {
    expect(graph.subgraph('t')!.parent).toBe(graph);
    expect(graph.subgraph('cluster_u')!.parent!.name).toBe('t');
    expect(graph.subgraph('nothing')).toBeNull();
  });

  test('a cluster takes the name that addCluster was given', () => {
    expect(graph.subgraph('u')!.name).toBe('cluster_u');
  });

  test("a node's edges takes its name", () => {
    expect(ends(graph.outEdges('c'))).toEqual(['c>a']);
    expect(ends(graph.inEdges('b'))).toEqual(['a>b', 'a>b']);
  });

  test('neighbours gives each once, successors first', () => {
    expect(names(graph.neighbors('a'))).toEqual(['a', 'b', 'c']);
    expect(graph.subgraph('s')!.neighbors(graph.node('a')!)).toEqual([]);
  });
});

describe('adding', () => {
  test('a node twice gives the same one, with all its attributes', () => {
    const graph = createGraph();
    expect(graph.addNode('a', { width: 2 })).toBe(graph.addNode('a', { pin: true }));
    expect(oneLine(graph)).toBe('digraph { a [pin=true, width=2]; }');
  });

  test('a node that exists to a cluster makes it a member', () => {
    const graph = createGraph();
    const node = graph.addNode('a');
    graph.addCluster('x', { label: 'X' }).addNode(node);
    expect(oneLine(graph)).toBe('digraph { subgraph cluster_x { label=X; a; } }');
  });

  test('a cluster leaves a name that Graphviz knows as it is', () => {
    expect(createGraph().addCluster('cluster0').name).toBe('cluster0');
  });

  test('an edge twice gives two, unless a key or a strict graph identifies it', () => {
    const graph = createGraph();
    const strict = createGraph({ strict: true });
    expect(graph.addEdge('a', 'b')).not.toBe(graph.addEdge('a', 'b'));
    expect(graph.addEdge('a', 'b', { key: 'k' })).toBe(graph.addEdge('a', 'b', { key: 'k' }));
    expect(strict.addEdge('a', 'b')).toBe(strict.addEdge('a', 'b'));
  });

  test('a subgraph takes attributes without a name', () => {
    expect(createGraph().addSubgraph({ rank: 'same' }).get('rank')).toBe('same');
  });

  test('a subgraph twice gives the same one only by name', () => {
    const graph = createGraph();
    expect(graph.addSubgraph('s')).toBe(graph.addSubgraph('s'));
    expect(graph.addSubgraph()).not.toBe(graph.addSubgraph());
  });
});

describe('attributes', () => {
  test('are undefined where unset, which is not empty', () => {
    const graph = readGraph('graph { a [label=""]; b }');
    expect(graph.node('a')!.get('label')).toBe('');
    expect(graph.node('b')!.get('label')).toBeUndefined();
  });

  test('are unset by undefined, so that the default shows', () => {
    const node = readGraph('graph { node [color=red]; a [color=blue] }').node('a')!;
    expect(node.set({ color: undefined }).get('color')).toBe('red');
  });

  test('are not declared by unsetting them', () => {
    const graph = createGraph().set('team', undefined).setDefaults('node', { color: undefined });
    expect(oneLine(graph)).toBe('digraph { }');
  });

  test('of a subgraph do not reach its parent', () => {
    const graph = createGraph();
    graph.addSubgraph('s').set('team', 'web');
    expect(graph.get('team')).toBeUndefined();
  });

  test("named key are an edge's key", () => {
    const edge = createGraph().addEdge('a', 'b').set({ key: 'k' });
    expect(edge.key).toBe('k');
    expect(edge.get('key')).toBe('k');
    expect(edge.set('key', undefined).get('key')).toBeUndefined();
  });

  test('that are defaults reach only later objects', () => {
    const graph = readGraph('digraph { a -> b }');
    graph.setDefaults('node', { shape: 'box' }).setDefaults('edge', { weight: 2 }).addEdge('b', 'c');
    expect(oneLine(graph)).toBe('digraph { a -> b; node [shape=box]; edge [weight=2]; b -> c; }');
  });

  test('that are defaults can be taken away, and those above show again', () => {
    const graph = readGraph('graph { node [color=red]; subgraph s { node [color=blue, shape=box]; a } }');
    const subgraph = graph.subgraph('s')!.setDefaults('node', { color: undefined, shape: undefined });
    subgraph.addNode('b');
    const values = [...readGraph(writeDot(graph)).nodes()].map((node) => Object.fromEntries(node.attributes()));
    expect(values).toEqual([{ color: 'blue', shape: 'box' }, { color: 'red' }]);
    expect(ag.agattr(subgraph, ag.AGNODE, 'color')!.defval).toBe('red');
  });
});

describe('removing', () => {
  const sample = () => readGraph('digraph { subgraph s { a -> b } b -> c }');

  test('a node takes its edges', () => {
    const graph = sample();
    graph.node('a')!.remove();
    expect(ends(graph.edges())).toEqual(['b>c']);
  });

  test('an edge leaves its nodes', () => {
    const graph = sample();
    graph.edge('b', 'c')!.remove();
    expect(oneLine(graph)).toBe('digraph { subgraph s { a -> b; } c; }');
  });

  test('a subgraph leaves its members', () => {
    const graph = sample();
    graph.subgraph('s')!.remove();
    expect(oneLine(graph)).toBe('digraph { a -> b; b -> c; }');
  });

  test('a root closes it', () => {
    const graph = sample();
    graph.remove();
    expect(() => graph.node('a')).toThrow('has been closed');
  });
});

test('the methods fire the callbacks that the ag* functions do', () => {
  function eventsOf(change: (graph: ag.Agraph) => void) {
    const log: string[] = [];
    const on = (what: string) => (graph, object, _state, symbol?) =>
      void log.push(`${what} ${graph} ${object} ${symbol?.name}`);
    const methods = { ins: on('ins'), mod: on('mod'), del: on('del') };
    const graph = createGraph();
    ag.agpushdisc(graph, { graph: methods, node: methods, edge: methods });
    change(graph);
    return log;
  }
  const byMethods = eventsOf((graph) => {
    const subgraph = graph.addSubgraph('s', { rank: 'same' }).setDefaults('node', { shape: 'box' });
    subgraph.addEdge('a', 'b', { color: 'red' }).set({ color: undefined }).tail.remove();
    subgraph.remove();
  });
  const byFunctions = eventsOf((graph) => {
    const subgraph = ag.agsubg(graph, 's', true);
    ag.agsafeset(subgraph, 'rank', 'same');
    ag.agattr(subgraph, ag.AGNODE, 'shape', 'box');
    const edge = ag.agedge(subgraph, ag.agnode(subgraph, 'a', true), ag.agnode(subgraph, 'b', true), null, true)!;
    ag.agsafeset(edge, 'color', 'red');
    ag.agunset(edge, 'color');
    ag.agdelnode(graph, edge.tail);
    ag.agclose(subgraph);
  });
  expect(byMethods).toEqual(byFunctions);
});

describe('a wrong call says why, and changes nothing:', () => {
  const stranger = createGraph().addNode('x');
  test.each([
    ['expected a node, not null', (g) => g.addEdge('new', null)],
    ["a node's name must be a string, a number or an HTML string, not undefined", (g) => g.node()],
    ["node 'x' belongs to another root graph", (g) => g.addEdge('new', stranger)],
    ["expected a node, not graph 'G'", (g) => g.addNode(g)],
    ["the value of 'width' must be a finite number, not NaN", (g) => g.addNode('new', { width: NaN })],
    ["the value of 'label' must be a string, a number", (g) => g.node('a').set({ color: 'red', label: [] })],
    ["attributes must be an object such as { color: 'red' }, not a Map", (g) => g.set(new Map())],
    ["attributes must be an object such as { color: 'red' }, not string", (g) => g.addEdge('a', 'new', 'key')],
    ["an attribute's name must be a string, not undefined", (g) => g.get()],
    ["defaults are for 'node' or 'edge', not 'graph'", (g) => g.setDefaults('graph', {})],
    ["defaults are for 'node' or 'edge', not object", (g) => g.setDefaults({ shape: 'box' })],
    ['a key identifies one edge', (g) => g.setDefaults('edge', { color: 'red', key: 'k' })],
    ["is strict, and its edge from 'a' to 'b' does not have the key 'k'", (g) => g.addEdge('a', 'b', { key: 'k' })],
    ["graph 'G' allows no loops", (g) => g.addEdge('new', 'new')],
    ["graph 'G' allows no loops", (g) => g.addEdge(g.node('a'), 'a')],
    ["graph 'G' allows no loops", (g) => g.addEdge(g.node('a'), g.node('a'))],
    ["graph 'G' has no node 'nobody'", (g) => g.neighbors('nobody')],
    ["createGraph takes options such as { name: 'G' }, not string", () => createGraph('G' as never)],
  ])('%s', (message, call) => {
    const graph = ag.agopen('G', { ...ag.Agstrictdirected, no_loop: true });
    graph.addEdge('a', 'b');
    expect(() => call(graph)).toThrow(message);
    expect(oneLine(graph)).toBe('strict digraph G { a -> b; }');
  });

  test('a key that another edge has', () => {
    const edge = readGraph('digraph { a -> b; a -> b [key=k] }').edge('a', 'b')!;
    expect(() => edge.set({ color: 'red', key: 'k' })).toThrow("cannot have the key 'k': another edge");
    expect(edge.get('color')).toBeUndefined();
  });

  test('an object that is gone', () => {
    const node = createGraph().addNode('a');
    node.remove();
    expect(() => node.set({})).toThrow("node 'a' has been deleted");
    expect(() => node.remove()).toThrow("node 'a' has been deleted");
  });

  test.each([
    ["the node 'a'", ag.AGNODE, (g) => g.addNode('a')],
    ['an anonymous edge', ag.AGEDGE, (g) => g.addEdge('a', 'b')],
    ["the subgraph 's'", ag.AGRAPH, (g) => g.addSubgraph('s')],
  ])('the ID discipline refuses %s', (object, refusedKind, call) => {
    const map = (state, kind, name, create) =>
      kind === refusedKind ? null : ag.AgIdDisc.map(state, kind, name, create);
    const graph = ag.agopen('G', ag.Agdirected, { id: { ...ag.AgIdDisc, map } });
    expect(() => call(graph)).toThrow(`the ID discipline refuses ${object}`);
  });
});

describe('printing', () => {
  const graph = readGraph('strict graph G { rankdir=LR; { a [label=<<b>x</b>>] } a -- "b\n" [key=k, color=red] }');
  const [subgraph] = graph.subgraphs();
  const [edge] = graph.edges();

  test.each([
    ['strict graph G', "strict graph 'G' (2 nodes, 1 edge, 1 subgraph) { rankdir: 'LR' }", () => graph],
    ['subgraph', "subgraph (1 node, 0 edges) { rankdir: 'LR' }", () => subgraph],
    ['a', "node 'a' { label: html`<b>x</b>` }", () => edge.tail],
    ['b\n', "node 'b\\n'", () => edge.head],
    ['a -- b\n', "edge 'a' -- 'b\\n' { key: 'k', color: 'red' }", () => edge],
  ])('gives %j in a template string, and one line in a log', (text, logged, object) => {
    expect(`${object()}`).toBe(text);
    expect(inspect(object())).toBe(logged);
  });

  test('stops after eight attributes', () => {
    const node = createGraph().addNode('a');
    for (const name of 'abcdefghij') node.set(name, 1);
    expect(inspect(node)).toMatch(/h: '1', … 2 more }$/);
  });

  test('works on what has been deleted', () => {
    const gone = createGraph().addEdge('a', 'b');
    gone.remove();
    expect(inspect(gone)).toBe("edge 'a' -> 'b' (deleted)");
  });
});

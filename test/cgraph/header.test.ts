// What libcgraph's header has beyond its manual.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { all, calls, changed, kinds } from '../support/built-graphs.js';
import { captureErrors } from '../support/errors.js';
import { ends, names, node, read, subgraph } from '../support/graphs.js';

describe('agnodebefore', () => {
  test('moves the second node before the first, in subgraphs too', () => {
    const g = read('digraph { a; subgraph s { b; c; d } e }');
    expect(ag.agnodebefore(node(g, 'b'), node(g, 'd'))).toBe(0);
    expect(names(g.nodes())).toEqual(['a', 'd', 'b', 'c', 'e']);
    expect(names(subgraph(g, 's').nodes())).toEqual(['d', 'b', 'c']);
  });

  test('leaves a node that comes earlier where it is', () => {
    const g = read('digraph { a; b; c }');
    ag.agnodebefore(node(g, 'c'), node(g, 'a'));
    expect(names(g.nodes())).toEqual(['a', 'b', 'c']);
  });

  test('refuses a node of another graph', () => {
    expect(() => ag.agnodebefore(node(read('graph { a }'), 'a'), node(read('graph { b }'), 'b'))).toThrow(
      'another root',
    );
  });

  test('leaves a graph whose edges are found and ordered as in a new one, and which reads back', () => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 5 });
    const adjacency = (root: ag.Agraph) =>
      all(root).map((g) => [...g.nodes()].map((n) => [...g.outEdges(n), ...g.inEdges(n)].map(ag.AGSEQ)));
    const contents = (root: ag.Agraph) => {
      const nodes = [...root.nodes()];
      const edges = [...root.edges()].map(({ tail, head }) => [nodes.indexOf(tail), nodes.indexOf(head)]);
      return { edges, values: nodes.map((n) => [...n.attributes()]) };
    };
    const property = fc.property(kinds, calls, moves, (kind, list, pairs) => {
      const g = changed(
        ag.agopen('g', kind),
        list.filter((call) => call.attribute !== 'key'),
      );
      const nodes = [g.addNode('last'), ...g.nodes()];
      adjacency(g);
      for (const [u, v] of pairs) ag.agnodebefore(nodes[u % nodes.length], nodes[v % nodes.length]);
      expect(adjacency(g)).toEqual(adjacency(g.clone()));
      for (const edge of g.edges()) expect(g.edge(edge.tail, edge.head, ag.agnameof(edge))).not.toBeNull();
      expect(contents(read(ag.writeDot(g)))).toEqual(contents(g));
    });
    fc.assert(property, { seed: 14, numRuns: 150 });
  });
});

describe('graphviz_node_induce', () => {
  const DOT = 'digraph { subgraph s { a -> b; c } subgraph t { b -> c } c -> a; c -> d }';

  test("adds the root's edges between the subgraph's nodes, and counts the new ones", () => {
    const s = subgraph(read(DOT), 's');
    expect(ag.graphviz_node_induce(s, null)).toBe(2);
    expect(ends(s.edges())).toEqual(['a>b', 'b>c', 'c>a']);
  });

  test('takes the edges from another subgraph', () => {
    const g = read(DOT);
    ag.graphviz_node_induce(subgraph(g, 's'), subgraph(g, 't'));
    expect(ends(subgraph(g, 's').edges())).toEqual(['a>b', 'b>c']);
  });

  test('adds nothing to a root', () => {
    expect(ag.graphviz_node_induce(read(DOT))).toBe(0);
  });
});

test('the macros of edges give the edge and its ends', () => {
  const [edge, other] = read('digraph { a -> b -> c }').edges();
  expect(ag.AGTAIL(edge).name).toBe('a');
  expect(ag.AGHEAD(edge).name).toBe('b');
  expect(ag.AGMKIN(edge)).toBe(edge);
  expect(ag.AGMKOUT(edge)).toBe(edge);
  expect(ag.AGEQEDGE(edge, ag.AGOPP(edge))).toBe(true);
  expect(ag.AGEQEDGE(edge, other)).toBe(false);
});

test('TAILPORT_ID and HEADPORT_ID name the ports', () => {
  const [edge] = read('digraph { a:p -> b:q }').edges();
  expect(ag.agget(edge, ag.TAILPORT_ID)).toBe('p');
  expect(ag.agget(edge, ag.HEADPORT_ID)).toBe('q');
});

describe('the default disciplines', () => {
  const DOT = 'digraph G { subgraph a { a -> b [key=k] } b -> c [key=k]; { c -> a } }';
  const readWith = (disc: ag.Agdisc<ag.Channel>) => ag.agread(ag.memoryChannel(DOT), disc)!;

  test('are the same as none', () => {
    expect([...readWith(ag.AgDefaultDisc).nodes()].map(ag.AGID)).toEqual([1, 2, 3]);
  });

  test('give the same graph when another is built from them', () => {
    expect(ag.writeDot(readWith({ id: { ...ag.AgIdDisc } }))).toBe(ag.writeDot(read(DOT)));
  });

  test('keep an ID until the last object of that name has gone', () => {
    const g = readWith({ id: { ...ag.AgIdDisc } });
    const id = ag.AGID(node(g, 'a'));
    subgraph(g, 'a').remove();
    expect(ag.AGID(g.node('a')!)).toBe(id);
    node(g, 'a').remove();
    expect(ag.AGID(g.addNode('a'))).not.toBe(id);
  });

  test('let no caller choose an ID', () => {
    const g = readWith({ id: { ...ag.AgIdDisc } });
    expect(ag.agidnode(g, 99, true)).toBeNull();
    expect(ag.agclose(g)).toBe(0);
  });
});

describe('idregister', () => {
  function watched() {
    const log: string[] = [];
    const idregister = (_state, kind, object) => void log.push(`${kind} ${object}`);
    return { log, g: ag.agopen('G', ag.Agdirected, { id: { ...ag.AgIdDisc, idregister } }) };
  }

  test('hears of each new object once, after the callbacks', () => {
    const { log, g } = watched();
    ag.agpushdisc(g, { edge: { ins: () => void log.push('ins') } });
    ag.agmemconcat(g, 'digraph { subgraph s { a -> b } a }');
    expect(log).toEqual(['0 digraph G', '0 subgraph s', '1 a', '1 b', 'ins', '2 a -> b']);
  });

  test('does not hear of an object that a callback has deleted', () => {
    const { log, g } = watched();
    ag.agpushdisc(g, { node: { ins: (_, n) => n.remove() } });
    ag.agnode(g, 'a', true);
    expect(log).toEqual(['0 digraph G']);
  });
});

/** Reads `text` once, from a channel of any type. */
function readsOnce(text: string) {
  const source = ag.memoryChannel(text);
  return (_channel: unknown, buffer: Uint8Array) => source.read(buffer);
}

test.each([
  ['alone', { afread: readsOnce('graph { a }') }],
  ['over the default', { ...ag.AgIoDisc, afread: readsOnce('graph { a }') }],
  ['unless only fread is replaced', { ...ag.AgIoDisc, fread: readsOnce('graph { a }') }],
])('afread reads, %s', (_, io) => {
  expect(names(ag.agread({}, { io })!.nodes())).toEqual(['a']);
});

describe('agconcat', () => {
  const DOT = 'graph { b }';

  test.each([
    ['a file name', () => ['b.gv', ag.memoryChannel(DOT)]],
    ['a null file name', () => [null, ag.memoryChannel(DOT), null]],
    ['a file name and a descriptor', () => ['b.gv', 7, { io: { afread: readsOnce(DOT) } }]],
    ['a file name and a channel like a discipline', () => ['b.gv', {}, { io: { afread: readsOnce(DOT) } }]],
    ['a string as its channel', () => ['channel', { io: { fread: readsOnce(DOT) } }, {}]],
  ])('takes %s', (_, rest) => {
    const g = read('graph { a }');
    expect(ag.agconcat(g, ...(rest() as [never]))).toBe(g);
    expect(names(g.nodes())).toEqual(['a', 'b']);
  });

  test.each([[['own', {}]], [['b.gv', { position: 0 }, null]]])("reads %j with the graph's discipline", (rest) => {
    const g = ag.agopen(null, ag.Agundirected, { io: { fread: readsOnce(DOT) } });
    ag.agconcat(g, ...(rest as [never]));
    expect(names(g.nodes())).toEqual(['b']);
  });

  test('names the file in its errors', () => {
    const errors = captureErrors();
    expect(ag.agconcat(null, 'broken.gv', ag.memoryChannel('graph { a -> b }'))).toBeNull();
    expect(errors[0]).toContain('broken.gv:1:');
  });

  test('obeys limits after a file name', () => {
    captureErrors();
    expect(ag.agconcat(null, 'b.gv', ag.memoryChannel('graph { a b }'), null, { maxNodes: 1 })).toBeNull();
  });
});

import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { ends, names, node, read, subgraph } from '../support/graphs.js';

const methods = (kind: string): ag.Agcbmethods<ag.Agobj, string[]> => ({
  ins: (_, object, log) => void log.push(`+${kind} ${ag.agnameof(object)}`),
  mod: (_, object, log, symbol) => void log.push(`~${kind} ${ag.agnameof(object)} ${symbol.name}`),
  del: (_, object, log) => void log.push(`-${kind} ${ag.agnameof(object)}`),
});
const LOGGER = { graph: methods('graph'), node: methods('node'), edge: methods('edge') };

function watched(text: string) {
  const g = read(text);
  const log: string[] = [];
  ag.agpushdisc(g, LOGGER, log);
  return { g, log };
}

test('callbacks fire during agconcat', () => {
  const { g, log } = watched('digraph { a }');
  ag.agmemconcat(g, 'digraph { subgraph s { a -> b [key=k, w=1] } }');
  expect(log).toEqual(['+graph s', '+node b', '~graph s w', '+edge k', '~edge k w']);
});

test("they hear of a node's edges before the node itself goes", () => {
  const { g, log } = watched('digraph { a -> b [key=k] }');
  ag.agdelnode(g, node(g, 'b'));
  expect(log).toEqual(['-edge k', '-node b']);
});

test('closing a graph deletes its subgraphs from the inside, then its nodes, then itself', () => {
  const { g, log } = watched('graph g { subgraph s { subgraph t { a } subgraph u {} } }');
  ag.agclose(g);
  expect(log).toEqual(['-graph t', '-graph u', '-graph s', '-node a', '-graph g']);
});

test('agunset is heard only if there was a value', () => {
  const { g, log } = watched('graph { a [x=1]; b }');
  for (const n of g.nodes()) ag.agunset(n, 'x');
  expect(log).toEqual(['~node a x']);
});

test('they form a stack, each with its own state', () => {
  const { g, log } = watched('graph {}');
  const second: string[] = [];
  ag.agpushdisc(g, LOGGER, second);
  ag.agnode(g, 'a', true);
  expect(ag.agpopdisc(g, LOGGER)).toBe(0);
  ag.agnode(g, 'b', true);
  expect(log).toEqual(['+node a', '+node b']);
  expect(second).toEqual(['+node a']);
});

test('popping callbacks that were not pushed fails', () => {
  expect(ag.agpopdisc(watched('graph {}').g, {})).toBe(-1);
});

test('agcallbacks returns whether events were being delivered', () => {
  const { g } = watched('graph {}');
  expect(ag.agcallbacks(g, false)).toBe(true);
  expect(ag.agcallbacks(g, true)).toBe(false);
});

test('held events come on release, once each: insertions, then changes, then deletions', () => {
  const { g, log } = watched('graph { old [x=0] gone }');
  ag.agcallbacks(g, false);
  ag.agdelnode(g, node(g, 'gone'));
  ag.agset(node(g, 'old'), 'x', '1');
  ag.agset(node(g, 'old'), 'x', '2');
  ag.agset(ag.agnode(g, 'new', true), 'x', '1');
  expect(log).toEqual([]);
  ag.agcallbacks(g, true);
  expect(log).toEqual(['+node new', '~node old x', '-node gone']);
});

test('a held event is dropped if an earlier callback deletes its object', () => {
  const { g, log } = watched('graph {}');
  ag.agcallbacks(g, false);
  ag.agnode(g, 'a', true);
  const b = ag.agnode(g, 'b', true);
  ag.agpushdisc(g, { node: { ins: () => ag.agdelnode(g, b) } });
  ag.agcallbacks(g, true);
  expect(log).toEqual(['+node a', '-node b']);
});

test('a held callback may not put a deleted node back', () => {
  const g = read('graph { a; subgraph s {} }');
  ag.agpushdisc(g, { node: { del: (_, n) => ag.agsubnode(subgraph(g, 's'), n, true) } });
  ag.agcallbacks(g, false);
  ag.agdelnode(g, node(g, 'a'));
  expect(() => ag.agcallbacks(g, true)).toThrow("node 'a' has been deleted");
});

test.each([
  [true, '+node a'],
  [false, '-node a'],
])('agmethod with %s calls a callback by hand, and changes nothing', (flag, event) => {
  const { g, log } = watched('graph { a }');
  ag.agmethod(g, node(g, 'a'), LOGGER, flag);
  expect(log).toEqual([event]);
  expect(ag.agnnodes(g)).toBe(1);
});

describe('a callback that throws leaves the graph consistent', () => {
  const refuse = () => {
    throw new Error('no');
  };

  test('after an insertion', () => {
    const g = read('digraph { subgraph s { a } }');
    const s = subgraph(g, 's');
    const a = node(g, 'a');
    ag.agpushdisc(g, { edge: { ins: refuse } });
    expect(() => ag.agedge(s, a, a, null, true)).toThrow('no');
    expect(ends(s.edges())).toEqual(['a>a']);
    expect(ends(g.inEdges(a))).toEqual(['a>a']);
  });

  test('before a deletion, which may be tried again', () => {
    const g = read('digraph { a -> a }');
    ag.agpushdisc(g, { edge: { del: refuse } });
    expect(() => ag.agdelnode(g, node(g, 'a'))).toThrow('no');
    expect(ends(g.edges())).toEqual(['a>a']);
    ag.agpopdisc(g);
    ag.agdelnode(g, node(g, 'a'));
    expect(ag.agnedges(g)).toBe(0);
  });
});

test('a del callback may delete its own object, and is heard once', () => {
  const { g, log } = watched('graph { a -- b [key=k] }');
  ag.agpushdisc(g, { node: { del: ag.agdelete }, edge: { del: ag.agdelete } });
  ag.agdelnode(g, node(g, 'a'));
  expect(log).toEqual(['-edge k', '-node a']);
  expect(names(g.nodes())).toEqual(['b']);
});

test('an edge that a del callback gives to the node goes with it', () => {
  const g = read('graph { a b }');
  ag.agpushdisc(g, { node: { del: (_, n) => ag.agedge(g, n, node(g, 'b'), null, true) } });
  ag.agdelnode(g, node(g, 'a'));
  expect(ag.agnedges(g)).toBe(0);
});

test('a callback may close the graph that is being closed', () => {
  const { g, log } = watched('graph g { a b }');
  ag.agpushdisc(g, { node: { del: () => ag.agclose(g) } });
  ag.agclose(g);
  expect(log).toEqual(['-node a', '-node b', '-graph g']);
});

test('a callback may itself read a graph', () => {
  const g = read('graph {}');
  const inner: string[] = [];
  const readAnother = (_: ag.Agraph, n: ag.Agnode) => {
    const another = ag.agmemread(`graph { in_${ag.agnameof(n)} }`)!;
    inner.push(...names(another.nodes()));
  };
  ag.agpushdisc(g, { node: { ins: readAnother } });
  ag.agmemconcat(g, 'graph { a -- b }');
  expect(inner).toEqual(['in_a', 'in_b']);
  expect(ends(g.edges())).toEqual(['a>b']);
});

test('agdelattr is heard as a change of the root', () => {
  const { g, log } = watched('graph g { a [x=1] }');
  ag.agdelattr(g, ag.AGNODE, 'x');
  expect(log).toEqual(['~graph g x']);
});

test('held insertions come by kind: subgraphs, nodes, edges', () => {
  const { g, log } = watched('graph {}');
  ag.agcallbacks(g, false);
  ag.agmemconcat(g, 'graph { a -- b [key=k]; subgraph s {} }');
  ag.agcallbacks(g, true);
  expect(log).toEqual(['+graph s', '+node a', '+node b', '+edge k']);
});

test('a deleted node may be looked at only while held events are delivered', () => {
  const { g } = watched('graph { a }');
  const a = node(g, 'a');
  ag.agcallbacks(g, false);
  ag.agdelnode(g, a);
  ag.agcallbacks(g, true);
  expect(() => ag.agnameof(a)).toThrow('has been deleted');
});

test('closing a graph delivers what was held', () => {
  const { g, log } = watched('graph g {}');
  ag.agcallbacks(g, false);
  ag.agnode(g, 'a', true);
  ag.agclose(g);
  expect(log).toEqual(['+node a', '-node a', '-graph g']);
});

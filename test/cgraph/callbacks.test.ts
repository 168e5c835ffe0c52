import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { ends, names, node, read } from '../support/graphs.js';

const methods = (kind: string): ag.Agcbmethods<ag.Agobj, string[]> => ({
  ins: (_, object, log) => void log.push(`+${kind} ${ag.agnameof(object)}`),
  mod: (_, object, log, symbol) => void log.push(`~${kind} ${ag.agnameof(object)} ${symbol.name}`),
  del: (_, object, log) => void log.push(`-${kind} ${ag.agnameof(object)}`),
});
const LOGGER = { graph: methods('graph'), node: methods('node'), edge: methods('edge') };

function watched(text: string) {
  const [g, log] = [read(text), [] as string[]];
  ag.agpushdisc(g, LOGGER, log);
  return { g, log };
}

test('they fire during agconcat, and on deletion', () => {
  const { g, log } = watched('digraph { a }');
  ag.agmemconcat(g, 'digraph { subgraph s { a -> b [key=k, w=1] } }');
  ag.agdelnode(g, node(g, 'b'));
  expect(log).toEqual(['+graph s', '+node b', '~graph s w', '+edge k', '~edge k w', '-edge k', '-node b']);
});

test('they form a stack, each with its own state', () => {
  const { g, log } = watched('graph {}');
  const second: string[] = [];
  ag.agpushdisc(g, LOGGER, second);
  ag.agnode(g, 'a', true);
  expect(ag.agpopdisc(g, LOGGER)).toBe(0);
  ag.agnode(g, 'b', true);
  expect([log, second]).toEqual([['+node a', '+node b'], ['+node a']]);
  expect([ag.agpopdisc(g, LOGGER), ag.agpopdisc(g, LOGGER)]).toEqual([0, -1]);
});

test('agcallbacks holds events and then releases them', () => {
  const { g, log } = watched('graph { old [x=0] gone }');
  expect(ag.agcallbacks(g, false)).toBe(true);
  ag.agdelnode(g, node(g, 'gone'));
  for (const n of [node(g, 'old'), node(g, 'old'), ag.agnode(g, 'new', true)]) ag.agset(n, 'x', '1');
  expect(log).toEqual([]);
  expect(ag.agcallbacks(g, true)).toBe(false);
  expect(log).toEqual(['+node new', '~node old x', '-node gone']);
});

test('agmethod calls one by hand', () => {
  const { g, log } = watched('graph { a }');
  for (const flag of [true, false]) ag.agmethod(g, node(g, 'a'), LOGGER, flag);
  expect([log, ag.agnnodes(g)]).toEqual([['+node a', '-node a'], 1]);
});

test('one that throws leaves the graph consistent', () => {
  const g = read('digraph { subgraph s { a } }');
  const refuse = () => {
    throw new Error('no');
  };
  ag.agpushdisc(g, { edge: { ins: refuse, del: refuse } });
  const [s, a] = [ag.agfstsubg(g)!, node(g, 'a')];
  expect(() => ag.agedge(s, a, a, null, true)).toThrow('no');
  expect(() => ag.agdelnode(g, a)).toThrow('no');
  expect([g.edges(), s.edges(), g.inEdges(a)].map(ends)).toEqual([['a>a'], ['a>a'], ['a>a']]);
  ag.agpopdisc(g);
  ag.agdelnode(g, a);
  expect([ag.agnnodes(s), ag.agnedges(g)]).toEqual([0, 0]);
});

test('one may itself read a graph', () => {
  const [g, inner] = [read('graph {}'), [] as string[]];
  ag.agpushdisc(g, {
    node: { ins: (_, n) => inner.push(...names(ag.agmemread(`graph { in_${ag.agnameof(n)} }`)!.nodes())) },
  });
  ag.agmemconcat(g, 'graph { a -- b }');
  expect([inner, ends(g.edges())]).toEqual([['in_a', 'in_b'], ['a>b']]);
});

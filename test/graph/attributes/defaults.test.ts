import { describe, expect, test } from 'vitest';
import * as ag from '../../../src/index.js';
import { namesInUse } from '../../../src/graph/attributes/index.js';
import { attributes, node, read, subgraph } from '../../support/graphs.js';

test('a node keeps the defaults of the place and time of its creation', () => {
  const g = read('graph { a; node [x=1]; b; { node [x=2]; a; c } node [x=3]; d }');
  expect([...g.nodes()].map(attributes)).toEqual([{}, { x: '1' }, { x: '2' }, { x: '3' }]);
});

test("a reopened subgraph follows its parent's new node default", () => {
  const g = read('graph { node [x=1]; subgraph s { a } node [x=2]; subgraph s { b } }');
  expect(ag.agget(node(g, 'b'), 'x')).toBe('2');
});

describe('a graph attribute that the root redefines', () => {
  const s = subgraph(read('graph { x=1; subgraph s {} x=2; subgraph s { subgraph late {} } }'), 's');

  test('keeps its old value in an earlier subgraph', () => {
    expect(ag.agget(s, 'x')).toBe('1');
    expect(ag.agattrsym(s, 'x')!.defval).toBe('1');
  });

  test('keeps it in the later children of that subgraph too', () => {
    expect(ag.agget(subgraph(s, 'late'), 'x')).toBe('1');
  });
});

test("a subgraph's first definition reaches the later children of its earlier subgraphs", () => {
  const g = read('graph { subgraph s { subgraph t {} x=1; subgraph t { subgraph late {} } } }');
  const t = subgraph(subgraph(g, 's'), 't');
  expect(ag.agget(t, 'x')).toBe('');
  expect(ag.agget(subgraph(t, 'late'), 'x')).toBe('1');
});

test('an attribute is in use if a value or a default that counts was ever not empty', () => {
  const many = Array.from({ length: 40 }, (_, i) => `empty${i}=""`).join(' ');
  const g = read(`graph { node [once=1, idle=1]; a [own=1, blank=""]; node [once=""]; b [${many} among=1] }`);
  expect(namesInUse(g, ag.AGNODE, (name) => name === 'idle').sort()).toEqual(['among', 'once', 'own']);
});

test('a graph attribute that a call redefines reaches the later children of earlier subgraphs', () => {
  const g = read('graph { x=1; subgraph s {} }');
  ag.agattr(g, ag.AGRAPH, 'x', '2');
  expect(ag.agget(ag.agsubg(subgraph(g, 's'), 'late', true), 'x')).toBe('2');
});

test('a subgraph that has kept an old value hands it to its children when it redefines it', () => {
  const g = read(
    'graph { x=1; subgraph s { subgraph t {} } x=2; subgraph s { x=3; subgraph t { subgraph late {} } } }',
  );
  const t = subgraph(subgraph(g, 's'), 't');
  expect(ag.agget(subgraph(t, 'late'), 'x')).toBe('1');
});

test('a subgraph that has kept an old value is not reached by a later call either', () => {
  const g = read('graph { x=1; subgraph s {} x=2; subgraph other {} }');
  ag.agattr(g, ag.AGRAPH, 'x', '3');
  expect(ag.agget(ag.agsubg(subgraph(g, 's'), 'late', true), 'x')).toBe('1');
});

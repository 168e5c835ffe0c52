import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';

test.each([
  { kind: ag.Agdirected, directed: true, strict: false },
  { kind: ag.Agundirected, directed: false, strict: false },
  { kind: ag.Agstrictdirected, directed: true, strict: true },
  { kind: ag.Agstrictundirected, directed: false, strict: true },
])('agopen makes a graph with directed=$directed and strict=$strict', ({ kind, directed, strict }) => {
  const g = ag.agopen('g', kind);
  expect(ag.agisdirected(g)).toBe(directed);
  expect(ag.agisundirected(g)).toBe(!directed);
  expect(ag.agisstrict(g)).toBe(strict);
});

test('a strict graph allows loops', () => {
  const g = ag.agopen('g', ag.Agstrictdirected);
  const a = ag.agnode(g, 'a', true);
  expect(ag.agissimple(g)).toBe(false);
  expect(ag.agedge(g, a, a, null, true)).not.toBeNull();
});

test('a simple graph refuses to make a loop, or to turn an edge into one', () => {
  const g = ag.agopen('g', { ...ag.Agstrictdirected, no_loop: true });
  const a = ag.agnode(g, 'a', true);
  const edge = ag.agedge(g, a, ag.agnode(g, 'b', true), null, true)!;
  expect(ag.agissimple(g)).toBe(true);
  expect(ag.agedge(g, a, a, null, true)).toBeNull();
  expect(ag.agsetends(edge, a, a)).toBe(-1);
});

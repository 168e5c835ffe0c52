import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { node, read, subgraph } from '../support/graphs.js';

function sample() {
  const g = read('graph { x; subgraph s { a -- b } subgraph empty {} }');
  const [edge] = g.edges();
  return { g, s: subgraph(g, 's'), empty: subgraph(g, 'empty'), a: node(g, 'a'), edge };
}

describe.each([
  { which: 's', kind: ag.AGRAPH, sequence: 1 },
  { which: 'a', kind: ag.AGNODE, sequence: 2 },
  { which: 'edge', kind: ag.AGEDGE, sequence: 1 },
] as const)('the object $which', ({ which, kind, sequence }) => {
  test('knows its kind', () => {
    expect(ag.AGTYPE(sample()[which])).toBe(kind);
    expect(ag.agobjkind(sample()[which])).toBe(kind);
  });

  test('is numbered among its own kind', () => {
    expect(ag.AGSEQ(sample()[which])).toBe(sequence);
  });

  test('knows its root', () => {
    const objects = sample();
    expect(ag.agroot(objects[which])).toBe(objects.g);
  });

  test('is contained only by the graphs that hold it', () => {
    const { g, s, empty, ...members } = sample();
    const object = { s, ...members }[which];
    expect(ag.agcontains(g, object)).toBe(true);
    expect(ag.agcontains(s, object)).toBe(true);
    expect(ag.agcontains(empty, object)).toBe(false);
    expect(ag.agcontains(sample().g, object)).toBe(false);
  });

  test('is deleted by agdelete', () => {
    const objects = sample();
    expect(ag.agdelete(objects.g, objects[which])).toBe(0);
    expect(() => ag.agroot(objects[which])).toThrow(/has been (deleted|closed)/);
  });

  test('is not deleted through a graph that lacks it', () => {
    const objects = sample();
    expect(ag.agdelete(objects.empty, objects[which])).toBe(-1);
  });
});

test('agraphof gives a subgraph itself, and the root of a node', () => {
  const { g, s, a } = sample();
  expect(ag.agraphof(s)).toBe(s);
  expect(ag.agraphof(a)).toBe(g);
});

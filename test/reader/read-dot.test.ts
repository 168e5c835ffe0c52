import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, ends, names, node, read } from '../support/graphs.js';

describe('reading', () => {
  test('gives every graph', () => {
    expect(names(ag.readDot('graph a {} digraph b {}'))).toEqual(['a', 'b']);
  });

  test('gives no graph for a text without one', () => {
    expect(ag.readDot(' // nothing\n')).toEqual([]);
  });

  test('joins each node of a list or subgraph to each of the next', () => {
    expect(ends(read('digraph { a, b -> { c -> d } }').edges())).toEqual(['c>d', 'a>c', 'a>d', 'b>c', 'b>d']);
  });

  test('merges edges in a strict graph', () => {
    expect([...read('strict graph { a -- b [x=1]; b -- a [y=2] }').edges()].map(attributes)).toEqual([
      { x: '1', y: '2' },
    ]);
  });

  test('merges edges by key', () => {
    expect(ag.agnedges(read('digraph { a -> b [key=k]; a -> b [key=k]; a -> b }'))).toBe(2);
  });

  test('applies a default only to what comes after it, in its scope', () => {
    const g = read('graph { a; node [c=1]; b; { node [c=2]; a; d }; e }');
    expect([...g.nodes()].map((n) => ag.agget(n, 'c'))).toEqual(['', '1', '2', '1']);
  });

  test('tells HTML from text, and keeps names that start with %', () => {
    expect([...read('graph { <x> x "%9" }').nodes()].map(ag.agnameof)).toEqual([ag.html('x'), 'x', '%9']);
  });

  test('objects that were given the same values do not share changes', () => {
    const g = read('graph { a, b [c=1]; d [c=1] }');
    ag.agset(node(g, 'a'), 'c', '2');
    ag.agunset(node(g, 'b'), 'c');
    expect([...g.nodes()].map(attributes)).toEqual([{ c: '2' }, {}, { c: '1' }]);
  });
});

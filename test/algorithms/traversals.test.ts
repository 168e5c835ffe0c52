import { describe, expect, test } from 'vitest';
import { components, findCycle, reachable, stronglyConnected, topologicalSort } from '../../src/algorithms/index.js';
import { agdelnode, agnode } from '../../src/index.js';
import { closure, liesOnCycle, LONG, longPath, names, randomGraphs, read } from './support.js';

describe('reachable', () => {
  const graph = read('digraph { a -> b -> c -> d; a -> e; f -> c; subgraph s { b -> g } }');
  const [subgraph] = graph.subgraphs();

  test('gives the start, and then the nearest first', () => {
    expect(names(reachable(graph, 'a'))).toBe('a b e c g d');
  });

  test('goes upstream to a depth', () => {
    expect(names(reachable(graph, 'd', { direction: 'upstream', depth: 2 }))).toBe('d c b f');
  });

  test('can follow edges either way', () => {
    expect(names(reachable(graph, 'f', { direction: 'either', depth: 2 }))).toBe('f c b d');
  });

  test('takes several nodes or names, each once', () => {
    expect(names(reachable(graph, [agnode(graph, 'f')!, 'e', 'f']))).toBe('f e c d');
  });

  test('follows an undirected edge from its head', () => {
    expect(names(reachable(read('graph { a -- b }'), 'b'))).toBe('b a');
  });

  test('stays within a subgraph', () => {
    expect(names(reachable(subgraph, 'b'))).toBe('b g');
  });

  test('works after a node was deleted', () => {
    const changed = read('digraph { a -> b -> c -> d }');
    agdelnode(changed, agnode(changed, 'a')!);
    expect(names(reachable(changed, 'c'))).toBe('c d');
  });

  test.each([
    [() => reachable(graph, 'x'), "has no node 'x'"],
    [() => reachable(subgraph, agnode(graph, 'a')!), "subgraph 's' has no node 'a'"],
    [() => reachable(graph, agnode(read('digraph { a }'), 'a')!), 'another root graph'],
    [() => reachable(graph, null as never), 'expected a node, not null'],
    [() => reachable(graph, 'a', { depth: -1 }), 'depth must be a whole number'],
    [() => reachable(graph, 'a', { direction: 'up' as never }), 'direction must be downstream, upstream or either'],
  ])('names a wrong argument: %#', (call, message) => {
    expect(call).toThrow(message);
  });
});

describe('topologicalSort', () => {
  test('puts each tail before its head', () => {
    expect(names(topologicalSort(read('digraph { link -> run; compile -> link }')))).toBe('compile link run');
  });

  test('keeps a creation order that is right already', () => {
    expect(names(topologicalSort(read('digraph { a -> b; c; d; a -> d }')))).toBe('a b c d');
  });

  test('names a cycle in its error', () => {
    expect(() => topologicalSort(read('digraph { x -> a -> b -> a }'))).toThrow("the cycle 'a' -> 'b' -> 'a'");
  });

  test('shortens a long cycle in its error', () => {
    expect(() => topologicalSort(longPath('-> 0'))).toThrow("'19' -> (29,980 more) -> '0'");
  });

  test('refuses an undirected graph', () => {
    expect(() => topologicalSort(read('graph { a -- b }'))).toThrow('an undirected graph has no topological order');
  });
});

describe('findCycle', () => {
  test.each([
    ['digraph { a -> b -> c; a -> c }', null],
    ['digraph { a -> b; a -> b }', null],
    ['digraph { a -> b -> b }', 'b'],
    ['digraph { x -> a -> b -> c -> d -> a; c -> a }', 'a b c'],
    ['graph { a -- b -- c }', null],
    ['graph { a -- b -- a }', 'a b'],
    ['graph { x -- a -- b -- c; a -- c }', 'a b c'],
    ['graph { a -- b -- b }', 'b'],
  ])('in %s finds %s', (text, expected) => {
    const cycle = findCycle(read(text));
    expect(cycle && names(cycle)).toBe(expected);
  });

  test.each(['graph', 'digraph'] as const)('finds one exactly where a random %s has one', (kind) => {
    for (const graph of randomGraphs(kind)) {
      expect(findCycle(graph) !== null).toBe([...graph.edges()].some((edge) => liesOnCycle(graph, edge)));
    }
  });
});

describe('stronglyConnected', () => {
  test('gives the groups in topological order', () => {
    expect(stronglyConnected(read('digraph { c -> b -> c -> d; a -> b }')).map(names)).toEqual(['a', 'c b', 'd']);
  });

  test.each(['graph', 'digraph'] as const)('groups the nodes of a random %s that reach each other', (kind) => {
    for (const graph of randomGraphs(kind)) {
      for (const group of stronglyConnected(graph)) {
        const { name } = group[0];
        const mutual = closure(graph, name).filter((other) => closure(graph, other).includes(name));
        expect(names(group)).toBe(mutual.join(' '));
      }
    }
  });
});

describe('components', () => {
  test('ignores direction, and keeps creation order', () => {
    expect(components(read('digraph { a; d; a -> b; c -> b }')).map(names)).toEqual(['a b c', 'd']);
  });

  test('finds none in an empty graph', () => {
    expect(components(read('graph {}'))).toEqual([]);
  });
});

test('no path is too long for the stack', () => {
  const ring = longPath('-> 0');
  expect(reachable(ring, '0')).toHaveLength(LONG);
  expect(findCycle(ring)).toHaveLength(LONG);
  expect(stronglyConnected(ring)).toHaveLength(1);
  expect(components(ring)).toHaveLength(1);
});

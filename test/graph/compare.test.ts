import { expect, test } from 'vitest';
import { firstDifference } from '../../src/graph/compare.js';
import { read } from '../support/graphs.js';

test.each([
  ['graph {}', 'digraph {}', 'the kind of graph differs'],
  ['graph {}', 'strict graph {}', 'the kind of graph differs'],
  ['graph g {}', 'graph h {}', "graph 'g' became graph 'h'"],
  ['graph { a }', 'graph { a b }', 'the number of nodes differs'],
  ['graph { a b }', 'graph { b a }', "node 'a' became node 'b'"],
  ['graph { a }', 'graph { <a> }', "node 'a' became node 'a'"],
  ['graph { a }', 'graph { "%1" }', "node 'a' became node '%1'"],
  ['graph { a [x=1] }', 'graph { a [x=2] }', "the attribute 'x' of node 'a' differs"],
  ['graph { a [x=1] }', 'graph { a [x=<1>] }', "the attribute 'x' of node 'a' differs"],
  ['graph { a }', 'graph { a [x=""] }', "the attribute 'x' of node 'a' differs"],
  ['graph { a -- b }', 'graph { a b }', 'the number of edges differs'],
  ['digraph { a -> b }', 'digraph { a b; a -> a }', "edge 'a' -> 'b' became edge 'a' -> 'a'"],
  ['digraph { a -> b }', 'digraph { a b; b -> b }', "edge 'a' -> 'b' became edge 'b' -> 'b'"],
  ['graph { a -- b [key=k] }', 'graph { a -- b }', "edge 'a' -- 'b' became edge 'a' -- 'b'"],
  ['graph { a -- b [x=1] }', 'graph { a -- b }', "the attribute 'x' of edge 'a' -- 'b' differs"],
  ['graph g { x=1 }', 'graph g { x=2 }', "the attribute 'x' of graph 'g' differs"],
  ['graph g { node [x=1] }', 'graph g {}', "the node default 'x' in graph 'g' differs"],
  ['graph g {}', 'graph g { edge [x=1] }', "the edge default 'x' in graph 'g' differs"],
  ['graph { {} }', 'graph {}', 'the number of subgraphs differs'],
  ['graph { {} }', 'graph { subgraph s {} }', "subgraph '%1' became subgraph 's'"],
  ['graph { { subgraph t {} } }', 'graph { {} subgraph t {} }', "subgraph 't' has another parent"],
  ['graph { a b; subgraph s { a } }', 'graph { a b; subgraph s { b } }', "the members of subgraph 's' differ"],
  ['graph { a b; subgraph s { a } }', 'graph { subgraph s { a b } }', "the members of subgraph 's' differ"],
  ['graph { subgraph s { a -- b } }', 'graph { subgraph s { a b } a -- b }', "the members of subgraph 's' differ"],
])('%s differs from %s', (expected, actual, difference) => {
  expect(firstDifference(read(expected), read(actual))).toBe(difference);
});

test.each([
  ['graph { subgraph s { a -- b } }', 'graph { a b; subgraph s { a -- b } }'],
  ['graph { { node [x=1]; a } }', 'graph { { a [x=1]; node [x=1] } }'],
  ['graph {}', 'graph { node [x=""] }'],
  ['graph { {} }', 'graph { subgraph "%1" {} }'],
])('%s is the same graph as %s', (expected, actual) => {
  expect(firstDifference(read(expected), read(actual))).toBeNull();
});

import { expect, test } from 'vitest';
import { createGraph } from '../../../src/index.js';

test('a message makes up no name for an anonymous graph', () => {
  expect(() => createGraph().neighbors('a')).toThrow("the graph has no node 'a'");
});

test('an array in the place of a node is not taken for the result of a reader', () => {
  expect(() => createGraph().addEdge('a', ['b', 'c'] as never)).toThrow(/^expected a node, not an array$/);
});

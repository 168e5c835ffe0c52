import { describe, expect, test } from 'vitest';
import { Framer } from '../../src/syntax/framer.js';

describe.each([
  ['a subgraph', 'graph { { a } }'],
  ['a string', 'graph { "}" }'],
  ['a string with an escaped quote', 'graph { "\\"}" }'],
  ['an HTML string', 'graph { <<b>}</b>> }'],
  ['a line comment', 'graph { // }\n}'],
  ['a hash comment', 'graph { # }\n}'],
  ['a block comment', 'graph { /* / * } **/ }'],
  ['a subgraph after a stray slash', 'graph { /{ } }'],
])('the brace in %s does not end a graph', (_, graph) => {
  const bytes = Buffer.from(`${graph} graph {}`);

  test('in one piece', () => expect(new Framer().scan(bytes)).toBe(graph.length));

  test('a byte at a time', () => {
    const framer = new Framer();
    expect(bytes.findIndex((byte) => framer.scan(Uint8Array.of(byte)) === 1)).toBe(graph.length - 1);
  });
});

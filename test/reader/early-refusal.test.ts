import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Counted, findExcess } from '../../src/reader/early-refusal/index.js';
import { HashSet } from '../../src/reader/early-refusal/hash-set.js';
import { agnedges, agnnodes, parse, readDot } from '../../src/index.js';
import { corpus } from '../support/corpus.js';
import { programTokens, seeded } from '../support/programs.js';

/** For each graph, the counts from the text beside those of the reader. */
function counts(source: string | Uint8Array) {
  const { text, ast } = parse(source);
  return readDot(source).map((graph, i) => {
    const counted = (name: Counted) => {
      let limit = 0;
      while (findExcess(text, { start: ast.graphs[i].body.start, desc: graph.desc }, name, limit) !== null) limit++;
      return limit;
    };
    return { counted: [counted('maxNodes'), counted('maxEdges')], built: [agnnodes(graph), agnedges(graph)] };
  });
}

test.each([
  'graph { a b "a" b } graph { c d e }',
  'strict graph { a -- b -- a -- b } graph { a -- b -- a -- b [key=k] }',
  'digraph { a -> b [key=1]; a -> b ["k" + "ey"="1"]; a -> b [key=2] edge [key=1] a -> b key=1 a -> b }',
  'graph { a, b -- { c c d } -- {} -- e }',
  'graph { subgraph s { b { c d } } a -- subgraph s {} a -- subgraph <s> {} subgraph t { a -- subgraph s {} } }',
  'digraph { a:p:n -> b:"q" [x=y, z=<<a->b>; w="c->d"] NODE [n=m] label=l /* e -> f */ // g -> h\n# i -> j\n}',
  'graph { 1a--1---2.5.5 -- "x\\\ny" -- xy \ufeff }',
])('the count is exact for %j', (text) => {
  for (const { counted, built } of counts(text)) expect(counted).toEqual(built);
});

test.each(corpus('valid'))('the count of $name is never too high', ({ bytes }) => {
  for (const { counted, built } of counts(bytes)) expect(counted.map((n, i) => Math.max(n, built[i]))).toEqual(built);
});

test('the count of a generated program is never too high', () => {
  fc.assert(
    fc.property(programTokens, fc.constantFrom(' ', '\n', ' /* -> */ '), (tokens, gap) => {
      const [{ counted, built }] = counts(tokens.join(gap));
      expect(counted[0]).toBeLessThanOrEqual(built[0]);
      expect(counted[1]).toBeLessThanOrEqual(built[1]);
      // It takes <a> for a, and sizes a subgraph before a later operand can open it again.
      if (!tokens.some((token) => ['<a>', 'subgraph', 'strict'].includes(token))) expect(counted).toEqual(built);
    }),
    seeded(300),
  );
});

test('the excess is at the node or the statement that passes the limit', () => {
  const at = (text: string, name: Counted) => findExcess(text, { start: 0, desc: { directed: false } }, name, 2);
  expect(at('{ a b a c d }', 'maxNodes')).toBe(8);
  expect(at('{ a -- b; c -- { d e } f -- g }', 'maxEdges')).toBe(10);
});

test('a hash set counts each pair once as it grows', () => {
  const set = new HashSet();
  for (let i = 0; i < 100_000; i++) set.add(i % 250, 1 + (Math.floor(i / 250) % 200));
  expect(set.exceeds(49_999)).toBe(true);
  expect(set.exceeds(50_000)).toBe(false);
});

test('the count gives up on a product of repeated nodes', () => {
  const side = Array(50_000).fill('a').join();
  const graph = { start: 0, desc: { directed: true, strict: true } };
  expect(findExcess(`{ ${side} -> ${side}; b -> c -> d -> e }`, graph, 'maxEdges', 2)).toBeNull();
});

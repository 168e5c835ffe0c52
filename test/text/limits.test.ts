import { expect, test, vi } from 'vitest';
import { lower } from '../../src/reader/read.js';
import { readGsf, readVfBinary, readVfLabelled, readVfText } from '../../src/adapters/index.js';
import { agnedges, agnnodes, agread, format, lint, memoryChannel, readDot, writeDot } from '../../src/index.js';
import { Report } from '../../src/syntax/report.js';
import { decodeDot } from '../../src/syntax/source.js';
import { read, thrown } from '../support/graphs.js';

const group = (letter: string, count: number) => `{${Array.from({ length: count }, (_, i) => letter + i).join(' ')}}`;
const nested = (depth: number) => `graph { ${'{'.repeat(depth)}${'}'.repeat(depth)} }`;

function expectRefusal(limit: string, work: () => unknown) {
  const last = thrown(work).diagnostics.at(-1)!;
  expect(last.code).toBe('limit-exceeded');
  expect(last.message).toContain(limit);
}

test.each([
  ['maxInputBytes', 8, 'graph {}'],
  ['maxNesting', 3, nested(3)],
  ['maxNodes', 2, 'graph { a b a }'],
  ['maxEdges', 4, 'graph { {a b} -- {c d} }'],
  ['maxEdges', 2, 'graph { a -- b; b -- c }'],
  ['maxObjects', 1, 'graph {}'],
  ['maxObjects', 4, 'graph { a -- b; a }'],
  ['maxObjects', 4, 'graph { subgraph s { {} } subgraph s {} {} }'],
  ['maxObjects', 11, 'graph { {a b} -- {c d} }'],
])('%s allows %d and no more', (limit, count, text) => {
  expect(readDot(text, { [limit]: count })).toHaveLength(1);
  expectRefusal(limit, () => readDot(text, { [limit]: count - 1 }));
});

test('by default, 100 errors are reported', () => {
  const { diagnostics } = thrown(() => readDot(`graph {\n${'a -- ;\n'.repeat(500)}}`));
  expect(diagnostics.map(({ code }) => code === 'limit-exceeded')).toEqual([...Array(100).fill(false), true]);
});

test('a product is refused before it expands', () => {
  expectRefusal('maxEdges', () => readDot(`graph { ${group('a', 4000)} -- ${group('b', 4000)} }`));
});

test('several products are refused before the first fills the heap', () => {
  const product = `${group('a', 3000)} -- ${group('b', 3000)}\n`;
  expect(thrown(() => readDot(`graph {\n${product}${product}}`)).diagnostics).toMatchObject([{ line: 3 }]);
});

// The reader looks ahead in the text once it has made 500,000 objects, so the limit lies a little beyond that.
const LIMIT = 520_000;

test.each([
  ['maxEdges', 'edges', () => `${'a->b\n'.repeat(LIMIT)}a->c`],
  ['maxEdges', 'edges after a long node list', () => `${'a,'.repeat(LIMIT)}a\n${'a->b\n'.repeat(LIMIT)}a->c`],
  ['maxNodes', 'nodes', () => `${Array.from({ length: LIMIT }, (_, i) => i).join(' ')}\nlast`],
])('%s is found in a text of %s, before the graph has grown that far', (limit, _, body) => {
  const text = `digraph { ${body()} }`;
  const report = new Report(text, { [limit]: LIMIT });
  const [graph] = lower(decodeDot(text, {}), report);
  expect(report.errors).toMatchObject([{ code: 'limit-exceeded', start: text.lastIndexOf('\n') + 1 }]);
  expect(agnnodes(graph) + agnedges(graph)).toBeLessThan(510_000);
});

test('products cannot state the same edges without end', () => {
  const products = (count: number) => `strict digraph { ${'{ a b } -> { c d } '.repeat(count)} }`;
  expect(agnedges(readDot(products(3), { maxEdges: 8 })[0])).toBe(4);
  expectRefusal('maxEdges', () => readDot(products(4), { maxEdges: 8 }));
});

test('the deepest nesting that is allowed by default can be written', () => {
  expect(writeDot(read(nested(256)))).toContain(`${' '.repeat(512)}{`);
});

test('the formatter refuses deeper nesting', () => {
  expectRefusal('maxNesting', () => format(nested(100_000)));
});

test('without a limit, nesting that overflows the stack is still a refusal', () => {
  expectRefusal('maxNesting', () => readDot(nested(100_000), { maxNesting: Infinity }));
});

const LONG_CHAIN = `digraph { ${'a -> '.repeat(30_000)}a [label=<${'<b>'.repeat(30_000)}x${'</b>'.repeat(30_000)}>] }`;

test('a long chain and deep HTML are formatted and read without recursion', () => {
  expect(agnedges(read(format(LONG_CHAIN)))).toBe(30_000);
});

test('a long chain and deep HTML are linted without recursion', () => {
  expect(lint(LONG_CHAIN)).toEqual([]);
});

test.each([
  ['GSF', 'maxNodes', () => readGsf('1 4000000000 0 0 0')],
  ['GSF', 'maxEdges', () => readGsf('1 1 4000000000 0 0')],
  ['vf-text', 'maxNodes', () => readVfText('4000000000')],
  ['vf-text', 'maxEdges', () => readVfText('1\n0\n4000000000')],
  ['vf-binary', 'maxEdges', () => readVfBinary(Uint8Array.of(1, 0, 2, 0, 0, 0, 0, 0), { maxEdges: 1 })],
])('a count in a header of %s is checked against %s before anything is made', (_, limit, work) => {
  expectRefusal(limit, work);
});

test.each([-1, NaN, '5'])('%s is no limit', (maxNesting) => {
  expect(() => readDot('graph {}', { maxNesting } as never)).toThrow('maxNesting must be a number, 0 or more');
});

const thrice = (...words: number[]) => new Uint8Array(Uint16Array.from([...words, ...words, ...words]).buffer);
const THREE_GRAPHS = 'digraph { a -> b }\n'.repeat(3);

test.each([
  ['DOT', (maxObjects: number) => readDot(THREE_GRAPHS, { maxObjects })],
  ['GSF', (maxObjects: number) => readGsf('1 2 1 0 0\n0 1\n'.repeat(3), { maxObjects })],
  ['vf-text', (maxObjects: number) => readVfText('2\n0\n1\n1\n0 1\n0\n'.repeat(3), { maxObjects })],
  ['vf-binary', (maxObjects: number) => readVfBinary(thrice(2, 1, 1, 0), { maxObjects })],
  ['vf-labelled', (maxObjects: number) => readVfLabelled(thrice(2, 7, 7, 1, 1, 7, 0), { maxObjects })],
])('maxObjects counts the graphs of %s together', (_, readWithin) => {
  expect(readWithin(12).map(agnedges)).toEqual([1, 1, 1]);
  expectRefusal('maxObjects', () => readWithin(11));
});

test('lint counts the graphs of a file together', () => {
  expect(lint(THREE_GRAPHS, { maxObjects: 12 })).toEqual([]);
  expect(lint(THREE_GRAPHS, { maxObjects: 11 })).toMatchObject([{ code: 'limit-exceeded', line: 3 }]);
});

test('agread counts each graph apart', () => {
  const channel = memoryChannel(THREE_GRAPHS);
  for (let i = 0; i < 3; i++) expect(agread(channel, null, { maxObjects: 4 })).not.toBeNull();
});

test('maxNodes is for one graph', () => {
  expect(readGsf('1 10 0 0 0\n'.repeat(3), { maxNodes: 10 })).toHaveLength(3);
});

test('GSF headers that pass maxObjects together are refused before their nodes are made', () => {
  const parse = vi.fn();
  const text = `1 1 0 1 0\nx\n${'1 10000000 0 0 0\n'.repeat(3)}`;
  expect(thrown(() => readGsf(text)).diagnostics).toMatchObject([{ code: 'limit-exceeded', line: 5 }]);
  expectRefusal('maxObjects', () => readGsf(text, { maxObjects: 5, nodeCodec: { record: 'r', parse, print: String } }));
  expect(parse).not.toHaveBeenCalled();
});

import { describe, expect, test, vi } from 'vitest';
import {
  type Codec,
  detectFormat,
  readGsf,
  readVfBinary,
  readVfLabelled,
  readVfText,
  writeGsf,
  writeVfText,
} from '../../src/adapters/index.js';
import { aggetrec, writeDot } from '../../src/index.js';
import { attributes, ends, node, thrown } from '../support/graphs.js';

const words = (...values: number[]) => new Uint8Array(Uint16Array.from(values).buffer);
const fault = (work: () => unknown) => thrown(work).diagnostics[0];

describe.each([
  ['GSF', readGsf, '1 2 1 1 1\n"é"\n"b"\n0 1 5\n'],
  ['vf-text', readVfText, '2\n0 é\n1 b\n1\n0 1 5\n0\n'],
] as const)('%s reads the same', (_, read, text) => {
  test.each([
    ['with a mark', Buffer.from(`\ufeff${text}`)],
    ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with tabs', text.replaceAll(' ', '\t')],
    ['with trailing blanks and blank lines', `\n${text.replaceAll('\n', ' \t\n\n')}`],
    ['without a last line break', text.trimEnd()],
  ])('%s', (_name, input) => {
    expect(writeDot(read(input)[0])).toBe('digraph {\n  0 [label=é];\n  1 [label=b];\n  0 -> 1 [label=5];\n}\n');
    expect(read).toBe(detectFormat(Buffer.from(input)) === 'gsf' ? readGsf : readVfText);
  });
});

test.each([
  [readGsf, '', 1, 'expected a GSF header, but the file ends'],
  [readGsf, '2 1 0 0 0', 1, "expected 1 for a directed graph or 0 for an undirected one, not '2'"],
  [readGsf, '1 2 2 0 0\n0 1\n', 2, 'expected the first vertex of edge 2 of 2, but the file ends'],
  [readGsf, '1 2 1 0 0\n0 1\n0 1\n0 0\n0 0', 3, 'expected the end of the file after the 1 edge'],
  [readGsf, '1 2 1 0 0\n0 2', 2, "there is no node '2': the nodes are numbered from 0 to 1"],
  [readGsf, '1 2 1 0 0\n0 -1', 2, "expected the second vertex of edge 1 of 1, not '-1'"],
  [readGsf, '1 1 0 1 0\n"open', 2, 'this string is never closed'],
  [readVfText, '2\n0\n2\n', 3, 'expected the line of node 1'],
  [readVfText, '# c\n1\n0\n2\n0 0\n', 5, 'expected edge 2 of the 2 that leave node 0'],
  [readVfText, '2\n0\n1\n1\n0 1\n0 0\n0', 6, "expected the number of edges that leave node 1, not '0 0'"],
  [readVfText, '1\n0\n1\n0 1', 4, "there is no node '1'"],
  [readVfText, '1\n0\n0\n0', 4, 'expected the end of the file'],
])('%# a faulty text gets its line and what was expected', (read, text, line, message) => {
  expect(fault(() => read(text))).toMatchObject({ line, message: expect.stringContaining(message) });
});

test.each([
  [words(), 0, 'expected the number of nodes'],
  [words(2, 1), 4, 'expected edge 1 of the 1 that leave node 0, but the file ends'],
  [Uint8Array.of(1, 0, 0, 0, 9), 4, 'its length is odd'],
  [words(1, 0, 0), 4, 'expected the end of the file, not 2 more bytes'],
  [words(2, 1, 2, 0), 4, 'there is no node 2'],
])('%# a faulty binary file gets its byte', (bytes, start, message) => {
  const expected = { start, message: expect.stringMatching(`^at byte ${start}: .*${message}`) };
  expect(fault(() => readVfBinary(bytes))).toMatchObject(expected);
});

test('the binary layouts are told apart by which fits, and both fitting is an error', () => {
  expect([words(2, 1, 1, 0), words(2, 7, 7, 0, 0)].map((bytes) => detectFormat(bytes, { file: 'g.A00' }))).toEqual([
    'vf-binary',
    'vf-labelled',
  ]);
  expect(fault(() => detectFormat(words(2, 2, 0, 0, 0))).help).toContain('--from');
});

test('one graph in one layout wins over several in the other, with a warning', () => {
  const onWarning = vi.fn();
  expect(detectFormat(words(2, 1, 1, 0, 3, 1, 1, 1, 2, 1, 0), { onWarning })).toBe('vf-labelled');
  expect(onWarning.mock.calls[0][0].message).toContain('also valid as several');
});

test('labelBits keeps the top bits', () => {
  const [g] = readVfLabelled(words(1, 0xabcd, 1, 0, 0x0fff), { labelBits: 4 });
  expect([...g.nodes(), ...g.edges()].map(attributes)).toEqual([{ label: '10' }, { label: '0' }]);
});

test('read as undirected, an edge that both ends list is one', () => {
  const [g] = readVfText('3\n0\n1\n2\n2\n0 1 x\n0 2\n2\n1 0 x\n1 0 y\n0', { undirected: true });
  expect([g.desc.directed, ends(g.edges())]).toEqual([false, ['0>1', '0>2', '1>0']]);
});

test('properties go to the attributes that are chosen, or nowhere', () => {
  const [g] = readGsf('1 1 1 1 1 "a" 0 0 3', { nodeProperties: false, edgeAttribute: 'weight' });
  expect([...g.nodes(), ...g.edges()].map(attributes)).toEqual([{}, { weight: '3' }]);
});

describe('a codec', () => {
  const point: Codec<{ x: number; y: number }> = {
    record: 'point',
    tokens: 2,
    parse(text) {
      const [x, y] = text.split(/\s+/).map(Number);
      if (!Number.isFinite(x + y)) throw new Error('expected two numbers');
      return { x, y };
    },
    print: ({ x, y }) => `${x} ${y}`,
  };

  test('gives records, which writing prefers, in both formats', () => {
    const [g] = readVfText('1\n0 1.5 2\n0', { nodeCodec: point });
    aggetrec(node(g, '0'), point.record)!.y = 3;
    expect(writeVfText(g, { nodeCodec: point })).toBe('1\n0 1.5 3\n0\n');
    expect(writeGsf(g, { nodeCodec: point })).toBe('1 1 0 1 0\n1.5 3\n');
    const [again] = readGsf('1 2 0 1 0 1.5 3 "4 5"', { nodeCodec: point });
    expect([...again.nodes()].map((n) => aggetrec(n, point.record))).toEqual([
      { x: 1.5, y: 3 },
      { x: 4, y: 5 },
    ]);
  });

  test('that throws gives an error at the property', () => {
    expect(fault(() => readVfText('1\n0 here\n0', { nodeCodec: point }))).toMatchObject({
      line: 2,
      column: 3,
      message: "the node codec cannot read 'here': expected two numbers",
    });
  });
});

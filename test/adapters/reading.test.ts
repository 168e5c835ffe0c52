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
import { words } from './support.js';

const fault = (work: () => unknown) => thrown(work).diagnostics[0];

describe.each([
  ['gsf', readGsf, '1 2 1 1 1\n"é"\n"b"\n0 1 5\n'],
  ['vf-text', readVfText, '2\n0 é\n1 b\n1\n0 1 5\n0\n'],
] as const)('%s', (format, read, text) => {
  describe.each([
    ['with a mark', Buffer.from(`\ufeff${text}`)],
    ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with tabs', text.replaceAll(' ', '\t')],
    ['with trailing blanks and blank lines', `\n${text.replaceAll('\n', ' \t\n\n')}`],
    ['without a last line break', text.trimEnd()],
  ])('%s', (_name, input) => {
    test('reads the same', () => {
      expect(writeDot(read(input)[0])).toBe('digraph {\n  0 [label=é];\n  1 [label=b];\n  0 -> 1 [label=5];\n}\n');
    });

    test('is detected', () => {
      expect(detectFormat(Buffer.from(input))).toBe(format);
    });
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
  [readGsf, '1 2 0 1 0\na', 2, 'expected the property of vertex 1, of 2 vertices, but the file ends'],
  [readGsf, '1 2 1 0 1\n0 1', 2, 'expected the property of edge 1 of 1, but the file ends'],
  [readGsf, '1 0 1 0 0\n0 0', 2, 'the graph has no nodes'],
  [readGsf, '1 x', 1, "expected the number of vertices, not 'x'"],
  [readGsf, '1 1', 1, 'expected the number of edges, but the file ends'],
  [readGsf, '1 1 0 2 0', 1, "whether vertices have properties, not '2'"],
  [readGsf, '1 1 0 0 2', 1, "whether edges have properties, not '2'"],
  [readVfText, '', 1, 'expected the number of nodes, but the file ends'],
  [readVfText, '1\n0\n1\n0\n', 4, "expected edge 1 of the 1 that leave node 0, as '0 head', not '0'"],
  [readVfText, '1\n0\n1\n0 x\n', 4, "expected the node that this edge goes to, not 'x'"],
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

test('a labelled file that ends among its labels says which is missing', () => {
  expect(fault(() => readVfLabelled(words(3, 7))).message).toContain('expected the label of node 1, of 3 nodes');
});

test('a binary file that is read in the wrong layout is told the right one', () => {
  expect(fault(() => readVfBinary(words(2, 7, 7, 0, 0))).help).toBe('it is valid as vf-labelled; read it as that');
});

test('a binary reader refuses a string', () => {
  expect(() => readVfBinary('0' as unknown as Uint8Array)).toThrow('the input must be a Uint8Array');
});

test('a binary file over a limit gets the byte of the count that exceeds it', () => {
  expect(fault(() => readVfBinary(words(2, 1, 1, 1, 0), { maxEdges: 1 })).start).toBe(6);
});

test.each([
  ['gsf', readGsf, Buffer.from('1 1 0 0 0\n1 2 0 0 0')],
  ['vf-text', readVfText, Buffer.from('1\n0\n0\n2\n0\n1\n0\n0')],
  ['vf-binary', readVfBinary, words(1, 0, 2, 0, 0)],
])('%s gives every graph of a file', (_, read, bytes) => {
  expect(read(bytes).map((graph) => [...graph.nodes()].length)).toEqual([1, 2]);
});

test('a text that is not UTF-8 is read with a warning', () => {
  const onWarning = vi.fn();
  readVfText(Buffer.from('1\n0 é\n0', 'latin1'), { onWarning });
  expect(onWarning.mock.calls[0][0]).toMatchObject({ line: 2 });
});

test.each([-1, 1.5, 17])('labelBits cannot be %d', (labelBits) => {
  expect(() => readVfLabelled(words(1, 0, 0), { labelBits })).toThrow('labelBits must be from 0 to 16');
});

test('labelBits keeps the top bits', () => {
  const [g] = readVfLabelled(words(1, 0xabcd, 1, 0, 0x0fff), { labelBits: 4 });
  expect([...g.nodes(), ...g.edges()].map(attributes)).toEqual([{ label: '10' }, { label: '0' }]);
});

test('read as undirected, an edge that both ends list is one', () => {
  const [g] = readVfText('3\n0\n1\n2\n2\n0 1 x\n0 2\n2\n1 0 x\n1 0 y\n0', { undirected: true });
  expect(g.desc.directed).toBe(false);
  expect(ends(g.edges())).toEqual(['0>1', '0>2', '1>0']);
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

  test.each([
    ['vf-text', writeVfText, '1\n0 1.5 3\n0\n'],
    ['GSF', writeGsf, '1 1 0 1 0\n1.5 3\n'],
  ])('has its record written as %s in place of the attribute', (_, write, expected) => {
    const [g] = readVfText('1\n0 1.5 2\n0', { nodeCodec: point });
    aggetrec(node(g, '0'), point.record)!.y = 3;
    expect(write(g, { nodeCodec: point })).toBe(expected);
  });

  test('gives records for bare and for quoted properties', () => {
    const [g] = readGsf('1 2 0 1 0 1.5 3 "4 5"', { nodeCodec: point });
    expect([...g.nodes()].map((n) => aggetrec(n, point.record))).toEqual([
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

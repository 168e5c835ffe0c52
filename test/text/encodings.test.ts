import { describe, expect, test } from 'vitest';
import { agwrite, type Diagnostic, memoryChannel, readDot } from '../../src/index.js';
import { decodeDot, encodeLike } from '../../src/syntax/source.js';
import { OFFICE_SIGNATURE } from '../../src/text/decode.js';
import { encode } from '../../src/text/encoding.js';
import { names, read, thrown } from '../support/graphs.js';

const TEXT = 'graph { café -- "€" }';

function reencoded(bytes: Uint8Array) {
  const source = decodeDot(bytes, {});
  return Buffer.from(encodeLike(source, source.text));
}

function readWithWarnings(bytes: Uint8Array) {
  const warnings: Diagnostic[] = [];
  const graphs = readDot(bytes, { onWarning: (warning) => warnings.push(warning) });
  return { nodes: graphs.flatMap((graph) => names(graph.nodes())), warnings };
}

describe.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s', (_, bytes) => {
  test('is read without a warning', () =>
    expect(readWithWarnings(bytes)).toEqual({ nodes: ['café', '€'], warnings: [] }));

  test('is encoded again as it was', () => expect(reencoded(bytes)).toEqual(bytes));
});

test.each([
  ['Windows-1252', 'graph { caf\xe9 -- "\x80" }'],
  ['Latin-1 and then UTF-8', 'graph { charset=latin1; \xe9 } graph { \xc3\xa9 }'],
])('%s is encoded again as it was', (_, latin1) => {
  const bytes = Buffer.from(latin1, 'latin1');
  expect(reencoded(bytes)).toEqual(bytes);
});

test.each(['latin1', 'windows-1252'] as const)('a character that %s lacks is refused', (encoding) => {
  expect(() => encode('😀', encoding)).toThrow(`'😀' cannot be written in ${encoding}`);
});

test('a warning about a later graph points into that graph', () => {
  const bytes = Buffer.from('graph { charset=latin1 }\ngraph { \x80 }', 'latin1');
  expect(readWithWarnings(bytes).warnings).toMatchObject([{ code: 'invalid-encoding', line: 2, column: 9 }]);
});

test("a subgraph's charset has no effect", () => {
  expect(readWithWarnings(Buffer.from('graph { { charset=latin1 } é }')).nodes).toEqual(['é']);
});

test.each([
  ['letter.dot', 'a Microsoft Word template'],
  [undefined, 'a Microsoft Office file'],
])('an Office file named %s is called %s', (file, kind) => {
  expect(() => readDot(OFFICE_SIGNATURE, { file })).toThrow(kind);
});

test('broken UTF-16 makes it a binary file', () => {
  expect(() => readDot(Uint8Array.of(0xff, 0xfe, 0x61))).toThrow('it starts like UTF-16');
});

test('other bytes are Windows-1252, with a warning at the first', () => {
  expect(readWithWarnings(Buffer.from('graph { caf\xe9 -- "\x80" }', 'latin1'))).toMatchObject({
    nodes: ['café', '€'],
    warnings: [{ code: 'invalid-encoding', column: 12 }],
  });
});

test('charset=latin1 applies to its own graph, even where the bytes would be valid UTF-8', () => {
  const bytes = Buffer.from('graph { charset="ISO-8859-1"; é } graph { é }');
  expect(readWithWarnings(bytes)).toEqual({ nodes: ['Ã©', 'é'], warnings: [] });
});

test('a Latin-1 graph is written as Latin-1', () => {
  const channel = memoryChannel();
  agwrite(read(Buffer.from('graph { charset=latin1; \xe9 }', 'latin1')), channel);
  expect(Buffer.from(channel.bytes()).toString('latin1')).toBe('graph {\n  charset=latin1;\n  é;\n}\n');
});

test('another charset is named in a warning', () => {
  expect(readWithWarnings(Buffer.from('graph { charset=big5 }')).warnings[0].message).toContain("'big5'");
});

test('a NUL byte makes it a binary file', () => {
  expect(thrown(() => readDot(Buffer.from('\x89PNG\0\0'))).diagnostics).toMatchObject([{ code: 'binary-file' }]);
});

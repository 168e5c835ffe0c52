import { expect, test } from 'vitest';
import { agwrite, type Diagnostic, memoryChannel, readDot } from '../../src/index.js';
import { names, read, thrown } from '../support/graphs.js';

const TEXT = 'graph { café -- "€" }';

function readWithWarnings(bytes: Uint8Array) {
  const warnings: Diagnostic[] = [];
  const graphs = readDot(bytes, { onWarning: (warning) => warnings.push(warning) });
  return { nodes: graphs.flatMap((graph) => names(graph.nodes())), warnings };
}

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('%s', (_, bytes) => expect(readWithWarnings(bytes)).toEqual({ nodes: ['café', '€'], warnings: [] }));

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

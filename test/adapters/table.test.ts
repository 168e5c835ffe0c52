// Choosing a format, and reading and writing one by its name.
import { describe, expect, test, vi } from 'vitest';
import { detectFormat, type FormatName, type ReadableFormat, readGsf } from '../../src/adapters/index.js';
import { isBinary } from '../../src/adapters/names.js';
import { type AnyWriteOptions, readerOf, writeAs } from '../../src/adapters/table.js';
import { binaryFormatFor } from '../../src/adapters/vf/vf-binary.js';
import { type Agraph, agset } from '../../src/index.js';
import { ends, node, read, thrown } from '../support/graphs.js';
import { words } from './support.js';

function bytesAs(format: FormatName, graph: Agraph, options: AnyWriteOptions = {}, isAppended = false) {
  const pieces: Buffer[] = [];
  writeAs(format, [graph], (piece) => pieces.push(Buffer.from(piece)), { onWarning() {}, ...options }, isAppended);
  return Buffer.concat(pieces);
}

describe('detectFormat', () => {
  test.each([
    ['g.dot', 'dot'],
    ['g.GV', 'dot'],
    ['g.gsf', 'gsf'],
    ['g.grf', 'vf-text'],
  ])('takes %s for %s, whatever is in it', (file, format) => {
    expect(detectFormat(words(2, 1, 1, 0), { file })).toBe(format);
  });

  test.each([
    ['digraph {}', 'dot'],
    ['', 'dot'],
    ['# a comment\n\n2\n0\n1\n0\n0\n', 'vf-text'],
    ['1\n2\n1\n0\n0\n0 1', 'gsf'],
    ['1 0 0 0 0', 'gsf'],
  ])('takes %j for %s', (text, format) => {
    expect(detectFormat(Buffer.from(text))).toBe(format);
  });

  test.each([
    ['the unlabelled layout that fits', words(2, 1, 1, 0), 'vf-binary'],
    ['the labelled layout that fits', words(2, 7, 7, 0, 0), 'vf-labelled'],
    ['the unlabelled layout for a graph without nodes', words(0), 'vf-binary'],
    ['the labelled layout if a broken file follows it for longer', words(2, 7, 7, 1), 'vf-labelled'],
    ['the unlabelled layout if a broken file follows both as far', words(2, 1), 'vf-binary'],
  ])('chooses %s', (_, bytes, format) => {
    expect(detectFormat(bytes, { file: 'g.A00' })).toBe(format);
  });

  test('asks for the format where both binary layouts fit', () => {
    expect(thrown(() => detectFormat(words(2, 2, 0, 0, 0))).diagnostics[0].help).toContain('--from');
  });

  test('prefers one graph in one layout to several in the other, with a warning', () => {
    const onWarning = vi.fn();
    expect(detectFormat(words(2, 1, 1, 0, 3, 1, 1, 1, 2, 1, 0), { onWarning })).toBe('vf-labelled');
    expect(onWarning.mock.calls[0][0].message).toContain('also valid as several');
  });
});

describe('a format given by name', () => {
  const graph = read('digraph { 0 -> 1 }');

  test.each(['dot', 'gsf', 'vf-binary', 'vf-labelled', 'vf-text'] as const)('%s reads what it wrote', (format) => {
    const [again] = readerOf(format, bytesAs(format, graph), {})();
    expect(ends(again.edges())).toEqual(['0>1']);
  });

  test.each([
    ['gl-concise', 'directed 2 1\n'],
    ['gl-verbose', 'type: directed\n'],
  ] as const)('%s starts with %j', (format, start) => {
    expect(bytesAs(format, graph).toString().slice(0, start.length)).toBe(start);
  });

  test('that is unknown is refused with the list of formats', () => {
    expect(() => readerOf('constructor' as ReadableFormat, words(), {})).toThrow(/must be dot, gsf.*not 'constructor'/);
  });

  test('is binary only for the two layouts of words', () => {
    expect((['vf-binary', 'vf-labelled', 'vf-text', 'dot'] as const).filter(isBinary)).toEqual([
      'vf-binary',
      'vf-labelled',
    ]);
  });

  test('refuses to append a graph without nodes to a VF file', () => {
    expect(thrown(() => bytesAs('vf-text', read('digraph {}'), {}, true)).message).toContain('cannot follow another');
  });
});

describe("writing DOT with a codec's records", () => {
  const nodeCodec = { record: 'number', parse: Number, print: String };

  test('loses nothing while they agree with their attributes', () => {
    const [graph] = readGsf('1 1 0 1 0 5', { nodeCodec });
    expect(bytesAs('dot', graph, { nodeCodec, strict: true }).toString()).toContain('label=5');
  });

  test('loses one that differs from its attribute', () => {
    const [graph] = readGsf('1 2 0 1 0 5 6', { nodeCodec });
    agset(node(graph, '1'), 'label', '7');
    const error = thrown(() => bytesAs('dot', graph, { nodeCodec, strict: true }));
    expect(error.message).toContain("the record of node '1', which differs from its 'label'");
  });
});

describe('the binary format for a graph', () => {
  test('is the labelled one, with a warning, if every node has a numeric label', () => {
    const onWarning = vi.fn();
    expect(binaryFormatFor(read('digraph { a [label=65535] }'), { onWarning })).toBe('vf-labelled');
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'unportable-output' }]]);
  });

  test.each(['', 'a [label=1]; b', 'a [label=65536]'])('is the unlabelled one for { %s }', (body) => {
    expect(binaryFormatFor(read(`digraph { ${body} }`), {})).toBe('vf-binary');
  });
});

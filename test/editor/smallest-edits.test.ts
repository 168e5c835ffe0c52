import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { smallestEdits } from '../../src/editor/smallest-edits.js';
import { applyEdits } from '../../src/source/text-edits.js';

const changesOf = (before: string, after: string) =>
  smallestEdits(before, after).map(({ start, end, text }) => [before.slice(start, end), text]);

test('a new semicolon and a new indent leave the line break between them', () => {
  expect(changesOf('a\nb', 'a;\n  b')).toEqual([
    ['', ';'],
    ['', '  '],
  ]);
});

test('the texts get back in step after words that changed or went', () => {
  expect(changesOf('GRAPH { a [x=1] b c }', 'graph { a b  c }')).toEqual([
    ['GRAPH', 'graph'],
    ['[x=1] ', ''],
    ['', ' '],
  ]);
});

test('the texts get back in step after a long removal', () => {
  const removed = 'gone '.repeat(100);
  expect(changesOf(`a ${removed}b c`, 'a b c;')).toEqual([
    [removed, ''],
    ['', ';'],
  ]);
});

test('too many edits are joined, and a long stretch without any is spared', () => {
  const middle = '// stays as it is\n';
  const [before, after] = ['a\n', 'a;\n'].map((line) => line.repeat(21_000) + middle + line);
  const edits = smallestEdits(before, after);
  expect(edits).toHaveLength(20_000);
  expect(applyEdits(before, edits)).toBe(after);
  expect(edits.filter(({ text }) => text.includes('stays'))).toEqual([]);
});

test('the edits give the other text, and split no character or line end', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n', '\r\n', ';', '"', '{', '😀', '😁'),
    maxLength: 30,
  });
  const property = fc.property(text, text, (before, after) => {
    const document = TextDocument.create('untitled:1', 'dot', 1, before);
    const edits = smallestEdits(before, after);
    const cuts = edits.flatMap(({ start, end }) => [start, end]);
    expect(cuts.filter((cut) => /^(?:\r\n|😀|😁)$/u.test(before.slice(cut - 1, cut + 1)))).toEqual([]);
    const inLines = edits.map(({ start, end, text: newText }) => ({
      range: { start: document.positionAt(start), end: document.positionAt(end) },
      newText,
    }));
    expect(TextDocument.applyEdits(document, inLines)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

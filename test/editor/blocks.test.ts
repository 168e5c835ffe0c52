import { expect, test } from 'vitest';
import type * as Lsp from 'vscode-languageserver/node.js';
import { startServer } from '../support/language-client.js';

const client = await startServer();

const comment = (...rows: string[]) => `/**\n * \\dot\n${rows.map((row) => ` * ${row}\n`).join('')} * \\enddot\n */\n`;
const open = (text: string) => client.open(text, undefined, 'c');
const rangeOf = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});

async function actionsIn(text: string, only?: string[]) {
  const file = open(text);
  const range = { start: file.position, end: file.position };
  const actions = await file.ask<Lsp.CodeAction[]>('codeAction', { range, context: { diagnostics: [], only } });
  return actions.map(({ edit }) => file.edited(edit.changes[file.uri]));
}

test('findings are at their place in the document', async () => {
  const diagnostics = await open(comment('graph {', '  a [colour=red]', '}')).diagnostics;
  expect(diagnostics).toMatchObject([{ code: 'unknown-attribute', range: rangeOf(3, 8, 14) }]);
});

test('a fix and a suppression keep the margin', async () => {
  expect(await actionsIn(comment('graph {', '  a [‸colour=red]', '}'))).toEqual([
    comment('graph {', '  a [color=red]', '}'),
    comment('graph {', '  // agdot-disable-next-line unknown-attribute', '  a [colour=red]', '}'),
  ]);
});

test('a suppression that would end the comment is not offered', async () => {
  expect(await actionsIn(comment('graph { a [‸colour=red] }'))).toEqual([comment('graph { a [color=red] }')]);
});

test('every safe fix is applied in every block', async () => {
  const [before, after] = ['"12pt"', '12'].map((size) => comment(`graph { a [fontsize=${size}] }`).repeat(2));
  expect(await actionsIn(before, ['source.fixAll'])).toEqual([after]);
});

test('completion replaces the word in the document, even in a block that is not finished', async () => {
  const items = await open(comment('graph {', '  a [sha‸')).ask<Lsp.CompletionItem[]>('completion');
  expect(items.find(({ label }) => label === 'shape').textEdit).toMatchObject({ range: rangeOf(3, 8, 11) });
});

test('hover works in a block without a header', async () => {
  const file = client.open('.. graph:: G\n\n   a [sh‸ape=box]\n', undefined, 'restructuredtext');
  expect(await file.ask('hover')).toMatchObject({ range: rangeOf(2, 6, 11) });
});

test.each(['completion', 'hover', 'definition'])('%s has no answer outside the blocks', async (method) => {
  expect(await open(`${comment('graph { a }')}int ‸a;`).ask(method)).toBeNull();
});

test("the outline is left to the document's language", async () => {
  expect(await open(comment('graph { a }')).ask('documentSymbol')).toEqual([]);
});

test('a rename stays within its block, and cannot end it', async () => {
  const file = open(comment('graph { ‸a -- b', 'a }') + comment('graph { a }'));
  const { changes } = await file.ask<Lsp.WorkspaceEdit>('rename', { newName: 'c' });
  expect(file.edited(changes[file.uri])).toBe(comment('graph { c -- b', 'c }') + comment('graph { a }'));
  await expect(file.ask('rename', { newName: '*/' })).rejects.toThrow('would end the block');
});

test('formatting changes the blocks alone', async () => {
  const file = open(`${comment('graph{a}')}int  a;`);
  const edits = await file.ask<Lsp.TextEdit[]>('formatting', { options: { tabSize: 2, insertSpaces: true } });
  expect(file.edited(edits)).toBe(`${comment('graph {', '  a;', '}')}int  a;`);
});

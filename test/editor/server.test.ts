import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import type * as Lsp from 'vscode-languageserver/node.js';
import { folder } from '../support/cli.js';
import { startCommand, startServer } from '../support/language-client.js';

const { open, wire } = await startServer();

const span = ({ start, end }: Lsp.Range) => `${start.line}:${start.character}-${end.character}`;

test('the built command serves until it is told to exit', async () => {
  const command = await startCommand();
  const diagnostics = await command.open('graph { a [colour=red] }').diagnostics;
  const exitCode = await command.stop();
  expect(diagnostics).toMatchObject([{ code: 'unknown-attribute' }]);
  expect(exitCode).toBe(0);
});

test('closing a document clears its diagnostics', async () => {
  const file = open('graph { a [colour=red] }');
  await file.diagnostics;
  const cleared = file.nextDiagnostics();
  wire.sendNotification('textDocument/didClose', { textDocument: { uri: file.uri } });
  expect(await cleared).toEqual([]);
});

test.each(['hover', 'formatting'])('%s gives nothing for a document that is not open', async (method) => {
  expect(await open('graph {}').ask(method, { textDocument: { uri: 'untitled:other' } })).toBeNull();
});

test('a finding away from the cursor offers no quick fix', async () => {
  const file = open('graph { ‸a [colour=red] }');
  const range = { start: file.position, end: file.position };
  expect(await file.ask('codeAction', { range, context: { diagnostics: [] } })).toEqual([]);
});

test('diagnostics follow the typing, with the right positions after an emoji and CRLF', async () => {
  const file = open('digraph {\r\n  "😀" -> ‸;\r\n  "😀" [colour=red]\r\n}');
  const shown = (all: Lsp.Diagnostic[]) => all.map(({ code, severity, range }) => `${code} ${severity} ${span(range)}`);
  expect(shown(await file.diagnostics)).toEqual(['unexpected-token 1 1:7-9']);
  expect(shown(await file.type('b'))).toEqual(['unknown-attribute 2 2:8-14']);
});

test.each([
  ['graph { a [col‸our=red] }', 'graph { a [color=red] }'],
  ['graph { web‸-server }', 'graph { "web-server" }'],
])('a quick fix for %j', async (text, expected) => {
  const file = open(text);
  const range = { start: file.position, end: file.position };
  const [action] = await file.ask<Lsp.CodeAction[]>('codeAction', { range, context: { diagnostics: [] } });
  expect(file.edited(action.edit!.changes![file.uri])).toBe(expected);
});

describe("the project's configuration", () => {
  const options = { options: { tabSize: 8, insertSpaces: true } };

  test('rules formatting and diagnostics', async () => {
    const dir = folder({
      'agdot.config.json': '{ "format": { "indent": 1 }, "lint": { "allowAttributes": ["mine"] } }',
    });
    const file = open('graph{\r\nmine=1}', join(dir, 'a.gv'));
    expect(file.edited(await file.ask('formatting', options))).toBe('graph {\r\n mine=1;\r\n}\r\n');
    expect(await file.diagnostics).toEqual([]);
  });

  test('is reported if faulty, and then nothing is formatted', async () => {
    const file = open('graph{}', join(folder({ 'agdot.config.json': '{ "x": 1 }' }), 'a.gv'));
    expect(await file.diagnostics).toMatchObject([{ code: 'invalid-config' }]);
    expect(await file.ask('formatting', options)).toBeNull();
  });

  test('is reported with the line of its syntax error', async () => {
    const file = open('graph{}', join(folder({ 'agdot.config.json': '{\n"format": {\n"layout": preserve}}' }), 'a.gv'));
    expect(await file.diagnostics).toMatchObject([{ message: expect.stringContaining('agdot.config.json:3: ') }]);
  });

  test("is the workspace's for a document that is no file", async () => {
    const uri = pathToFileURL(folder({ 'agdot.config.json': '{ "lint": { "allowAttributes": ["mine"] } }' })).href;
    const server = await startServer({ workspaceFolders: [{ uri, name: 'project' }] });
    expect(await server.open('graph { mine=dashed }').diagnostics).toEqual([]);
  });

  test.each(['textDocument/didSave', 'workspace/didChangeWatchedFiles'])('is read again after %s', async (method) => {
    const dir = folder();
    const file = open('graph { mine=dashed }', join(dir, 'a.gv'));
    expect(await file.diagnostics).toHaveLength(1);
    writeFileSync(join(dir, 'agdot.config.json'), '{ "lint": { "allowAttributes": ["mine"] } }');
    wire.sendNotification(method, { textDocument: { uri: file.uri }, changes: [] });
    expect(await file.nextDiagnostics()).toEqual([]);
  });
});

test('a text with a syntax error is not formatted', async () => {
  expect(await open('graph{').ask('formatting')).toBeNull();
});

test('formatting touches only what it changes', async () => {
  const edits = await open('graph {\n  a;\n  b--c;\n  d;\n}\n').ask<Lsp.TextEdit[]>('formatting');
  expect(edits.map(({ range }) => span(range))).toEqual(['2:3-3', '2:5-5']);
});

test('applying every safe fix touches only what it mends', async () => {
  const file = open('graph {\n  a [fontsize="12pt"];\n  b;\n  c [fontsize="9pt"];\n}\n');
  const range = { start: file.position, end: file.position };
  const context = { diagnostics: [], only: ['source.fixAll'] };
  const [{ edit }] = await file.ask<Lsp.CodeAction[]>('codeAction', { range, context });
  expect(edit.changes[file.uri].map((each) => span(each.range))).toEqual(['1:14-20', '3:14-19']);
});

test('a formatted text needs no edit', async () => {
  expect(await open('graph {\n  a;\n}\n').ask('formatting')).toEqual([]);
});

test('formatting keeps the line break after a byte-order mark that the editor hides', async () => {
  const file = open('\ngraph{}', join(folder({ 'a.gv': '\ufeff\ngraph{}' }), 'a.gv'));
  const edits = await file.ask<Lsp.TextEdit[]>('formatting', { options: { tabSize: 2, insertSpaces: true } });
  expect(file.edited(edits)).toMatch(/^\ngraph \{/);
});

describe('completion', () => {
  const RECORD = 'r [shape=record, label="<in>|<out>"]';

  test.each([
    ['a [‸', 'shape', 'arrowhead'],
    ['a -> b:n [color=red] [ar‸]', 'arrowhead', 'shape'],
    ['a -> b\nc [‸]', 'shape', 'arrowhead'],
    ['a -> { b } [‸]', 'arrowhead', 'shape'],
    ['"‸', 'rankdir', 'subgraph'],
    ['a ["shape"=‸]', 'box', 'red'],
    ['root=‸; a', 'a', 'true'],
    ['a [label="<in>"]; a:‸', 'ne', 'in'],
    ['<t> [label=<<table><tr><td port="p">x</td></tr></table>>]; <t>:‸', 'p', 'x'],
    ['edge [‸]', 'weight', 'shape'],
    ['rank‸', 'rankdir', 'arrowhead'],
    ['subgraph cluster_a { ‸ }', 'pencolor', 'rankdir'],
    ['a [shape=‸]', 'box', 'red'],
    ['a [colorscheme=blues9, color=‸]', '9', 'red'],
    ['a [colorscheme=blues9 fillcolor="1:‸', '9', '10'],
    ['a [color=‸, colorscheme="blues3"]', '3', '4'],
    ['a [color=‸]; b [colorscheme=blues3]', 'red', '3'],
    ['a [colorscheme=blues9]; a [color=‸]', '9', 'red'],
    ['node [colorscheme=blues9]; { a [color=‸] }', '9', 'red'],
    ['node [colorscheme=blues9]; node [color=‸', '9', 'red'],
    ['edge [colorscheme=blues9, color=‸]', '9', 'red'],
    ['node [colorscheme=blues9]; a -> b [color=‸]', 'red', '9'],
    ['a; node [colorscheme=blues9]; a [color=‸]', 'red', '9'],
    ['{ node [colorscheme=blues9] } a [color=‸]', 'red', '9'],
    ['colorscheme=blues9; subgraph cluster_a { bgcolor=‸ }', '9', 'red'],
    ['b -> ; node [colorscheme=svg]; a [color=‸]', 'red', 'red3'],
    ['a -> b [style="bold,‸"]', 'tapered', 'rounded'],
    ['subgraph cluster_a { b } a -> b [lhead=‸]', 'cluster_a', 'b'],
    ['a -> we‸; web', 'web', 'we'],
    [`r:‸ -> b; ${RECORD}`, 'out', 'b'],
    [`${RECORD}; a -> r:in:‸`, 'ne', 'out'],
  ])('in %j offers %s and not %s', async (body, offered, withheld) => {
    const labels = (await open(`digraph {\n${body}\n}`).ask<Lsp.CompletionItem[]>('completion')).map(
      ({ label }) => label,
    );
    expect(labels).toContain(offered);
    expect(labels).not.toContain(withheld);
  });

  test.each([
    ['"my db"; a -> my‸', 'my db', '"my db"; a -> "my db"'],
    ['a [color="red:bl‸"]', 'blue', 'a [color="red:blue"]'],
  ])('in %j inserts what DOT needs', async (body, label, expected) => {
    const file = open(`digraph { ${body} }`);
    const item = (await file.ask<Lsp.CompletionItem[]>('completion')).find((each) => each.label === label)!;
    expect(file.edited([item.textEdit as Lsp.TextEdit])).toBe(`digraph { ${expected} }`);
  });

  test("shows a scheme's colours in their order, each with its value", async () => {
    const items = await open('graph { a [colorscheme=set312 color=‸] }').ask<Lsp.CompletionItem[]>('completion');
    expect(items[0]).toMatchObject({ label: '1', detail: '#8dd3c7' });
    const keys = items.map(({ sortText, label }) => sortText ?? label);
    expect(keys.toSorted()).toEqual(keys);
  });

  test('offers the kinds of graph in an empty file', async () => {
    expect(await open('').ask('completion')).toMatchObject([
      { label: 'digraph' },
      { label: 'graph' },
      { label: 'strict' },
    ]);
  });

  test.each([
    ['after a closing quote', 'a [label="x"‸]'],
    ['after an HTML string', 'a [label=<x>‸]'],
    ['on a later line of a string', 'a [shape="bo\n‸"]'],
  ])('offers nothing %s', async (_, body) => expect(await open(`graph { ${body} }`).ask('completion')).toEqual([]));

  test('offers nothing in a comment', async () => expect(await open('graph { // ‸\n}').ask('completion')).toEqual([]));
});

test.each([
  ['‸a', /^```dot\na\n```$/],
  ['‸a [label=<x>]', /label=<x>/],
  ['a [U‸RL=x]', /It takes text\.$/],
  ['a [wid‸th=3]', /^\*\*width\*\*\n\nThe least width, in inches\.\n\nOn /],
  ['a [fontsi‸ze=3]', /a number.*Default: `14/],
  ['node [shape=box]; b -> ; ‸a [label="```"]', /^````dot\na \[\n {2}label="```"\n {2}shape=box\n\]\n````$/],
])('hover in %j', async (body, expected) => {
  const text = `digraph { ${body} }`;
  expect(((await open(text).ask<Lsp.Hover>('hover')).contents as Lsp.MarkupContent).value).toMatch(expected);
});

test.each(['hover', 'definition', 'prepareRename', 'rename'])('%s gives nothing where no name is', async (method) => {
  expect(await open('graph { a [label=‸a] }').ask(method, { newName: 'b' })).toBeNull();
  expect(await open('‸ graph { a }').ask(method, { newName: 'b' })).toBeNull();
});

test('references can leave out the definition', async () => {
  const found = await open('graph { b -- a‸; a }').ask<Lsp.Location[]>('references', {
    context: { includeDeclaration: false },
  });
  expect(found.map(({ range }) => span(range))).toEqual(['0:13-14']);
});

test('definition and references stay within the graph', async () => {
  const file = open('digraph {\n"😀" -> ‸a\n"a" [x=a]\n}\ndigraph { a }');
  expect(span((await file.ask<Lsp.Location>('definition')).range)).toBe('2:0-3');
  const found = await file.ask<Lsp.Location[]>('references', { context: { includeDeclaration: true } });
  expect(found.map(({ range }) => span(range))).toEqual(['1:8-9', '2:0-3']);
});

describe('rename', () => {
  test('starts from the name without its quotes', async () => {
    expect(await open('graph { "‸my db" }').ask('prepareRename')).toMatchObject({ placeholder: 'my db' });
  });

  test('warns when a cluster would stop being one', async () => {
    const warning = new Promise((resolve) => wire.onNotification('window/showMessage', resolve));
    await open('graph { subgraph ‸cluster_a {} }').ask('rename', { newName: 'a' });
    expect(await warning).toMatchObject({ message: expect.stringContaining('cluster=true') });
  });

  test.each([
    ['root=a; ‸a -> "a":p [label=a]', 'my "db"', 'root=@; @ -> @:p [label=a]', '"my \\"db\\""'],
    ['x"‸a"y', '"b"', 'x @ y', 'b'],
    [
      'subgraph ‸cluster { cluster } edge [ltail=cluster]; a -> b [lhead="cluster"]',
      'cluster 2',
      'subgraph @ { cluster } edge [ltail=@]; a -> b [lhead=@]',
      '"cluster 2"',
    ],
  ])('in %j to %j', async (body, newName, pattern, spelled) => {
    const file = open(`digraph { ${body} }`);
    const { changes } = await file.ask<Lsp.WorkspaceEdit>('rename', { newName });
    expect(file.edited(changes![file.uri])).toBe(`digraph { ${pattern.replaceAll('@', spelled)} }`);
  });

  test.each([
    ['graph { ‸a b }', 'already'],
    ['graph { ‸a; a -- }', 'syntax errors'],
  ])('is refused in %j', (text, reason) => expect(open(text).ask('rename', { newName: 'b' })).rejects.toThrow(reason));
});

test('the outline and folding', async () => {
  const file = open('digraph g {\n/* one\ntwo */\nsubgraph s {\na\n}\na -> { b }\n}');
  expect(await file.ask('documentSymbol')).toMatchObject([
    { name: 'g', children: [{ name: 's', children: [{ name: 'a' }] }, { name: 'b' }] },
  ]);
  expect(await file.ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 6 },
    { startLine: 3, endLine: 4 },
    { startLine: 1, endLine: 2, kind: 'comment' },
  ]);
});

test('colour swatches, and a colour from the picker', async () => {
  const file = open('graph { bgcolor=green; a [label=red, color="#0000ff00;0.5:0 1 1"] }');
  const found = await file.ask<Lsp.ColorInformation[]>('documentColor');
  expect(found.map(({ color }) => Object.values(color).join())).toEqual(['0,1,0,1', '0,0,1,0', '1,0,0,1']);
  const color = { red: 1, green: 1, blue: 0, alpha: 1 };
  const picked = await Promise.all(
    found.map(({ range }) => file.ask<Lsp.ColorPresentation[]>('colorPresentation', { color, range })),
  );
  expect(file.edited(picked.map(([{ textEdit }]) => textEdit!))).toBe(
    'graph { bgcolor="#ffff00"; a [label=red, color="#ffff00;0.5:#ffff00"] }',
  );
});

test.each([
  ['blue', [0, 0, 1, 1]],
  ['"#f00"', [1, 0, 0, 1]],
  ['grey20', [0.2, 0.2, 0.2, 1]],
  ['red3', [0xcd / 255, 0, 0, 1]],
  ['"/greys9/9"', [0, 0, 0, 1]],
  ['1; colorscheme=greys9', [1, 1, 1, 1]],
])('the swatch of %s', async (value, channels) => {
  const [{ color }] = await open(`graph { bgcolor=${value} }`).ask<Lsp.ColorInformation[]>('documentColor');
  expect(Object.values(color)).toEqual(channels);
});

test('a swatch follows the colorscheme that its object inherits', async () => {
  const file = open('graph { node [colorscheme=greys9]; a [color=9]; a -- b [color=9] }');
  const found = await file.ask<Lsp.ColorInformation[]>('documentColor');
  expect(found).toMatchObject([{ color: { red: 0, green: 0, blue: 0 }, range: { start: { character: 44 } } }]);
});

import { describe, expect, test } from 'vitest';
import type * as Lsp from 'vscode-languageserver/node.js';
import { lint } from '../../src/index.js';
import { startServer } from '../support/language-client.js';

const { open } = await startServer();

/** The actions at the cursor, each with the text that it leaves. */
async function actionsIn(text: string, only?: string[]) {
  const file = open(text);
  const range = { start: file.position, end: file.position };
  const actions = await file.ask<Lsp.CodeAction[]>('codeAction', { range, context: { diagnostics: [], only } });
  return actions.map((action) => ({ ...action, result: file.edited(action.edit.changes[file.uri]) }));
}

test('a safe fix is preferred', async () => {
  const [action] = await actionsIn('graph { a [fontsize="12‸pt"] }');
  expect(action.isPreferred).toBe(true);
});

test('a guess is not preferred', async () => {
  const [action] = await actionsIn('graph { a [‸colour=red] }');
  expect(action.isPreferred).toBe(false);
});

test('a leftover is a faded hint, which its quick fix removes', async () => {
  const [action] = await actionsIn('graph { edge [‸color=red]; a }');
  expect(action).toMatchObject({ diagnostics: [{ code: 'leftover', severity: 4, tags: [1] }], result: 'graph { a }' });
});

describe('source.fixAll', () => {
  const TEXT = '‸graph { edge [color=red]; a [fontsize="12pt"]; b [colour=red, width="2in"] }';

  test.each(['source', 'source.fixAll', 'source.fixAll.agdot'])('as %s, applies the safe fixes alone', async (kind) => {
    expect(await actionsIn(TEXT, [kind])).toMatchObject([
      { result: 'graph { edge [color=red]; a [fontsize=12]; b [colour=red, width=2] }' },
    ]);
  });

  test('applies a fix that respells a value which Graphviz reads the same', async () => {
    expect(await actionsIn('‸graph { a [fontsize="12pt"] }', ['source.fixAll'])).toMatchObject([
      { result: expect.stringMatching(/^graph \{ a \[fontsize="?12"?\] \}$/) },
    ]);
  });

  test('is not offered unasked', async () => expect(await actionsIn(TEXT)).toEqual([]));

  test('is not offered for another tool', async () => expect(await actionsIn(TEXT, ['source.fixAll.x'])).toEqual([]));

  test('is not offered where no fix is safe', async () => {
    expect(await actionsIn('graph { a [‸colour=red] }', ['source.fixAll'])).toEqual([]);
  });
});

describe('a suppression', () => {
  const LINE = '// agdot-disable-next-line unknown-attribute';
  const BLOCK = '/* agdot-disable-next-line unknown-attribute */';

  test.each([
    ['graph {\n  a [‸colour=red]\n}', `graph {\n  ${LINE}\n  a [colour=red]\n}`],
    ['graph {\r\n\ta [‸colour=red]\r\n}', `graph {\r\n\t${LINE}\r\n\ta [colour=red]\r\n}`],
    ['graph { { b; a [‸colour=red] } }', `graph { { b; ${BLOCK} a [colour=red] } }`],
    ['graph {\na [label="x\ny", ‸colour=red]\n}', `graph {\n${LINE}\na [label="x\ny", colour=red]\n}`],
  ])('in %j goes before the statement, and works', async (text, expected) => {
    const { result } = (await actionsIn(text)).at(-1);
    expect(result).toBe(expected);
    expect(lint(result)).toEqual([]);
  });

  test('is not offered for a syntax error', async () => {
    const titles = (await actionsIn('graph { a ‸-> b }')).map(({ title }) => title);
    expect(titles).toHaveLength(1);
    expect(titles[0]).not.toContain('off');
  });
});

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES } from '../support/entries.js';
import { PROJECT } from '../support/cli.js';
import { textOf } from '../support/files.js';

/** A name does not count where it is only imported, or stands in a comment or a string. */
function namesUsedIn(code: string) {
  const names = new Set<string>();
  const collect = (node: ts.Node) => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isImportDeclaration(node)) ts.forEachChild(node, collect);
  };
  collect(ts.createSourceFile('test.ts', code, ts.ScriptTarget.Latest));
  return [...names];
}

const TESTS = globSync('test/**/*.test.ts', { cwd: PROJECT, ignore: 'test/api/**' });
const USED = new Set(TESTS.flatMap((path) => namesUsedIn(textOf(PROJECT, path))));

test('only a name in code counts as used', () => {
  expect(namesUsedIn(`import { a, b } from 'x'; /* c */ b('d')`)).toEqual(['b']);
});

test.each(ENTRIES)('each value that %s exports is used in a test', async (entry) => {
  const exported = Object.keys(await import(pathToFileURL(join(PROJECT, `dist/${entry}.js`)).href));
  // Whoever imports a default export names it.
  const named = exported.filter((name) => name !== 'default');
  expect(named).not.toEqual([]);
  expect(named.filter((name) => !USED.has(name))).toEqual([]);
});

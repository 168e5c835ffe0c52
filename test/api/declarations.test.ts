import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/cli.js';
import { ENTRIES } from '../support/entries.js';

const declarationsOf = (entry: string) => readFileSync(join(PROJECT, `dist/${entry}.d.ts`), 'utf8');

// Every export is a promise for good. Before `npm test -- --update`, make sure that the change only adds.
test.each(ENTRIES)('the public API of %s is the committed one', async (entry) => {
  const withoutComments = declarationsOf(entry).replace(/^\s*\/\*\*[^]*?\*\/\n/gm, '');
  await expect(withoutComments).toMatchFileSnapshot(`${entry}.d.ts`);
});

test.each(ENTRIES)('each export of %s has a comment', (entry) => {
  const documented = new Map<string, boolean>();
  for (const [, comment, name] of declarationsOf(entry).matchAll(/(\*\/\n)?^export (?:declare )?\w+ (\w+)/gm)) {
    // Overloads share the comment of the first.
    if (!documented.has(name)) documented.set(name, comment !== undefined);
  }
  expect(documented.size).toBeGreaterThan(3);
  expect([...documented].filter(([, hasComment]) => !hasComment)).toEqual([]);
});

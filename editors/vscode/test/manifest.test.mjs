import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadSource } from '../../../scripts/load-source.mjs';

const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const { HOSTS } = await loadSource(join(import.meta.dirname, '../../../src/embedded/hosts.ts'));
const { lint } = await loadSource(join(import.meta.dirname, '../../../src/lint/lint.ts'));

test('the extension starts for every language that can hold DOT', () => {
  const { activationEvents } = readJson('../package.json');
  const languages = Object.values(HOSTS).flatMap(({ languageIds }) => languageIds);
  assert.deepEqual(
    languages.filter((id) => !activationEvents.includes(`onLanguage:${id}`)),
    [],
  );
});

for (const [name, { prefix, body }] of Object.entries(readJson('../snippets.json'))) {
  test(`the snippet "${name}" has no finding`, () => {
    const text = body.join('\n').replace(/\$\{\d:([^}]*)\}|\$0/g, '$1');
    assert.deepEqual(lint(prefix.endsWith('graph') ? text : `digraph {\n${text}\nlast\n}`), []);
  });
}

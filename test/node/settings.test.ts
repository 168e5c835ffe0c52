import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../../src/node/project/config-schema.js';
import { readConfig } from '../../src/node/project/config.js';
import { SettingsFinder } from '../../src/node/project/settings.js';
import { folder } from '../support/cli.js';
import { thrown } from '../support/graphs.js';

test('schema.json is the schema that files are checked against', async () => {
  await expect(`${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`).toMatchFileSnapshot('../../schema.json');
});

test('the nearest configuration applies, over .editorconfig', async () => {
  const dir = folder({
    '.editorconfig':
      'root = true\n[*.gv]\nindent_style = tab\ntab_width = 8\nmax_line_length = 60\nend_of_line = crlf\n',
    'agdot.config.json': '\ufeff{ "format": { "width": 70 }, "ignore": ["made/"] }',
    'inner/agdot.config.json': '{ "limits": { "maxNodes": 5 } }',
  });
  const of = (name: string) => new SettingsFinder().of(join(dir, name));
  expect((await of('a/b.gv')).format).toEqual({ tabs: true, indent: 8, width: 70, lineEnds: 'crlf' });
  expect(await of('inner/made/b.gv')).toMatchObject({
    format: { width: 60 },
    limits: { maxNodes: 5 },
    isIgnored: false,
  });
  expect(await of('made/b.dot')).toEqual({ format: { width: 70 }, lint: {}, limits: {}, isIgnored: true });
});

test.each([
  ['{\n"format": { "widht": 1 } }', { line: 2, message: "unknown key 'widht' in format", help: "write 'width'" }],
  ['{ "indent": 4 }', { help: 'it belongs inside "format": { ... }' }],
  ['{ "__proto__": {} }', { message: "unknown key '__proto__'" }],
  ['{ "format": { "indent": 1.5 } }', { message: 'format.indent must be a whole number, from 0 to 16' }],
  [
    '{ "lint": { "rules": { "unknown-port": true } } }',
    { message: expect.stringContaining('"off", "warning" or "error"') },
  ],
  ['[]', { message: 'the configuration must be an object' }],
  ['{\n"ignore": [],\n}', { line: 3, message: expect.stringContaining('not valid JSON') }],
])('%j is refused', (text, expected) => {
  expect(thrown(() => readConfig(join(folder({ c: text }), 'c'))).diagnostics).toMatchObject([expected]);
});

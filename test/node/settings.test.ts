import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../../src/node/project/config-schema.js';
import { parseConfig } from '../../src/node/project/portable/parse-config.js';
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
  ['indent_style = space\nindent_size = 3\ntab_width = 8', { tabs: false, indent: 3 }],
  ['max_line_length = off', { width: Infinity }],
  ['indent_size = 99\nmax_line_length = 0\nend_of_line = cr', {}],
])('in .editorconfig, %j gives %j', async (lines, style) => {
  const dir = folder({ '.editorconfig': `root = true\n[*]\n${lines}` });
  const { format } = await new SettingsFinder().of(join(dir, 'a.gv'));
  expect(format).toEqual(style);
});

test('a named configuration stands in for the nearest, and ignores only files under its own folder', async () => {
  const dir = folder({ 'agdot.config.json': '{}', 'other/c.json': '{ "format": { "width": 70 }, "ignore": ["*"] }' });
  const settings = await new SettingsFinder(join(dir, 'other/c.json')).of(join(dir, 'a.gv'));
  expect(settings).toMatchObject({ format: { width: 70 }, isIgnored: false });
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
  ['{ "format": { "width": 0 } }', { message: 'format.width must be a whole number, 1 or more' }],
  ['{ "format": { "tabs": "yes" } }', { message: 'format.tabs must be true or false' }],
  ['{ "ignore": ["a", 1] }', { message: 'ignore must be a list of strings' }],
  ['{ "$schema": 1 }', { message: '$schema must be a string' }],
  ['{ "lint": { "zzz": 1 } }', { help: expect.stringMatching(/^the keys are rules.* and /) }],
  ['', { line: 1, message: expect.stringContaining('not valid JSON') }],
  ['[]', { message: 'the configuration must be an object' }],
  ['{\n"ignore": [],\n}', { line: 3, message: expect.stringContaining('not valid JSON') }],
  ['{\n "format": {\n  "layout": preserve\n }\n}', { code: 'invalid-config', line: 3, column: 13, file: 'c' }],
  ['{\n  // why\n}', { line: 2, column: 3, help: 'JSON has no comments' }],
  ['{\n  "ignore": [\'a\']\n}', { line: 2, column: 14 }],
  ['{\n  "ignore": [', { line: 2, column: 14 }],
  ['{}\n}', { line: 2, help: expect.not.stringContaining('graphs') }],
])('%j is refused', (text, expected) => {
  expect(thrown(() => parseConfig(Buffer.from(text), 'c')).diagnostics).toMatchObject([expected]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { folder } from '../../../support/cli.js';
import { runCommand } from '../../../support/command.js';
import { drawn } from '../../../support/graphviz.js';

const TEXT = 'strict graph { café /* kept */ }';
const LATIN_1 = 'graph { charset=latin1; café }';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['a mark before the keyword', Buffer.from(`\ufeff${TEXT}`), 'byte-order mark', Buffer.from(TEXT)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), 'UTF-16', Buffer.from(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16(), 'UTF-16', Buffer.from(TEXT)],
  ['UTF-16 that says it is Latin-1', utf16(`\ufeff${LATIN_1}`), 'UTF-16', Buffer.from(LATIN_1, 'latin1')],
])('%s', (_name, bytes, cause, mended) => {
  test('is an error that names the cause', () => {
    const finding = { code: 'unreadable-encoding', severity: 'error', message: expect.stringContaining(cause) };
    expect(lint(bytes)).toMatchObject([finding]);
  });

  test('is mended by --fix', async () => {
    const cwd = folder({ 'a.gv': bytes });
    const { status } = await runCommand('lint --fix a.gv', { cwd });
    expect(readFileSync(join(cwd, 'a.gv'))).toEqual(mended);
    expect(status).toBe(0);
  });
});

test.each(['\ufeffgraph {}', '\ufeff graph {}', '\ufeff// c\ngraph {}'])(
  'lint agrees with Graphviz on %j',
  async (text) => {
    const { svg } = await drawn(text);
    expect(lint(text)).toHaveLength(svg === null ? 1 : 0);
  },
);

test("the fix removes a string's mark", () => {
  expect(lint('\ufeffgraph {}')[0].fix?.edits).toEqual([{ start: 0, end: 1, text: '' }]);
});

test('--fix keeps the encoding where the rule is off', async () => {
  const config = JSON.stringify({ lint: { rules: { 'unreadable-encoding': 'off' } } });
  const cwd = folder({ 'a.gv': utf16('graph { a [fontsize="12pt"] }'), 'agdot.config.json': config });
  await runCommand('lint --fix a.gv', { cwd });
  expect(readFileSync(join(cwd, 'a.gv'))).toEqual(utf16('graph { a [fontsize=12] }'));
});

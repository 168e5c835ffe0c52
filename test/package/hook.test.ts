import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, PROJECT } from '../support/cli.js';
import { WORD_TEMPLATE } from '../support/word-template.js';

const hook = (cwd: string, args: string) =>
  spawnSync(process.execPath, [join(PROJECT, 'dist/cli/agdot-hook.cjs'), ...args.split(' ')], { cwd, input: '{' });

test("a file named like a flag is formatted, with the user's flags", () => {
  const cwd = folder({ '-w.gv': 'graph{a}', '--indent': '' });
  hook(cwd, 'fmt --write --indent 4 -w.gv');
  expect(readFileSync(join(cwd, '-w.gv'), 'utf8')).toBe('graph {\n    a;\n}\n');
});

test.each(['fmt --write a.dot', 'fmt --write a.dot b.gv', 'lint --config c.json a.dot'])(
  '%s skips the Word template',
  (args) => {
    const cwd = folder({ 'a.dot': WORD_TEMPLATE, 'b.gv': 'graph{a}', 'c.json': '{}' });
    expect(hook(cwd, args).status).toBe(0);
    expect(readFileSync(join(cwd, 'a.dot'))).toEqual(WORD_TEMPLATE);
  },
);

test('a file beside a Word template is checked, even in UTF-16', () => {
  const cwd = folder({ 'a.dot': WORD_TEMPLATE, 'b.gv': Buffer.from('\ufeffgraph {', 'utf16le') });
  expect(hook(cwd, 'lint b.gv a.dot').stdout.toString()).toContain('unclosed-brace');
});

import { expect, onTestFinished, test } from 'vitest';
import { commandArguments } from '../../src/cli/input/hook-arguments.js';
import { folder } from '../support/cli.js';
import { WORD_TEMPLATE } from '../support/word-template.js';

function translate(line: string) {
  const previousFolder = process.cwd();
  process.chdir(folder({ 'word.dot': WORD_TEMPLATE, 'a.gv': '', '-w.gv': '', '--check': '', 'c.json': '{}' }));
  onTestFinished(() => process.chdir(previousFolder));
  return commandArguments(line.split(' '))?.join(' ') ?? null;
}

test('a file that is named like flags becomes a path', () => {
  expect(translate('fmt -w.gv')).toBe('fmt ./-w.gv');
});

test('a file with the name of a flag does not switch the flag off', () => {
  expect(translate('fmt --check a.gv')).toBe('fmt --check a.gv');
});

test('a Word template is left out', () => {
  expect(translate('lint word.dot a.gv')).toBe('lint a.gv');
});

test.each(['word.dot', 'lint word.dot', 'lint --config c.json word.dot'])('%s leaves nothing to run', (line) => {
  expect(translate(line)).toBeNull();
});

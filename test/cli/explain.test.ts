import { expect, test } from 'vitest';
import { wrapped } from '../../src/text/display.js';
import { runCommand } from '../support/command.js';

test("--explain prints a rule's reason and both examples", async () => {
  const { stdout } = await runCommand('lint --explain round-trip');
  const withExamples = await runCommand('lint --explain duplicate-attribute');
  expect(stdout).toMatch(/^round-trip \(default: off\)\n\n.+\n\n\w/);
  expect(withExamples.stdout).toContain(
    'Wrong:\n\n    digraph { a [color=red, color=blue] }\n\nRight:\n\n    digraph {',
  );
});

test('--explain suggests the rule that a misspelt code means', async () => {
  const { status, stderr } = await runCommand('lint --explain unknown-atribute');
  expect(stderr).toContain("did you mean 'unknown-attribute'?");
  expect(status).toBe(2);
});

test('--explain lists the rules when the code is none of them', async () => {
  const { stderr } = await runCommand('lint --explain missing-value');
  expect(stderr).toMatch(/a syntax error is explained by its own message, and the rules are .*unknown-port/);
});

test('prose is wrapped at blanks, and a long word stays whole', () => {
  expect(wrapped('one two three unbreakable x\n\nnext', 7)).toBe('one two\nthree\nunbreakable\nx\n\nnext');
});

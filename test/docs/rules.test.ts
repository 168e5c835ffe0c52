import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withRules } from '../../scripts/rule-pages.mjs';
import { RULES } from '../../src/lint/rules/index.js';
import { PROJECT } from '../support/cli.js';

test('docs/rules.md is as npm run docs:rules writes it', () => {
  const page = readFileSync(join(PROJECT, 'docs/rules.md'), 'utf8');
  expect(page).toBe(withRules(page, RULES));
});

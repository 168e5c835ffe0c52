import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import type { Rule } from '../../src/lint/rule.js';
import { RULES } from '../../src/lint/rules/index.js';
import { drawn } from '../support/graphviz.js';
import { expectBetter, needsProof } from '../support/lint-standard.js';

const withExamples = RULES.filter((rule) => rule.example);
const codesIn = (text: string, { code, level }: Rule) => {
  const findings = lint(`${text}\n`, { rules: level === 'off' ? { [code]: 'warning' } : {} });
  return [...new Set(findings.map((finding) => finding.code))];
};

test('each rule that is on by default has an example', () => {
  expect(RULES.filter(({ level, example }) => level !== 'off' && !example).map(({ code }) => code)).toEqual([]);
});

test.each(withExamples)('the wrong example of $code fires that rule alone', (rule) => {
  expect(codesIn(rule.example.wrong, rule)).toEqual([rule.code]);
});

test.each(withExamples)('the right example of $code fires nothing', (rule) => {
  expect(codesIn(rule.example.right, rule)).toEqual([]);
});

test.each(withExamples.filter((rule) => rule.example.isDrawn))('the pictures of $code differ', async ({ example }) => {
  const [wrong, right] = [await drawn(example.wrong), await drawn(example.right)];
  expect(wrong.svg).not.toBe(right.svg);
});

test.each(withExamples.filter(({ code, level }) => level !== 'off' && needsProof(code)))(
  'mending the example of $code changes the drawing or silences Graphviz',
  ({ example }) => expectBetter(example.wrong, example.right),
);

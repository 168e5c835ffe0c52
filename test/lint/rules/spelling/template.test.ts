import { expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { testRule, whole } from '../../../support/rules.js';

testRule(
  'template',
  [
    ['{{ nodes }}\n{{edges}}', '{{ nodes }}'],
    ['a -> <%= target %>', '<%= target %>'],
    ['a [shape="%s", color="${tint}"]', '"%s"'],
  ],
  ['a [shape=record, label="{{x}}"]', 'a [label="$cost or %d"]', 'a -> {{b c}}', 'a [width="50%"]'],
);

test('the placeholders get no other findings, but the rest of the file does', () => {
  const found = lint(whole('a [shape="$s", color="$c", colour=red]'));
  expect(found.map(({ code }) => code)).toEqual(['template', 'unknown-attribute']);
});

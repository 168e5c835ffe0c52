import { expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { testRule, whole } from '../../../support/rules.js';

testRule(
  'curly-quotes',
  [
    ['a -> “load balancer 2.1”', '“load balancer 2.1”', '"load balancer 2.1"'],
    ['a [“color”=red]', '“color”', '"color"'],
    ['label=‘Bob’s map’', '‘Bob’s map’', '"Bob’s map"'],
    ['subgraph „cluster_a“ { a }', '„cluster_a“', '"cluster_a"'],
  ],
  ['a [label="the “real” one"]', 'Bob’s -> b', '“a'],
);

const codes = (body: string) => lint(whole(body)).map(({ code }) => code);

test('what only follows from the quotes is not reported', () => {
  expect(codes('a [shape=“record”, label="<p> x"]; a:p -> b')).toEqual(['curly-quotes']);
});

test('a mistake of its own is still reported', () => {
  expect(codes('a [shape=“box”, colour=red]')).toEqual(['curly-quotes', 'unknown-attribute']);
});

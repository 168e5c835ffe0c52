import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';

const codes = (body: string, allowAttributes: string[]) =>
  lint(`digraph { ${body} }`, { allowAttributes }).map(({ code }) => code);

test.each([
  ['a [mode=async]', 'mode'],
  ['a [mode=async]', 'mo*'],
  ['a -> b [weight=heavy]', 'weight'],
  ['layout=dot; a -> b [len=3]', 'len'],
  ['a [team=x, team=y]', 'team'],
  ['a; node [color=red]', 'color'],
  ['a -> b; { node [color=red]; a; c }', 'color'],
])('no rule speaks of %j once %j is allowed', (body, name) => {
  expect(codes(body, [])).not.toEqual([]);
  expect(codes(body, [name])).toEqual([]);
});

test('the other attributes of the statement are still checked', () => {
  expect(codes('a [mode=async, colour=red]', ['mode'])).toEqual(['unknown-attribute']);
});

test("a pattern leaves Graphviz's own attributes to the rules", () => {
  expect(codes('a [team=x, color=rde]', ['*'])).toEqual(['invalid-value']);
});

test('a slip in the syntax of an allowed attribute is still reported', () => {
  expect(codes('a [team=“web”]', ['team'])).toEqual(['curly-quotes']);
});

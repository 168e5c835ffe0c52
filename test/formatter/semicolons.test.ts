import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { body } from '../support/formatting.js';

describe.each(['reflow', 'preserve'] as const)('under layout %s', (layout) => {
  test.each([
    ['a;\nb [x=1];\nc=d;', '  a\n  b [x=1]\n  c=d'],
    ['{rank=same a; b;};', '  { rank=same a; b }'],
    ['{rank=same; a b c}', '  { rank=same; a b c }'],
    ['a -> {b; c;};', '  a -> { b c }'],
    ['{ {a;} b; }', '  { { a } b }'],
    ['a; // after', '  a // after'],
    ['// agdot-disable-next-line\na; b;', '  // agdot-disable-next-line\n  a; b'],
    ['// agdot-ignore\na;', '  // agdot-ignore\n  a;'],
    ['{{body}};', '  {{body}};'],
    ['{ a; {{body}} }', '  { a; {{body}} }'],
  ])('never makes %j into %j', (text, expected) => expect(body(text, { layout, semicolons: 'never' })).toBe(expected));

  test.each(['  a;\n  b', '  { rank=same; a b };', '  a -> { b; c }'])('preserve keeps %j', (text) => {
    expect(body(text, { layout, semicolons: 'preserve' })).toBe(text);
  });

  test.each(['subgraph s; {a}', 'a; [x=1]', 'node; [x=1]', '"a"; + "b"', 'a; -> b'])(
    '%j, which would be one statement without its semicolon, is refused',
    (text) => expect(() => format(`digraph { ${text} }`, { layout, semicolons: 'never' })).toThrow(),
  );
});

test('a list may reach the width if no semicolon follows it', () => {
  expect(body('a [x=1, y=2]', { width: 14, semicolons: 'never' })).toBe('  a [x=1, y=2]');
});

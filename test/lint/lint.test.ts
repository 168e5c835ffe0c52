import fc from 'fast-check';
import { expect, test } from 'vitest';
import { confirmSameContent } from '../../src/formatter/verify.js';
import { format, lint, type LintOptions } from '../../src/index.js';
import { applySafeFixes } from '../../src/lint/fixes.js';
import { decodeDot } from '../../src/syntax/source.js';
import { edited, findings } from '../support/rules.js';
import { SPACES, spaced } from '../support/layouts.js';
import { programs, programTokens, seeded } from '../support/programs.js';

const codes = (body: string, options?: LintOptions) =>
  lint(`digraph {\n${body}\n}`, options).map(({ code, severity }) => `${severity} ${code}`);

test('findings come in order, at the level that is configured', () => {
  expect(codes('a [colour=red, shape=bx]')).toEqual(['warning unknown-attribute', 'error invalid-value']);
  const rules = { 'unknown-attribute': 'error', 'invalid-value': 'off' } as const;
  expect(codes('a [colour=red, shape=bx]', { rules })).toEqual(['error unknown-attribute']);
  expect(() => codes('', { rules: { nope: 'off' } as object })).toThrow("no rule 'nope'");
});

test.each(['a', 'a -> b'])('a merge conflict around %j is one error, for the formatter too', (side) => {
  const body = `<<<<<<< HEAD\n${side}\n=======\nc\n>>>>>>> main`;
  expect(codes(body)).toEqual(['error merge-conflict']);
  expect(() => format(`digraph {\n${body}\n}`)).toThrow('merge conflict');
});

test('a level that does not exist is refused', () => {
  expect(() => codes('', { rules: { 'merged-edge': 'loud' } as object })).toThrow('must be off, warning or error');
});

test('an input that cannot be decoded gives a diagnostic, not an exception', () => {
  expect(lint('graph {}', { maxInputBytes: 1 })).toMatchObject([{ code: 'limit-exceeded' }]);
});

test.each(['a -- b', 'a ->', "a [label='x y']", 'a -> node'])("a rule's test on the unreadable %j fails", (text) => {
  expect(() => findings('merged-edge', text)).toThrow('cannot be read');
});

test('a syntax error is all that is reported', () => {
  expect(codes('a [colour=red]; b ->')).toEqual(['error unexpected-token']);
});

test.each([
  ['// agdot-disable-next-line invalid-value -- ours\na [colour=red, shape=bx]', ['warning unknown-attribute']],
  ['# agdot-disable-next-line\na [\ncolour=red,\nshape=bx]', []],
  [
    '// agdot-disable-next-line invalid-value\n// agdot-disable-next-line unknown-attribute\na [colour=red, shape=bx]',
    [],
  ],
  ['// agdot-disable-next-line\na\nb [shape=bx]', ['error invalid-value']],
])('%j', (body, expected) => expect(codes(body)).toEqual(expected));

const WITH_LEFTOVERS = { rules: { leftover: 'warning', 'unknown-attribute': 'off' } } as const;
const fixed = (text: string) => applySafeFixes(decodeDot(text, {}), WITH_LEFTOVERS);

test('safe fixes are applied, and guesses are not', () => {
  const text = 'strict digraph {\n  a -> b [color=red, colour=x, color=red];\n  a -> b;\n}\n';
  expect(fixed(text)).toBe('strict digraph {\n  a -> b [colour=x, color=red];\n}\n');
});

test('safe fixes never change a graph', () => {
  const property = fc.property(programs, (text) => {
    expect(() => confirmSameContent(text, fixed(text), {}, 'as-read')).not.toThrow();
  });
  fc.assert(property, seeded(300));
});

test.each([
  ['digraph { a [x=a"y"=2 y=2] }', 'digraph { a [x=a y=2] }'],
  ['digraph { a[len=1][rankdir=TB]b; a -> b; layout=dot }', 'digraph { a[len=1][]b; a -> b; layout=dot }'],
  ['strict digraph { a->b; c"a"->"b"d }', 'strict digraph { a->b; c d }'],
])('a safe fix keeps the words of %j apart', (text, expected) => {
  expect(fixed(text)).toBe(expected);
});

test('each safe fix alone, and all together, give the same graph however tightly it is written', () => {
  const texts = spaced(programTokens, [...SPACES, '/*N*/', '// N\n', '# N\n'], { isTight: true });
  const property = fc.property(texts, (text) => {
    const alone = lint(text, WITH_LEFTOVERS).flatMap(({ fix }) => (fix?.safe ? edited(text, fix.edits) : []));
    for (const result of [...alone, fixed(text)]) {
      expect(() => confirmSameContent(text, result, {}, 'as-read')).not.toThrow();
    }
  });
  fc.assert(property, seeded(150));
});

test('a repeated graph attribute is left where an earlier subgraph keeps its first value', () => {
  const text = 'digraph { subgraph s { subgraph t {} graph [x=1, x=1] subgraph t { subgraph u {} } } }';
  expect(fixed(text)).toBe(text);
});

test('a syntax error is reported alone when a rule has asked for the index of an earlier graph', () => {
  const suspect = 'digraph { subgraph cluster_a { a } b -> cluster_a }';
  expect(lint(suspect).map(({ code }) => code)).toEqual(['edge-to-subgraph']);
  expect(lint(`${suspect} digraph { a -> }`)).toMatchObject([{ severity: 'error' }]);
});

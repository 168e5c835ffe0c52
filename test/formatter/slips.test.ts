import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { confirmSameContent } from '../../src/formatter/verify.js';
import { format, type FormatOptions, lint, parse } from '../../src/index.js';
import { body } from '../support/formatting.js';
import { COMBINATIONS, styles } from '../support/layouts.js';
import { seeded } from '../support/programs.js';

const SLIPS = [
  ...['web-1 -> db', 'first -> 2nd', 'v1.2.3', '2024-01-15 [shape=box]', 'a [x=1y=2]', 'a:out-1 -> b', 'subgraph-1 {}'],
  ...['Java -> C#', 'issue#12 -> done', '"the "big one" here" -> b', 'label="step #1;\nlabel="step #2";'],
  ...['a -> “load  balancer”', 'label=‘Bob’s map’', 'a -> { “b, c” d }'],
  ...['a → b', '"x" ←  z', 'a <=> { b c }', 'a <- b;\nc -> d', 'a — b'],
  ...['label=Order flow,part 2', 'bgcolor=0.5 0.2 1', 'label=step #2;', 'bgcolor=#eee\na'],
  ...['label=<b>Big</b> and <i>small</i>', 'label=<in> <out>'],
];
/** Sound, but only thanks to a quote, a separator or a line break. */
const NEAR_SLIPS = [
  ...['a "→" b', '"“a”"', 'x -> { a; →; b }', 'x -> { “a\nb” }', '<b>; x; </b>', 'x -> { a;—;b }'],
  ...['label=step; #2', 'label=step   #2', 'label=A "x"', '{ label=A\nx; y }', '{ label=A x y }', 'label=A x -> y'],
  '// agdot-ignore\nlabel=step   #2',
];

const findings = (text: string) => lint(text).map(({ code, message }) => `${code}: ${message}`);

function expectSameFindings(text: string, style: FormatOptions) {
  const formatted = format(text, style);
  expect(findings(formatted)).toEqual(findings(text));
  confirmSameContent(text, formatted, style);
  expect(format(formatted, style)).toBe(formatted);
}

describe.each(['reflow', 'preserve'] as const)('under layout %s', (layout) => {
  test.each([
    ['web-1->db[x=1]', 'web-1 -> db [x=1];'],
    ['first->2nd', 'first -> 2nd;'],
    ['Java->C#', 'Java -> C#'],
    ['a->“b  c”', 'a -> “b  c”;'],
    ['a  →  b[x=1]', 'a  →  b [x=1];'],
    ['a <- b;\nc -> d', 'a <- b;\nc -> d;'],
    ['label = Order flow,part 2', 'label=Order flow,part 2;'],
  ])('the slip in %j stays as written, and the rest is formatted', (text, expected) => {
    expect(body(text, { layout })).toBe(`  ${expected}`);
  });

  test('a word that is already split stays split', () => {
    expect(body('web;\n-1 -> db;', { layout })).toBe('  web;\n  -1 -> db;');
  });

  test('an arrow that is the end of an edge is a name', () => {
    expect(body('S→aB->x', { layout })).toBe('  S→aB -> x;');
  });

  test('a slip is found after a byte-order mark', () => {
    expect(format('\ufeff\ufeff digraph{\nweb-1\n}', { layout })).toContain('  web-1;\n');
  });
});

test('quotes stay where dropping them would make a slip', () => {
  expect(body('"“a”" -> "b"', { quotes: 'as-needed' })).toBe('  "“a”" -> b;');
});

test.each([...SLIPS, ...NEAR_SLIPS])('lint finds the same in %j after formatting', (statements) => {
  for (const style of COMBINATIONS.filter(({ htmlLabels }) => htmlLabels === 'preserve')) {
    expectSameFindings(`digraph {\n${statements}\n}`, { ...style, quotes: 'as-needed' });
  }
});

test('lint finds the same before and after formatting, whatever surrounds the slips', () => {
  const statement = fc.constantFrom(...SLIPS, ...NEAR_SLIPS, 'a', 'a->b [colour=red]', 'node[shape=box]', '{a b}');
  const gap = fc.constantFrom(' ', '   ', '\n', '\n', ';', ';\n', '\n\n', '\r\n', ' // c\n', ' /* c */ ', '\t');
  const statements = fc.array(fc.tuple(statement, gap), { maxLength: 4 }).map((pairs) => pairs.flat().join(''));
  const texts = fc
    .tuple(statements, fc.constantFrom('{', 'subgraph s {', 'x -> {'), statements)
    .map(([outer, opening, inner]) => `digraph {${outer}${opening}${inner}}\n}`)
    .filter((text) => parse(text).diagnostics.every(({ severity }) => severity !== 'error'));
  fc.assert(fc.property(texts, styles, expectSameFindings), seeded(300));
});

import { expect, test } from 'vitest';
import { confirmSameContent } from '../../../../../src/formatter/verify.js';
import { lint, type LintOptions } from '../../../../../src/index.js';
import { edited, findings, testRule, whole } from '../../../../support/rules.js';

const LEFTOVERS: [text: string, marked: string][] = [
  ['edge [fontname=Arial]; a', 'edge [fontname=Arial]'],
  ['edge [fontname=Arial, color=red]; a -> b', 'fontname=Arial'],
  ['node [shape=box, color=grey]; node [shape=oval, color=red]; a', 'node [shape=box, color=grey]'],
  ['node [color=red]; a; node [color=green]; node [color=blue]; b', 'node [color=green]'],
  ['rankdir=LR; overlap=scale; a -> b', 'overlap=scale'],
  ['layout=neato; a -> b [constraint=false]', 'constraint=false'],
  ['penwidth=2; node [penwidth=2]; a -> b', 'penwidth=2'],
  ['rankdir=LR; subgraph cluster_a { graph [label=A, rankdir=LR]; a -> b }', 'rankdir=LR'],
  ['a [style="filled,invis", fillcolor=red]', 'fillcolor=red'],
  ['subgraph cluster_a { fillcolor=white; a }', 'fillcolor=white'],
  ['a -> b [arrowtail=none]', 'arrowtail=none'],
  ['edge [arrowhead=vee]; a -> b [dir=none]', 'edge [arrowhead=vee]'],
  ['fontname=Courier; node [fontname=Courier]; a', 'fontname=Courier'],
  ['edge [labelangle=30]; a -> b', 'edge [labelangle=30]'],
  ['a [color=red, color=red]', 'color=red'],
  ['a [color=red]; a [color=blue]', 'color=red'],
  ['subgraph cluster_a { style=dashed; style=filled; a }', 'style=dashed'],
  ['strict digraph {\n  a -> b;\n  a -> b;\n}', 'a -> b'],
];

testRule('leftover', LEFTOVERS, [
  'a -> b; node [shape=box]',
  'a [color=red, color=blue]',
  'a, b [fillcolor=red]; c [fillcolor=red]; d [fillcolor=red]; e [fillcolor=red]',
  'rankdir=LR; a -> b [len=2]; b -> c [len=3]',
  '// agdot-disable-next-line misplaced-attribute\nshape=box; a',
  'overlap=scale; a -> b',
  'penwidth=2; subgraph cluster_a { a }',
  'edge [fontname=Arial]; a -> b; b -> c [xlabel=x]',
  'a; { node [fontsize=14] }',
  'a [label="", team=web]',
  'strict digraph { a -> b; { a -> b } a:w -> b }',
]);

test.each(LEFTOVERS)('%j has no finding by default', (text) => expect(lint(whole(text))).toEqual([]));

test.each(LEFTOVERS)('the fix of %j passes the check before saving', (text) => {
  const [{ fix }] = findings('leftover', text);
  expect(fix.safe).toBe(true);
  expect(() => confirmSameContent(whole(text), edited(whole(text), fix.edits), {}, 'as-read')).not.toThrow();
});

test.each([
  ['node [shape=box]; a', 'a'],
  ['a [style=filled, fillcolor=red]', 'a [style=filled]'],
  ['a -> b [label=x, fontsize=9]', 'a -> b [label=x]'],
  ['a -> b [arrowhead=vee]', 'a -> b'],
  ['penwidth=2; subgraph cluster_a { a }', 'subgraph cluster_a { a }'],
  ['layout=neato; overlap=scale; a', 'layout=neato; a'],
  ['a [team=web]', 'a'],
])('that check refuses %j as %j', (before, after) => {
  expect(() => confirmSameContent(whole(before), whole(after), {}, 'as-read')).toThrow('differs');
});

test('the check after formatting lets no leftover go', () => {
  expect(() => confirmSameContent(whole('edge [color=red]; a'), whole('a'), {})).toThrow('differs');
});

test('an engine that only an option names makes no leftover', () => {
  expect(findings('leftover', 'a -> b [constraint=false]', { engine: 'neato' })).toEqual([]);
});

test.each<[string, string, LintOptions]>([
  ['a comment that names it', '// agdot-disable-next-line leftover\n', {}],
  ['a comment that names the rule of its kind', '// agdot-disable-next-line unused-default\n', {}],
  ['the level of the rule of its kind', '', { rules: { 'unused-default': 'off' } }],
  ['allowAttributes', '', { allowAttributes: ['color'] }],
])('a leftover is turned off by %s', (_, comment, options) => {
  const rules = { ...options.rules, leftover: 'warning' } as const;
  expect(lint(whole(`${comment}edge [color=red]\na`), { ...options, rules })).toEqual([]);
});

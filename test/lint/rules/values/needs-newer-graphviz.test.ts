import { expect, test } from 'vitest';
import { applyEdits } from '../../../../src/source/text-edits.js';
import { drawn } from '../../../support/graphviz.js';
import { findings, testRule, whole } from '../../../support/rules.js';

const CODE = 'needs-newer-graphviz';
const cell = (content: string, attributes = '') =>
  `a [label=<<table><tr><td${attributes}>${content}</td></tr></table>>]`;
const words = (bytes: number) => 'x '.repeat(bytes).slice(0, bytes);

const VALUES: [string, string, string][] = [
  [cell('[<b>sp</b>]'), ']', '&#93;'],
  ['a [label=<<b>\n]]</b>>]', ']]', '&#93;&#93;'],
  ['a [URL="p?x=1&y=2&amp;z"]', '"p?x=1&y=2&amp;z"', '"p?x=1&amp;y=2&amp;z"'],
  [cell('x', ' href="p?x&amp;y"'), 'p?x&amp;y', 'p?x&amp;amp;y'],
  ['a [color="#f80"]; b [fontcolor="#ABC"]', '"#f80"', '"#ff8800"'],
  ['a -> b [color="red:#0f0"]', '#0f0', '#00ff00'],
  [cell('x', ' bgcolor="#abc"'), '#abc', '#aabbcc'],
  ['a [label=<>]', '<>', '""'],
];
const LONG = [
  `a [tooltip="${words(16_382)}"]`,
  `a [tooltip="a" + "${'é'.repeat(9000)}"]`,
  `a [comment=${'x'.repeat(17_000)}]`,
  `a [label=<${'x &amp; '.repeat(2100)}>]`,
];

testRule(
  CODE,
  [...VALUES, ['a [URL="List<T>.html"]', '"List<T>.html"', '"List%3CT>.html"']],
  [
    cell('[x] <b>y</b> ]'),
    cell('#abc" color="#abc"', ' href="p?x&amp;amp;y"'),
    'a [URL="p?x&amp;y&#38;z", tooltip="x & y", color="#ff8800"]',
    'a [fillcolor="#f80"]',
    'a [xlabel=<>]; b [shape=record, label=<>]',
  ],
);

test.each([...[...VALUES.map(([text]) => text), ...LONG].entries()])(
  'the cure of case %i draws the same on Graphviz 16, and leaves no finding',
  async (_, text) => {
    const cured = applyEdits(whole(text), findings(CODE, text)[0].fix!.edits);
    expect(findings(CODE, cured)).toEqual([]);
    expect((await drawn(cured)).svg).toBe((await drawn(whole(text))).svg);
  },
);

test.each([
  ['a line comment', `// ${words(17_000)}`],
  ['a block comment', `/* ${words(17_000)} */`],
  ['a tag', cell('x', ` title="${words(17_000)}"`)],
])('%s that is too long has no fix', (_, text) => {
  expect(findings(CODE, text).map(({ fix }) => fix)).toEqual([undefined]);
});

test.each([
  ['at the limit', `a [tooltip="${words(16_381)}"]`],
  ['with an escape in it', `a [label="${words(9000)}\\n${words(9000)}"]`],
  ['of HTML in short lines', `a [label=<${words(9000)}\n${words(9000)}>]`],
  ['in a comment of short lines', `/* ${words(9000)}\n${words(9000)} */`],
])('a long text %s is sound', (_, text) => expect(findings(CODE, text)).toEqual([]));

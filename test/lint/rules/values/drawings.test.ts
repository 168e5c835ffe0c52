// What the findings about values say of the drawing, tried on the drawing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { confirmSameContent } from '../../../../src/formatter/verify.js';
import { lint } from '../../../../src/index.js';
import { folder } from '../../../support/cli.js';
import { runCommand } from '../../../support/command.js';
import { whole } from '../../../support/rules.js';

const r = String.raw;
const graphviz = await instance();
const svgOf = (text: string) => graphviz.renderString(whole(text), { format: 'svg' });
const textsOf = (text: string) => [...svgOf(text).matchAll(/<text[^>]*>([^<]*)/g)].map(([, line]) => line);
const table = (row: string, attributes = '') => `a [label=<<table ${attributes}>${row}<tr><td>x</td></tr></table>>]`;

function afterFix(text: string) {
  const source = whole(text);
  const { edits } = lint(source)[0].fix;
  return edits.reduceRight((fixed, edit) => fixed.slice(0, edit.start) + edit.text + fixed.slice(edit.end), source);
}

test.each([
  ['a [style="rounded ,bold", shape=box]', 'a [style=bold, shape=box]'],
  ['a [style=striped]', 'a'],
  ['a [style=wedged, shape=box]', 'a [shape=box]'],
  ['a [width="2cm"]', 'a [width=2]'],
  ['a [fontsize="2em"]', 'a [fontsize=2]'],
  ['a [shape=record, label="x}|y"]', 'a [shape=record, label=x]'],
  [table('lost'), table('')],
  [table('', 'width="90%"'), table('', 'width="90"')],
  [table('', 'bgcolor="255 0 0"'), table('', 'bgcolor="#000000"')],
  [table('', 'bgcolor="#ff000"'), table('', 'bgcolor="#ff0000"')],
  ['a [label=<<b color="red">x</b>>]', 'a [label=<<b>x</b>>]'],
])('%j gets a warning, and is drawn as %j', (text, equal) => {
  expect(lint(whole(text)).map(({ severity }) => severity)).toEqual(['warning']);
  expect(svgOf(text)).toBe(svgOf(equal));
});

test.each([
  [r`"src\lib\data.c"`, ['src', 'ibdata.c'], [r`src\lib\data.c`]],
  [r`a [label="\d+\s"]`, ['d+s'], [r`\d+\s`]],
  [r`a [label="C:\new\report"]`, ['C:', 'ew', 'eport'], [r`C:\new\report`]],
  ['a [shape=record, label="Bag|List<Item>"]', ['Bag'], ['Bag', 'List&lt;Item&gt;']],
  ['a [label="<b>x</b>"]', ['&lt;b&gt;x&lt;/b&gt;'], ['x']],
  ['a -> b [style=invisible, label=x]', ['a', 'b', 'x'], ['a', 'b']],
])('%j shows %j, and after its fix %j', (text, before, after) => {
  expect(textsOf(text)).toEqual(before);
  expect(textsOf(afterFix(text))).toEqual(after);
});

describe('lint --fix', () => {
  const loose = `digraph {
  rankdir=TD; ranksep="1in equally"
  node [fontsize="12pt"penwidth="2px"] // sizes
  { a -> b [minlen=1.33, constraint=off] }
  c [width="2cm", fontsize="9" /* points */ + "pt", regular=on]
}
`;

  test('mends the values that Graphviz reads the same, and only those', async () => {
    const cwd = folder({ 'a.gv': loose });
    const { status } = await runCommand('lint --fix a.gv', { cwd });
    const fixed = readFileSync(join(cwd, 'a.gv'), 'utf8');
    expect(status).toBe(0);
    expect(fixed).toBe(`digraph {
  rankdir=TB; ranksep="1 equally"
  node [fontsize="12"penwidth=2] // sizes
  { a -> b [minlen=1, constraint=false] }
  c [width="2cm", fontsize="9" /* points */ + "pt", regular=on]
}
`);
    expect(svgOf(fixed)).toBe(svgOf(loose));
  });

  test.each([
    ['a [fontsize="12pt"]', 'a [fontsize=13]'],
    ['a [label="12pt"]', 'a [label=12]'],
    ['rankdir=lr', 'rankdir=LR'],
  ])('would refuse to turn %j into %j', (before, after) => {
    expect(() => confirmSameContent(whole(before), whole(after), {}, 'as-read')).toThrow('differs');
  });

  test('may change what formatting may not', () => {
    expect(() => confirmSameContent(whole('rankdir=TD'), whole('rankdir=TB'), {})).toThrow('differs');
  });
});

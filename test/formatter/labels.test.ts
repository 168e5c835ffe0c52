import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format, type FormatOptions } from '../../src/index.js';
import { body } from '../support/formatting.js';
import { drawn } from '../support/graphviz.js';
import { tallLabels } from '../support/layouts.js';
import { seeded } from '../support/programs.js';

const ROW = '<tr><td>x</td></tr>';
const TABLE = `<table>${ROW}</table>`;

describe.each(['reflow', 'preserve'] as const)('under layout %s', (layout) => {
  const indented = (label: string, options?: FormatOptions) =>
    /<([^]*)>/.exec(body(`a [label=<${label}>]`, { layout, htmlLabels: 'indent', ...options }))![1];

  test.each([
    [
      'a table goes under its statement',
      `\n\t<table>  \n${ROW}\n\n</table>\n`,
      `\n    <table>\n      ${ROW}\n\n    </table>\n  `,
    ],
    ["a table may open on the statement's line", `<table>\n${ROW}\n</table>`, `<table>\n    ${ROW}\n  </table>`],
    [
      'a table in a cell is nested',
      `<table>\n<tr><td>\n${TABLE}\n</td></tr></table>`,
      `<table>\n    <tr><td>\n      ${TABLE}\n    </td></tr></table>`,
    ],
    [
      'the text of a cell stays',
      '<table>\n<tr><td>\n x\n </td>\n</tr></table>',
      '<table>\n    <tr><td>\n x\n </td>\n    </tr></table>',
    ],
    ['a wrapper gets no blank', `\n<b>\n${TABLE}\n</b>\n`, `\n<b>\n      ${TABLE}\n    </b>\n`],
    [
      'a tag is indented, but not a value',
      `<table\ntitle="a\nb">${ROW}</table>`,
      `<table\n    title="a\nb">${ROW}</table>`,
    ],
    ['a comment moves whole', `\n<!-- a\n     b -->${TABLE}`, `\n    <!-- a\n         b -->${TABLE}`],
    ['an unknown attribute is no obstacle', `<table x="1">\n${ROW}</table>`, `<table x="1">\n    ${ROW}</table>`],
  ])('%s', (_, label, expected) => expect(indented(label)).toBe(expected));

  test('tabs may indent text and wrappers', () => {
    expect(indented('\n<b><table><tr><td>\nx\n y\n</td></tr></table></b>', { tabs: true })).toBe(
      '\n\t\t<b><table><tr><td>\n\t\t\tx\n y\n\t\t</td></tr></table></b>',
    );
  });

  test.each([
    ['that is not closed', `\n<table>\n${ROW}`],
    ['that closes too much', `\n${TABLE}</b></i>\n`],
    ['with a bare ampersand', `\n<table href="a&b">${ROW}</table>`],
    ['with a CDATA section', '\n<table><tr><td><![CDATA[x]]></td></tr></table>'],
    ['without a table', '\n<b>x</b>\n'],
  ])('a label %s is left alone', (_, label) => expect(indented(label, { tabs: true })).toBe(label));

  test('a name or a tooltip is no label', () => {
    const text = `  <\n${TABLE}> [tooltip=<\n${TABLE}>];`;
    expect(body(text, { layout, htmlLabels: 'indent' })).toBe(text);
  });

  test('a label stays where a record may show it as a tooltip', () => {
    const text = `  node [shape=record, URL=u];\n  a [label=<\n${TABLE}>];`;
    expect(body(text, { layout, htmlLabels: 'indent' })).toBe(text);
  });

  test('a label stays as it is by default', () => {
    expect(indented(`\n${TABLE}\n`, { htmlLabels: undefined })).toBe(`\n${TABLE}\n`);
  });
});

test.each([false, true])('Graphviz draws indented labels as before, with tabs %s', async (tabs) => {
  // A blank around the wrapper is an error, and would keep Graphviz from drawing the others.
  const labels = fc.sample(tallLabels, seeded(60)).filter((label) => !/<\/i>\s* /.test(label));
  const text = `digraph {\n${labels.map((label, i) => `n${i} [label=<${label}>]`).join('\n')}\n}`;
  const formatted = format(text, { layout: 'preserve', htmlLabels: 'indent', tabs });
  const before = await drawn(text);
  expect(before.complaints).toEqual([]);
  expect(labels.filter((label) => formatted.includes(label))).toEqual([]);
  expect(await drawn(formatted)).toEqual(before);
});

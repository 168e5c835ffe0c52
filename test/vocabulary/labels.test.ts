import { describe, expect, test } from 'vitest';
import { readHtmlLabel } from '../../src/vocabulary/labels/html-label.js';
import type { Label } from '../../src/vocabulary/labels/label.js';
import { readRecordLabel } from '../../src/vocabulary/labels/record-label.js';

const CELL = '<td>x</td>';
const ROW = `<tr>${CELL}</tr>`;
const TABLE = `<table>${ROW}</table>`;
const inCell = (content: string) => `<table><tr><td>${content}</td></tr></table>`;

function complaintsOf(read: (text: string) => Label, text: string) {
  return read(text).complaints.map(({ message, from, to }) => [text.slice(from, to), message]);
}

describe('an HTML label', () => {
  test.each([
    `<font color='red'> ${TABLE}\n</font>`,
    `<table>${ROW}<hr/><th>${CELL}<vr/>${CELL}</th></table>`,
    inCell('<img src="a.png"/>\n'),
    '',
    `<table>${ROW}<hr> </hr>${ROW}</table>`,
    '<b> </b><!-- note --><?x y?><![CDATA[<]]>&#x1F600;&#9;&#xE000;',
  ])('may be %j', (text) => expect(complaintsOf(readHtmlLabel, text)).toEqual([]));

  test.each([
    [ROW, '<tr>', '<tr> must stand directly in a <table>'],
    [`<table>${CELL}</table>`, '<td>', '<td> must stand directly in a <tr>'],
    [inCell('<hr/>'), '<hr/>', '<hr> must stand directly in a <table>'],
    [`<table>${ROW}<vr/></table>`, '<vr/>', '<vr> must stand directly in a <tr>'],
    ['<img src="a"/>', '<img src="a"/>', '<img> must stand directly in a <td>'],
    ['<table><b>x</b></table>', '<b>', '<b> cannot stand directly in <table>'],
    [`<table><hr/>${ROW}</table>`, '<hr/>', '<hr> must stand between two <tr>'],
    [`<table>${ROW}<hr/></table>`, '<table>', '<table> must end with a <tr>'],
    ['<table></table>', '<table>', '<table> must hold a <tr>'],
    [`<table>y${ROW}</table>`, 'y', 'text outside the cells of a table is not drawn'],
    ['<table><tr><td/></tr></table>', '<td/>', 'a cell cannot close itself'],
    [`x${TABLE}`, '<table>', 'a table or an image cannot share its place with anything else'],
    [`${TABLE}x`, 'x', 'a table or an image cannot share its place with anything else'],
    [`${TABLE}<br/>`, '<br/>', 'a table or an image cannot share its place with anything else'],
    [`<b><i>${TABLE}</i></b>`, '<table>', 'only one <font>, <b>, <i>, <u> or <o> may stand around a table'],
    [`<s>${TABLE}</s>`, '<table>', 'only one <font>, <b>, <i>, <u> or <o> may stand around a table'],
    [`\n <b>${TABLE}</b>`, '\n ', 'no space may stand around a <b> that holds a table'],
    [inCell(`<i>${TABLE}</i>&#32;`), '&#32;', 'no space may stand around a <i> that holds a table'],
    ['<!-- later -->\n', '<!-- later -->\n', 'Graphviz refuses an HTML label with no text in it'],
    ['<b>&#xA;</b>', '<b>', 'Graphviz refuses an empty <b>'],
    ['a\x01', '\x01', 'an HTML label cannot hold a control character'],
    ['<?xml version="1.0"?>x', '<?xml version="1.0"?>', 'a label cannot hold an XML declaration'],
    ['<br> </br>', '>', '<br> can hold nothing, so it must close itself'],
    [inCell('<img/>'), '<img/>', '<img> needs a file'],
    [inCell(' <img src="a"/>'), ' ', 'no space may stand around an image'],
    [inCell('<img src="a"/> '), ' ', 'no space may stand around an image'],
    ['<br>', '>', '<br> can hold nothing, so it must close itself'],
    ['<br>x', '>', '<br> can hold nothing, so it must close itself'],
    ['<br><b>x</b>', '>', '<br> can hold nothing, so it must close itself'],
    ['<b></b>', '<b>', 'Graphviz refuses an empty <b>'],
    ['<b><i>x</b>', '<i>', '<i> is never closed'],
    ['<b>x</B>', '</B>', '</B> must be in the same case as <b>'],
    ['x</b>', '</b>', "'</b>' closes nothing"],
    ['<b>x</i>', '</i>', "'</i>' closes nothing"],
    ['<em>x</em>', 'em', "Graphviz does not know the element 'em'"],
    ['<b id="a">x</b>', 'id', "<b> has no attribute 'id'"],
    ['<br align="left" align="left"/>', 'align', "'align' is set twice in this tag"],
    ['<br align=left/>', 'align', "'align' needs a value in quotes"],
    ['<font face="a"color="b">', 'color', "a space must come before 'color'"],
    ['<b>x</b/>', '</b', "the tag '</b' is not well formed"],
    ['1 < 2', '<', "this '<' starts no tag"],
    ['<!x>', '<!', 'this is no complete comment'],
    ['<!-- x >', '<!', 'this is no complete comment'],
    ['<!-- a -- b -->', '--', "a comment cannot hold '--'"],
    ['&#1;', '&#1;', "'&#1;' is no character"],
    ['&#xD800;', '&#xD800;', "'&#xD800;' is no character"],
    ['<font face="&nbsp;">x</font>', '&nbsp;', "'&nbsp;' does not work inside a tag"],
  ])('may not be %j', (text, marked, message) => {
    expect(complaintsOf(readHtmlLabel, text)).toEqual([[marked, message]]);
  });
});

describe("a record's label", () => {
  test('names its ports without escapes and spare spaces', () => {
    expect(readRecordLabel('< a  b > x|{<c\\|d>}').ports.map(({ name }) => name)).toEqual(['a b', 'c|d']);
  });

  test('may end with a brace that closes nothing', () => {
    expect(complaintsOf(readRecordLabel, 'a} ')).toEqual([]);
  });

  test.each([
    ['a}|b', '}', "this '}' closes nothing, and hides the rest of the label"],
    ['a{b}', '{', "a '{' must start its field"],
    ['{a}b', 'b', "nothing may follow a '}' in its field"],
    ['f(List<A>, Set<B>)', '<A>, Set<B>', 'a field may have only one port'],
    ['<p><q>', '<q>', 'a field may have only one port'],
    ['<p', '<', "this port's name is never closed with '>'"],
    ['<p|q>', '<', "this port's name is never closed with '>'"],
    ['<p<q>', '<p<q>', "this port's name is never closed with '>'"],
  ])('may not be %j', (text, marked, message) => {
    expect(complaintsOf(readRecordLabel, text)).toEqual([[marked, message]]);
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Agraph, createGraph, html, plainLabel, recordLabel, writeDot } from '../../src/index.js';
import { drawn } from '../support/graphviz.js';

const PIECES = [
  ...'\\\\\\NGEHTLnlr{}|<>&;#"\'[]-/:=%  \n\té図😀a',
  ...[
    '\\N',
    '\\G',
    '\\L',
    '&amp;',
    '&lt;',
    '&#65;',
    '&#x41;',
    '&eacute;',
    '</b>',
    '<br/>',
    '<p>',
    ']]>',
    '-->',
    '\r\n',
  ],
];
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const anyText = fc.string({ unit: 'grapheme', maxLength: 6 });
const TEXTS = ['', ...PIECES, ...fc.sample(fc.oneof(awkward, awkward, anyText), { seed: 14, numRuns: 60 })];

const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };
// Graphviz writes the second of two spaces as a no-break space.
const evenSpaces = (text: string) => text.replace(/[\t\xa0]/g, ' ');
const decoded = (xml: string) =>
  evenSpaces(xml.replace(/&(#?)(\w+);/g, (_, hash, name) => (hash ? String.fromCodePoint(name) : NAMED[name])));
const asDrawn = (text: string) => evenSpaces(text).replace(/\r\n?/g, '\n');
/** An empty line takes room, but has no element. */
const linesOf = (text: string) => asDrawn(text).split('\n').filter(Boolean);
const found = (svg: string, pattern: RegExp) => [...svg.matchAll(pattern)].map(([, xml]) => decoded(xml));
const textsIn = (svg: string) => found(svg, /<text[^>]*>([^<]*)/g);

/** Draws an object for each text in one graph, and gives the SVG of each. */
async function drawEach(add: (graph: Agraph, id: string, text: string) => unknown, texts = TEXTS) {
  const graph = createGraph({ name: 'G' });
  texts.forEach((text, i) => add(graph, `case${i}`, text));
  const { svg, complaints } = await drawn(writeDot(graph));
  expect(complaints.filter((complaint) => !/width of|hard-coded metrics/.test(complaint))).toEqual([]);
  const groups = svg!.split(/(?=<g id="\w+" class=")/);
  return texts.map((_, i) => groups.find((group) => group.startsWith(`<g id="case${i}"`))!);
}

const PLACES = {
  'a node': (graph, id, label) => graph.addNode(id, { id, label }),
  'an edge': (graph, id, label) => graph.addEdge(`${id}a`, `${id}b`, { id, label }),
  "an edge's head": (graph, id, label) => graph.addEdge(`${id}a`, `${id}b`, { id, headlabel: label }),
  'a cluster': (graph, id, label) => graph.addCluster(id, { id, label }).addNode(id),
};
const BUILDERS = { plainLabel, html: (text: string) => html`<b>${text}</b>` };

describe.each(Object.entries(BUILDERS))('%s is drawn as it is given', (_, build) => {
  test.each(Object.entries(PLACES))('on %s', async (_, place) => {
    const groups = await drawEach((graph, id, text) => place(graph, id, build(text)));
    expect(groups.map(textsIn)).toEqual(TEXTS.map(linesOf));
  });

  test('on a root graph', async () => {
    const text = TEXTS.join('\n');
    const { svg } = await drawn(writeDot(createGraph({ name: 'G' }).set({ label: build(text) })));
    expect(textsIn(svg!)).toEqual(linesOf(text));
  });

  test('but for characters that XML cannot hold', async () => {
    const [group] = await drawEach((graph, id, text) => PLACES['a node'](graph, id, build(text)), ['a\0\x1b\ud800b']);
    expect(textsIn(group)).toEqual(['a\ufffd\ufffd\ufffdb']);
  });
});

describe('a record', () => {
  /** Graphviz fills an empty field with a space. */
  const fieldOf = (text: string) => (text === '' ? [' '] : linesOf(text));
  const addRecord = (graph: Agraph, id: string, label: string) => graph.addNode(id, { id, shape: 'record', label });

  test('draws a plain label as one field', async () => {
    const groups = await drawEach((graph, id, text) => addRecord(graph, id, plainLabel(text)));
    expect(groups.map(textsIn)).toEqual(TEXTS.map(fieldOf));
  });

  test('has the texts, fields and ports that it is given', async () => {
    const groups = await drawEach((graph, id, text) => {
      addRecord(graph, id, recordLabel([text, [{ port: 'p', text }, text]]));
      graph.addEdge(id, `${id}b`, { tailport: 'p' });
    });
    expect(groups.map(textsIn)).toEqual(TEXTS.map((text) => [text, text, text].flatMap(fieldOf)));
    expect(groups.map((group) => group.match(/<polyline/g)!.length)).toEqual(TEXTS.map(() => 2));
  });

  test('has ports that edges find, whatever their names', async () => {
    const ports = ['a|b', '{x}', '<p>', 'R&amp;D', 'two words', '"'];
    const groups = await drawEach((graph, id, port) => {
      addRecord(graph, id, recordLabel([{ port, text: 'x' }]));
      graph.addEdge(id, `${id}b`, { tailport: port });
    }, ports);
    expect(groups.map(textsIn)).toEqual(ports.map(() => ['x']));
  });

  test('is spelled plainly', () => {
    expect(recordLabel(['a', { port: 'p', text: 'b' }, [1, { port: 2 }], { text: 'c' }])).toBe('a|<p>b|{1|<2>}|c');
  });

  test.each(['a\\b', ' a', 'a  b', 'a\nb', 'é', 'a:b'])('refuses the port %j, which no edge could name', (port) => {
    expect(() => recordLabel([{ port }])).toThrow(RangeError);
  });

  test.each([
    ['a', 'recordLabel takes an array of fields, not string'],
    [[null], "a label's text must be a string or a number, not null"],
    [[{ label: 'a' }], "a record's field has a port and a text, not 'label'"],
    [[html('<b>a</b>')], "a record's field has a port and a text, not 'html'"],
  ])('refuses the fields %j', (fields, message) => {
    expect(() => recordLabel(fields as never)).toThrow(message);
  });
});

describe('the html tag', () => {
  const filledTexts = TEXTS.filter(Boolean);
  const drawCells = (cell: (text: string) => unknown) =>
    drawEach(
      (graph, id, text) => graph.addNode(id, { id, label: html`<table><tr>${cell(text)}</tr></table>` }),
      filledTexts,
    );

  test('keeps each text in its cell', async () => {
    const groups = await drawCells((text) => html`<td>${text}</td><td>${text}</td>`);
    expect(groups.map(textsIn)).toEqual(filledTexts.map((text) => [text, text].flatMap(linesOf)));
  });

  test.each([
    ['tooltip', /xlink:title="([^"]*)"/g, (text) => html`<td href="x" tooltip="${text}">x</td>`],
    ['title, in single quotes', /xlink:title="([^"]*)"/g, (text) => html`<td href='x' title='${text}'>x</td>`],
    ['href, without quotes', /xlink:href="([^"]*)"/g, (text) => html`<td href=${text}>x</td>`],
    ['target', / target="([^"]*)"/g, (text) => html`<td href="x" target="${text}">x</td>`],
    ['id', /<g id="a_([^"]*)"/g, (text) => html`<td href="x" ID="${text}">x</td>`],
    ['face', /font-family="f([^"]*)"/g, (text) => html`<td><font face="f${text}">x</font></td>`],
  ])('gives the SVG each text as its %s', async (_, pattern, cell) => {
    const groups = await drawCells(cell);
    expect(groups.map((group) => found(group, pattern))).toEqual(filledTexts.map((text) => [asDrawn(text)]));
  });

  test('keeps each text in its comment', async () => {
    const groups = await drawCells((text) => html`<td>a<!-- ${text} -->${'<'}</td>`);
    expect(groups.map((group) => textsIn(group).join(''))).toEqual(filledTexts.map(() => 'a<'));
  });

  test('names a port that an edge finds', async () => {
    const ports = filledTexts.filter((text) => !/[:\r]/.test(text));
    const groups = await drawEach((graph, id, port) => {
      graph.addNode(id, { id, label: html`<table><tr><td port="${port}">x</td></tr></table>` });
      graph.addEdge(id, `${id}b`, { tailport: port });
    }, ports);
    expect(groups.map(textsIn)).toEqual(ports.map(() => ['x']));
  });

  test('keeps HTML strings, joins arrays, and takes false, null and undefined as nothing', () => {
    expect(html`${[html('<i>a</i>'), ['<', 0]]}${null}${undefined}${false}`.text).toBe('<i>a</i>&lt;0');
  });

  test('keeps false as the value of fixedsize, the one switch of an HTML label', () => {
    expect(html`<td fixedsize="${false}" port="${false}">`.text).toBe('<td fixedsize="false" port="">');
  });

  test('does not take data that looks like an HTML string for one', () => {
    expect(html`${JSON.parse('{ "html": true, "text": "<b>" }')}`.text).not.toContain('<');
  });

  test('leaves out the elements that an empty text leaves empty', () => {
    expect(html`a${html`<b><font color="red">${''}</font></b>`}b`.text).toBe('ab');
  });

  test('refuses a string inside a tag', () => {
    expect(() => html`<td a="b=" ${'port="p"'}>`).toThrow(`'port="p"' would be markup inside a tag`);
  });

  test('takes an HTML string or nothing inside a tag', () => {
    expect(html`<td ${html`port="p"`}${''}>`.text).toBe('<td port="p">');
  });

  test('keeps an escape that JavaScript does not know', () => {
    expect(html`C:\users`.text).toBe('C:\\users');
  });

  test('escapes nothing when it is called with a string', () => {
    expect(['<b>&</b>'].map(html).map(String)).toEqual(['<b>&</b>']);
  });
});

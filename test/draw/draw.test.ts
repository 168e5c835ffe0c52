import { expect, test } from 'vitest';
import { draw, geometryOf, layOut } from '../../src/draw/index.js';
import { type Diagnostic, DotError, readDot } from '../../src/index.js';
import { drawn } from '../support/graphviz.js';

async function warningsOf(dot: string) {
  const warnings: Diagnostic[] = [];
  await draw(dot, { onWarning: (warning) => warnings.push(warning) });
  return warnings.map(({ severity, message }) => `${severity}: ${message}`);
}

const widthOf = async (label: string) => (await layOut(`graph { a [shape=plain, label=${label}] }`)).nodes[0].width;

test('text, bytes and a graph are drawn as Graphviz draws them', async () => {
  const dot = 'digraph { a -> b [label=x] }';
  const { svg } = await drawn(dot);
  for (const input of [dot, Buffer.from(`\ufeff${dot}`), readDot(dot)[0]]) expect(await draw(input)).toBe(svg);
});

test("the engine outranks the graph's layout", async () => {
  const { svg } = await drawn('graph { a -- b -- c -- a }', 'circo');
  expect(await draw('graph { layout=neato; a -- b -- c -- a } // }', { engine: 'circo' })).toBe(svg);
});

test('an unknown engine is refused', async () => {
  await expect(draw('graph {}', { engine: 'x}' as never })).rejects.toThrow(/^engine must be dot, /);
});

test('a Latin-1 file keeps its letters', async () => {
  expect(await draw(Buffer.from('graph { charset=latin1; café }', 'latin1'))).toContain('>café</text>');
});

test.each([
  ['digraph { a -> }', 'unexpected-token'],
  ['digraph { a } digraph { b -> }', 'unexpected-token'],
  ['digraph { a [label=<<b>x>] }', 'invalid-html-label'],
  ['digraph { a [shape=record, label="{x"] }', 'invalid-record-label'],
  ['digraph { layout=none; a }', 'invalid-value'],
  ['// nothing', 'invalid-format'],
])('%s is refused as %s', async (dot, code) => {
  const error = await draw(dot).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DotError);
  expect(error.diagnostics.map((diagnostic: Diagnostic) => diagnostic.code)).toEqual([code]);
});

test.each([
  ['graph { a [color=nope] }', ['warning: nope is not a known color.']],
  ['graph { a } }', ["warning: this '}' closes nothing"]],
  ['graph { a } graph { b }', ['warning: there are 2 graphs, and only the first is drawn']],
  ['graph { é -- 日本 [fontname=Unheard, label=ж] }', []],
])('%s is drawn with the warnings %j', async (dot, warnings) => {
  expect(await warningsOf(dot)).toEqual(warnings);
});

test.each(['"日本語日本"', '<日本語日本>', '"&#26085;&#x672c;語日本"', '"한국어한국"'])(
  'each character of %s gets an em',
  async (label) => {
    expect(await widthOf(label)).toBeCloseTo(5 * 14, 0);
  },
);

test('a Cyrillic capital gets three quarters of an em', async () => {
  expect(await widthOf('ЖДЁМ')).toBeCloseTo(4 * 0.75 * 14, 0);
});

test.each(['Courier', '"Courier New"', 'monospace', '"DejaVu Sans Mono"', 'Menlo'])(
  'in %s a letter gets one cell, and a CJK character two',
  async (font) => {
    expect(await widthOf(`"ii日本語", fontname=${font}`)).toBeCloseTo(8 * 0.6 * 14, 0);
  },
);

test('a character that a proportional font draws too keeps its em there', async () => {
  const { nodes } = await layOut('graph { node [shape=plain, label=日本]; a; b [fontname=Courier] }');
  expect(nodes[0].width).toBeCloseTo(2 * 14, 0);
});

test('monospace fonts keep their names', async () => {
  const svg = await draw('graph { a [fontname=Menlo]; b [label=<<font face="Fira Mono">x</font>>] }');
  expect(svg.match(/font-family="[^"]*"/g)).toEqual(['font-family="Menlo"', 'font-family="Fira Mono"']);
});

test('a character of the graph is never used as a stand-in', async () => {
  expect(await draw('graph { a [label="Ж\ue000&#xe001;Д"] }')).toMatch(/>Ж\ue000(?:\ue001|&#xe001;)Д</);
});

test('wide characters come back as they were written', async () => {
  const svg = await draw('graph { 日 [tooltip=本, fontname=宋体]; b [label="\u{50000}"] }');
  for (const part of ['>日</text>', 'title="本"', '"宋体"', '>\u{50000}</text>']) expect(svg).toContain(part);
  expect(await draw('graph { a [label="&#26085;x"] }')).toContain('>&#26085;x</text>');
  const { nodes } = await layOut('graph { 日; "&#26085;" }');
  expect(nodes.map(({ name }) => name)).toEqual(['日', '&#26085;']);
});

test('an image takes the size that is given for it', async () => {
  const svg = await draw('graph { a [image="icons/図.png"] }', {
    images: { 'icons/図.png': { width: 40, height: 30 } },
  });
  expect(svg).toContain('href="icons/図.png" width="40px" height="30px"');
});

test('layOut keeps the order of nodes and edges, and leaves the graph alone', async () => {
  const [graph] = readDot('digraph { z; b -> z; subgraph cluster_x { a -> b } z -> a [key=k]; a -> b [label=second] }');
  const before = String(graph);
  const { nodes, edges } = await layOut(graph);
  expect(nodes.map(({ name }) => name)).toEqual(['z', 'b', 'a']);
  expect(edges.map(({ tail, head, key, label }) => [tail + head, key, label !== null])).toEqual([
    ['bz', null, false],
    ['ab', null, false],
    ['za', 'k', false],
    ['ab', null, true],
  ]);
  expect(String(graph)).toBe(before);
});

test('an edge that Graphviz puts in two subgraphs is there once', async () => {
  expect((await layOut('digraph { subgraph cluster_x { a; b } subgraph y { a -> b } }')).edges).toHaveLength(1);
});

test('a cluster that is not drawn has no box', async () => {
  const { clusters } = await layOut('digraph { subgraph cluster_empty {} subgraph cluster_full { label=x; a } }');
  expect(clusters).toMatchObject([{ name: 'cluster_full', label: { x: 43 } }]);
});

test('without a bb, geometryOf gives the box around the nodes', () => {
  const [graph] = readDot('graph { a [pos="0,0"]; b [pos="100,50", width=1]; a -- b }');
  expect(geometryOf(graph)).toMatchObject({ x: 54.5, y: 25, width: 163, height: 86, edges: [{ splines: [] }] });
});

test('geometryOf reads boxes, points and splines', () => {
  const [graph] = readDot(`digraph {
    bb="0,0,100,200"; lp="50,5"
    a [pos="10,20!", width=1, height=2, xlp="1,2", rects="0,0,4,2 4,0,6,2"]; b [pos="1e+02,-5"]
    a -> b [pos="s,0,1 e,8,9 1,1 2,2 3,3 4,4;5,5 6,6 7,7 8,8", head_lp="3,4"]
  }`);
  const diagonal = (...places: number[]) => places.map((place) => ({ x: place, y: place }));
  const fields = [
    { x: 2, y: 1, width: 4, height: 2 },
    { x: 5, y: 1, width: 2, height: 2 },
  ];
  const splines = [
    { points: diagonal(1, 2, 3, 4), startTip: { x: 0, y: 1 }, endTip: { x: 8, y: 9 } },
    { points: diagonal(5, 6, 7, 8), startTip: null, endTip: null },
  ];
  expect(geometryOf(graph)).toEqual({
    ...{ x: 50, y: 100, width: 100, height: 200, label: { x: 50, y: 5 }, clusters: [] },
    nodes: [
      { name: 'a', x: 10, y: 20, width: 72, height: 144, xlabel: { x: 1, y: 2 }, fields },
      { name: 'b', x: 100, y: -5, width: 54, height: 36, xlabel: null, fields: [] },
    ],
    edges: [
      {
        tail: 'a',
        head: 'b',
        key: null,
        splines,
        label: null,
        xlabel: null,
        taillabel: null,
        headlabel: { x: 3, y: 4 },
      },
    ],
  });
});

test.each([
  ['graph {}', 'it has no bb'],
  ['graph { a }', "the node 'a' has no pos"],
  ['graph { bb="0,0,1,1"; a }', "the node 'a' has no pos"],
  ['graph { bb="0,0,1,1"; a [pos=here] }', "has 'here' where"],
])('geometryOf refuses %s', (dot, message) => {
  expect(() => geometryOf(readDot(dot)[0])).toThrow(message);
});

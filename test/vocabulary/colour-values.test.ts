import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { BREWER_SCHEMES, SVG_COLOURS, X11_COLOURS } from '../../src/vocabulary/colour-names.js';
import { channelsOfHsv, hexOfChannels, hexOfColour } from '../../src/vocabulary/colour-values.js';

test('each named colour has the value that Graphviz draws, and a clear one has none', async () => {
  const names = [
    ...[...X11_COLOURS],
    ...[...SVG_COLOURS].map((name) => `/svg/${name}`),
    ...[...BREWER_SCHEMES].flatMap(([scheme, size]) => Array.from({ length: size }, (_, i) => `/${scheme}/${i + 1}`)),
  ];
  const nodes = names.map((name) => `"${name}" [color="${name}"]`).join('\n');
  const dot = `graph { node [label="", pos="0,0", shape=box]; ${nodes} }`;
  const { objects } = (await instance()).renderJSON(dot, { engine: 'nop2' });
  const opaque = (colour: string) => (colour.length === '#rrggbb'.length ? colour : null);
  const drawn = objects.map(({ name, _draw_: [pen] }) => [name, opaque(pen.color)]);
  expect(names.map((name) => [name, hexOfColour(name)])).toEqual(drawn);
});

test.each([
  ['Red3', undefined, '#cd0000'],
  ['green', 'X11', '#00ff00'],
  ['green', 'svg', '#008000'],
  ['/green', 'svg', '#00ff00'],
  ['2', 'Blues3', '#9ecae1'],
  ['//2', 'blues3', '#9ecae1'],
  ['red', 'blues3', '#ff0000'],
  ['red3', 'svg', null],
  ['4', 'blues3', null],
  ['1', 'unknown', null],
  ['gray101', undefined, null],
  ['constructor', undefined, null],
])('%s in the scheme %s is %s', (name, scheme, hex) => expect(hexOfColour(name, scheme)).toBe(hex));

test.each([
  ['0.5,1,0.6', '#009999'],
  ['0.5 2 1', '#00ffff'],
  ['0.5 -1 1', '#ffffff'],
  ['1 1 1 0.2', '#ff000033'],
])('the hue, saturation and value %s are %s', (text, hex) => expect(hexOfChannels(channelsOfHsv(text)!)).toBe(hex));

test.each(['+0.5 1 1', '1 1', '. . .'])('%s is no HSV colour', (text) => expect(channelsOfHsv(text)).toBeNull());

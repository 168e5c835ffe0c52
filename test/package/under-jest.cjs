// The package check runs this with Jest, whose sandbox has its own Error and Uint8Array classes.
/* global expect, test */
const { mkdtempSync } = require('node:fs');
const { readDot, writeDot } = require('agdot');
const { select } = require('agdot/algorithms');
const { draw } = require('agdot/draw');
const { readGsf } = require('agdot/formats');
const { load, save } = require('agdot/node');

test('the entries share their classes', () => {
  expect(readGsf('1 0 0 0 0')[0].constructor).toBe(readDot('graph {}')[0].constructor);
});

test('a selection is a graph of the same class', () => {
  const [graph] = readDot('graph { a }');
  expect(select(graph, {}).constructor).toBe(graph.constructor);
});

test('a graph is saved to a new file and loaded', () => {
  const path = `${mkdtempSync('saved-')}/a.gv`;
  save(readDot('digraph{a->b}')[0], path);
  expect(writeDot(load(path))).toBe('digraph {\n  a -> b;\n}\n');
});

test('bytes that are not UTF-8 are read', () => {
  const bytes = Uint8Array.from('graph{caf\xe9}', (character) => character.charCodeAt(0));
  expect(writeDot(readDot(bytes)[0])).toContain('café');
});

test('a graph is drawn', async () => {
  expect(await draw(readDot('digraph { alpha }')[0])).toMatch(/<svg[^]*>alpha</);
});

test('the Prettier plugin loads', () => {
  expect(require('agdot/prettier').parsers).toHaveProperty('dot');
});

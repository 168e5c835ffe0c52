import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { attributeTypes, TYPES_FILE } from '../../../scripts/attribute-types.mjs';
import { ATTRIBUTES } from '../../../src/vocabulary/attributes.js';
import { folder, PROJECT } from '../../support/cli.js';

const HEAD = `import * as ag from 'agdot'; import * as files from 'agdot/node'; import * as formats from 'agdot/formats';
declare const g: ag.Agraph, n: ag.Agnode, e: ag.Agedge, text: string, count: number;`;

const RIGHT = [
  "n.set({ label: g.name, tooltip: e.key }).set('team', null)",
  '[g, n, e] satisfies [ag.Graph, ag.Node, ag.Edge]',
  "n.set({ style: ['filled', 'rounded', count > 1 && 'bold'] }).rename(text)",
  "e.set({ lhead: g.addCluster('c').name, ltail: g.name }).setEnds({ head: n })",
  "for (const kind of ['graph', 'node', 'edge'] as const) g.restyle(kind, { fontname: text })",
  "n.set({ shape: 'box', penwidth: 2, fixedsize: true, width: '1.5', color: undefined })",
  "n.set({ style: 'rounded,filled' }).set({ style: 'bold, dashed' }).set({ style: 'bold,dashed,filled' })",
  "n.set({ style: '', color: text, fillcolor: 3, colorscheme: 'blues9', label: count, root: true })",
  "n.set({ pos: `${count},${count}!`, margin: '0.1,0.2', labelloc: 'top' })",
  'n.set({ label: ag.html`<b>${[text, count, null]}</b>` })',
  "n.set({ color: e.get('color'), fontname: e.get('fontname') }).set(Object.fromEntries(n.attributes()))",
  "n.set({ pos: [count, 2], fillcolor: ['red', text, count > 1 && 'blue'] }).root.set({ size: [7.5, 10] })",
  "n.set('team', 'web').set('shape', text).set('team', undefined)",
  "e.set({ arrowhead: 'olbox', arrowtail: 'invodot', dir: 'both', constraint: false, key: 1 })",
  "g.set({ rankdir: 'LR', size: '7,5', ranksep: '1 equally', overlap: 'prism100', splines: false, pack: 8 })",
  "g.addSubgraph({ rank: 'same' }).addCluster(count, { style: 'filled', labeljust: 'l' })",
  "g.setDefaults('node', { shape: 'box' }).setDefaults('edge', { arrowhead: 'vee' })",
  "g.addEdge(n, 'b', { key: 'k', label: text }).head.name satisfies string",
  '[g.name, e.key] satisfies (string | null)[]',
  "['<b>a</b>'].map(ag.html) satisfies ag.HtmlString[]",
  "files.load('a.gv') satisfies ag.Agraph",
  "files.save(g, 'a.gv')",
  'formats.readGsf(text)[0] satisfies ag.Agraph',
  'formats.writeGsf(g)',
  "files.load('a.gv').addEdge(n, formats.readGsf(text)[0].addNode('a', { label: ag.html('x') }))",
];

const WRONG = [
  "n.set({ style: ['filled', 'dashd'] })",
  "g.restyle('edge', { shape: 'box' })",
  "n.set({ fontcolor: ['red', 'blue'] })",
  'n.set({ width: [1, 2] })',
  "n.set({ colour: 'red' })",
  "n.set({ arrowhead: 'dot' })",
  "n.set({ shape: 'bocks' })",
  'n.set({ shape: text })',
  "n.set({ style: 'filled,dashd' })",
  "n.set({ style: 'tapered' })",
  "n.set({ width: '2cm' })",
  "n.set('team')",
  "n.name = 'a'",
  "e.set({ shape: 'box' })",
  "e.set({ arrowhead: 'dott' })",
  "e.set({ constraint: 'maybe' })",
  "g.set({ rankdir: 'lr' })",
  "g.addNode('a', { key: 'k' })",
  "g.addCluster('a', { rankdir: 'LR' })",
  "g.addSubgraph('a', { shape: 'box' })",
  "g.setDefaults('node', { arrowhead: 'dot' })",
  "g.setDefaults('edge', { key: 'k' })",
  "g.setDefaults('graph', {})",
  'ag.html`${{}}`',
];

/** The statements that do not compile in a user's project, against the built declarations. */
function refused(statements: string[]) {
  const dir = folder({ 'program.mts': [HEAD, ...statements].join(';\n') });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(PROJECT, join(dir, 'node_modules/agdot'), 'junction');
  const path = join(dir, 'program.mts');
  const options = { strict: true, exactOptionalPropertyTypes: true, module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([path], { ...options, lib: ['lib.es2022.d.ts'], types: [] });
  const file = program.getSourceFile(path)!;
  const lines = file.text.split(/;?\n/);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return [...new Set(errors.map(({ start }) => lines[file.getLineAndCharacterOfPosition(start!).line]))];
}

test('wrong names and values do not compile, and right ones do, across the entries', () => {
  expect(refused([...RIGHT, ...WRONG])).toEqual(WRONG);
});

test("the types of attributes are the vocabulary's", async () => {
  await expect(await attributeTypes(ATTRIBUTES)).toMatchFileSnapshot(join(PROJECT, TYPES_FILE));
});

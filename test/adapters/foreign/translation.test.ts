import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder } from '../../support/cli.js';
import { runCommand } from '../../support/command.js';
import { canon } from '../../support/graphs.js';
import { graphml, imported } from './support.js';

const translated = (file: string | object) => imported(file, { translate: true });
const withNodes = (nodes: object[]) => ({ nodes: nodes.map((values, id) => ({ id, ...values })) });

test.each([
  [[{ name: 'North' }, { name: 'x', label: 'y' }], '0 [name=North, label=North]; 1 [name=x, label=y]'],
  [[{ Name: 'C:\\new' }], String.raw`0 [Name="C:\new", label="C:\\new"]`],
  [[{ name: 'a|b', shape: 'record' }], String.raw`0 [name="a|b", label="a\|b", shape=record]`],
  [[{ data: { label: 'A' } }], String.raw`0 [data="{\"label\":\"A\"}", label=A]`],
  [[{ title: 'A' }, { id: 'web', title: 'B' }], '0 [title=A, label=A]; web [title=B]'],
  [[{ width: 72, height: 9 }], '0 [width=1, height=0.125]'],
  [[{ width: '36px' }], '0 [width=0.5]'],
  [[{ color: 'rgb(255, 204, 0)' }], '0 [color="#ffcc00", style=filled]'],
  [[{ color: 'hsl(240deg 100% 25%)' }], '0 [color="#000080", style=filled, fontcolor=white]'],
  [[{ color: 'rgba(0,0,0,0.2)' }], '0 [color="#00000033", style=filled]'],
  [[{ fontcolor: '#fc0' }], '0 [fontcolor="#ffcc00"]'],
  [[{ r: 255, g: 204, b: 0 }], '0 [r=255, g=204, b=0, fillcolor="#ffcc00", style=filled]'],
  [[{ r: 1, g: 0.8, b: 0 }], '0 [r=1, g=0.8, b=0, fillcolor="#ffcc00", style=filled]'],
  [[{ shape: 'Ellipse' }, { shape: 'round-rectangle' }], '0 [shape=ellipse]; 1 [shape=box]'],
  [[{ color: 3, color_: 'x' }, { color: 'red' }], '0 [color__=3, color_=x]; 1 [color=red]'],
  [[{ style: 'fill: red' }], '0 [style_="fill: red"]'],
])('the nodes %j are translated to %s', (nodes, dot) => {
  expect(translated(withNodes(nodes)).dot).toBe(canon(`graph { ${dot} }`));
});

test.each([
  [[{ id: 'a', name: 'a' }, { name: 'NaN' }]],
  [
    [
      { id: 'Bern', name: 'same' },
      { id: 'Thun', name: 'same' },
    ],
  ],
  [[{ width: 1.5, height: 0.5, color: 'red', shape: 'box' }]],
  [[{ r: 300, g: 1, b: 2 }]],
  [[{ color: 3, colorscheme: 'blues9' }]],
])('the nodes %j need no translation', (nodes) => {
  expect(translated(withNodes(nodes))).toMatchObject({ dot: imported(withNodes(nodes)).dot, changes: [] });
});

test('the library translates nothing unless it is asked', () => {
  expect(imported(withNodes([{ name: 'North', width: 60 }])).dot).toBe(canon('graph { 0 [name=North, width=60] }'));
});

test("a key's default is translated as a default", () => {
  const text = graphml('<node id="a"/>', '<key id="width" for="node"><default>36</default></key>');
  expect(translated(text).dot).toBe(canon('digraph { node [width=0.5]; a }'));
});

test('a port that no node can have is set aside', () => {
  const text = graphml('<node id="a"/><edge source="a" target="a" sourceport="p0" targetport="n"/>');
  expect(translated(text).dot).toBe(canon('digraph { a -> a:n [tailport_=p0] }'));
});

test('an empty group is drawn', () => {
  const dot = 'digraph { subgraph cluster_store { label=store; store [shape=point, style=invis] } }';
  expect(translated(graphml('<node id="store"><graph/></node>')).dot).toBe(canon(dot));
});

test('an edge from a node to the group around it ends at a dot', () => {
  const text = graphml('<node id="n0"><graph><node id="a"/></graph></node><edge source="a" target="n0"/>');
  expect(translated(text).dot).toBe(
    canon('digraph { subgraph cluster_n0 { n0 [shape=point, style=solid]; a } a -> n0 }'),
  );
});

describe("agdot's own", () => {
  const sample = (name: string) => readFileSync(new URL(`../samples/version-1/${name}`, import.meta.url), 'utf8');

  test.each(['written.json', 'written.graphml'])('%s of version 1 opens whole and unchanged', async (name) => {
    const result = await runCommand('convert - --strict', { input: sample(name) });
    expect(result).toMatchObject({ status: 0, stdout: canon(sample('source.gv')), stderr: '' });
  });

  test('node-link data is not translated', () => {
    expect(translated({ generator: 'agdot', ...withNodes([{ width: 60 }]) })).toMatchObject({
      changes: [],
      warnings: [],
    });
  });
});

describe('the command', () => {
  const cwd = () => folder({ 'a.json': JSON.stringify(withNodes([{ name: 'North', width: 72 }])) });
  const NOTE =
    'note: a.json: translated for Graphviz: names to labels; pixels to inches (--no-translate leaves values as they are)\n';

  test.each(['convert a.json', 'select a.json --around 0', 'stat a.json'])('%s says so in one line', async (line) => {
    expect(await runCommand(line, { cwd: cwd() })).toMatchObject({ status: 0, stderr: expect.stringContaining(NOTE) });
  });

  test('leaves values as they are with --no-translate', async () => {
    const stdout = canon('graph { 0 [name=North, width=72] }');
    expect(await runCommand('convert a.json --no-translate', { cwd: cwd() })).toMatchObject({ stdout, stderr: '' });
  });
});

test.each([
  ['C', 'C'],
  ['NA', 'EU'],
])('the names %s and %s are shown in place of generated IDs', (...names) => {
  const [graph] = imported({ nodes: names.map((name) => ({ name })) }, { translate: true }).graphs;
  expect([...graph.nodes()].map((node) => node.get('label'))).toEqual(names);
});

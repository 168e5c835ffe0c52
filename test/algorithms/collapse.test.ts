import { expect, test } from 'vitest';
import { select } from '../../src/algorithms/index.js';
import { agattr, AGEDGE, writeDot } from '../../src/index.js';
import { drawn } from '../support/graphviz.js';
import { edgeNames, names, read, selected } from './support.js';

const X = 'subgraph cluster_x { a -> b }';
const BOX = 'cluster_x [label=x, shape=box, tooltip="2 nodes", xlabel="(2)"];';
const collapsed = (body: string, collapse = 'x') => select(read(`digraph { ${body} }`), { collapse });
const nodeValues = (body: string) => Object.fromEntries([...collapsed(body).nodes()][0].attributes());
const edgeValues = (body: string) => [...collapsed(body).edges()].map((edge) => Object.fromEntries(edge.attributes()));

test("the node takes the place of the cluster's first", () => {
  expect(names(collapsed(`p; ${X} q`).nodes())).toBe('p cluster_x q');
});

test('edges inside go, and those with the same ends merge', () => {
  expect(edgeNames(collapsed(`${X} a -> a; p -> b; p -> q; p -> q; p -> a; b -> p`))).toBe(
    'p>cluster_x p>q p>q cluster_x>p',
  );
});

test('undirected edges merge whichever way they were written', () => {
  const graph = read('strict graph { subgraph cluster_x { a b } p -- b; a -- p }');
  expect(edgeNames(select(graph, { collapse: 'x' }))).toBe('p>cluster_x');
});

test('a merged edge has the values that all agree on', () => {
  expect(edgeValues(`${X} p -> a [color=red, label=1]; p -> b [color=red, label=2]`)).toEqual([{ color: 'red' }]);
});

test('a merged edge falls back on a default that all have', () => {
  expect(edgeValues(`${X} edge [color=grey]; p -> a [color=red]; p -> b`)).toEqual([{ color: 'grey' }]);
});

test('a merged edge drops a default that only the first has', () => {
  expect(edgeValues(`${X} edge [color=red]; { edge [style=invis]; p -> a } p -> b`)).toEqual([{ color: 'red' }]);
});

test('only an edge that stands alone keeps its key', () => {
  const edges = [...collapsed(`${X} p -> a [key=j]; p -> b [key=k]; q -> b [key=l]`).edges()];
  expect(edges.map(({ key }) => key)).toEqual([null, 'l']);
});

test('the port, the lhead and the route at the cluster go', () => {
  const text = `digraph { ${X} p:s -> b:n [lhead=cluster_x, pos="0,0 1,1 2,2 3,3"] }`;
  expect(selected(text, { collapse: 'x' })).toBe(`${BOX} p:s -> cluster_x;`);
});

test('a default port goes too', () => {
  expect(edgeValues(`edge [tailport=s]; ${X} b -> p -> q`)).toEqual([{}, { tailport: 's' }]);
});

test('a default port that came with its declaration is blanked', () => {
  const graph = read(`digraph { ${X} b -> p }`);
  agattr(graph, AGEDGE, 'tailport', 's');
  const [edge] = select(graph, { collapse: 'x' }).edges();
  expect([...edge.attributes()]).toEqual([['tailport', '']]);
});

test('the node has the looks of the cluster, and the defaults from outside it', () => {
  const body =
    'node [fontsize=9]; subgraph cluster_x { label="\\G!"; color=blue; node [style=bold]; a [width=3] } node [height=2]';
  expect(nodeValues(body)).toEqual({
    color: 'blue',
    fontsize: '9',
    label: '\\N!',
    shape: 'box',
    tooltip: '1 node',
    xlabel: '(1)',
  });
});

test("the node keeps the cluster's tooltip", () => {
  expect(nodeValues('subgraph cluster_x { tooltip=Hi; a }').tooltip).toBe('Hi');
});

test('the node grows to fit its label', () => {
  expect(nodeValues(`node [fixedsize=true]; ${X}`).fixedsize).toBe('false');
});

test("the root's title is not the node's label", () => {
  expect(nodeValues(`label=Title; ${X}`).label).toBe('x');
});

test('an HTML label stays one', () => {
  expect(nodeValues('subgraph cluster_x { label=<<b>X</b>>; a }').label).toMatchObject({ html: true });
});

test('a name that is taken gets a number', () => {
  expect(names(collapsed(`cluster_x; cluster_x_1; ${X}`).nodes())).toBe('cluster_x cluster_x_1 cluster_x_2');
});

test('a cluster without a name gets one', () => {
  expect(names(collapsed('{ cluster=true; a }', '*').nodes())).toBe('cluster');
});

test('of nested clusters that match, the outermost counts', () => {
  expect(selected('digraph { subgraph cluster_x { subgraph cluster_y { a } b } }', { collapse: '*' })).toBe(BOX);
});

test('an inner cluster becomes a node of the outer one', () => {
  const text = `digraph { subgraph cluster_o { ${X} b -> c } }`;
  expect(selected(text, { collapse: 'x' })).toBe(`subgraph cluster_o { ${BOX} cluster_x -> c; }`);
});

test('a node of two clusters goes with the first', () => {
  expect(edgeNames(collapsed(`${X} subgraph cluster_y { b -> c }`, '*'))).toBe('cluster_x>cluster_y');
});

test('nothing is left of a subgraph that only ranked members', () => {
  const text = `digraph { ${X} subgraph cluster_y { c } { rank=same; node [color=red]; a -> c } }`;
  expect(selected(text, { collapse: '*' })).toBe(
    `${BOX} cluster_y [label=y, shape=box, tooltip="1 node", xlabel="(1)"]; cluster_x -> cluster_y;`,
  );
});

test('a cluster of which nothing was selected leaves no node', () => {
  expect(selected(`digraph { ${X} p }`, { collapse: 'x', around: 'p' })).toBe('p;');
});

test('cycles are looked for between the collapsed clusters', () => {
  const graph = read('digraph { subgraph cluster_x { a b } a -> p -> b; p -> q }');
  expect(edgeNames(select(graph, { collapse: 'x', cycles: true }))).toBe('cluster_x>p p>cluster_x');
});

test('Graphviz has no complaint about the result', async () => {
  const body = `compound=true; node [shape=record]; edge [lhead=cluster_y];
    subgraph cluster_x { style="rounded,filled"; subgraph cluster_y { a [label="<f> f"] } } p -> a:f`;
  const { complaints } = await drawn(writeDot(collapsed(body)));
  expect(complaints).toEqual([]);
});

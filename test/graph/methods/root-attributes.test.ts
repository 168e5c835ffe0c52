import { expect, test } from 'vitest';
import { agpushdisc, editDot, readGraph, writeDot } from '../../../src/index.js';
import { ATTRIBUTES } from '../../../src/vocabulary/attributes.js';
import { ROOT_ATTRIBUTES } from '../../../src/vocabulary/root-attributes.js';

const CLUSTER = '  subgraph cluster_a {\n    a\n  }\n';
const edited = (body: string, attributes: object) => {
  const document = editDot(`digraph {\n${body}}\n`);
  document.graphs[0].set(attributes);
  return document.toString();
};

test('the attributes of the whole drawing are those that the vocabulary gives to the root alone', () => {
  const ofRootAlone = [...ATTRIBUTES].filter(([, { places }]) => places.includes('G') && !/[SC]/.test(places));
  expect(ROOT_ATTRIBUTES).toEqual(new Set(ofRootAlone.map(([name]) => name)));
});

test('subgraphs follow a new rankdir', () => {
  const graph = readGraph('digraph { rankdir=LR; subgraph s { { a } } }');
  graph.set({ rankdir: 'BT' });
  expect(writeDot(graph).match(/rankdir=\w+/g)).toEqual(['rankdir=BT']);
});

test('a subgraph keeps a rankdir of its own', () => {
  const graph = readGraph('digraph { subgraph s { rankdir=RL } }');
  graph.set({ rankdir: 'BT' });
  expect(graph.subgraph('s').get('rankdir')).toBe('RL');
});

test('a cluster keeps the label that it inherited', () => {
  const graph = readGraph('digraph { label=old; { subgraph cluster_s {} } }');
  graph.set({ label: 'new' });
  expect(graph.subgraph('s').get('label')).toBe('old');
});

test('a subgraph keeps the ordering that it inherited', () => {
  const graph = readGraph('digraph { ordering=in; subgraph s {} }');
  graph.set({ ordering: 'out' });
  expect(graph.subgraph('s').get('ordering')).toBe('in');
});

test('callbacks hear of a new rankdir once', () => {
  const graph = readGraph('digraph { rankdir=LR; subgraph s {} }');
  const heard: string[] = [];
  agpushdisc(graph, { graph: { mod: (_graph, _object, _state, symbol) => void heard.push(symbol.name) } });
  graph.set({ rankdir: 'BT' });
  expect(heard).toEqual(['rankdir']);
});

test('an edit replaces rankdir where it stands, above the clusters', () => {
  expect(edited(`  rankdir=LR\n${CLUSTER}`, { rankdir: 'BT' })).toBe(`digraph {\n  rankdir=BT\n${CLUSTER}}\n`);
});

test('an edit adds rankdir above the clusters', () => {
  expect(edited(CLUSTER, { rankdir: 'BT' })).toBe(`digraph {\n  rankdir=BT\n${CLUSTER}}\n`);
});

test('an edit removes rankdir, and leaves none in the clusters', () => {
  expect(edited(`  rankdir=LR\n${CLUSTER}`, { rankdir: undefined })).toBe(`digraph {\n${CLUSTER}}\n`);
});

test('an edit replaces rankdir where it stands, below the clusters', () => {
  expect(edited(`${CLUSTER}  rankdir=LR\n`, { rankdir: 'BT' })).toBe(`digraph {\n${CLUSTER}  rankdir=BT\n}\n`);
});

test.each([
  ['a set of nodes', '  a -> { b c }\n'],
  ['a cluster with its own', '  subgraph cluster_a { label=A; { rank=same; a; b } }\n'],
])('an edit replaces a label above %s', (_what, below) => {
  expect(edited(`  label=old\n${below}`, { label: 'new' })).toBe(`digraph {\n  label=new\n${below}}\n`);
});

test('an edit removes a label, and leaves none in a rank', () => {
  expect(edited('  label=old\n  { rank=same; a }\n', { label: undefined })).toBe('digraph {\n  { rank=same; a }\n}\n');
});

test("an edit replaces a cluster's label above a rank", () => {
  const document = editDot('digraph { subgraph cluster_a { label=old; { rank=same; a } } }');
  document.graphs[0].subgraph('a').set({ label: 'new' });
  expect(document.toString()).toBe('digraph { subgraph cluster_a { label=new; { rank=same; a } } }');
});

import { describe, expect, test } from 'vitest';
import { fromJson } from '../../../src/adapters/index.js';
import { corpus } from '../../support/corpus.js';
import { canon, thrown } from '../../support/graphs.js';
import { imported } from './support.js';

const AB = [{ id: 'a' }, { id: 'b' }];
const LINK = { source: 'a', target: 'b' };
const ELEMENTS = [{ data: { id: 'a' }, classes: ['x', 'y'] }, { data: LINK }, { data: { id: 'b' }, group: 'nodes' }];

test.each([
  [
    'links by names that are numbers, of which only a later one is no index',
    {
      nodes: [{ name: 1 }, { name: 2 }, { name: 3 }],
      links: [
        [1, 2],
        [2, 3],
      ],
    },
    'graph { 1 -- 2 -- 3 }',
  ],
  [
    'ends that are objects with a name, or with a node and a port',
    { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: { name: 'a' }, target: { node: 'b', port: 'n' } }] },
    'graph { 0 [name=a]; 1 [name=b]; 0 -- 1:n }',
  ],
  [
    'edges under their IDs',
    { nodes: { a: {}, b: {} }, edges: { e: { from: 'a', to: 'b' } } },
    'digraph { a -> b [key=e] }',
  ],
  [
    'ends from and to that are objects',
    { nodes: AB, edges: [{ from: { node: 'a' }, to: { node: 'b' } }] },
    'digraph { a -> b }',
  ],
  ['parents and children as ends', { nodes: AB, edges: [{ parent: 'a', child: 'b' }] }, 'digraph { a -> b }'],
  ['links by name', { nodes: [{ name: 'a' }, { name: 'b' }], links: [LINK] }, 'graph { a -- b }'],
  [
    'links by any field that tells nodes apart',
    { nodes: [{ code: 'a' }, { code: 'b' }], links: [LINK] },
    'graph { a -- b }',
  ],
  [
    'links by the names of nodes that have IDs',
    {
      nodes: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
      links: [LINK],
    },
    'graph { 1 [name=a]; 2 [name=b]; 1 -- 2 }',
  ],
  [
    'indexes in quotes, which another field has too',
    { nodes: [{ group: '1' }, { group: '0' }], links: [{ source: '0', target: '1' }] },
    'graph { 0 [group=1]; 1 [group=0]; 0 -- 1 }',
  ],
  [
    "NetworkX 1's indexes, even where they are IDs too",
    { graph: [], nodes: [{ id: 1 }, { id: 0 }], links: [{ source: 0, target: 1 }] },
    'graph { 1 -- 0 }',
  ],
  ["the links of d3's simulation", { nodes: AB, links: [{ source: AB[0], target: AB[1] }] }, 'graph { a -- b }'],
  ['bare nodes and pairs', { vertices: ['a', 'b'], edges: [['a', 'b', 2]] }, 'graph { a -- b [weight=2] }'],
  ['links under another key', { nodes: AB, relationships: [LINK] }, 'graph { a -- b }'],
  [
    'links whose ends give a direction',
    { nodes: AB, calls: [{ start_node: 'a', end_node: 'b' }] },
    'digraph { a -> b }',
  ],
  ['a bare list of links', [LINK], 'graph { a -- b }'],
  ['a wrapped graph', { results: [{ graph: { nodes: AB, links: [LINK] } }] }, 'graph { a -- b }'],
  [
    'numbers that are not finite',
    '{"nodes": [{"id": "NaN", "a": NaN, "b": -Infinity}]}',
    'graph { NaN [a=NaN, b="-Infinity"] }',
  ],
  [
    "values beside graphology's keys",
    { nodes: [{ key: 'a', label: 'A' }, { key: 'b' }], relationships: [{ ...LINK, label: 'x' }] },
    'digraph { a [label=A]; a -> b [label=x] }',
  ],
  [
    'two nodes of graphology with one name',
    {
      nodes: [
        { key: 'a', name: 'x' },
        { key: 'b', name: 'x' },
      ],
    },
    'digraph { x; b [name=x] }',
  ],
  [
    'directed adjacency data',
    { directed: true, nodes: AB, adjacency: [[{ id: 'b' }], [{ id: 'a' }]] },
    'digraph { a -> b -> a }',
  ],
  ["a bare list of Cytoscape's elements", ELEMENTS, 'digraph { a [class="x y"]; a -> b }'],
  [
    "Cytoscape's groups alone",
    { nodes: [ELEMENTS[0], ELEMENTS[2]], edges: [ELEMENTS[1]] },
    'digraph { a [class="x y"]; a -> b }',
  ],
  [
    'version 1 of JSON Graph Format',
    { graph: { directed: false, nodes: [{ id: 'a', label: 'A', metadata: { label: 'B' } }, AB[1]], edges: [LINK] } },
    'graph { a [label=A, "metadata.label"=B]; a -- b }',
  ],
  [
    "NetworkX's tuples among Cytoscape's elements",
    [{ data: { id: '(0,)', value: [0] } }, { data: { source: [0], target: [0] } }],
    'digraph { "[0]" [value="[0]"]; "[0]" -> "[0]" }',
  ],
  ['an undirected graph of graphlib', { options: { directed: false }, nodes: [{ v: 'a' }] }, 'graph { a }'],
  ['vis.js without arrows', { nodes: AB, edges: [{ from: 'a', to: 'b' }] }, 'digraph { a -> b }'],
  [
    'the arrows in the options of vis.js',
    { nodes: AB, edges: [{ from: 'a', to: 'b' }], options: { edges: { arrows: { from: { enabled: true } } } } },
    'digraph { a -> b [dir=back] }',
  ],
])('JSON with %s is read', (_, data, dot) => expect(imported(data).dot).toBe(canon(dot)));

describe('a warning', () => {
  test.each([
    [{ nodes: [AB[0]], links: [LINK, { source: 'c', target: 'd' }] }, "there is no node 'b'"],
    [{ nodes: [AB[0], AB[0]] }, "there are two nodes 'a'"],
    [{ nodes: [{ id: 1 }, { id: 2 }], links: [{ source: 0, target: 1 }] }, 'taken for the indexes'],
    [{ nodes: AB, ties: [{ one: 'a', other: 'b' }], notes: [] }, "left out: 'ties'"],
    [{ nodes: [{ key: 'a' }], ties: [1] }, "left out: 'ties'"],
    [{ status: 'ok', data: { nodes: AB, links: [LINK] } }, "left out: 'status'"],
    [{ elements: [{ data: { id: 'a' }, css: { shape: 'star' } }] }, "left out: 'css'"],
    [{ graph: { nodes: { a: {} }, hyperedges: [{ nodes: ['a'] }] } }, "left out: 'hyperedges'"],
    [{ _subgraph_cnt: 0, _draw_: [{ op: 'c' }] }, 'left out: the drawing operations'],
  ])('about %j says %s', (data, words) => expect(imported(data).warnings).toEqual([expect.stringContaining(words)]));

  test('points at the link that has no node', () => {
    const text = '{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}';
    const starts: number[] = [];
    imported(text, { onWarning: ({ start }) => starts.push(start) });
    expect(starts).toEqual([text.indexOf('{"source"')]);
  });

  test.each([{ ties: [1] }, { links: [LINK], relationships: [LINK] }])('about %j is an error with strict', (rest) => {
    const [error] = thrown(() => imported({ nodes: AB, ...rest }, { strict: true })).diagnostics;
    expect(error).toMatchObject({ code: 'lossy-conversion', severity: 'error' });
  });

  test('about what holds no nodes or edges stays a warning with strict', () => {
    const { warnings } = imported({ nodes: AB, links: [LINK], version: 2, groups: [{ id: 1 }] }, { strict: true });
    expect(warnings).toEqual(["not read, and so left out: 'version' and 'groups'"]);
  });

  test('says that nodes become one where links name them by a name that they share', () => {
    const { dot, warnings } = imported({ nodes: [{ name: 'a' }, { name: 'a' }, { name: 'b' }], links: [LINK] });
    expect([dot, warnings]).toEqual([canon('graph { a -- b }'), [expect.stringContaining("two nodes 'a'")]]);
  });
});

// The error points at what follows the ▸.
test.each([
  ['{"nodes": [], "links": [], "graph": [▸1]}', 'a list of a name and a value'],
  ['{"nodes": [], "links": [▸["a"]]}', 'two ends'],
  ['{"nodes": [{"id": 1}], "adjacency": [▸1]}', 'a list of neighbours'],
  ['{"nodes": [], "adjacency": [▸[]]}', 'more lists of neighbours than nodes'],
  ['{"nodes": [{"id": 1}], "adjacency": [[▸{}]]}', '"id" is missing'],
  ['{"elements": {"nodes": [{"data": {"id": 1}}, {"data": ▸{}}]}}', '"id" is missing'],
  ['[{"data": {"id": 1}}, ▸2]', 'expected an object, not 2'],
  ['▸{"elements": [{"data": {"id": "a", "parent": "a"}}]}', "'a' is inside itself"],
  ['{"graphs": [{"nodes": {"a": ▸1}}]}', 'expected an object, not 1'],
  ['{"nodes": [{"v": "a"}], "edges": [▸{"v": "a"}]}', '"w" is missing'],
  ['{"nodes": [{"id": 1}], "edges": [{"from": 1, "to": 1}, ▸{"from": 1}]}', '"to" is missing'],
  ['{"_subgraph_cnt": 0, "edges": [{"tail": ▸3, "head": 3}]}', "a node's _gvid"],
  ['{"_subgraph_cnt": 1, "objects": [{"name": "s", "nodes": [▸3]}]}', 'the _gvid of one of the nodes'],
  ['▸{"cluster": {"nodes": ["a host"]}}', 'this is no graph'],
])('the error in %s says %s', (marked, words) => {
  const error = thrown(() => imported(marked.replace('▸', '')));
  expect(error.message).toContain(words);
  expect(error.diagnostics[0].start).toBe(marked.indexOf('▸'));
});

test('fromJson refuses several graphs', () => {
  expect(() => fromJson({ graphs: [{ nodes: {} }, { nodes: {} }] })).toThrow('expected one graph, not 2');
});

describe.each(corpus('foreign'))('$name', ({ bytes }) => {
  test.each([{ maxNodes: 1 }, { maxEdges: 0 }, { maxObjects: 3 }, { maxInputBytes: 20 }])(
    'is refused over %j',
    (limit) => {
      expect(thrown(() => imported(bytes.toString(), limit)).diagnostics[0].code).toBe('limit-exceeded');
    },
  );
});

test('nodes that only links name count against the limit', () => {
  expect(thrown(() => imported([LINK], { maxNodes: 1 })).message).toContain('maxNodes');
});

test('parents count against the limit on nesting', () => {
  const nodes = [{ v: 'a', parent: 'b' }, { v: 'b', parent: 'c' }, { v: 'c' }];
  expect(thrown(() => imported({ nodes }, { maxNesting: 1 })).message).toContain('maxNesting');
});

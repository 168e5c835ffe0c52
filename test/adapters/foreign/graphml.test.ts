import { describe, expect, test } from 'vitest';
import { toJson } from '../../../src/adapters/index.js';
import { attributes, canon, node, thrown } from '../../support/graphs.js';
import { graphml, imported } from './support.js';

const AB = '<node id="a"/><node id="b"/>';
const key = (id: string, domain: string, name = id) => `<key id="${id}" for="${domain}" attr.name="${name}"/>`;
const data = (id: string, content: string) => `<data key="${id}">${content}</data>`;
const edge = (content: string, tag = '') => `<edge source="a" target="b"${tag}>${content}</edge>`;

test.each([
  ["an edge's attribute named key", AB + edge(data('k', '0')), key('k', 'edge', 'key'), 'a -> b [key=0]'],
  [
    'one ID for a key of nodes and one of edges',
    `<node id="a">${data('k', '1')}</node><node id="b"/>${edge(data('k', '2'))}`,
    key('k', 'node', 'age') + key('k', 'edge', 'km'),
    'a [age=1]; a -> b [km=2]',
  ],
  ['a key inside the graph', key('k', 'edge', 'km') + AB + edge(data('k', '2')), '', 'a -> b [km=2]'],
  ["TinkerPop's label", AB + edge('', ' label="knows"'), '', 'a -> b [label=knows]'],
  ['a description', '<node id="a" parse.indegree="0"><desc>first</desc></node>', '', 'a [desc=first]'],
])('GraphML with %s is read without a warning', (_, body, keys, dot) => {
  expect(imported(graphml(body, keys))).toMatchObject({ dot: canon(`digraph { ${dot} }`), warnings: [] });
});

test.each([
  [edge(''), '', 'a -> b', "there is no node 'a'"],
  [AB + edge(data('km', '2')), '', 'a -> b [km=2]', "no <key> before this has the id 'km'"],
  [AB + edge(data('k', '2')), key('k', 'edge', 'x') + key('k', 'edge', 'y'), 'a -> b [y=2]', 'two keys'],
  [AB + edge(data('key', '0'), ' id="e"'), key('key', 'edge'), 'a -> b [key=e, key_=0]', 'since it has one'],
  [AB + edge('', ' id="e"').repeat(2), '', 'a -> b [key=e]; a -> b [key_=e]', 'another edge between them has it'],
  [AB + AB, '', 'a; b', "two nodes 'a'"],
  [`${AB}<hyperedge/>`, '', 'a; b', 'left out: <hyperedge>'],
  [AB + edge('<graph/>'), '', 'a -> b', 'left out: a graph inside an edge'],
  [`<node id="a"><port name="p">${data('k', '1')}</port></node>`, '', 'a', 'left out: the values of ports'],
  [AB, data('k', 'about the file'), 'a; b', 'left out: the <data> outside the graph'],
])('%s%s is read as %s, with the warning %s', (body, keys, dot, words) => {
  const warnings = [expect.stringContaining(words)];
  expect(imported(graphml(body, keys))).toMatchObject({ dot: canon(`digraph { ${dot} }`), warnings });
});

test('strict refuses GraphML of which a part is not read, at that part', () => {
  const text = graphml('<hyperedge/>');
  expect(thrown(() => imported(text, { strict: true })).diagnostics[0].start).toBe(text.indexOf('<hyperedge'));
});

describe("yEd's", () => {
  const KEY = key('g', 'all');
  const nodeOf = (graphics: string, translate = false) =>
    attributes(
      node(imported(graphml(`<node id="a">${data('g', graphics)}</node>`, KEY), { translate }).graphs[0], 'a'),
    );
  const edgeOf = (graphics: string, edges = 'directed', translate = false) => {
    const text = graphml(AB + edge(data('g', `<y:PolyLineEdge>${graphics}</y:PolyLineEdge>`)), KEY, edges);
    return attributes([...imported(text, { translate }).graphs[0].edges()][0]);
  };

  test.each([
    ['none', 'standard', 'directed', {}],
    ['none', 'standard', 'undirected', { dir: 'forward' }],
    ['none', 'none', 'directed', { dir: 'none' }],
    ['white_delta', 'none', 'directed', { dir: 'back', arrowtail: 'onormal' }],
    ['diamond', 'crows_foot_many', 'directed', { dir: 'both', arrowtail: 'diamond', arrowhead: 'crow' }],
    ['unheard_of', 'none', 'directed', { dir: 'back' }],
  ])('arrows %s and %s among %s edges are %j', (source, target, edges, values) => {
    expect(edgeOf(`<y:Arrows source="${source}" target="${target}"/>`, edges)).toEqual(values);
  });

  test('arrows are read from yEd Live too', () => {
    const arrow = '<y:PolylineEdgeStyle.sourceArrow><y:Arrow type="DIAMOND"/></y:PolylineEdgeStyle.sourceArrow>';
    expect(edgeOf(arrow)).toEqual({ dir: 'back', arrowtail: 'diamond' });
  });

  test.each([
    [
      '<y:ShapeNode><y:Shape type="ellipse"/><y:NodeLabel> </y:NodeLabel></y:ShapeNode>',
      { shape: 'ellipse', label: '' },
    ],
    ['<y:GenericNode configuration="com.yworks.bpmn.Gateway.withShadow"/>', { shape: 'diamond', label: '' }],
    [
      '<y:UMLNoteNode><y:NodeLabel>R&amp;D &amp;lt;</y:NodeLabel></y:UMLNoteNode>',
      { shape: 'note', label: 'R&D &amp;lt;' },
    ],
    [
      '<y:GenericNode configuration="com.yworks.entityRelationship.big_entity"><y:NodeLabel>User</y:NodeLabel><y:NodeLabel>id\na|b</y:NodeLabel></y:GenericNode>',
      { shape: 'record', label: '{User|id\\la\\|b\\l}' },
    ],
  ])('%s is %j', (graphics, values) => expect(nodeOf(graphics)).toEqual(values));

  test('positions are left out with a warning, unless they are translated', () => {
    const text = graphml(`<node id="a">${data('g', '<y:Geometry x="0" y="0" width="9" height="9"/>')}</node>`, KEY);
    expect(imported(text).warnings).toEqual([expect.stringContaining("yEd's positions")]);
    expect(imported(text, { translate: true }).warnings).toEqual([]);
  });

  test('light text is translated with its fill', () => {
    const graphics = '<y:Fill color="#000080"/><y:NodeLabel textColor="#FFFFFF" fontSize="20">x</y:NodeLabel>';
    expect(nodeOf(`<y:ShapeNode>${graphics}</y:ShapeNode>`, true)).toMatchObject({
      fontcolor: '#FFFFFF',
      fontsize: '20',
    });
  });

  test("labels at an edge's ends, and hidden ones, are translated apart", () => {
    const labels = ['modelPosition="stail">1', 'modelPosition="thead">*', 'visible="false">why', '>has'];
    const graphics = labels.map((label) => `<y:EdgeLabel ${label}</y:EdgeLabel>`).join('');
    const values = { taillabel: '1', headlabel: '*', tooltip: 'why', label: 'has' };
    expect(edgeOf(graphics, 'directed', true)).toMatchObject(values);
  });
});

test.each([
  [false, '0'],
  [true, undefined],
])("with translate: %s, an edge's attribute named key has the value %s, and DOT gets the key", (translate, value) => {
  const { graphs, dot } = imported(graphml(AB + edge(data('k', '0')), key('k', 'edge', 'key')), { translate });
  expect(toJson(graphs[0]).edges[0].attributes?.key).toBe(value);
  expect(dot).toBe(canon('digraph { a -> b [key=0] }'));
});

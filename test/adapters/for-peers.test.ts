// What the writers add for other programs. test/peers/ gives it to those programs.
import { describe, expect, test } from 'vitest';
import { readGraphml, readJson, writeGraphml, writeNodeLink } from '../../src/adapters/index.js';
import { writeDot } from '../../src/index.js';
import { attributes, node, read, thrown } from '../support/graphs.js';

test.each([
  [['1', '-2', '0'], 'int'],
  [['1', '4294967296'], 'long'],
  [['1', '0.5', '2.0'], 'double'],
  ...['007', '1.50', '.5', '1e3', '+1', '-0', ' 1', '', 'NaN', 'Infinity', '0x1', '9007199254740993'].map((text) => [
    ['1', text],
    'string',
  ]),
])("GraphML's key for the values %j has the type %s", (values, type) => {
  const edges = [values].flat().map((value) => `a -> b [weight="${value}"]`);
  expect(writeGraphml(read(`digraph { ${edges.join(';')} }`))).toContain(`attr.name="weight" attr.type="${type}"`);
});

describe('flat GraphML', () => {
  const flat = (body: string) => writeGraphml(read(`digraph { ${body} }`), { flat: true });

  test('names the innermost cluster on each node', () => {
    const text = flat('subgraph cluster_a { subgraph cluster_b { label="B & b"; x } }');
    expect(text).toMatch(/<node id="x".*\s+<data key="cluster">cluster_b<.*\s+<data key="cluster_label">B &amp; b</);
    expect(text.match(/<graph /g)).toHaveLength(1);
  });

  test("gives way to a node's own attribute of that name", () => {
    expect(flat('subgraph cluster_a { x [cluster=7] }')).toContain('<key id="cluster" for="node" attr.name="cluster_"');
  });
});

describe("yEd's graphics", () => {
  /** The graph that the graphics alone describe. */
  function drawn(body: string) {
    const text = writeGraphml(read(`digraph { ${body} }`), { yed: true });
    const graphics = text.replace(/ agdot:version="1"|<data key="(?:d\d+|agdot)"[^]*?<\/data>/g, '');
    return readGraphml(graphics, { translate: true })[0];
  }

  test.each([
    ['', { label: 'a', shape: 'ellipse' }],
    ['label="x\\ny", shape=box, style="rounded,dashed"', { label: 'x\\ny', shape: 'box', style: 'dashed,rounded' }],
    ['style=filled, fillcolor="#000", color=red', { fillcolor: '#000000', color: '#ff0000', fontcolor: '#ffffff' }],
    ['pos="10,20", width=2, shape=circle', { pos: '10,20', width: '2', height: '2' }],
    ['shape=point, xlabel=x', { label: 'x' }],
    ['style=invis', { label: '', color: 'transparent' }],
    ['label="<html><b>x"', { label: '\u2060<html><b>x' }],
  ])('draw a node with [%s]', (list, values) =>
    expect(attributes(node(drawn(`a [${list}]`), 'a'))).toMatchObject(values),
  );

  test('draw the arrows and labels of an edge', () => {
    const [edge] = drawn('a -> b [dir=both, arrowtail=odiamond, label=l, headlabel=h, style="dotted,bold"]').edges();
    const values = { dir: 'both', arrowtail: 'odiamond', label: 'l', headlabel: 'h', style: 'dotted', penwidth: '2' };
    expect(attributes(edge)).toMatchObject(values);
  });

  test('draw the label of a cluster', () => {
    expect(writeDot(drawn('subgraph cluster_a { label=Outer; a }'))).toContain('label=Outer');
  });

  test('keep nodes without a position apart', () => {
    const graph = drawn('a [pos="0,0"]; b; subgraph cluster { c; d; e; f }');
    expect(new Set([...graph.nodes()].map((each) => each.get('pos'))).size).toBe(6);
  });
});

describe('node-link JSON', () => {
  const text = writeNodeLink(read('graph g { a [id=x, size=2]; a -- b [weight=1.0, key=k] }'));

  test('has attributes beside the IDs, and numbers as numbers', () => {
    expect(JSON.parse(text)).toMatchObject({
      directed: false,
      multigraph: false,
      graph: { name: 'g' },
      nodes: [{ id: 'a', size: 2 }, { id: 'b' }],
      links: [{ source: 'a', target: 'b', key: 'k', weight: 1 }],
    });
  });

  test('is a multigraph where edges are parallel', () => {
    expect(JSON.parse(writeNodeLink(read('graph { a -- b -- a }'))).multigraph).toBe(true);
  });

  test('is read with a number that has been changed since', () => {
    expect(writeDot(readJson(text.replace('"weight":1}', '"weight":3}'))[0])).toContain('weight=3');
  });

  test('has the line of a faulty link in its error', () => {
    expect(thrown(() => readJson(text.replace('"target":"b"', '"target":"c"'))).diagnostics[0].line).toBe(11);
  });
});

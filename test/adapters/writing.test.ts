import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as formats from '../../src/adapters/index.js';
import * as ag from '../../src/index.js';
import { attributes, names, node, read, thrown } from '../support/graphs.js';
import { seeded } from '../support/programs.js';
import { written } from './support.js';

const { writeGsf, writeListing, writeVfBinary, writeVfLabelled, writeVfText } = formats;

test.each([
  ['a name stands in for a missing label', writeGsf, {}, '1 2 2 1 1\n"b"\n"say \\"x\\""\n0 1 2\n0 0 -1.5\n'],
  ['the properties of nodes can be left out', writeGsf, { nodeProperties: false }, '1 2 2 0 1\n0 1 2\n0 0 -1.5\n'],
  [
    'the properties of edges can be left out',
    writeVfText,
    { edgeProperties: false },
    '2\n0 b\n1 say "x"\n2\n0 1\n0 0\n0\n',
  ],
])('%s', (_, write, options, expected) => {
  const dot = 'digraph { b -> a [label=2]; a [label="say \\"x\\""]; b -> b [label=-1.5] }';
  expect(written(write, dot, options).output).toBe(expected);
});

test('a column of empty properties is written back', () => {
  const text = '1 1 0 1 0\n""\n';
  expect(writeGsf(formats.readGsf(text)[0])).toBe(text);
});

test('a subgraph, and a graph with deleted nodes, are numbered from 0', () => {
  const g = read('digraph { gone; { a -> b } }');
  ag.agdelnode(g, node(g, 'gone'));
  expect(writeGsf(ag.agfstsubg(g)!, { strict: true })).toBe('1 2 1 1 0\n"a"\n"b"\n0 1\n');
});

describe('listings', () => {
  const g = read('graph { 0 [label=u]; 1 [label=v]; 0 -- 1 [label=e] }');
  const [edge] = g.edges();
  const bare = { nodeProperties: false, edgeProperties: false };

  test('of a graph, concise', () => {
    expect(writeListing(g, bare)).toBe('undirected 2 1\n- 0 : [0, 1]\n- 1 : [0, 1]\n');
  });

  test('of a graph, verbose', () => {
    const adjacent = '  adjacent edges:\n\t- [first: 0, second: 1 | properties: "e"]\n';
    expect(writeListing(g, { verbose: true })).toBe(
      'type: undirected\nnumber of vertices: 2\nnumber of edges: 1\nvertices:\n' +
        `- [id: 0 | properties: "u"]\n${adjacent}- [id: 1 | properties: "v"]\n${adjacent}`,
    );
  });

  describe.each([
    [{}, '[1 | "v"]', '[[0 | "u"], [1 | "v"] | "e"]'],
    [{ nodeProperties: false }, '1', '[0, 1 | "e"]'],
    [{ edgeProperties: false }, '[1 | "v"]', '[[0 | "u"], [1 | "v"]]'],
    [{ ...bare, verbose: true }, '[id: 1]', '[first: [id: 0], second: [id: 1]]'],
    [
      { verbose: true },
      '[id: 1 | properties: "v"]',
      '[first: [id: 0 | properties: "u"], second: [id: 1 | properties: "v"] | properties: "e"]',
    ],
  ])('with %j', (options, ofNode, ofEdge) => {
    test('of a node', () => expect(writeListing(edge.head, options)).toBe(ofNode));
    test('of an edge', () => expect(writeListing(edge, options)).toBe(ofEdge));
  });
});

describe('what a format cannot hold', () => {
  describe.each([
    [writeGsf, 'digraph { a=1 b=1 c=1 d=1 e=1 f=1 g=1 charset=utf8 }', "attributes 'a', 'b', 'c', 'd', 'e' and 2 more"],
    [writeGsf, 'digraph { 0 [label=""] }', "a node's label is blank"],
    [writeVfLabelled, 'digraph { 0 [label=1]; 0 -> 1 [label=1] }', 'a label is missing'],
    [writeVfLabelled, 'digraph { node [label=1]; 0 -> 1 }', 'a label is missing'],
    [writeGsf, 'digraph { { 0 } }', '1 subgraph'],
    [writeGsf, 'digraph { node [shape=box]; 0 [color=red] }', "the node attributes 'color' and 'shape'"],
    [writeGsf, 'digraph { node [URL="\\N", label="\\N"]; 0 }', "the node attribute 'URL'"],
    [writeGsf, 'digraph { a [label=x] }', 'the names of nodes'],
    [writeGsf, 'strict digraph g { 0 -> 1 [key=k] }', "strict; the graph's name; the keys of edges"],
    [writeGsf, 'digraph { 0 [label=<b>] }', 'HTML'],
    [writeVfText, 'graph { 0 }', 'the direction'],
    [writeVfBinary, 'digraph { a -> b [label=1] }', "the names of nodes; the edge attribute 'label'"],
    [writeVfLabelled, 'digraph { 0 }', 'a label is missing'],
  ])('%#', (write, text, loss) => {
    test(`is one warning: ${loss}`, () => {
      const onWarning = vi.fn();
      write(read(text), { onWarning });
      expect(onWarning.mock.calls).toMatchObject([
        [{ code: 'lossy-conversion', message: expect.stringContaining(loss) }],
      ]);
    });

    test(`is an error with strict: ${loss}`, () => {
      expect(thrown(() => write(read(text), { strict: true })).message).toContain(loss);
    });
  });

  test('goes to the console unless the caller takes it', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    writeGsf(read('digraph g {}'));
    expect(warn).toHaveBeenCalledExactlyOnceWith("agdot: gsf cannot hold the graph's name");
    warn.mockRestore();
  });
});

test.each([
  [writeVfLabelled, 'a [label=65536]', "node 'a'"],
  [writeVfLabelled, 'a -> b [label=1.5]', "edge 'a' -> 'b'"],
  [writeVfText, 'a [label="two\nlines"]', "node 'a'"],
  [writeVfText, 'a [label=" x"]', "node 'a'"],
])('%# what it cannot encode is an error that names the object', (write, body, subject) => {
  expect(thrown(() => write(read(`digraph { ${body} }`))).message).toContain(`${subject} cannot be written`);
});

describe('vf-binary counts in 16 bits, and so refuses', () => {
  const TOO_MANY = 65_536;

  test('a node with too many edges', () => {
    const graph = read('digraph { a }');
    const a = node(graph, 'a');
    for (let i = 0; i < TOO_MANY; i++) ag.agedge(graph, a, a, null, true);
    expect(thrown(() => writeVfBinary(graph)).message).toContain("node 'a' cannot be written");
  });

  test('too many nodes', () => {
    const [graph] = formats.readGsf(`1 ${TOO_MANY} 0 0 0`);
    expect(thrown(() => writeVfBinary(graph)).message).toContain("node '65535' cannot be written");
  });
});

const text = fc.string({ unit: fc.constantFrom(...'a1. "\\#\n\té😀'), maxLength: 5 });
const line = text.map((value) => value.replaceAll('\n', '').trim());

/** The ends of the edges are taken modulo the number of nodes. An empty label is left unset. */
function labelledGraph(directed: boolean, labels: string[], edges: [number, number, string][]) {
  const graph = ag.agopen(null, { directed });
  const setLabel = (object: ag.Agobj, label: string) => {
    if (label !== '') ag.agsafeset(object, 'label', label);
  };
  const nodes = labels.map((_, i) => ag.agnode(graph, String(i), true));
  nodes.forEach((each, i) => setLabel(each, labels[i]));
  for (const [tail, head, label] of edges) {
    const edge = ag.agedge(graph, nodes[tail % nodes.length], nodes[head % nodes.length], null, true)!;
    setLabel(edge, label);
  }
  return graph;
}

/** What every format keeps: not the order of edges, nor which end of an undirected one comes first. */
function content(graph: ag.Agraph) {
  const { directed } = graph.desc;
  const edges = [...graph.edges()].map((edge) => {
    const endNames = names([edge.tail, edge.head]);
    return JSON.stringify([directed ? endNames : endNames.sort(), attributes(edge)]);
  });
  return { directed, nodes: [...graph.nodes()].map(attributes), edges: edges.sort() };
}

test.each([
  ['gsf', writeGsf, formats.readGsf, text],
  ['vf-text', writeVfText, formats.readVfText, line],
  ['vf-binary', writeVfBinary, formats.readVfBinary, fc.constant('')],
  ['vf-labelled', writeVfLabelled, formats.readVfLabelled, fc.nat(65_535).map(String)],
] as const)('%s round-trips', (_, write, readBack, label) => {
  const edgeLists = fc.array(fc.tuple(fc.nat(), fc.nat(), label));
  const property = fc.property(
    fc.boolean(),
    fc.array(label, { minLength: 1 }),
    edgeLists,
    (directed, labels, edges) => {
      const g = labelledGraph(directed, labels, edges);
      const keepingGaps = { missingProperty: '', onWarning() {} };
      const output = write(g, { ...keepingGaps, strict: directed });
      const [again] = readBack(output as Uint8Array, { undirected: !directed });
      expect(content(again)).toEqual(content(g));
      if (directed) expect(write(again, keepingGaps)).toEqual(output);
    },
  );
  fc.assert(property, seeded(200));
});

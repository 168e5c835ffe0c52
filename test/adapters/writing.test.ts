import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as formats from '../../src/adapters/index.js';
import * as ag from '../../src/index.js';
import { attributes, ends, node, read, thrown } from '../support/graphs.js';
import { seeded } from '../support/programs.js';

const { writeGsf, writeListing, writeVfBinary, writeVfLabelled, writeVfText } = formats;

test('nodes are numbered in order, and a name stands in for a missing label', () => {
  const g = read('digraph { b -> a [label=2]; a [label="say \\"x\\""]; b -> b [label=-1.5] }');
  const quiet = { onWarning() {} };
  expect(writeGsf(g, quiet)).toBe('1 2 2 1 1\n"b"\n"say \\"x\\""\n0 1 2\n0 0 -1.5\n');
  expect(writeGsf(g, { ...quiet, nodeProperties: false })).toBe('1 2 2 0 1\n0 1 2\n0 0 -1.5\n');
  expect(writeVfText(g, { ...quiet, edgeProperties: false })).toBe('2\n0 b\n1 say "x"\n2\n0 1\n0 0\n0\n');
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

  test('of a graph', () => {
    expect(writeListing(g, bare)).toBe('undirected 2 1\n- 0 : [0, 1]\n- 1 : [0, 1]\n');
    const adjacent = '  adjacent edges:\n\t- [first: 0, second: 1 | properties: "e"]\n';
    expect(writeListing(g, { verbose: true })).toBe(
      'type: undirected\nnumber of vertices: 2\nnumber of edges: 1\nvertices:\n' +
        `- [id: 0 | properties: "u"]\n${adjacent}- [id: 1 | properties: "v"]\n${adjacent}`,
    );
  });

  test.each([
    [{}, '[1 | "v"]', '[[0 | "u"], [1 | "v"] | "e"]'],
    [{ nodeProperties: false }, '1', '[0, 1 | "e"]'],
    [{ edgeProperties: false }, '[1 | "v"]', '[[0 | "u"], [1 | "v"]]'],
    [{ ...bare, verbose: true }, '[id: 1]', '[first: [id: 0], second: [id: 1]]'],
    [
      { verbose: true },
      '[id: 1 | properties: "v"]',
      '[first: [id: 0 | properties: "u"], second: [id: 1 | properties: "v"] | properties: "e"]',
    ],
  ])('of a node and an edge with %j', (options, ...expected) => {
    expect([edge.head, edge].map((object) => writeListing(object, options))).toEqual(expected);
  });
});

describe('what a format cannot hold', () => {
  test.each([
    [writeGsf, 'digraph { { 0 } }', '1 subgraph'],
    [writeGsf, 'digraph { node [shape=box]; 0 [color=red] }', "the node attributes 'color' and 'shape'"],
    [writeGsf, 'digraph { node [URL="\\N", label="\\N"]; 0 }', "the node attribute 'URL'"],
    [writeGsf, 'digraph { a [label=x] }', 'the names of nodes'],
    [writeGsf, 'strict digraph g { 0 -> 1 [key=k] }', "strict; the graph's name; the keys of edges"],
    [writeGsf, 'digraph { 0 [label=<b>] }', 'HTML'],
    [writeVfText, 'graph { 0 }', 'the direction'],
    [writeVfBinary, 'digraph { a -> b [label=1] }', "the names of nodes; the edge attribute 'label'"],
    [writeVfLabelled, 'digraph { 0 }', 'a label is missing'],
  ])('%# is one warning, or with strict an error', (write, text, loss) => {
    const onWarning = vi.fn();
    write(read(text), { onWarning });
    expect(onWarning.mock.calls).toMatchObject([
      [{ code: 'lossy-conversion', message: expect.stringContaining(loss) }],
    ]);
    expect(thrown(() => write(read(text), { strict: true })).message).toContain(loss);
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
  [writeVfBinary, `a${' -> b -> a'.repeat(65_536)}`, "node 'a'"],
  [writeVfBinary, Array.from({ length: 65_536 }, (_, i) => i).join(' '), "node '65535'"],
])('%# what it cannot encode is an error that names the object', (write, body, subject) => {
  expect(thrown(() => write(read(`digraph { ${body} }`))).message).toContain(`${subject} cannot be written`);
});

const text = fc.string({ unit: fc.constantFrom(...'a1. "\\#\n\té😀'), maxLength: 5 });
const line = text.map((value) => value.replaceAll('\n', '').trim());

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
      const g = ag.agopen(null, { directed });
      const labelled = <T extends ag.Agobj>(object: T, value: string) => (
        value && ag.agsafeset(object, 'label', value),
        object
      );
      const nodes = labels.map((value, i) => labelled(ag.agnode(g, String(i), true), value));
      for (const [t, h, value] of edges)
        labelled(ag.agedge(g, nodes[t % nodes.length], nodes[h % nodes.length], null, true)!, value);

      const content = (graph: ag.Agraph) => ({
        directed: graph.desc.directed,
        nodes: [...graph.nodes()].map(attributes),
        edges: [...graph.edges()]
          .map((e) => JSON.stringify([directed ? ends([e]) : ends([e])[0].split('>').sort(), attributes(e)]))
          .sort(),
      });
      const keepingGaps = { missingProperty: '', onWarning() {} };
      const written = write(g, { ...keepingGaps, strict: directed });
      const [again] = readBack(written as Uint8Array, { undirected: !directed });
      expect(content(again)).toEqual(content(g));
      if (directed) expect(write(again, keepingGaps)).toEqual(written);
    },
  );
  fc.assert(property, seeded(200));
});

// What JSON and GraphML both promise: the same graph comes back, within the limits.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  type GraphmlOptions,
  writeNodeLink,
  readGraphml,
  readGsf,
  readJson,
  readVfBinary,
  writeGraphml,
  writeJson,
} from '../../src/adapters/index.js';
import { firstDifference } from '../../src/graph/compare.js';
import * as ag from '../../src/index.js';
import { encodingOf } from '../../src/writer/write.js';
import { calls, changed, kinds } from '../support/built-graphs.js';
import { attributes, canon, names, node, read, snapshot, subgraph, thrown } from '../support/graphs.js';
import { programs, seeded } from '../support/programs.js';
import { words } from './support.js';

const graphmlWith =
  (style: GraphmlOptions): typeof writeGraphml =>
  (graphs, options) =>
    writeGraphml(graphs, { ...options, ...style });

describe.each([
  { format: 'JSON', write: writeJson, readAll: readJson },
  { format: 'node-link JSON', write: writeNodeLink, readAll: readJson },
  { format: 'GraphML', write: writeGraphml, readAll: readGraphml },
  { format: 'flat GraphML', write: graphmlWith({ flat: true }), readAll: readGraphml },
  { format: "yEd's GraphML", write: graphmlWith({ yed: true }), readAll: readGraphml },
])('$format', ({ write, readAll }) => {
  const back = (graph: ag.Agraph) => readAll(Buffer.from(write(graph)), { translate: true, strict: true })[0];

  function expectSameBack(graph: ag.Agraph) {
    const again = back(graph);
    expect(firstDifference(graph, again)).toBeNull();
    expect(snapshot(again)).toEqual(snapshot(graph));
    expect(ag.writeDot(again)).toBe(ag.writeDot(graph));
  }

  test('gives back the graph of any DOT program', () => {
    fc.assert(
      fc.property(programs, (text) => expectSameBack(read(text))),
      seeded(150),
    );
  });

  test('gives back any graph that calls have built', () => {
    fc.assert(
      fc.property(kinds, calls, (kind, list) => expectSameBack(changed(ag.agopen(null, kind), list))),
      seeded(150),
    );
  });

  test.each([
    ['unset and empty values', 'digraph { a; node [color=red]; b [color=""]; c; subgraph s {} label=x }'],
    ['overlapping clusters', 'digraph { x; subgraph cluster_a { a -> b } y; subgraph cluster_b { b -> c; x } }'],
    ['a cluster inside a plain subgraph', 'graph { subgraph cluster_a { { subgraph cluster_b { a } b } } }'],
    ['an edge in two subgraphs', 'digraph { { a -> b [key=k] } { a -> b [key=k]; a -> b } }'],
    ['an HTML name beside the same text', 'digraph <g> { <a> -> a -> node_1; subgraph <a> { a } subgraph a {} }'],
    ['names of JavaScript', 'digraph { __proto__ [__proto__=<x>, constructor=y]; __proto__=z; edge [toString=""] }'],
    [
      'the names that other layouts use',
      'digraph g { name=x; subgraph cluster { a [id=i, cluster=c] } a -> b [source=s, target=t] }',
    ],
    [
      'the spelling of numbers',
      'graph { a -- b [weight=1.0, x=007]; a -- b [weight=2, x=1]; a [width=60, n=9007199254740991] }',
    ],
    ['attributes that are only declared', 'digraph { {} [color=red]; {} -> {} [style=bold] }'],
    ['parallel edges in a strict graph', 'strict digraph { a -> b; { a -> b [key=k] } }'],
  ])('keeps %s', (_, dot) => expectSameBack(read(dot)));

  test.each(['\0', '\x1b', '\ud800', '\uffff', '\r\n', ' \t', ']]>', '😀', ''])('keeps %j anywhere', (text) => {
    const graph = ag.agopen(text, ag.Agdirected);
    const member = ag.agnode(ag.agsubg(graph, text, true)!, text, true)!;
    ag.agsafeset(ag.agedge(graph, member, member, text, true)!, text, text, text);
    expect(snapshot(back(graph))).toEqual(snapshot(graph));
  });

  test('keeps that loops are forbidden', () => {
    expect(back(ag.agopen(null, { directed: true, no_loop: true })).desc.no_loop).toBe(true);
  });

  test('keeps the encoding of a charset that is not decoded', () => {
    expect(encodingOf(back(read(Buffer.from('graph { charset=big5; "\xa4\xa4" }', 'latin1'))))).toBe('windows-1252');
  });

  test('keeps several graphs in one file', () => {
    const dot = 'digraph a { x [color=red] } graph b { subgraph cluster { x } }';
    expect(
      readAll(write(ag.readDot(dot)))
        .map((graph) => ag.writeDot(graph))
        .join(''),
    ).toBe(canon(dot));
  });

  test('writes a subgraph as a graph, with the defaults around it', () => {
    const again = back(subgraph(read('digraph { node [color=red]; z [shape=box]; subgraph s { a -> b } }'), 's'));
    expect(ag.writeDot(again)).toBe('digraph s {\n  node [color=red];\n  a -> b;\n}\n');
  });

  test('gives the defaults to a node that is added later', () => {
    const again = back(read('digraph { a; node [color=red] }'));
    expect(attributes(ag.agnode(again, 'b', true)!)).toEqual({ color: 'red' });
    expect(attributes(node(again, 'a'))).toEqual({});
  });

  test('holds no graph in an empty file', () => expect(readAll(' \n')).toEqual([]));

  test.each([
    ['a byte-order mark', (text: string) => `\ufeff${text}`],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ])('is read with %s', (_, saved) => {
    expect(names(readAll(saved(write(read('graph { "é\nx" }'))))[0].nodes())).toEqual(['é\nx']);
  });

  describe('under a limit', () => {
    const graph = read('digraph { subgraph cluster_a { { a -> b -> c } } }');
    const text = write([graph, graph]);
    const exact = { maxNodes: 3, maxEdges: 2, maxNesting: 2, maxObjects: 16, maxInputBytes: text.length };

    test('is read when it just fits', () => expect(readAll(text, exact)).toHaveLength(2));

    test.each(Object.entries(exact))('is refused when it is over %s', (name, limit) => {
      const [{ code, message }] = thrown(() => readAll(text, { [name]: limit - 1 })).diagnostics;
      expect(code).toBe('limit-exceeded');
      expect(message).toContain(name);
    });

    test('is not written nested too deeply', () => {
      expect(thrown(() => write(graph, { maxNesting: 1 })).message).toContain('maxNesting');
    });
  });
});

test.each([
  ['JSON', (onProgress: () => void) => readJson(writeJson(readGsf('1 10000 0 0 0')), { onProgress })],
  ['GraphML', (onProgress: () => void) => readGraphml(writeGraphml(readGsf('1 10000 0 0 0')), { onProgress })],
  ['GSF', (onProgress: () => void) => readGsf('1 10000 0 0 0', { onProgress })],
  ['vf-binary', (onProgress: () => void) => readVfBinary(words(10000, ...Array(10000).fill(0)), { onProgress })],
])('a large %s file reports its progress', (_, readWith) => {
  const onProgress = vi.fn();
  readWith(onProgress);
  const [[done, total]] = onProgress.mock.calls;
  expect(done).toBeGreaterThan(0);
  expect(done).toBeLessThanOrEqual(total);
});

// The samples in corpus/formats have all else of version 1.
describe.each([
  {
    format: 'JSON',
    readAll: readJson,
    text: `{"agdotFormat": 1, "options": {"allowSelfLoops": false}, "attributes": {"charset": "big5"},
      "dotEncoding": "windows-1252", "nodes": [], "declared": {"node": ["unused"]}}`,
  },
  {
    format: 'GraphML',
    readAll: readGraphml,
    text: `<graphml xmlns:agdot="urn:agdot:graphml" agdot:version="1">
      <key id="charset" for="graph"/><key id="unused" for="node"/><key id="agdot" for="graph"/>
      <graph agdot:loops="false" agdot:encoding="windows-1252">
      <data key="charset">big5</data><data key="agdot"><agdot:declared key="unused"/></data></graph></graphml>`,
  },
])('version 1 of $format', ({ readAll, text }) => {
  test('can forbid loops', () => expect(readAll(text)[0].desc.no_loop).toBe(true));
  test('can give an encoding', () => expect(encodingOf(readAll(text)[0])).toBe('windows-1252'));
  test('can declare an attribute', () => expect(ag.writeDot(readAll(text)[0])).toContain('node [unused=""]'));
});

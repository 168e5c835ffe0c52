import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import graphology from 'graphology';
import { describe, expect, test } from 'vitest';
import { fromJson, readJson, toJson, writeJson } from '../../src/adapters/index.js';
import { JsonWalker } from '../../src/adapters/json/walker.js';
import { readDot, writeDot } from '../../src/index.js';
import { CORPUS } from '../support/corpus.js';
import { canon, read, thrown } from '../support/graphs.js';
import { programs, seeded } from '../support/programs.js';

const Graph = graphology as unknown as typeof graphology.default;
const asDot = (json: string) => writeDot(readJson(json)[0]);
const withEachGraph = (check: (graph: ReturnType<typeof read>) => void) =>
  fc.assert(
    fc.property(programs, (text) => void check(read(text))),
    seeded(60),
  );

test('the text is that of the plain object', () => {
  withEachGraph((graph) => expect(JSON.parse(writeJson(graph))).toEqual(toJson(graph)));
});

test('the plain object gives the graph back', () => {
  withEachGraph((graph) => expect(writeDot(fromJson(toJson(graph)))).toBe(writeDot(graph)));
});

describe('a file with an edge on each line', () => {
  const DOT = 'digraph { a -> b; b -> "c\\"" [color=red]; b -> a }';
  const text = writeJson(read(DOT));

  test.each([
    ['two edges on a line', text.replace('"b"},\n    {"source"', '"b"}, {"source"')],
    ['an edge over two lines', text.replace('"source":"a",', '"source":"a",\n')],
    ['other indentation', JSON.stringify(JSON.parse(text), null, 2)],
    ['such a list under another key', text.replace('{\n', '{"other": {\n  "edges": [\n    1\n  ]},\n')],
    ['no type', text.replace('"type":"directed",', '')],
  ])('is read the same with %s', (_, changed) => {
    expect(changed).not.toBe(text);
    expect(asDot(changed)).toBe(canon(DOT));
  });

  test.each([
    ['"target":"a"}', '"target":"z"}', "there is no node 'z'"],
    ['"target":"a"}', '"target":"a"}}', "expected ',' or ']'"],
  ])('has the line of the error where %s is %s', (before, after, words) => {
    const [{ line, message }] = thrown(() => readJson(text.replace(before, after))).diagnostics;
    expect(message).toContain(words);
    expect(text.split('\n')[line - 1]).toContain(before);
  });
});

describe('the JSON Schema', () => {
  const validate = new Ajv().compile(
    JSON.parse(readFileSync(new URL('../../graph.schema.json', import.meta.url), 'utf8')),
  );
  const errorsIn = (data: unknown) => (validate(data) ? [] : validate.errors);

  test('accepts what is written', () => withEachGraph((graph) => expect(errorsIn(toJson(graph))).toEqual([])));

  test('accepts the sample of version 1', () => {
    expect(errorsIn(JSON.parse(readFileSync(`${CORPUS}/formats/version-1.json`, 'utf8')))).toEqual([]);
  });

  test('refuses an edge without a target', () => {
    expect(validate({ ...toJson(read('graph {}')), edges: [{ source: 'a' }] })).toBe(false);
  });
});

describe('graphology', () => {
  test('takes any graph as it is', () => {
    withEachGraph((graph) => expect(Graph.from(toJson(graph)).size).toBe([...graph.edges()].length));
  });

  test('takes the parallel edges of a strict graph', () => {
    expect(Graph.from(toJson(read('strict graph { a -- b; { b -- a [key=k] } }'))).size).toBe(2);
  });

  test('sees the values that come from defaults', () => {
    const graph = Graph.from(toJson(readDot('digraph { node [color=red]; a [label=<x>] }')[0]));
    expect(graph.getNodeAttributes('a')).toEqual({ color: 'red', label: 'x' });
  });

  test('exports a mixed graph that is read', () => {
    const graph = new Graph();
    graph.addNode('a', { size: 1.5, tags: ['x'], seen: true, none: null });
    graph.addNode('b');
    graph.addEdge('a', 'b');
    graph.addUndirectedEdgeWithKey('k', 'b', 'a');
    const dot = 'digraph { a [size=1.5, tags="[\\"x\\"]", seen=true]; a -> b; b -> a [key=k, dir=none] }';
    expect(writeDot(fromJson(graph.export()))).toBe(canon(dot));
  });

  test('gives an undirected graph where all edges are undirected', () => {
    const data = { nodes: [{ key: 1 }], edges: [{ source: 1, target: 1, undirected: true }] };
    expect(writeDot(fromJson(data))).toBe(canon('graph { 1 -- 1 }'));
  });
});

describe('node-link data', () => {
  test.each(['links', 'edges'])('is read with its edges under %s', (key) => {
    const json = `{"directed": true, "multigraph": true, "graph": {"name": "g", "owner": "me"},
      "nodes": [{"id": "a", "size": 2, "none": null}, {"id": [0, 1]}],
      "${key}": [{"source": "a", "target": [0, 1], "key": 0, "weight": 0.5}]}`;
    expect(asDot(json)).toBe(canon('digraph g { owner=me; a [size=2]; a -> "[0,1]" [key=0, weight=0.5] }'));
  });

  test('may count its nodes', () => {
    const json = '{"nodes": [{"name": "a"}, {"name": "b"}], "edges": [{"source": 1, "target": 0}]}';
    expect(asDot(json)).toBe(canon('graph { 0 [name=a]; 1 [name=b]; 1 -- 0 }'));
  });

  test('keeps every digit of a long number', () => {
    const json = '{"nodes": [{"id": 9007199254740993}, {"id": 9007199254740992}]}';
    expect(asDot(json)).toBe(canon('graph { 9007199254740993; 9007199254740992 }'));
  });
});

describe('an error', () => {
  const A = '"nodes": [{"key": "a"}]';
  const LOOP = '{"source": "a", "target": "a"}';

  // The error points at what follows the ▸.
  test.each([
    ['{"agdotFormat": ▸2}', "version 2 of agdot's JSON, and this agdot reads up to version 1"],
    ['{"agdotFormat": ▸"1"}', 'whole number'],
    ['▸{"name": "a package"}', 'it has no "nodes"'],
    ['[{"nodes": []}, ▸3]', 'expected an object that holds a graph, not 3'],
    ['{"nodes": ▸1}', 'expected a list, not 1'],
    ['{"nodes": [{"key": "b"}, ▸"a"]}', "expected an object, not the string 'a'"],
    ['{"agdotFormat": 1, "nodes": [{"key": "a"}, ▸{"key": "a"}]}', "two nodes 'a'"],
    ['{"agdotFormat": 1, "nodes": [{"key": "a", "name": null}, ▸{"key": "a"}]}', "two nodes 'a'"],
    ['{"nodes": [{"key": "a", "name": ▸1}]}', 'a string, null or'],
    ['{"nodes": [{"key": "a", "attributes": ▸[]}]}', 'expected an object, not a list'],
    ['{"nodes": [], "strict": ▸1}', 'true or false'],
    ['{"nodes": [], "options": {"type": ▸"both"}}', 'directed, undirected or mixed'],
    [`{"agdotFormat": 1, ${A}, "edges": [{"source": "a", "t\\u0061rget": ▸"b"}]}`, "there is no node 'b'"],
    [`{${A}, "edges": [▸{"source": "a"}]}`, '"target" is missing'],
    [`{${A}, "strict": true, "edges": [${LOOP}, ▸${LOOP}]}`, 'the graph is strict'],
    [`{${A}, "options": {"allowSelfLoops": false}, "edges": [▸${LOOP}]}`, 'allows none'],
    [`{${A}, "subgraphs": [▸1]}`, 'expected an object'],
    [`{${A}, "subgraphs": [{"parent": ▸0}]}`, 'an earlier subgraph'],
    [`{${A}, "subgraphs": [{"edges": [▸0]}]}`, 'the index of an edge'],
    [`{${A}, "subgraphs": [{"name": "s"}, ▸{"name": "s"}]}`, "two subgraphs 's'"],
    ['{"nodes": [{}, ▸]}', "no ',' before a ']'"],
    ['{"nodes": [{} ▸{}]}', "expected ',' or ']'"],
    ['{▸nodes: []}', 'a key in double quotes'],
    ['{"nodes" ▸[]}', "expected ':'"],
    ['{▸// why\n}', 'JSON has no comments'],
    ['{"nodes": [▸', 'the file is cut short'],
    ['{"nodes": ▸"a', 'never closed'],
    ['{"a": "\\n C:▸\\x"}', 'write a backslash twice'],
    ['{"a": "b▸\n"}', 'close the string'],
    ['{"nodes": []} ▸{"nodes": []}', 'one list'],
  ])('in %s says %s', (marked, words) => {
    const error = thrown(() => readJson(marked.replace('▸', '')));
    expect(error.message).toContain(words);
    expect(error.diagnostics[0].start).toBe(marked.indexOf('▸'));
  });

  test('in a plain object gives the path', () => {
    const error = thrown(() => fromJson({ agdotFormat: 1, nodes: [], edges: [{ source: 'a', target: 'a' }] }));
    expect(error.diagnostics[0].message).toBe("at edges[0].source: there is no node 'a'");
  });

  test('names a value that is not JSON', () => {
    const circle: Record<string, unknown> = { id: 1 };
    circle.self = circle;
    expect(thrown(() => fromJson({ nodes: [circle] })).message).toContain('at nodes[0]: this value is not JSON');
  });
});

test('the walker takes the same texts for JSON as JSON.parse does', () => {
  const parts = fc.constantFrom(...'{}[],: \n\f-.01e\\"', '"a"', '"a":', 'true', '"\\u00e9"');
  const succeeds = (work: () => unknown) => {
    try {
      work();
      return true;
    } catch {
      return false;
    }
  };
  const check = (text: string) =>
    void expect(succeeds(() => [...new JsonWalker(text, undefined).values()])).toBe(succeeds(() => JSON.parse(text)));
  const texts = fc.oneof(
    fc.json({ maxDepth: 3 }),
    fc.array(parts, { maxLength: 6 }).map((list) => list.join('')),
  );
  fc.assert(fc.property(texts, check), seeded(1000));
});

describe('node-link data', () => {
  const dotOf = (data: object) => writeDot(fromJson({ directed: true, ...data }));

  test("has the graph's attributes and its defaults where NetworkX keeps those of DOT", () => {
    const graph = { graph: { rankdir: 'LR' }, node: { shape: 'box', color: null }, edge: { color: 'red' } };
    const nodes = [{ id: 'a' }, { id: 'b', shape: 'oval' }];
    expect(dotOf({ graph, nodes, links: [{ source: 'a', target: 'b' }] })).toBe(
      canon('digraph { rankdir=LR; node [shape=box]; edge [color=red]; a; b [shape=oval]; a -> b }'),
    );
  });

  test('may count the nodes that it has named', () => {
    const data = { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 1, target: 0 }] };
    expect(dotOf(data)).toBe(canon('digraph { a; b; b -> a }'));
  });

  test('does not count nodes whose numbers the links have', () => {
    const data = { nodes: [{ id: 1 }, { id: 0 }], links: [{ source: 0, target: 1 }] };
    expect(dotOf(data)).toBe(canon('digraph { 1; 0 -> 1 }'));
  });
});

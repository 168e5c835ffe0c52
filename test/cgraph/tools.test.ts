// test/differential/algorithms.mjs compares these with the programs themselves.
import { describe, expect, test } from 'vitest';
import { graphviz_acyclic, graphviz_tred, graphviz_unflatten, memoryChannel, writeDot } from '../../src/index.js';
import { closure, edgeNames, randomGraphs, read } from '../algorithms/support.js';

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

describe('graphviz_tred', () => {
  test.each([
    ['digraph { a -> a -> b -> c; a -> b; a -> c }', 'a>a a>b b>c'],
    ['digraph { a -> b -> c -> a; b -> a; c -> b; a -> c -> d; a -> d; c -> d }', 'a>b b>c c>a c>d'],
    ['graph { a -- b -- c; a -- c }', 'a>b b>c a>c'],
  ])('of %s leaves %s', (text, expected) => {
    const graph = read(text);
    graphviz_tred(graph);
    expect(edgeNames(graph)).toBe(expected);
  });

  test('keeps what each node of a random graph reaches', () => {
    for (const graph of randomGraphs('digraph')) {
      const closures = () => [...graph.nodes()].map(({ name }) => closure(graph, name));
      const before = closures();
      graphviz_tred(graph);
      expect(closures()).toEqual(before);
    }
  });

  test('writes the graph to out', () => {
    const out = memoryChannel();
    graphviz_tred(read('digraph { a -> b; a -> b }'), { out });
    expect(oneLine(out.text())).toBe('digraph { a -> b; }');
  });

  test('tells err of a cycle and of what it removed', () => {
    const err = memoryChannel();
    graphviz_tred(read('digraph G { a -> b -> a -> b }'), { err, Verbose: true, PrintRemovedEdges: true });
    expect(err.text().split('\n')).toEqual([
      "warning: edge 'b' -> 'a' closes a cycle, so graph 'G' may have other reductions too",
      "removed edge 'a' -> 'b'",
      "removed 1 edge from graph 'G'",
      '',
    ]);
  });
});

describe('graphviz_acyclic', () => {
  test.each([
    ['digraph { a -> b -> c -> a }', true, 1, 'a>b b>c a>c'],
    ['digraph { a -> a -> b }', false, 0, 'a>a a>b'],
    ['strict digraph { a -> b -> a }', true, 0, 'a>b'],
    ['graph { a -- b -- a }', false, 0, 'a>b b>a'],
  ])('on %s returns %s and reverses %i', (text, hadCycle, count, expected) => {
    const graph = read(text);
    const reversed = { value: 10 };
    expect(graphviz_acyclic(graph, {}, reversed)).toBe(hadCycle);
    expect(reversed.value).toBe(10 + count);
    expect(edgeNames(graph)).toBe(expected);
  });

  test('writes a reversed edge with its attributes, and each port at its node', () => {
    const outFile = memoryChannel();
    graphviz_acyclic(read('digraph { a -> b; b:p -> a [color=red] }'), { doWrite: true, outFile });
    expect(oneLine(outFile.text())).toBe('digraph { a -> b; a -> b:p [color=red]; edge [tailport=""]; }');
  });

  test('overrides a default port that would change nodes', () => {
    const graph = read('digraph { edge [headport=n]; a -> b -> a }');
    graphviz_acyclic(graph);
    expect(Object.fromEntries([...graph.edges()][1].attributes())).toEqual({ tailport: 'n' });
  });
});

describe('graphviz_unflatten', () => {
  const unflattened = (body: string, options?: object) => {
    const graph = read(`digraph { ${body} }`);
    graphviz_unflatten(graph, options);
    return graph;
  };
  const lengths = (body: string, options?: object) =>
    [...unflattened(body, options).edges()].map((edge) => new Map(edge.attributes()).get('minlen') ?? '-').join('');

  test.each([
    ['a -> { b c d }', { MaxMinlen: 2 }, '121'],
    ['{ b c d } -> a', { MaxMinlen: 3 }, '123'],
    ['a -> b [minlen=7]; a -> { c d }', { MaxMinlen: 2 }, '721'],
    ['b -> a [minlen=7]; { c d } -> a', { MaxMinlen: 2 }, '712'],
    ['a -> { b c } -> d', { MaxMinlen: 2 }, '----'],
    ['a -> { b c } -> d', { MaxMinlen: 2, Do_fans: true }, '12--'],
    ['a -> b', { MaxMinlen: 2 }, '-'],
    ['a -> { b c }', undefined, '--'],
  ])('staggers %s with %o as %s', (body, options, expected) => {
    expect(lengths(body, options)).toBe(expected);
  });

  test('chains lone nodes with invisible edges', () => {
    const text = writeDot(unflattened('a b c d e', { ChainLimit: 2 }));
    expect(oneLine(text)).toBe('digraph { a -> b [style=invis]; b -> c [style=invis]; d -> e [style=invis]; }');
  });

  test('refuses a negative limit', () => {
    expect(() => unflattened('a', { ChainLimit: -1 })).toThrow('ChainLimit must be a whole number');
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstDifference } from '../../src/graph/compare.js';
import { copyGraph } from '../../src/graph/copy.js';
import * as ag from '../../src/index.js';
import { all, calls, changed, kinds } from '../support/built-graphs.js';
import { corpus } from '../support/corpus.js';
import { read } from '../support/graphs.js';
import { drawn } from '../support/graphviz.js';

const RUNS = { seed: 14, numRuns: 150 };
const valuesOf = (objects: Iterable<ag.Agobj>) => [...objects].map((object) => [...object.attributes()]);

describe('a clone', () => {
  test.each(corpus('valid'))('of $name is written as its original is', ({ bytes }) => {
    const graphs = ag.readDot(bytes);
    expect(graphs.map((graph) => ag.writeDot(graph.clone()))).toEqual(graphs.map((graph) => ag.writeDot(graph)));
  });

  test('is drawn as its original is', async () => {
    const text = corpus('valid')
      .find(({ name }) => name === 'services.gv')!
      .bytes.toString();
    const { svg } = await drawn(text);
    expect(svg).toContain('<text');
    expect((await drawn(ag.writeDot(read(text).clone()))).svg).toBe(svg);
  });

  test('takes further changes as its original does', () => {
    const property = fc.property(kinds, calls, calls, (kind, before, after) => {
      const graph = changed(ag.agopen('g', kind), before);
      const clone = graph.clone();
      expect(firstDifference(graph, clone)).toBeNull();
      expect(firstDifference(changed(graph, after), changed(clone, after))).toBeNull();
    });
    fc.assert(property, RUNS);
  });

  test('of a subgraph is a root whose objects have the same values', () => {
    const property = fc.property(kinds, calls, (kind, list) => {
      for (const subgraph of all(changed(ag.agopen('g', kind), list)).slice(1)) {
        const clone = subgraph.clone();
        expect(clone.parent).toBeNull();
        expect(valuesOf(clone.nodes())).toEqual(valuesOf(subgraph.nodes()));
        expect(valuesOf(clone.edges())).toEqual(valuesOf(subgraph.edges()));
        expect(valuesOf(all(clone))).toEqual(valuesOf(all(subgraph)));
      }
    });
    fc.assert(property, RUNS);
  });

  test('of a subgraph has the defaults that were in force there', () => {
    const graph = read('digraph { node [shape=box]; subgraph s { edge [color=red]; a -> b } }');
    const expected = 'digraph s {\n  node [shape=box];\n  edge [color=red];\n  a -> b;\n}\n';
    expect(ag.writeDot(graph.subgraph('s')!.clone())).toBe(expected);
  });

  test('changes without its original', () => {
    const graph = read('digraph { node [shape=box]; a -> b [color=red] }');
    const text = ag.writeDot(graph);
    const clone = graph.clone();
    clone.setDefaults('node', { shape: 'oval' }).edge('a', 'b')!.set({ color: 'blue' });
    clone.node('a')!.remove();
    expect(ag.writeDot(graph)).toBe(text);
  });
});

describe('the copy of a part', () => {
  test('is what deleting the rest leaves', () => {
    const property = fc.property(kinds, calls, fc.nat(), (kind, list, mask) => {
      const graph = changed(ag.agopen('g', kind), list);
      const nodes = [...graph.nodes()].filter((_, i) => (mask >> i) & 1);
      const copy = copyGraph(graph, { nodes: nodes.toReversed() });
      for (const node of graph.nodes()) if (!nodes.includes(node)) node.remove();
      for (const subgraph of all(graph).slice(1).reverse()) if (ag.agnnodes(subgraph) === 0) subgraph.remove();
      expect(firstDifference(graph, copy)).toBeNull();
    });
    fc.assert(property, RUNS);
  });

  test('has the graph attributes that a subgraph kept when its parent changed them', () => {
    const graph = read(
      'graph { label=1; {a} label=2; {b} label=3; subgraph s {c} label=4; subgraph s { {d} } label=5 }',
    );
    const copy = copyGraph(graph, { nodes: [graph.node('d')!] });
    expect(all(copy).map((each) => each.get('label'))).toEqual(['5', '3', '3']);
  });

  test('has the ends of its edges, with the defaults of subgraphs that are left out', () => {
    const graph = read('digraph { { node [shape=box]; a } a -> b; c [color=red] }');
    const copy = copyGraph(graph, { nodes: [], edges: graph.edges(), subgraphs: [] });
    expect(ag.writeDot(copy)).toBe('digraph {\n  a [shape=box];\n  a -> b;\n}\n');
  });

  test('leaves out the history of defaults that none of its objects has seen', () => {
    const statements = Array.from({ length: 100 }, (_, i) => `node [width=${i}]; n${i};`);
    const graph = read(`graph { ${statements.join(' ')} }`);
    const copy = copyGraph(graph, { nodes: [graph.node('n7')!] });
    expect(ag.agattr(copy, ag.AGNODE, 'width')!.versions.map(({ value }) => value)).toEqual(['7', '99']);
  });
});

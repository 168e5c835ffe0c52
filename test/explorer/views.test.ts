import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DrawnPart } from '../../src/explorer/drawn-part.js';
import { GraphIndex } from '../../src/explorer/graph-index.js';
import { clustersOf, markOn } from '../../src/explorer/marked-objects.js';
import { fragmentOf, type View, viewIn } from '../../src/explorer/view.js';
import { VisiblePart } from '../../src/explorer/visible-part.js';
import { readGraph } from '../../src/index.js';

const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
/** It makes any graph too big to draw whole. */
const BALLAST = times(801, (i) => `ballast${i}`);
const HUB = `digraph { ${times(6000, (i) => `hub -> n${i}`)} user -> hub }`;

function drawn(dot: string, fragment: string) {
  return new DrawnPart(new VisiblePart(new GraphIndex(readGraph(dot)), viewIn(fragment)!.steps));
}

const namesIn = ({ dot }: DrawnPart) => [...readGraph(dot).nodes()].map(({ name }) => name);
const edgesIn = ({ dot }: DrawnPart) => [...readGraph(dot).edges()].map(({ tail, head }) => tail.name + head.name);

describe('the fragment', () => {
  test('gives back any view', () => {
    const name = fc.string({ unit: 'grapheme', minLength: 1 });
    fc.assert(
      fc.property(name, name, (a, b) => {
        const steps = [{ verb: 'clusters' }, { verb: 'from', name: a }, { verb: 'to', name: b }] as View['steps'];
        const view: View = { steps, selected: { kind: 'node', name: a }, engine: 'neato' };
        expect(viewIn(new URL(`file:///a${fragmentOf(view)}`).hash)).toEqual(view);
      }),
      { seed: 1 },
    );
  });

  test('keeps a path readable', () => {
    expect(fragmentOf({ steps: [{ verb: 'upstream', name: 'src/a.ts' }] })).toBe('#upstream=src/a.ts');
  });

  test('tells the overview from no view', () => {
    expect(viewIn(fragmentOf({ steps: [] }))).toEqual({ steps: [] });
    expect(viewIn('#%&nonsense=1')).toBeNull();
  });
});

describe('steps at nodes', () => {
  const DOT = 'digraph { a -> b -> c -> d; e -> c; a -> x -> c; alone }';

  test.each([
    ['all', 'a b c d e x alone'],
    ['neighbours=b', 'a b c'],
    ['neighbours=b&hide=a&show=alone', 'b c alone'],
    ['upstream=c', 'a b c e x'],
    ['downstream=x', 'c d x'],
    ['from=a&to=d', 'a b c d x'],
  ])('%s draws %s', (fragment, names) => {
    expect(namesIn(drawn(DOT, fragment)).join(' ')).toBe(names);
  });

  test.each([
    ['from=d&to=b', "The shortest path from 'd' to 'b' has 2 edges, against the arrows."],
    ['from=e&to=b', "The shortest path from 'e' to 'b' has 2 edges, if the arrows are ignored."],
    ['from=a&to=alone', "No path leads from 'a' to 'alone', in any direction."],
    ['upstream=b', "1 node upstream of 'b'."],
  ])('%s comes to: %s', (fragment, outcome) => {
    expect(drawn(DOT, fragment).part.outcome).toBe(outcome);
  });

  test('a name that the graph lacks is noted, and the other steps are taken', () => {
    const view = drawn(DOT, 'show=gone&fold=lost&show=a');
    expect([...view.part.unknownNames]).toEqual(['gone', 'lost']);
    expect(namesIn(view)).toEqual(['a']);
  });

  test('a node with an HTML name is found', () => {
    expect(namesIn(drawn('graph { <a> -- b -- c }', 'neighbours=a'))).toEqual(['a', 'b']);
  });

  test('a part of a big graph is laid out sideways, and at its own size', () => {
    const part = readGraph(drawn(`digraph { size=3; a; ${BALLAST} }`, 'show=a').dot);
    expect([part.get('rankdir'), part.get('size') || '']).toEqual(['LR', '']);
  });

  test.each([
    ['a small graph', 'a; b'],
    ['records', `a [shape=record]; ${BALLAST}`],
  ])('a part of %s keeps its direction', (_what, body) => {
    expect(drawn(`digraph { ${body} }`, 'show=a').dot).not.toContain('rankdir');
  });
});

describe('in a big graph', () => {
  test('a hub gives its neighbours twenty at a time on each side, and counts the rest', () => {
    const view = drawn(HUB, 'neighbours=hub&neighbours=hub');
    expect(namesIn(view)).toHaveLength(42);
    expect([...view.missingNeighbours.values()]).toEqual([5960]);
    expect(view.part).toMatchObject({ outcome: "'hub': 41 of 6,001 neighbours.", hasMore: true });
  });

  test('a walk gives the nearest nodes first', () => {
    const view = drawn(`digraph { ${times(900, (i) => `n${i} -> n${i + 1}`)} }`, 'upstream=n500');
    expect(namesIn(view)).toEqual(times(41, (i) => `n${460 + i}`).split('\n'));
  });

  test('among dense nodes only the edges of the walk are drawn, unless all are asked for', () => {
    const clique = `graph { ${times(41, (i) => times(i, (j) => `n${i} -- n${j}`))} }`;
    const view = drawn(clique, 'downstream=n0');
    expect([edgesIn(view).length, view.omittedEdgeCount]).toEqual([40, 780]);
    expect(edgesIn(drawn(clique, 'downstream=n0&all-edges'))).toHaveLength(820);
  });

  test('of very many shortest paths, one is drawn', () => {
    const view = drawn(`digraph { ${times(500, (i) => `a -> m${i} -> z`)} }`, 'from=a&to=z');
    expect(edgesIn(view)).toEqual(['am0', 'm0z']);
  });

  test('a large cluster opens on its busiest nodes', () => {
    const view = drawn(`digraph { subgraph cluster_c { ${BALLAST} a -> b } }`, 'open=cluster_c');
    expect(namesIn(view)).toEqual(expect.arrayContaining(['a', 'b']));
    expect(view.part).toMatchObject({ outcome: "'c': 40 of 803 nodes.", hasMore: true });
  });

  test('the picture of clusters looks through one that holds all, and unfolds a level at a time', () => {
    const inner = `subgraph cluster_a { subgraph cluster_deep { ${BALLAST} } ${times(100, (i) => `a${i}`)} }`;
    const dot = `digraph { subgraph cluster_all { ${inner} subgraph cluster_b { ${times(200, (i) => `b${i}`)} } } }`;
    expect(namesIn(drawn(dot, 'clusters'))).toEqual(['cluster_a', 'cluster_b']);
    expect(namesIn(drawn(dot, 'clusters&open=cluster_a')).slice(0, 2)).toEqual(['cluster_deep', 'a0']);
  });

  test('between many clusters, the thickest edges are drawn', () => {
    const clusters = times(30, (i) => `subgraph cluster_${i} { n${i} }`);
    const edges = times(30, (i) => times(30, (j) => `n${i} -> n${j}`));
    const view = drawn(`digraph { ${clusters} ${edges} n29 -> n28 }`, 'clusters');
    expect(edgesIn(view)).toHaveLength(110);
    expect(edgesIn(view)).toContain('cluster_29cluster_28');
  });
});

describe('folding', () => {
  const DOT = 'digraph { x -> b; subgraph cluster_c { a -> b; subgraph cluster_d { d } } x -> a; d -> y; x -> y }';

  test('a cluster becomes one node, and its edges are merged and counted', () => {
    const view = drawn(DOT, 'all&fold=cluster_c');
    expect(edgesIn(view)).toEqual(['xcluster_c', 'cluster_cy', 'xy']);
    expect([...view.mergedCounts.values()]).toEqual([2]);
  });

  test('unfolding brings back what was there', () => {
    expect(drawn(DOT, 'show=a&fold=cluster_c&open=cluster_c').dot).toBe(drawn(DOT, 'show=a').dot);
  });

  test('each drawn object has the mark of what it stands for', () => {
    const view = drawn(DOT, 'all&fold=cluster_d&hide=b');
    const graph = readGraph(view.dot);
    const originals = [...clustersOf(graph), ...graph.nodes(), ...graph.edges()].map((object) => {
      const original = view.part.index.objectMarked(markOn(object))!;
      return 'tail' in original ? String(original) : original.name;
    });
    expect(originals).toEqual(['cluster_c', 'x', 'a', 'cluster_d', 'y', 'x -> a', 'd -> y', 'x -> y']);
  });

  test('an exported part has no marks', () => {
    expect(String(drawn(DOT, 'all&fold=cluster_d').toGraph().node('x')!.get('class'))).not.toContain('agdot');
  });
});

test('every object has a name that leads back to it, also among clusters of one name', () => {
  const graph = readGraph('graph { subgraph cluster_a { subgraph cluster_a { x -- y } } { cluster=true; z } x -- y }');
  const index = new GraphIndex(graph);
  for (const object of [...index.clusters, ...graph.nodes(), ...graph.edges()]) {
    expect(index.objectNamed(index.nameOf(object))).toBe(object);
  }
});

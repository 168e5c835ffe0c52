import { describe, expect, test } from 'vitest';
import { markIn, withoutMark } from '../../src/editor/preview/marks.js';
import { type Scene, SceneMaker, type SceneRequest } from '../../src/editor/preview/scene.js';
import { marksAt, spanAfter, tiesAfter } from '../../src/editor/preview/ties.js';
import { readGraph } from '../../src/index.js';

const USUAL = {
  saved: null,
  cursor: 0,
  extent: 'automatic',
  engine: null,
  defaultEngine: 'dot',
  maxObjects: 100,
  depth: 2,
  limits: {},
} as const;

function sceneOf(text: string, request: Partial<SceneRequest> = {}, maker = new SceneMaker()) {
  return maker.sceneFor({ ...USUAL, text, ...request });
}

const graphOf = ({ dot }: Scene) => readGraph(dot);
const namesIn = (scene: Scene) => [...graphOf(scene).nodes()].map(String);
const statementsOf = (text: string, { ties }: Scene) =>
  ties.map(({ statement }) => text.slice(statement.start, statement.end));
const saved = (text: string) => new TextEncoder().encode(text);

/** The nodes and edges that light up with the cursor at the `|`. */
function litAt(marked: string) {
  const scene = sceneOf(marked.replace('|', ''));
  const marks = marksAt(scene.ties, marked.indexOf('|'));
  const graph = graphOf(scene);
  const objects = [...graph.subgraphs(), ...graph.nodes(), ...graph.edges()];
  return objects
    .filter((object) => marks.includes(markIn(String(object.get('class')))!))
    .map((object) => ('tail' in object ? String(object) : object.name));
}

describe('ties', () => {
  test('a cluster leads to its heading, a node to its own statement or first mention, an edge to its statement', () => {
    const text = 'digraph { a -> b [x=1]; a -> b [x=2]; subgraph cluster_c { b [y=1] } }';
    expect(statementsOf(text, sceneOf(text))).toEqual([
      'subgraph cluster_c {',
      'a',
      'b [y=1]',
      'a -> b [x=1]',
      'a -> b [x=2]',
    ]);
  });

  test.each([
    ['digraph { a -> |b -> c }', ['b']],
    ['digraph { a -> b -|> c }', ['b -> c']],
    ['digraph { a -> b -> c [co|lor=red] }', ['a -> b', 'b -> c']],
    ['digraph { a -|> { b c } }', ['a -> b', 'a -> c']],
    ['digraph { a [co|lor=red] }', ['a']],
    ['strict digraph { a -> b; a -|> b }', ['a -> b']],
    ['digraph { subgraph cluster_c { la|bel=x; a } }', ['cluster_c']],
    ['digraph { a; rank|dir=LR }', []],
  ])('the cursor in %s stands for %j', (marked, expected) => {
    expect(litAt(marked)).toEqual(expected);
  });

  test("a mark leaves an object's own classes as they are", () => {
    const text = 'digraph { node [class="big agdot-0"]; subgraph cluster_a { subgraph cluster_b { n } } }';
    const graph = graphOf(sceneOf(text));
    expect(withoutMark(String(graph.node('n')!.get('class')))).toBe('big agdot-0');
    expect(withoutMark(String(graph.subgraph('cluster_a')!.subgraph('cluster_b')!.get('class')))).toBe('');
  });

  test.each([
    ['just before', { start: 10, end: 10, length: 3 }, { start: 13, end: 23 }],
    ['inside', { start: 12, end: 15, length: 1 }, { start: 10, end: 18 }],
    ['just after', { start: 20, end: 20, length: 3 }, { start: 10, end: 20 }],
    ['over the start of', { start: 5, end: 15, length: 0 }, { start: 5, end: 10 }],
    ['over all of', { start: 0, end: 30, length: 2 }, { start: 0, end: 2 }],
  ])('a span follows an edit %s it', (_where, replacement, expected) => {
    expect(spanAfter({ start: 10, end: 20 }, replacement)).toEqual(expected);
  });

  test('ties follow an edit', () => {
    const moved = tiesAfter(sceneOf('digraph { a }').ties, { start: 0, end: 0, length: 'strict '.length });
    expect(moved).toEqual(sceneOf('strict digraph { a }').ties);
  });
});

describe('scenes', () => {
  const CHAIN = 'digraph { a -> b -> c -> d -> e -> f }';

  test('the graph at the cursor is drawn, also from a text that was read before', () => {
    const [text, maker] = ['/* first */ digraph one { a } graph { b }', new SceneMaker()];
    expect(namesIn(sceneOf(text, {}, maker))).toEqual(['a']);
    expect(namesIn(sceneOf(text, { cursor: text.length }, maker))).toEqual(['b']);
    expect(sceneOf(text, {}, maker).graphs.map(({ name }) => name)).toEqual(['one', null]);
  });

  test('a choice of engine does not linger in the next scene', () => {
    const maker = new SceneMaker();
    sceneOf(CHAIN, { engine: 'circo' }, maker);
    expect(sceneOf(CHAIN, {}, maker)).toEqual(sceneOf(CHAIN));
  });

  test.each([
    ['graph {}', null, 'fdp'],
    ['graph { layout=twopi }', null, 'twopi'],
    ['graph { layout=twopi }', 'circo', 'circo'],
  ] as const)('%s with the choice %s is laid out by %s', (text, engine, expected) => {
    expect(graphOf(sceneOf(text, { engine, defaultEngine: 'fdp' })).get('layout')).toBe(expected);
  });

  test('a neighbourhood is that of the last node before the cursor, and is tied to the text', () => {
    const scene = sceneOf(CHAIN, { extent: 'neighbourhood', depth: 1, cursor: CHAIN.indexOf('> e') });
    expect(scene.caption).toBe("Around 'd': 3 of 6 nodes.");
    expect(statementsOf(CHAIN, scene).slice(0, 3)).toEqual(['c', 'd', 'e']);
  });

  test('a name at the centre is no pattern', () => {
    expect(namesIn(sceneOf('graph { "*"; b }', { extent: 'neighbourhood' }))).toEqual(['*']);
  });

  test('a graph that is too big gives a neighbourhood, which reaches less far if it must', () => {
    const scene = sceneOf(CHAIN, { maxObjects: 5, cursor: CHAIN.indexOf('c') });
    expect(namesIn(scene)).toEqual(['b', 'c', 'd']);
    expect(scene.caption).toMatch(/^Too big to draw whole/);
  });

  test('a graph that is too big is drawn whole on request', () => {
    expect(namesIn(sceneOf(CHAIN, { maxObjects: 5, extent: 'whole' }))).toHaveLength(6);
  });

  test('an empty graph has no neighbourhood', () => {
    expect(sceneOf('graph {}', { extent: 'neighbourhood' }).centre).toBeNull();
  });

  test('a picture of changes ties all but what was removed', () => {
    const text = 'digraph { subgraph cluster_c { a } a -> new }';
    const scene = sceneOf(text, {
      saved: saved('digraph { old -> a; subgraph cluster_c { a } subgraph cluster_d { old } }'),
    });
    expect(namesIn(scene)).toEqual(['a', 'new', 'old']);
    expect(statementsOf(text, scene)).toEqual(['subgraph cluster_c {', 'a', 'new', 'a -> new']);
  });

  test.each([
    ['graph { a }', 'No changes since the file was saved.'],
    ['', '1 change since the file was saved.'],
  ])('against the saved text %j, the caption is: %s', (before, caption) => {
    expect(sceneOf('graph { a }', { saved: saved(before) }).caption).toBe(caption);
  });

  test.each([
    ['// nothing', {}, /^There is no graph to draw/],
    ['graph {\n a -- }', {}, /^Line 2: this edge has no node/],
    ['graph { a b }', { limits: { maxNodes: 1 } }, /^Line 1: over the limit/],
    ['graph { a }', { saved: saved('graph {') }, /^In the saved file, line 1: /],
  ])('%j is refused with its cause', (text, request, message) => {
    expect(() => sceneOf(text, request)).toThrow(message);
  });
});

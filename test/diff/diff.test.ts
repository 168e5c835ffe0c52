import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Comparison } from '../../src/diff/diff.js';
import { pictureOf } from '../../src/diff/picture.js';
import { describeChange } from '../../src/diff/describe-change.js';
import { agget, agsubg, diff, type DiffOptions, writeDot } from '../../src/index.js';
import { attributes, names, node, read } from '../support/graphs.js';
import { programs, seeded } from '../support/programs.js';
import { whole } from '../support/rules.js';

const changes = (before: string, after: string, options?: DiffOptions) =>
  diff(read(whole(before)), read(whole(after)), options).map(describeChange);

test.each([
  ['a -> { b c }', 'a -> c; "a" -> b'],
  ['node [color=red]; a; b', 'b [color=red]; a [color="red"]'],
  ['a -> b [x=1]; a -> b [x=2]', 'a -> b [x=2]; a -> b [x=1]'],
  ['graph { a:n -- b [dir=forward] }', 'graph { b -- a:n [dir=back] }'],
  ['{ rank=same; a b } { rank=same; c }', '{ rank=same; c } { rank=same; b a }'],
  ['a -> { b c }; label=x', 'a -> b; a -> c; label=x'],
  ['{ rank=same; a -> { b c } }', '{ rank=same; a -> b; a -> c }'],
  ['subgraph cluster_a { a } rankdir=LR', 'rankdir=LR; subgraph cluster_a { a }'],
  ['subgraph s { a -> b } a -> b', 'a -> b; subgraph s { a -> b }'],
  ['graph { a:n -- a:s }', 'graph { a:s -- a:n }'],
  ['graph { a -- b [dir=back] }', 'graph { b -- a [dir=forward] }'],
  ['graph { a -- b [dir=both] }', 'graph { b -- a [dir=both] }'],
  ['graph { a:n -- b; a:s -- b }', 'graph { b -- a:s; b -- a:n }'],
  ['a -> b', 'a -> b [labelangle=""]'],
  ['a [color=""]', 'node [label="\\N"]; a'],
])('%j is the same graph as %j', (before, after) => expect(changes(before, after)).toEqual([]));

test.each([
  ['a -> b', 'a -> c [w=1]', ['- node b', '+ node c', '- edge a -> b', '+ edge a -> c [w=1]']],
  ['a -> b', 'b -> a', ['- edge a -> b', '+ edge b -> a']],
  ['a -> b', 'a -> b; a -> b', ['+ edge a -> b']],
  ['a -> b [key=x]', 'a -> b [key=y]', ['- edge a -> b (key x)', '+ edge a -> b (key y)']],
  ['node [c=1]; a', 'a; node [c=1]', ['~ node a: c was 1, is (unset)']],
  ['a', 'a [label=""]', ['~ node a: label was (unset), is ""']],
  ['a [label=x]', 'a [label=<x>]', ['~ node a: label was x, is <x>']],
  [
    'digraph a {}',
    'strict graph b {}',
    ['~ graph b: was a digraph, is a strict graph', '~ graph b: its name was a, is b'],
  ],
  [
    'subgraph cluster { a } label=x',
    'label=x; subgraph cluster { a }',
    ['~ subgraph cluster: label was (unset), is x'],
  ],
  ['x=1; subgraph s { a }', 'x=2; subgraph s { a }', ['~ graph: x was 1, is 2']],
  ['subgraph s { a }', 'subgraph s { subgraph t { c=1; a } }', ['+ subgraph s / t [c=1] { a }']],
  ['subgraph s { a } b', 'subgraph s { b } a', ['~ node a: left subgraph s', '~ node b: joined subgraph s']],
  ['subgraph s { a -> b }', 'subgraph s { a b } a -> b', ['~ edge a -> b: left subgraph s']],
  ['{ rank=same; a b } c', '{ rank=same; a b c }', ['~ node c: joined subgraph (anonymous)']],
  [
    'subgraph cluster_a { rank=same; a -> b }',
    'subgraph cluster_a { rank=same; { a -> b } }',
    ['+ subgraph cluster_a / (anonymous) { a b }'],
  ],
  [
    'subgraph s { subgraph cluster { subgraph cluster { a } } } label=x',
    'label=x; subgraph s { subgraph cluster { subgraph cluster { a } } }',
    ['~ subgraph s / cluster: label was (unset), is x'],
  ],
  [
    '{ rank=same; a b c }',
    '{ rank=same; a } { rank=same; b c }',
    ['+ subgraph (anonymous) [rank=same] { a }', '~ node a: left subgraph (anonymous)'],
  ],
  ['subgraph s { subgraph t {} }', '', ['- subgraph s { }', '- subgraph s / t { }']],
  ['a -> b [x=1]', 'a -> b [x=2]', ['~ edge a -> b: x was 1, is 2']],
  ['a', 'a; node [fontsize=9]', ['~ node a: fontsize was (unset), is ""']],
  ['a', 'a; b [fontsize=9]', ['+ node b [fontsize=9]']],
  ['a -> b', 'splines=""; a -> b', ['~ graph: splines was (unset), is ""']],
  ['a -> b; { ranksep="" }', 'a -> b', ['~ graph: ranksep was "", is (unset)']],
  ['a -> b', 'splines=ortho; a -> b', ['~ graph: splines was (unset), is ortho']],
  [
    'a -> b [headlabel=h]',
    'a -> b [headlabel=h]; edge [labelangle=5]',
    ['~ edge a -> b: labelangle was (unset), is ""'],
  ],
])('from %j to %j', (before, after, expected) => expect(changes(before, after)).toEqual(expected));

describe.each([
  ['arrowhead', 'arrowtail'],
  ['head_lp', 'tail_lp'],
  ['headclip', 'tailclip'],
  ['headhref', 'tailhref'],
  ['headlabel', 'taillabel'],
  ['headport', 'tailport'],
  ['headtarget', 'tailtarget'],
  ['headtooltip', 'tailtooltip'],
  ['headURL', 'tailURL'],
  ['lhead', 'ltail'],
  ['samehead', 'sametail'],
])('%s on an undirected edge that is turned round', (atHead, atTail) => {
  const original = `graph { a -- b [${atHead}=x] }`;

  test(`is the same as ${atTail}`, () => {
    expect(changes(original, `graph { b -- a [${atTail}=x] }`)).toEqual([]);
  });

  test('is at the other end if it keeps its name', () => {
    expect(changes(original, `graph { b -- a [${atHead}=x] }`)).toEqual([
      `~ edge b -- a: ${atHead} was (unset), is x`,
      `~ edge b -- a: ${atTail} was x, is (unset)`,
    ]);
  });
});

describe('with order', () => {
  test.each([
    ['a b c d', 'b c d a', ['~ node a: moved from place 1 to 4']],
    ['a b c d', 'd a b c', ['~ node d: moved from place 4 to 1']],
    ['a b', 'new a b', ['+ node new']],
  ])('only what moved from %j to %j is reported', (before, after, expected) => {
    expect(changes(before, after, { order: true })).toEqual(expected);
  });

  test('an undirected edge that is turned round is another edge', () => {
    const found = changes('graph { a b; a -- b }', 'graph { a b; b -- a }', { order: true });
    expect(found).toEqual(['- edge a -- b', '+ edge b -- a']);
  });
});

test('a change is plain data', () => {
  expect(JSON.parse(JSON.stringify(diff(read('graph { a }'), read('graph { a [x=<b>] }'))))).toEqual([
    {
      type: 'attribute',
      object: { kind: 'node', name: 'a' },
      name: 'x',
      before: null,
      after: { html: true, text: 'b' },
    },
  ]);
});

describe('the picture', () => {
  const picture = (before: string, after: string) =>
    pictureOf(new Comparison(read(whole(before)), read(whole(after)), {}));

  test('gives each kind of change a colour of its own', () => {
    const nodes = [...picture('same old edited', 'same new edited [x=1]').nodes()];
    expect(new Set(nodes.map((each) => agget(each, 'color'))).size).toBe(4);
  });

  test('has an added edge solid and a removed one dashed', () => {
    const edges = [...picture('a -> b', 'b -> a').edges()];
    expect(edges.map((edge) => agget(edge, 'style'))).toEqual(['solid', 'dashed']);
  });

  test("keeps Graphviz from expanding users' text in a tooltip", () => {
    expect(agget(node(picture('a', 'a [x="\\N&"]'), 'a'), 'tooltip')).toContain('\\\\N&amp;');
  });

  test('drops the positions of an earlier layout', () => {
    expect(attributes(node(picture('a', 'a [pos="1,2"]'), 'a'))).not.toHaveProperty('pos');
  });

  test("tells of the graph's own changes in a caption", () => {
    expect(agget(picture('x=1', 'x=2'), 'label')).toBe('~ graph: x was 1, is 2\\l');
  });

  test('keeps a removed node in its subgraph', () => {
    const subgraph = agsubg(picture('subgraph s { a b }', 'subgraph s { a }'), 's')!;
    expect(names(subgraph.nodes())).toEqual(['a', 'b']);
  });

  test('draws a removed cluster around those of its nodes that no other cluster has taken', () => {
    const removed = agsubg(picture('subgraph cluster_x { a b }', 'a; subgraph cluster_y { b }'), 'cluster_x')!;
    expect(names(removed.nodes())).toEqual(['a']);
  });
});

describe('for generated graphs', () => {
  const graphs = fc.sample(programs, seeded(200)).map(read);

  test('a graph does not differ from its canonical form', () => {
    for (const graph of graphs) {
      const canonical = writeDot(graph);
      // A stand-in name is a change.
      if (canonical.includes('%')) continue;
      expect(diff(graph, read(canonical), { order: true }), canonical).toEqual([]);
    }
  });

  test('the picture of any two can be written and read', () => {
    for (const [i, graph] of graphs.entries()) {
      const comparison = new Comparison(graphs.at(i - 1)!, graph, {});
      expect(() => read(writeDot(pictureOf(comparison)))).not.toThrow();
    }
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Comparison } from '../../src/diff/diff.js';
import { pictureOf } from '../../src/diff/picture.js';
import { describeChange } from '../../src/diff/describe-change.js';
import { agget, diff, type DiffOptions, writeDot } from '../../src/index.js';
import { canon, node, read } from '../support/graphs.js';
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
  ['a -> b', 'splines=""; a -> b', ['~ graph: splines was (unset), is ""']],
  ['a -> b; { ranksep="" }', 'a -> b', ['~ graph: ranksep was "", is (unset)']],
  ['a -> b', 'splines=ortho; a -> b', ['~ graph: splines was (unset), is ortho']],
  [
    'a -> b [headlabel=h]',
    'a -> b [headlabel=h]; edge [labelangle=5]',
    ['~ edge a -> b: labelangle was (unset), is ""'],
  ],
])('from %j to %j', (before, after, expected) => expect(changes(before, after)).toEqual(expected));

test('with order, only what moved is reported', () => {
  expect(changes('a b c d', 'b c d a', { order: true })).toEqual(['~ node a: moved from place 1 to 4']);
  expect(changes('graph { a b; a -- b }', 'graph { a b; b -- a }', { order: true })).toHaveLength(2);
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

test("the picture colours each kind of change, and users' text stays text", () => {
  const picture = pictureOf(
    new Comparison(read('graph { same old edited }'), read('graph { same new edited [x="\\N&"] }'), {}),
  );
  expect(new Set([...picture.nodes()].map((n) => agget(n, 'color'))).size).toBe(4);
  expect(agget(node(picture, 'edited'), 'tooltip')).toContain('\\\\N&amp;');
});

test('a graph does not differ from its canonical form, and any two can be drawn', () => {
  const property = fc.property(programs, programs, (one, other) => {
    if (!canon(one).includes('%')) expect(diff(read(one), read(canon(one)), { order: true })).toEqual([]);
    expect(() => read(writeDot(pictureOf(new Comparison(read(one), read(other), {}))))).not.toThrow();
  });
  fc.assert(property, seeded(200));
});

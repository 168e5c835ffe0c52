import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, canon, ends, names, node, read, thrown } from '../support/graphs.js';

const lines = (text: string) =>
  canon(text)
    .trim()
    .split('\n')
    .slice(1, -1)
    .map((line) => line.trim());

describe('reading', () => {
  test('gives every graph, or none', () => {
    expect(names(ag.readDot('graph a {} digraph b {}'))).toEqual(['a', 'b']);
    expect(ag.readDot(' // nothing\n')).toEqual([]);
  });

  test('joins each node of a list or subgraph to each of the next', () => {
    expect(ends(read('digraph { a, b -> { c -> d } }').edges())).toEqual(['c>d', 'a>c', 'a>d', 'b>c', 'b>d']);
  });

  test('merges edges in a strict graph and by key', () => {
    expect([...read('strict graph { a -- b [x=1]; b -- a [y=2] }').edges()].map(attributes)).toEqual([
      { x: '1', y: '2' },
    ]);
    expect(ag.agnedges(read('digraph { a -> b [key=k]; a -> b [key=k]; a -> b }'))).toBe(2);
  });

  test('applies a default only to what comes after it, in its scope', () => {
    const g = read('graph { a; node [c=1]; b; { node [c=2]; a; d }; e }');
    expect([...g.nodes()].map((n) => ag.agget(n, 'c'))).toEqual(['', '1', '2', '1']);
  });

  test('tells HTML from text, and keeps names that start with %', () => {
    expect([...read('graph { <x> x "%9" }').nodes()].map(ag.agnameof)).toEqual([ag.html('x'), 'x', '%9']);
  });

  test('objects that were given the same values do not share changes', () => {
    const g = read('graph { a, b [c=1]; d [c=1] }');
    ag.agset(node(g, 'a'), 'c', '2');
    ag.agunset(node(g, 'b'), 'c');
    expect([...g.nodes()].map(attributes)).toEqual([{ c: '2' }, {}, { c: '1' }]);
  });
});

describe('writing', () => {
  test.each([
    ['a plain edge list stays one', 'a -> b -> c', ['a -> b;', 'b -> c;']],
    ['unset is not empty', 'a [label=""]; b', ['a [label=""];', 'b;']],
    ['a default stays behind a node without it', 'a; node [label=x]; b', ['a;', 'node [label=x];', 'b;']],
    ['a default is hoisted where that changes nothing', 'a; edge [w=1]; a -> b', ['edge [w=1];', 'a -> b;']],
    [
      'attributes are sorted and quoted only as needed',
      '"a" [z="1", b="x y", c="node"]',
      ['a [b="x y", c="node", z=1];'],
    ],
    ['ports are written at the node', 'a -> b [tailport="p:n", headport=s]', ['a:p:n -> b:s;']],
  ])('%s', (_, body, expected) => expect(lines(`digraph { ${body} }`)).toEqual(expected));

  test.each(['a\\', 'a\\"', '"]; b [x="', 'a\\\nb', '\ufeff'])('the value %j stays inside its string', (value) => {
    const g = ag.agopen(null, ag.Agdirected);
    ag.agsafeset(ag.agnode(g, 'a', true), 'x', value);
    expect([...read(ag.writeDot(g)).nodes()].map(attributes)).toEqual([{ x: value }]);
  });

  test.each([ag.html('a>b'), ag.html('<'), 'a\0'])('%j is refused', (name) => {
    const g = ag.agopen(null, ag.Agdirected);
    ag.agnode(g, name, true);
    expect(thrown(() => ag.writeDot(g)).diagnostics[0].code).toBe('unwritable');
  });

  test('an edge without a key in two sibling subgraphs gets a stand-in key', () => {
    const g = read('digraph { subgraph s { a -> b } subgraph t {} }');
    ag.agsubedge(ag.agsubg(g, 't')!, [...g.edges()][0], true);
    const again = read(ag.writeDot(g));
    expect([again, ...again.subgraphs()].map(ag.agnedges)).toEqual([1, 1, 1]);
    expect(names(again.edges())).toEqual(['%1']);
  });
});

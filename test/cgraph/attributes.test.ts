import { expect, onTestFinished, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, node, read } from '../support/graphs.js';

test('an attribute must be declared, which agsafeset does', () => {
  const g = read('graph { a b }');
  const [a, b] = g.nodes();
  expect([ag.agget(a, 'x'), ag.agset(a, 'x', '1'), ag.agattrsym(a, 'x')]).toEqual([null, -1, null]);
  ag.agsafeset(a, 'x', '1', '0');
  expect([ag.agget(a, 'x'), ag.agxget(b, ag.agattrsym(b, 'x')!)]).toEqual(['1', '0']);
});

test('a default for a null graph reaches later graphs, and a fixed one outlasts the file', () => {
  onTestFinished(() => void ['shape', 'color'].map((name) => ag.agdelattr(null, ag.AGNODE, name)));
  ag.agattr(null, ag.AGNODE, 'shape', 'box').fixed = true;
  ag.agattr(null, ag.AGNODE, 'color', 'red');
  const text = 'graph { node [shape=oval, color=blue]; a }';
  expect(attributes(node(ag.agmemread(text)!, 'a'))).toEqual({ color: 'blue', shape: 'box' });
  expect(attributes(node(read(text), 'a'))).toEqual({ color: 'blue', shape: 'oval' });
});

test('agcopyattr works between roots that declare the same attributes, and keeps HTML', () => {
  const [from, to, bare] = ag.readDot('graph { a [x=<b>, y=2] } graph { a [x=0, y=0] } graph { a [x=0] }');
  expect([to, bare].map((g) => ag.agcopyattr(node(from, 'a'), node(g, 'a')))).toEqual([0, 1]);
  expect([to, bare].map((g) => attributes(node(g, 'a')))).toEqual([{ x: '<b>', y: '2' }, { x: '0' }]);
});

test('the _html and _text variants choose the kind of string', () => {
  const g = read('graph { a }');
  const a = node(g, 'a');
  const symbol = ag.agattr_html(g, ag.AGNODE, 'p', 'v')!;
  ag.agsafeset_text(a, 'q', ag.html('v'));
  expect(attributes(a)).toEqual({ p: '<v>', q: 'v' });
  ag.agxset_text(a, symbol, ag.html('w'));
  ag.agset_html(a, 'q', 'w');
  expect(attributes(a)).toEqual({ p: 'w', q: '<w>' });
});

test('the string pool counts references, and keeps HTML apart', () => {
  const g = ag.agopen('g', ag.Agdirected);
  ag.agstrdup(g, ag.agstrdup(g, 's'));
  expect(ag.aghtmlstr(ag.agstrdup_html(g, 's'))).toBe(true);
  expect([ag.agstrfree(g, 's'), ag.agstrbind(g, 's')]).toEqual([0, 's']);
  expect([ag.agstrfree(g, 's'), ag.agstrbind(g, 's'), ag.agstrfree(g, 's')]).toEqual([0, null, -1]);
  expect(ag.agstrbind_html(g, 's')).toEqual(ag.html('s'));
});

test('agcanonStr quotes only what needs it', () => {
  expect(['a', '-1.5', '1a', 'Node', 'a"b', '', ag.html('x')].map(ag.agcanonStr).join(' ')).toBe(
    'a -1.5 "1a" "Node" "a\\"b" "" <x>',
  );
});

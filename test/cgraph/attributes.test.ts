import { describe, expect, onTestFinished, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, node, read, subgraph, walk } from '../support/graphs.js';

test('an attribute that is not declared can be neither got nor set', () => {
  const a = node(read('graph { a }'), 'a');
  expect(ag.agset(a, 'x', '1')).toBe(-1);
  expect(ag.agunset(a, 'x')).toBe(-1);
  expect(ag.agget(a, 'x')).toBeNull();
  expect(ag.agattrsym(a, 'x')).toBeNull();
  expect(ag.agattr(a.root, ag.AGNODE, 'x')).toBeNull();
});

test('agsafeset declares an attribute with a default for the other objects', () => {
  const [a, b] = read('graph { a b }').nodes();
  ag.agsafeset(a, 'x', '1', '0');
  expect(ag.agget(a, 'x')).toBe('1');
  expect(ag.agget(b, 'x')).toBe('0');
});

test('a declaration with an empty default leaves objects unset', () => {
  const g = read('graph { a }');
  const symbol = ag.agattr(g, ag.AGNODE, 'x', '');
  expect(symbol.defval).toBe('');
  expect(ag.agget(node(g, 'a'), 'x')).toBe('');
  expect(ag.agxget(node(g, 'a'), symbol)).toBe('');
  expect(attributes(node(g, 'a'))).toEqual({});
});

test('a later default reaches only the objects that are created after it', () => {
  const g = read('graph { node [x=old]; a }');
  ag.agattr(g, ag.AGNODE, 'x', 'new');
  expect(ag.agget(node(g, 'a'), 'x')).toBe('old');
  expect(ag.agget(ag.agnode(g, 'b', true), 'x')).toBe('new');
});

test("a subgraph's symbol has the default that is in force there", () => {
  const g = read('graph { node [x=outer]; subgraph s { node [x=inner] } subgraph t {} }');
  expect(ag.agattr(subgraph(g, 's'), ag.AGNODE, 'x')!.defval).toBe('inner');
  expect(ag.agattr(subgraph(g, 't'), ag.AGNODE, 'x')!.defval).toBe('outer');
});

test('agxset sets the value of one object by symbol', () => {
  const g = read('graph { a b }');
  const symbol = ag.agattr(g, ag.AGNODE, 'x', '0');
  expect(ag.agxset(node(g, 'a'), symbol, '1')).toBe(0);
  expect(ag.agxget(node(g, 'a'), symbol)).toBe('1');
  expect(ag.agxget(node(g, 'b'), symbol)).toBe('0');
});

test('a symbol of another kind is refused', () => {
  const g = read('graph { a [x=1] }');
  const symbol = ag.agattr(g, ag.AGEDGE, 'x', '0');
  expect(() => ag.agxset(node(g, 'a'), symbol, '1')).toThrow("the edge attribute 'x' does not apply to node 'a'");
});

test.each([ag.AGINEDGE, ag.AGOUTEDGE])('kind %i stands for edges', (kind) => {
  expect(ag.agattr(read('graph { edge [x=1] }'), kind, 'x')!.defval).toBe('1');
});

test('agnxtattr goes through the declarations in byte order', () => {
  const g = read('graph { node [b=1, a=1, Z=1] }');
  const symbols = walk(ag.agnxtattr(g, ag.AGNODE), (symbol) => ag.agnxtattr(g, ag.AGNODE, symbol));
  expect(symbols.map(({ name }) => name)).toEqual(['Z', 'a', 'b']);
});

describe('a default for a null graph', () => {
  const TEXT = 'graph { node [shape=oval]; a }';

  function declareShape() {
    onTestFinished(() => void ag.agdelattr(null, ag.AGNODE, 'shape'));
    return ag.agattr(null, ag.AGNODE, 'shape', 'box');
  }

  test('reaches later graphs, where its symbol works too', () => {
    const symbol = declareShape();
    expect(ag.agxget(node(ag.agmemread('graph { a }')!, 'a'), symbol)).toBe('box');
  });

  test("gives way to the file's", () => {
    declareShape();
    expect(ag.agget(node(ag.agmemread(TEXT)!, 'a'), 'shape')).toBe('oval');
  });

  test("outlasts the file's if it is fixed", () => {
    declareShape().fixed = true;
    expect(ag.agget(node(ag.agmemread(TEXT)!, 'a'), 'shape')).toBe('box');
  });

  test('does not reach readDot', () => {
    declareShape().fixed = true;
    expect(ag.agget(node(read(TEXT), 'a'), 'shape')).toBe('oval');
  });
});

describe('agcopyattr', () => {
  const source = node(read('graph { a [x=<b>, y=2] }'), 'a');

  test('copies to another root that declares the same attributes, and keeps HTML', () => {
    const target = node(read('graph { a [x=0, y=0] }'), 'a');
    expect(ag.agcopyattr(source, target)).toBe(0);
    expect(attributes(target)).toEqual({ x: '<b>', y: '2' });
  });

  test('copies nothing if a declaration is missing', () => {
    const target = node(read('graph { a [x=0] }'), 'a');
    expect(ag.agcopyattr(source, target)).toBe(1);
    expect(attributes(target)).toEqual({ x: '0' });
  });

  test('refuses an object of another kind', () => {
    expect(ag.agcopyattr(source, read('graph { x=0; y=0 }'))).toBe(1);
  });

  test('keeps a value unset, unless a default would show through', () => {
    const [from, to] = read('graph { from; node [defaulted=1]; to [own=1] }').nodes();
    ag.agcopyattr(from, to);
    expect(attributes(to)).toEqual({ defaulted: '' });
  });
});

test("agunset brings a node's default back", () => {
  const a = node(read('graph { node [c=red]; a [c=blue, d=1] }'), 'a');
  expect(ag.agunset(a, 'c')).toBe(0);
  expect(attributes(a)).toEqual({ c: 'red', d: '1' });
});

test("agunset brings a subgraph's inherited value back", () => {
  const s = subgraph(read('graph { c=red; subgraph s { c=blue } }'), 's');
  ag.agunset(s, 'c');
  expect(ag.agget(s, 'c')).toBe('red');
});

test('agdelattr deletes a declaration with its defaults and values, once', () => {
  const g = read('graph { node [c=red]; a [c=blue] }');
  expect(ag.agdelattr(g, ag.AGNODE, 'c')).toBe(0);
  expect(ag.agdelattr(g, ag.AGNODE, 'c')).toBe(-1);
  expect(ag.agnxtattr(g, ag.AGNODE)).toBeNull();
  expect(ag.writeDot(g)).toBe('graph {\n  a;\n}\n');
});

describe('the _html and _text variants choose the kind of string', () => {
  const HTML = ag.html('v');
  const symbolOf = (a: ag.Agnode) => ag.agattrsym(a, 'x')!;

  test.each<[string, (a: ag.Agnode) => unknown, ag.Value]>([
    ['agset_html', (a) => ag.agset_html(a, 'x', 'v'), HTML],
    ['agset_text', (a) => ag.agset_text(a, 'x', HTML), 'v'],
    ['agxset_html', (a) => ag.agxset_html(a, symbolOf(a), 'v'), HTML],
    ['agxset_text', (a) => ag.agxset_text(a, symbolOf(a), HTML), 'v'],
    ['agsafeset_html', (a) => ag.agsafeset_html(a, 'x', 'v'), HTML],
    ['agsafeset_text', (a) => ag.agsafeset_text(a, 'x', HTML), 'v'],
  ])('%s, for a value', (_, set, expected) => {
    const a = node(read('graph { a [x=0] }'), 'a');
    set(a);
    expect(ag.agget(a, 'x')).toEqual(expected);
  });

  test.each<[string, (g: ag.Agraph) => unknown, ag.Value]>([
    ['agattr_html', (g) => ag.agattr_html(g, ag.AGNODE, 'x', 'v'), HTML],
    ['agattr_text', (g) => ag.agattr_text(g, ag.AGNODE, 'x', HTML), 'v'],
    ['agsafeset_html', (g) => ag.agsafeset_html(node(g, 'a'), 'x', 'own', 'v'), HTML],
  ])('%s, for a default', (_, declare, expected) => {
    const g = read('graph { a }');
    declare(g);
    expect(ag.agattr_text(g, ag.AGNODE, 'x')!.defval).toEqual(expected);
    expect(ag.agattr_html(g, ag.AGNODE, 'x')!.defval).toEqual(expected);
  });
});

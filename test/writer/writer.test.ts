import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { streamDotFile } from '../../src/writer/write.js';
import { attributes, names, node, read, thrown } from '../support/graphs.js';

/** The statements of the root graph, on one line. */
function body(graph: ag.Agraph) {
  const statements = ag.writeDot(graph).trim().split('\n').slice(1, -1);
  return statements.map((line) => line.trim()).join(' ');
}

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
    ['only the last colon of a port sets off a compass point', 'a -> b [tailport="p:q:n"]', ['a:"p:q":n -> b;']],
    ['ports are written at the node', 'a -> b [tailport="p:n", headport=s]', ['a:p:n -> b:s;']],
  ])('%s', (_, text, expected) => expect(body(read(`digraph { ${text} }`))).toBe(expected.join(' ')));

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

describe('the place of a statement', () => {
  test.each([
    ['a node comes before the edge that would create it too late', 'b; a -> b', 'b; a -> b;'],
    ['a node with attributes comes before the edges', 'a -> b; a [x=1]', 'a [x=1]; a -> b;'],
    ['a later node with attributes comes after its edge', 'a -> b; b [x=1]', 'a -> b; b [x=1];'],
    ['a node is created in its subgraph', 'a; subgraph s { a }', 'subgraph s { a; }'],
    [
      'a subgraph is visited for each run of its edges',
      'subgraph s { a -> b } b -> c; subgraph s { c -> a }',
      'subgraph s { a -> b; } b -> c; subgraph s { c -> a; }',
    ],
    [
      'a subgraph whose edges come later keeps its place',
      'subgraph s {} subgraph t { a -> b } subgraph s { b -> a }',
      'subgraph s { } subgraph t { a -> b; } subgraph s { b -> a; }',
    ],
    ['a graph attribute that subgraphs inherit goes at the top', 'a; x=1; subgraph s {}', 'x=1; a; subgraph s { }'],
    ['a graph attribute that a subgraph lacks goes at the end', 'subgraph s {} x=1; a', 'a; subgraph s { } x=1;'],
    ['a default that no node takes goes last', 'a; node [x=1]; a -> a', 'a -> a; node [x=1];'],
    [
      'an edge with a key is created outside, so that an anonymous subgraph opens once',
      'a -> b [key=k]; b -> c; { a -> b [key=k]; c -> d }',
      'a -> b [key=k]; b -> c; { c -> d; a -> b [key=k]; }',
    ],
  ])('%s', (_, text, expected) => {
    expect(body(read(`digraph { ${text} }`))).toBe(expected);
  });
});

describe('a subgraph', () => {
  test.each([
    [
      'sets its attributes on the first visit only',
      'subgraph s { x=1; a -> b } b -> c; subgraph s { b -> a }',
      'subgraph s { x=1; a -> b; } b -> c; subgraph s { b -> a; }',
    ],
    [
      'does not mention again a node that was created in it',
      'subgraph s { d; a -> b } b -> c; subgraph s { b -> a }',
      'subgraph s { d; a -> b; } b -> c; subgraph s { b -> a; }',
    ],
    [
      'with children has the nodes that it lacks created before its first visit',
      'subgraph s { a -> a } c -> a; subgraph s { subgraph t { d -> d } }',
      'a; c; subgraph s { a -> a; } c -> a; subgraph s { subgraph t { d -> d; } }',
    ],
    [
      'leaves it to its child to mention an edge of both',
      'a -> b; b -> b; { { a -> b; a -> a } }',
      'a -> b; b -> b; { { a -> a; a -> b; } }',
    ],
    [
      'is not opened early for the edge of a later sibling if it is anonymous',
      'a -> b; { b -> b } { a -> b } a -> a',
      'a -> b; { b -> b; } a -> a; { a -> b; }',
    ],
    [
      'is not opened early if it is anonymous and a named one lies between',
      'a -> b; { b -> b } subgraph s {} { a -> b }',
      'a -> b; { b -> b; } subgraph s { } { a -> b; }',
    ],
    [
      "counts as anonymous if its name starts with '%'",
      'a -> a; subgraph "%9" { b -> a } { a -> a }',
      'a -> a; subgraph "%9" { b -> a; } { a -> a; }',
    ],
  ])('%s', (_, text, expected) => {
    expect(body(read(`strict digraph { ${text} }`))).toBe(expected);
  });

  test('is not written early for a node whose home is an earlier sibling', () => {
    const graph = read(
      'digraph { subgraph s {} subgraph t { a -> a } b -> b; subgraph s { b -> c } subgraph u { b } }',
    );
    expect(body(graph)).toBe('subgraph s { } subgraph t { a -> a; } b -> b; subgraph s { b -> c; } subgraph u { b; }');
  });

  test('gets its nodes where deletions have left most sequence numbers unused', () => {
    const graph = read('digraph { 1 2 3 4 5 6 7 8 9 subgraph s { a } }');
    for (const name of '123456789') ag.agdelnode(graph, node(graph, name));
    expect(body(graph)).toBe('subgraph s { a; }');
  });
});

describe('an attribute that nothing sets', () => {
  test('is declared at the top if there is no object of its kind', () => {
    const graph = read('digraph { a -> b [w=1] }');
    ag.agdeledge(graph, [...graph.edges()][0]);
    expect(body(graph)).toBe('edge [w=""]; a; b;');
  });

  test("is left out if it is an edge's 'key'", () => {
    const graph = read('digraph { a -> b }');
    const [edge] = graph.edges();
    ag.agsafeset(edge, 'key', 'x');
    ag.agunset(edge, 'key');
    expect(body(graph)).toBe('a -> b;');
  });
});

describe('a subgraph that is written on its own', () => {
  test('takes along the defaults around it, and no other declaration', () => {
    const graph = read('digraph { node [shape=box]; z [color=red]; subgraph s { a } label=x }');
    expect(body(ag.agsubg(graph, 's')!)).toBe('node [shape=box]; a;');
  });
});

describe('a stand-in', () => {
  test('is no name that the graph has', () => {
    const graph = read('digraph { "%1" }');
    ag.agnode(graph, null, true);
    expect(body(graph)).toBe('"%1"; "%2";');
  });

  test('is no name that a subgraph or an edge has', () => {
    const graph = read('digraph { subgraph "%1" { a -> a [key="%2"] } }');
    ag.agnode(graph, null, true);
    expect(body(graph)).toContain('"%3";');
  });

  test('names an anonymous subgraph that must open twice', () => {
    const graph = read('digraph { { a -> b } b -> a }');
    ag.agedge(ag.agfstsubg(graph)!, node(graph, 'a'), node(graph, 'a'), null, true);
    expect(body(graph)).toBe('subgraph "%1" { a -> b; } b -> a; subgraph "%1" { a -> a; }');
  });
});

describe('parallel edges in a strict graph', () => {
  test('are each created in a subgraph that has no earlier one', () => {
    const graph = read('strict digraph { a -> b; subgraph s { a -> b [key=k] } }');
    expect(body(graph)).toBe('a -> b; subgraph s { a -> b [key=k]; }');
  });

  test('have the earlier one created outside a subgraph that holds both', () => {
    const graph = read('strict digraph { subgraph s { a -> b; { a -> b [key=k] } } }');
    expect(body(graph)).toBe('a -> b [key="%1"]; subgraph s { { a -> b [key=k]; } a -> b [key="%1"]; }');
  });

  test('get keys in a subgraph, even if they are undirected and written opposite ways', () => {
    const graph = read('strict graph { { a -- b; { b -- a [key=k] } } }');
    expect(body(graph)).toBe('{ a -- b [key="%1"]; { b -- a [key=k]; } }');
  });

  test('are refused where no subgraph keeps them apart', () => {
    const graph = read('strict digraph { a -> b; subgraph s { a -> b [key=k] } }');
    ag.agclose(ag.agsubg(graph, 's')!);
    expect(thrown(() => ag.writeDot(graph)).message).toContain("the strict graph has a second edge 'a' -> 'b'");
  });
});

describe("an edge attribute named 'key' is refused", () => {
  test('on an edge', () => {
    const graph = read('digraph { a -> b }');
    ag.agsafeset([...graph.edges()][0], 'key', 'x');
    expect(thrown(() => ag.writeDot(graph)).message).toContain("named 'key' cannot be written");
  });

  test('as a default', () => {
    const graph = read('digraph {}');
    ag.agattr(graph, ag.AGEDGE, 'key', 'x');
    expect(thrown(() => ag.writeDot(graph)).message).toContain("named 'key' cannot be written");
  });
});

describe('maxNesting', () => {
  const graph = read('digraph { { { a } } }');

  test('allows subgraphs as deep as it says', () => {
    expect(ag.writeDot(graph, { maxNesting: 2 })).toContain('a;');
  });

  test('refuses deeper ones', () => {
    expect(thrown(() => ag.writeDot(graph, { maxNesting: 1 })).message).toContain('nest');
  });
});

describe('a file', () => {
  function fileOf(graph: ag.Agraph) {
    const pieces: Buffer[] = [];
    streamDotFile(graph, (piece) => pieces.push(Buffer.from(piece)), {});
    return Buffer.concat(pieces);
  }

  test.each([
    ['is UTF-8 without a charset', Buffer.from('graph {\n  é;\n}\n')],
    ['is in the charset of its graph', Buffer.from('graph {\n  charset=latin1;\n  é;\n}\n', 'latin1')],
    [
      'keeps the bytes of a charset that agdot cannot decode',
      Buffer.from('graph {\n  charset=big5;\n  ¤¤;\n}\n', 'latin1'),
    ],
  ])('%s', (_, bytes) => {
    expect(fileOf(read(bytes))).toEqual(bytes);
  });
});

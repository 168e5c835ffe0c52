import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type AstNodeRef, parse, visit } from '../../src/index.js';
import { indexTree, isEdgeEnd, outwardsFrom, type SourceIndex } from '../../src/source/origins/index.js';
import { indexText } from '../../src/source/origins/indexed-source.js';
import { Report } from '../../src/syntax/report.js';
import { programs, seeded } from '../support/programs.js';

const fromText = (text: string) => indexText(new Report(text, {})).indexes[0];
const fromTree = (text: string) => indexTree(parse(text).ast.graphs[0], new Report(text, {}))!;

function referencesIn(index: SourceIndex): AstNodeRef[] {
  const mentions = [...index.root.nodes()].flatMap((node) => index.mentionsOfNode(node));
  return mentions.map(({ syntax }) => syntax).sort((a, b) => a.start - b.start);
}

function referencesParsedFrom(text: string): AstNodeRef[] {
  const references: AstNodeRef[] = [];
  visit(parse(text).ast.graphs[0], (node) => (node.type === 'NodeRef' && references.push(node)) || true);
  return references;
}

describe.each([
  ['a text', fromText],
  ['a syntax tree', fromTree],
])('the index of %s', (_source, indexOf) => {
  const text = 'strict graph { a:p -- subgraph s { a [x=1] } -- b; subgraph s {} b -- a -- c,d; a -- a -- a }';
  const written = ({ start, end }: { start: number; end: number }) => text.slice(start, end);
  const index = indexOf(text);
  const [a, , , d] = index.root.nodes();
  const [s] = index.root.subgraphs();
  const [loop, ab, , ad] = index.root.edgeList.toArray();

  test('has the mentions of a node in source order, each with its scope', () => {
    const mentions = index.mentionsOfNode(a).map(({ syntax, scope }) => [written(syntax), scope === s]);
    expect(mentions.slice(0, 3)).toEqual([
      ['a:p', false],
      ['a', true],
      ['a', false],
    ]);
  });

  test('finds a node in the middle of a list at the end of a chain', () => {
    const [{ syntax, statement }] = index.mentionsOfNode(d);
    expect([written(syntax), written(statement)]).toEqual(['d', 'b -- a -- c,d']);
  });

  test('takes the first mention of a node for its creation', () => {
    expect(index.creationOf(a)).toBe(text.indexOf('a:p'));
  });

  test('has each block that opens a subgraph', () => {
    expect(index.blocksOf(s).map(({ syntax }) => written(syntax))).toEqual(['subgraph s { a [x=1] }', 'subgraph s {}']);
  });

  test('knows which blocks are the ends of edges', () => {
    expect(index.blocksOf(s).map(isEdgeEnd)).toEqual([true, false]);
  });

  test('has the statements that make an edge or name it again', () => {
    expect(index.statementsOf(ab).map(written)).toEqual(['a:p -- subgraph s { a [x=1] } -- b', 'b -- a -- c,d']);
  });

  test('lists a statement once, however often it names an object', () => {
    expect([index.statementsOf(loop).length, index.statementsOf(a).length]).toEqual([2, 4]);
  });

  test('has the span of one link of a chain', () => {
    const [{ start, end }] = index.mentionsOfEdge(ad);
    expect(text.slice(start!, end!)).toBe('a -- c,d');
  });

  test('has no offset for the end of an edge that a subgraph stands for', () => {
    expect(index.mentionsOfEdge(ab)[0]).toMatchObject({ start: null, end: text.indexOf(';') });
  });

  test('leads from an offset to the innermost statement, and from that outwards', () => {
    const statements = outwardsFrom(index.statementAt(text.indexOf('x=1')));
    expect(statements.map(written)).toEqual(['a [x=1]', 'a:p -- subgraph s { a [x=1] } -- b']);
  });

  test('counts the braces of a subgraph as part of the statement around it', () => {
    expect(written(index.statementAt(text.indexOf('{}')))).toBe('subgraph s {}');
  });

  test('leads from a value to its setting', () => {
    expect(written(index.origins.settingOf(a, 'x')!)).toBe('x=1');
  });

  test('has each node reference of a generated program', () => {
    const property = fc.property(programs, (program) => {
      expect(referencesIn(indexOf(program))).toEqual(referencesParsedFrom(program));
    });
    fc.assert(property, seeded(100));
  });
});

test('a tree with errors has each node reference that could be understood', () => {
  const slips = fc.constantFrom('', '{', '}', '[', ']', '"', '<', '->', '=', ',', ':', '/*');
  const property = fc.property(programs, fc.nat(), fc.nat(200), slips, (program, place, length, slip) => {
    const bodyStart = program.indexOf('{') + 1;
    const at = bodyStart + (place % (program.length - bodyStart));
    const text = program.slice(0, at) + slip + program.slice(at + length);
    fc.pre(parse(text).ast.graphs.length > 0);
    expect(referencesIn(fromTree(text))).toEqual(referencesParsedFrom(text));
  });
  fc.assert(property, seeded(200));
});

test('a tree over a limit has no index', () => {
  const text = 'graph { a b }';
  expect(indexTree(parse(text).ast.graphs[0], new Report(text, { maxNodes: 1 }))).toBeNull();
});

test('an offset leads to the index of its graph', () => {
  const source = indexText(new Report('graph a {}graph b {}', {}));
  expect([0, 9, 10].map((offset) => source.indexAt(offset).root.name)).toEqual(['a', 'a', 'b']);
});

test('the offset just past a subgraph belongs to the statement around it', () => {
  const text = 'graph { {a}--b }';
  expect(fromText(text).statementAt(text.indexOf('--')).type).toBe('EdgeStatement');
});

test("the index of a tree hands out the tree's own statements", () => {
  const text = 'graph { a }';
  const [graph] = parse(text).ast.graphs;
  const index = indexTree(graph, new Report(text, {}))!;
  expect(index.mentionsOfNode(index.root.node('a')!)[0].statement).toBe(graph.body.statements[0]);
});

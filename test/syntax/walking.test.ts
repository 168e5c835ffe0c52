import { describe, expect, test } from 'vitest';
import { type AstNode, parse, visit } from '../../src/index.js';
import { ParseListener } from '../../src/syntax/parser/listener.js';
import { replay } from '../../src/syntax/parser/replay.js';
import { runParser } from '../../src/syntax/parser/run-parser.js';
import { Report } from '../../src/syntax/report.js';

const TEXT = 'digraph g { node m = [a=b]; c=d; e:f:n, h [i=j]; subgraph k { l } [o=p]; q -> { r } /* s */ }';

describe('visit', () => {
  test('reaches every ID in source order', () => {
    const ids: string[] = [];
    visit(parse(TEXT).ast, (node) => {
      if (node.type === 'Id') ids.push(node.value);
    });
    expect(ids.join('')).toBe('gmabcdefnhijklopqr');
  });

  test('gives each node its parent', () => {
    const pairs: string[] = [];
    visit(parse('graph {}').ast, (node, parent) => pairs.push(`${node.type} in ${parent?.type ?? 'nothing'}`));
    expect(pairs).toEqual(['File in nothing', 'Graph in File', 'Body in Graph']);
  });

  test('finds nothing under a comment', () => {
    const { comments } = parse(TEXT).ast;
    const visited: AstNode[] = [];
    visit(comments[0], (node) => visited.push(node));
    expect(visited).toEqual(comments);
  });
});

class Recorder extends ParseListener {
  readonly events: string[] = [];

  private record = (event: string) => (node: AstNode) => {
    this.events.push(`${event} at ${node.start}`);
  };

  override openGraph = this.record('openGraph');
  override closeGraph = this.record('closeGraph');
  override openSubgraph = this.record('openSubgraph');
  override closeSubgraph = this.record('closeSubgraph');
  override node = this.record('node');
  override statement = this.record('statement');
}

test('a replay tells a listener what the parser would have', () => {
  const live = new Recorder();
  runParser(new Report(TEXT, {}), live);
  const replayed = new Recorder();
  replay(parse(TEXT).ast.graphs[0], replayed);
  expect(replayed.events).toEqual(live.events);
});

test("a listener's own stack overflow is not blamed on the file", () => {
  const listener = new ParseListener();
  listener.node = (node) => listener.node(node);
  expect(() => runParser(new Report('graph {} graph { a }', {}), listener)).toThrow(RangeError);
});

import type * as Ast from '../../syntax/ast.js';
import { isInName } from '../../syntax/characters.js';
import { printAttribute, printList } from './attribute-lists.js';
import type { Body } from './body.js';
import type { Line } from './line.js';

/** The formatted bodies of the subgraphs in a statement. */
export type Bodies = ReadonlyMap<Ast.AstBody, Body>;

const OPERATOR_WIDTH = ' -> '.length;

/** Without the `;` that may end it. */
export function printStatement(line: Line, statement: Ast.AstStatement, bodies: Bodies): void {
  if (statement.type === 'Attribute') return printAttribute(line, '', statement);
  if (statement.type === 'NodeStatement') {
    printNodes(line, '', statement.nodes);
  } else if (statement.type === 'EdgeStatement') {
    printChain(line, statement, bodies);
  } else if (statement.type === 'SubgraphStatement') {
    const { subgraph } = statement;
    const body = bodies.get(subgraph.body)!;
    const inline = subgraph.id ? null : fitting(line, subgraph, body.inline(false), line.column);
    printSubgraph(line, '', subgraph, body, inline);
  } else {
    line.token('', statement.target);
    if (statement.macro) {
      line.id(' ', statement.macro);
      line.token(' ', '=');
    }
  }
  for (const list of statement.attributeLists) printList(line, list);
}

/** Up to and with the opening brace, or with the whole body if that is a `placeholder`. */
export function printHeader(line: Line, { strict, directed, id }: Ast.AstGraph, placeholder: string | null): void {
  if (strict) line.token('', 'strict');
  line.token(strict ? ' ' : '', directed ? 'digraph' : 'graph');
  if (id) line.id(' ', id);
  printOpening(line, ' ', placeholder);
}

function printOpening(line: Line, before: '' | ' ', placeholder: string | null): void {
  // In `subgraph cluster_{{id}}` the placeholder is part of the name.
  const { source } = line.page;
  const endsWord = placeholder !== null && source[line.offset] === '{' && isInName(source.charCodeAt(line.offset - 1));
  line.comments();
  line.breakTo &&= line.base;
  line.token(endsWord ? '' : before, placeholder ?? '{');
}

function printChain(line: Line, { ends, attributeLists }: Ast.AstEdgeStatement, bodies: Bodies): void {
  const { source, width } = line.page;
  for (let i = 0; i < ends.length; i++) {
    const end = ends[i]!;
    const body = end.type === 'Subgraph' ? bodies.get(end.body)! : null;
    const freshColumn = i === 0 ? line.column : line.base.deeper.columns + OPERATOR_WIDTH;
    const inline = end.type === 'Subgraph' ? fitting(line, end, body!.inline(true), freshColumn) : null;
    if (i > 0) {
      line.comments();
      const trailer = i < ends.length - 1 ? 0 : attributeLists.length > 0 ? ' ['.length : ';'.length;
      const needed = end.type === 'NodeList' ? nodeWidth(line, end.nodes[0]!) : subgraphWidth(line, end, inline);
      if (line.column + OPERATOR_WIDTH + needed + trailer > width && line.column > line.base.deeper.columns)
        line.wrap();
      line.token(' ', source[line.offset + 1] === '>' ? '->' : '--');
    }
    if (end.type === 'NodeList') printNodes(line, i > 0 ? ' ' : '', end.nodes);
    else printSubgraph(line, i > 0 ? ' ' : '', end, body!, inline);
  }
}

function printNodes(line: Line, before: '' | ' ', nodes: Ast.AstNodeRef[]): void {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!;
    if (i > 0) {
      line.token('', ',');
      line.comments();
      if (line.column + nodeWidth(line, node) + ' ,'.length > line.page.width) line.wrap();
    }
    line.id(i > 0 ? ' ' : before, node.id);
    if (node.port) printPort(line, node.port);
    if (node.compass) printPort(line, node.compass);
  }
}

function printPort(line: Line, port: Ast.AstId): void {
  line.token('', ':');
  line.id('', port);
}

function nodeWidth(line: Line, { id, port, compass }: Ast.AstNodeRef): number {
  return line.measure(id) + (port ? 1 + line.measure(port) : 0) + (compass ? 1 + line.measure(compass) : 0);
}

function subgraphWidth(line: Line, { keyword, id }: Ast.AstSubgraph, inline: string | null): number {
  return (keyword ? 'subgraph '.length : 0) + (id ? line.measure(id) + 1 : 0) + line.widthOf(inline ?? '{');
}

/** `inline`, if the subgraph fits that way on a line where it starts at `column`. */
function fitting(line: Line, subgraph: Ast.AstSubgraph, inline: string | null, column: number): string | null {
  return column + subgraphWidth(line, subgraph, inline) <= line.page.width ? inline : null;
}

function printSubgraph(
  line: Line,
  before: '' | ' ',
  subgraph: Ast.AstSubgraph,
  body: Body,
  inline: string | null,
): void {
  if (subgraph.keyword) line.token(before, 'subgraph');
  if (subgraph.id) line.id(' ', subgraph.id);
  printOpening(line, subgraph.keyword ? ' ' : before, body.placeholder);
  if (body.placeholder !== null) return;
  if (inline === null) return line.block(body.lines, '}', line.base, subgraph.end);
  line.put('', inline.slice(1));
  line.offset = subgraph.end;
}

import type * as Ast from '../../syntax/ast.js';
import { placeholderEndsWord } from '../placeholders.js';
import { printAttribute, printList } from './attribute-lists.js';
import type { FormattedBody } from './formatted-body.js';
import type { LinePrinter } from './line-printer.js';

/** The formatted bodies of the subgraphs in a statement. */
export type Bodies = ReadonlyMap<Ast.AstBody, FormattedBody>;

const OPERATOR_WIDTH = ' -> '.length;

/** Without the `;` that may end it. */
export function printStatement(line: LinePrinter, statement: Ast.AstStatement, bodies: Bodies): void {
  if (statement.type === 'Attribute') {
    printAttribute(line, '', statement);
    return;
  }
  if (statement.type === 'NodeStatement') {
    printNodes(line, '', statement.nodes);
  } else if (statement.type === 'EdgeStatement') {
    printChain(line, statement, bodies);
  } else if (statement.type === 'SubgraphStatement') {
    const { subgraph } = statement;
    const body = bodyOf(subgraph, bodies);
    const inline = subgraph.id ? null : ifItFits(line, subgraph, body.inline(false), line.column);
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
export function printHeader(
  line: LinePrinter,
  { strict, directed, id }: Ast.AstGraph,
  placeholder: string | null,
): void {
  if (strict) line.token('', 'strict');
  line.token(strict ? ' ' : '', directed ? 'digraph' : 'graph');
  if (id) line.id(' ', id);
  printOpening(line, ' ', placeholder);
}

function printOpening(line: LinePrinter, before: '' | ' ', placeholder: string | null): void {
  const endsWord = placeholder !== null && placeholderEndsWord(line.context.source, line.offset);
  line.comments();
  // A brace that a comment pushes to the next line is not indented.
  if (line.pendingBreak) line.pendingBreak = line.base;
  line.token(endsWord ? '' : before, placeholder ?? '{');
}

/** A subgraph closes, and its body is formatted, before the statement that it is part of. */
function bodyOf(subgraph: Ast.AstSubgraph, bodies: Bodies): FormattedBody {
  return bodies.get(subgraph.body)!;
}

function printChain(line: LinePrinter, { ends, attributeLists }: Ast.AstEdgeStatement, bodies: Bodies): void {
  // What follows the last end must fit on its line.
  const suffix = attributeLists.length > 0 ? ' ['.length : line.reserved;
  for (let i = 0; i < ends.length; i++) {
    const end = ends[i]!;
    const isFirst = i === 0;
    const before = isFirst ? '' : ' ';
    const suffixWidth = i === ends.length - 1 ? suffix : 0;
    if (end.type === 'NodeList') {
      if (!isFirst) printOperator(line, nodeWidth(line, end.nodes[0]!) + suffixWidth);
      printNodes(line, before, end.nodes);
    } else {
      const body = bodyOf(end, bodies);
      const columnIfWrapped = isFirst ? line.column : line.base.deeper.columns + OPERATOR_WIDTH;
      const inline = ifItFits(line, end, body.inline(true), columnIfWrapped);
      if (!isFirst) printOperator(line, subgraphWidth(line, end, inline) + suffixWidth);
      printSubgraph(line, before, end, body, inline);
    }
  }
}

/** Prints an edge operator, on a new line if the `needed` columns after it do not fit on this one. */
function printOperator(line: LinePrinter, needed: number): void {
  const { source, width } = line.context;
  line.comments();
  const overflows = line.column + OPERATOR_WIDTH + needed > width;
  const gainsRoom = line.column > line.base.deeper.columns;
  if (overflows && gainsRoom) line.wrap();
  line.token(' ', source[line.offset + 1] === '>' ? '->' : '--');
}

function printNodes(line: LinePrinter, before: '' | ' ', nodes: Ast.AstNodeRef[]): void {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!;
    if (i > 0) {
      line.token('', ',');
      line.comments();
      if (line.column + nodeWidth(line, node) + ' ,'.length > line.context.width) line.wrap();
    }
    line.id(i > 0 ? ' ' : before, node.id);
    if (node.port) printPort(line, node.port);
    if (node.compass) printPort(line, node.compass);
  }
}

function printPort(line: LinePrinter, port: Ast.AstId): void {
  line.token('', ':');
  line.id('', port);
}

function nodeWidth(line: LinePrinter, { id, port, compass }: Ast.AstNodeRef): number {
  let width = line.measure(id);
  if (port) width += ':'.length + line.measure(port);
  if (compass) width += ':'.length + line.measure(compass);
  return width;
}

function subgraphWidth(line: LinePrinter, { keyword, id }: Ast.AstSubgraph, inline: string | null): number {
  let width = line.widthOf(inline ?? '{');
  if (keyword) width += 'subgraph '.length;
  if (id) width += line.measure(id) + ' '.length;
  return width;
}

/** `inline`, if the subgraph fits that way on a line where it starts at `column`. */
function ifItFits(line: LinePrinter, subgraph: Ast.AstSubgraph, inline: string | null, column: number): string | null {
  return column + subgraphWidth(line, subgraph, inline) <= line.context.width ? inline : null;
}

function printSubgraph(
  line: LinePrinter,
  before: '' | ' ',
  subgraph: Ast.AstSubgraph,
  body: FormattedBody,
  inline: string | null,
): void {
  if (subgraph.keyword) line.token(before, 'subgraph');
  if (subgraph.id) line.id(' ', subgraph.id);
  printOpening(line, subgraph.keyword ? ' ' : before, body.placeholder);
  if (body.placeholder !== null) return;
  if (inline === null) {
    line.block(body.lines, '}', line.base, subgraph.end);
  } else {
    // The opening brace is written already.
    line.put('', inline.slice(1));
    line.offset = subgraph.end;
  }
}

import type * as Ast from '../../syntax/ast.js';
import { indentBefore } from '../../source/lines.js';
import { columnAfter } from '../columns.js';
import type { Margin } from '../context.js';
import { endOfPlaceholder, placeholderEndsWord } from '../placeholders.js';
import { wordsTouch, printAttribute, printId, printList } from './attributes.js';
import { hangLines } from './hanging.js';
import type { PieceWriter } from './piece-writer.js';

/** Prints the statements of a subgraph and its closing brace. */
export type PrintBody = (writer: PieceWriter, body: Ast.AstBody, isEdgeEnd: boolean) => void;

/** Without the `;` that may end it. Its further lines are one level deeper than `margin`. */
export function printStatement(
  writer: PieceWriter,
  statement: Ast.AstStatement,
  margin: Margin,
  printBody: PrintBody,
): void {
  const { deeper } = margin;
  if (statement.type === 'Attribute') {
    printAttribute(writer, statement, deeper);
    return;
  }
  let operatorIndex = -1;
  if (statement.type === 'NodeStatement') {
    printNodes(writer, statement.nodes, deeper);
  } else if (statement.type === 'EdgeStatement') {
    operatorIndex = printChain(writer, statement.ends, margin, printBody);
  } else if (statement.type === 'SubgraphStatement') {
    const isOpen = printSubgraphHeader(writer, statement.subgraph, margin);
    if (isOpen) printBody(writer, statement.subgraph.body, false);
  } else {
    writer.token('', statement.target, margin);
    if (statement.macro) {
      printName(writer, statement.macro, deeper);
      writer.token(' ', '=', deeper);
    }
  }
  for (const list of statement.attributeLists) printList(writer, list, margin);
  if (operatorIndex >= 0) hangLines(writer, operatorIndex, deeper);
}

/** Up to and with the opening brace. Returns false if the body is a placeholder, which is then written whole. */
export function printGraphHeader(writer: PieceWriter, { strict, directed, id, body }: Ast.AstGraph): boolean {
  const { margin } = writer.context;
  if (strict) writer.token('', 'strict', margin);
  writer.token(' ', directed ? 'digraph' : 'graph', margin);
  if (id) printName(writer, id, margin.deeper);
  return printOpening(writer, body, margin);
}

function printSubgraphHeader(writer: PieceWriter, { keyword, id, body }: Ast.AstSubgraph, margin: Margin): boolean {
  if (keyword) writer.token(' ', 'subgraph', margin);
  if (id) printName(writer, id, margin.deeper);
  return printOpening(writer, body, margin);
}

/** Prints the ID after a keyword. */
function printName(writer: PieceWriter, id: Ast.AstId, margin: Margin): void {
  printId(writer, wordsTouch(writer.context.source, writer.offset, id.start) ? '' : ' ', id, margin);
}

function printOpening(writer: PieceWriter, { start }: Ast.AstBody, margin: Margin): boolean {
  const { source } = writer.context;
  const end = endOfPlaceholder(source, start);
  if (end < 0) writer.token(' ', '{', margin);
  else writer.token(placeholderEndsWord(source, writer.offset) ? '' : ' ', source.slice(start, end), margin);
  return end < 0;
}

/** Returns the index of the first operator among the pieces. */
function printChain(writer: PieceWriter, ends: Ast.AstEdgeEnd[], margin: Margin, printBody: PrintBody): number {
  const { source } = writer.context;
  let operatorIndex = -1;
  for (const [i, end] of ends.entries()) {
    const further = writer.continuation(margin);
    const joinsSets = end.type !== 'NodeList' && ends[0]!.type !== 'NodeList';
    // Sets are alike, and stand at one depth unless their author has indented the later ones.
    const marginAt = (offset: number): Margin =>
      joinsSets && isFlushWith(writer, ends[0]!.start, offset) ? margin : further;
    if (i > 0) {
      const at = writer.nextGap().end;
      writer.token(' ', source.slice(at, at + '->'.length), marginAt(at), 'operator');
      if (i === 1) operatorIndex = writer.pieces.length - 1;
    }
    if (end.type === 'NodeList') {
      printNodes(writer, end.nodes, margin.deeper);
    } else {
      const isOpen = printSubgraphHeader(writer, end, i > 0 ? marginAt(end.start) : margin);
      if (isOpen) printBody(writer, end.body, true);
    }
  }
  return operatorIndex;
}

/** Whether both offsets start lines of the source, and the second is no further right. */
function isFlushWith({ context: { source, margin } }: PieceWriter, start: number, offset: number): boolean {
  const outer = indentBefore(source, start);
  const inner = indentBefore(source, offset);
  // In a style without indentation, the source cannot say.
  return outer !== null && inner !== null && margin.step.text !== '' && columnAfter(inner) <= columnAfter(outer);
}

function printNodes(writer: PieceWriter, nodes: Ast.AstNodeRef[], margin: Margin): void {
  for (const [i, { id, port, compass }] of nodes.entries()) {
    if (i > 0) writer.token('', ',', margin);
    printId(writer, ' ', id, margin);
    for (const part of [port, compass]) {
      if (!part) continue;
      writer.token('', ':', margin);
      printId(writer, '', part, margin);
    }
  }
}

import type * as Ast from '../../syntax/ast.js';
import type { Margin } from '../context.js';
import { endOfPlaceholder, placeholderEndsWord } from '../placeholders.js';
import { isSplitWord, printAttribute, printId, printList } from './attributes.js';
import { hangLines } from './hanging.js';
import type { Tape } from './tape.js';

/** Prints the statements of a subgraph and its closing brace. */
export type PrintBody = (tape: Tape, body: Ast.AstBody, isEdgeEnd: boolean) => void;

/** Without the `;` that may end it. Its further lines are one level deeper than `margin`. */
export function printStatement(tape: Tape, statement: Ast.AstStatement, margin: Margin, printBody: PrintBody): void {
  const { deeper } = margin;
  if (statement.type === 'Attribute') {
    printAttribute(tape, statement, deeper);
    return;
  }
  let operatorIndex = -1;
  if (statement.type === 'NodeStatement') {
    printNodes(tape, statement.nodes, deeper);
  } else if (statement.type === 'EdgeStatement') {
    operatorIndex = printChain(tape, statement.ends, margin, printBody);
  } else if (statement.type === 'SubgraphStatement') {
    const isOpen = printSubgraphHeader(tape, statement.subgraph, margin);
    if (isOpen) printBody(tape, statement.subgraph.body, false);
  } else {
    tape.token('', statement.target, margin);
    if (statement.macro) {
      printName(tape, statement.macro, deeper);
      tape.token(' ', '=', deeper);
    }
  }
  for (const list of statement.attributeLists) printList(tape, list, margin);
  if (operatorIndex >= 0) hangLines(tape, operatorIndex, deeper);
}

/** Up to and with the opening brace. Returns false if the body is a placeholder, which is then written whole. */
export function printGraphHeader(tape: Tape, { strict, directed, id, body }: Ast.AstGraph): boolean {
  const { margin } = tape.context;
  if (strict) tape.token('', 'strict', margin);
  tape.token(' ', directed ? 'digraph' : 'graph', margin);
  if (id) printName(tape, id, margin.deeper);
  return printOpening(tape, body, margin);
}

function printSubgraphHeader(tape: Tape, { keyword, id, body }: Ast.AstSubgraph, margin: Margin): boolean {
  if (keyword) tape.token(' ', 'subgraph', margin);
  if (id) printName(tape, id, margin.deeper);
  return printOpening(tape, body, margin);
}

/** Prints the ID after a keyword. */
function printName(tape: Tape, id: Ast.AstId, margin: Margin): void {
  printId(tape, isSplitWord(tape.context.source, tape.offset, id.start) ? '' : ' ', id, margin);
}

function printOpening(tape: Tape, { start }: Ast.AstBody, margin: Margin): boolean {
  const { source } = tape.context;
  const end = endOfPlaceholder(source, start);
  if (end < 0) tape.token(' ', '{', margin);
  else tape.token(placeholderEndsWord(source, tape.offset) ? '' : ' ', source.slice(start, end), margin);
  return end < 0;
}

/** Returns the index of the first operator among the pieces. */
function printChain(tape: Tape, ends: Ast.AstEdgeEnd[], margin: Margin, printBody: PrintBody): number {
  const { source } = tape.context;
  let operatorIndex = -1;
  for (const [i, end] of ends.entries()) {
    const further = tape.continuation(margin);
    if (i > 0) {
      const at = tape.nextGap().end;
      tape.token(' ', source.slice(at, at + '->'.length), further, 'operator');
      if (i === 1) operatorIndex = tape.pieces.length - 1;
    }
    if (end.type === 'NodeList') {
      printNodes(tape, end.nodes, margin.deeper);
    } else {
      const isOpen = printSubgraphHeader(tape, end, i > 0 ? further : margin);
      if (isOpen) printBody(tape, end.body, true);
    }
  }
  return operatorIndex;
}

function printNodes(tape: Tape, nodes: Ast.AstNodeRef[], margin: Margin): void {
  for (const [i, { id, port, compass }] of nodes.entries()) {
    if (i > 0) tape.token('', ',', margin);
    printId(tape, ' ', id, margin);
    for (const part of [port, compass]) {
      if (!part) continue;
      tape.token('', ':', margin);
      printId(tape, '', part, margin);
    }
  }
}

// Puts the statements that an edge statement has been split into in its place.
import type { Agnode } from '../../graph/objects.js';
import { type Pass, spellNode } from '../pass.js';
import { semicolonLike } from '../../source/editing/insertion.js';
import { commentText, endWithSeparator, hasSeparator, indentBefore, isLineComment } from '../../source/lines.js';
import type { Copier } from './link-text.js';
import type { Splitting } from './split.js';

export interface Piece {
  text: string;
  /** The wanted nodes that it mentions, in order. */
  nodes: Agnode[];
  /** Whether it ends as a subgraph does, and takes no semicolon. */
  isClosed?: boolean;
}

export function replaceWithPieces(pass: Pass, splitting: Splitting, edgePieces: Piece[], copier: Copier): void {
  const { reading, draft } = pass;
  const { statement } = splitting;
  const pieces = withNeededNodes(pass, splitting, edgePieces);

  const startsLine = indentBefore(reading.text, statement.start) !== null;
  const span = { start: statement.start, end: endWithSeparator(reading, statement) };
  if (pieces.length === 0) return draft.remove(statement);

  let text = '';
  for (const comment of [...copier.leftComments(), ...reading.commentsIn({ start: statement.end, end: span.end })]) {
    const written = commentText(reading, comment);
    text += written + (startsLine || isLineComment(written) ? draft.lineBreakAt(statement.start) : ' ');
  }
  const semicolon = startsLine ? semicolonLike(reading, draft.habits, statement) : ';';
  const lastSemicolon = hasSeparator(reading, statement) ? ';' : '';
  const statements = pieces.map((piece, i) => {
    if (piece.isClosed) return piece.text;
    return piece.text + (i === pieces.length - 1 ? lastSemicolon : semicolon);
  });
  draft.overwrite(span, text + statements.join(startsLine ? draft.lineBreakAt(statement.start) : ' '));
}

/** Adds a statement for each node that the pieces would create too late, or would not mention though they must. */
function withNeededNodes(pass: Pass, { statement, operands, mentions }: Splitting, pieces: Piece[]): Piece[] {
  const { pairing } = pass;
  const needed = new Set<Agnode>();
  for (const { node, ref } of operands.flatMap(({ ends }) => ends)) {
    const isNeeded = pairing.belongsIn(node, statement.block.graph) && !(ref && mentions.isSpare(ref.start));
    if (isNeeded) needed.add(pairing.wanted(node)!);
  }
  const mentioned = new Set<Agnode>();
  const isUncreated = (node: Agnode): boolean => {
    const written = pairing.written(node);
    return !mentioned.has(node) && (!written || mentions.creationOf(written) >= statement.start);
  };
  const due = [...needed].filter(isUncreated).sort((a, b) => a.seq - b.seq);

  const all: Piece[] = [];
  let nextDue = 0;
  const add = (piece: Piece): void => {
    all.push(piece);
    for (const node of piece.nodes) mentioned.add(node);
    while (mentioned.has(due[nextDue]!)) nextDue++;
  };
  const declare = (node: Agnode): void => add({ text: spellNode(pass, node), nodes: [node] });
  const keepsOrder = ({ nodes }: Piece): boolean => {
    const created = [...new Set(nodes.filter(isUncreated))];
    return created.every((node, i) => node === (due[nextDue + i] ?? node));
  };
  for (const piece of pieces) {
    while (!keepsOrder(piece)) declare(due[nextDue]!);
    add(piece);
  }
  for (const node of [...due, ...needed]) {
    if (!mentioned.has(node)) declare(node);
  }
  return all;
}

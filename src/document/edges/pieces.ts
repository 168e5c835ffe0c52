// Puts the statements that an edge statement has been split into in its place.
import type { Agnode } from '../../graph/objects.js';
import { type Pass, spellNode } from '../pass.js';
import { isDirective } from '../../source/directives.js';
import { commentText, endWithSeparator, hasSeparator, isLineComment } from '../../source/lines.js';
import { splitLayoutOf } from '../split-layout.js';
import type { Span } from '../../text/diagnostic.js';
import type { Copier } from './link-text.js';
import type { Splitting } from './split.js';

export interface Piece {
  text: string;
  /** The wanted nodes that it mentions, in order. */
  nodes: Agnode[];
  /** Whether it ends as a subgraph does, and takes no semicolon. */
  isClosed?: boolean;
  /** Whether it only declares a node. That is a new statement, and gets no directives. */
  isDeclaration?: boolean;
}

export function replaceWithPieces(pass: Pass, splitting: Splitting, edgePieces: Piece[], copier: Copier): void {
  const { reading, draft } = pass;
  const { statement, operands } = splitting;
  const pieces = withNeededNodes(pass, splitting, edgePieces);
  if (pieces.length === 0) return draft.remove(statement);
  if (pieces[0]!.isDeclaration) draft.removeDirectives(statement);

  const { semicolon, space, directives } = splitLayoutOf(pass, statement);
  const end = endWithSeparator(reading, statement);
  const textsOf = (comments: Span[]): string[] => comments.map((comment) => commentText(reading, comment));
  const lead = (comments: string[]): string =>
    comments.map((comment) => comment + (isLineComment(comment) ? draft.lineBreakAt(statement.start) : space)).join('');
  // A directive between the operands holds for the rest of the statement.
  const gaps = operands.slice(1).map(({ syntax }, i) => ({ start: operands[i]!.syntax.end, end: syntax.start }));
  const innerDirectives = textsOf(gaps.flatMap((gap) => reading.commentsIn(gap))).filter(isDirective);
  const uncopied = textsOf([...copier.uncopiedComments(), ...reading.commentsIn({ start: statement.end, end })]);

  const lastSemicolon = hasSeparator(reading, statement) ? ';' : '';
  const statements = pieces.map(({ text, isClosed, isDeclaration }, i) => {
    // The statement's own directives stand before the first piece already.
    const above = (i > 0 ? directives : '') + lead(innerDirectives.filter((each) => !text.includes(each)));
    const ending = i === pieces.length - 1 ? lastSemicolon : semicolon;
    return (isDeclaration ? '' : above) + text + (isClosed ? '' : ending);
  });
  const comments = lead(uncopied.filter((comment) => !innerDirectives.includes(comment)));
  draft.overwrite({ start: statement.start, end }, comments + statements.join(space));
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
  const declare = (node: Agnode): void => add({ text: spellNode(pass, node), nodes: [node], isDeclaration: true });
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

// Replaces an edge statement with the statements that it has been split into.
import type { Agnode } from '../../graph/objects.js';
import { headerOf, type Pass, spellNode } from '../pass.js';
import { isDirective } from '../../source/directives.js';
import { endWithSeparator, hasSeparator } from '../../source/lines.js';
import { copyComments, splitLayoutOf } from '../split-layout.js';
import type { Span } from '../../text/diagnostic.js';
import { type Copier, sidesOf } from './link-text.js';
import type { EdgeChange, Link } from './parts.js';
import type { SplitPlan } from './split.js';

export interface Piece {
  text: string;
  /** The wanted nodes that it mentions, in order. */
  nodes: Agnode[];
  /** Whether it ends as a subgraph does, and takes no semicolon. */
  isClosed?: boolean;
  /** Whether it only declares a node. That is a new statement, and gets no directives. */
  isDeclaration?: boolean;
}

/** The statement of a link that changes. */
export function changedPiece(pass: Pass, plan: SplitPlan, copier: Copier, link: Link): Piece {
  const { values, within } = link.action as EdgeChange;
  const sides = sidesOf(pass, link);
  const [tail, head] = sides.map((side) => copier.side(side, values));
  let text = `${tail}${operatorOf(pass, plan, copier)}${head}${copier.lists(sides, values)}`;
  for (const subgraph of within?.toReversed() ?? []) text = `${headerOf(pass, subgraph)} { ${text} }`;
  return { text, nodes: sides.map(({ wanted }) => wanted), isClosed: within !== undefined };
}

/** The operator as it is typed, if the statement has no other. */
function operatorOf({ draft }: Pass, { operands, links }: SplitPlan, copier: Copier): string {
  const isAlone = links.length === 1 && links[0]!.length === 1;
  if (!isAlone || operands.some(({ block }) => block)) return draft.habits.operator;
  return copier.copy({ start: operands[0]!.syntax.end, end: operands[1]!.syntax.start });
}

export function replaceWithPieces(pass: Pass, plan: SplitPlan, edgePieces: Piece[], copier: Copier): void {
  const { source, draft } = pass;
  const { statement, operands } = plan;
  const pieces = withNeededNodes(pass, plan, edgePieces);
  if (pieces.length === 0) return draft.remove(statement);
  if (pieces[0]!.isDeclaration) draft.removeDirectives(statement);

  const { semicolon, space, directives } = splitLayoutOf(pass, statement);
  const end = endWithSeparator(source, statement);
  // A directive between the operands holds for the rest of the statement.
  const gaps = operands.slice(1).map(({ syntax }, i) => ({ start: operands[i]!.syntax.end, end: syntax.start }));
  const inner = gaps.flatMap((gap) => source.commentsIn(gap)).filter((each) => isDirective(source.slice(each)));
  const uncopied = [...copier.uncopiedComments(), ...source.commentsIn({ start: statement.end, end })];
  const copy = (comments: Span[]): string => copyComments(pass, comments, statement, space);

  const lastSemicolon = hasSeparator(source, statement) ? ';' : '';
  const statements = pieces.map(({ text, isClosed, isDeclaration }, i) => {
    // The statement's own directives stand before the first piece already.
    const above = (i > 0 ? directives : '') + copy(inner.filter((each) => !text.includes(source.slice(each))));
    const endsLikeLast = i === pieces.length - 1 || (pass.natural !== null && space.includes('\n'));
    const ending = endsLikeLast ? lastSemicolon : semicolon;
    return (isDeclaration ? '' : above) + text + (isClosed ? '' : ending);
  });
  const comments = copy(uncopied.filter((comment) => !inner.includes(comment)));
  draft.overwrite({ start: statement.start, end }, comments + statements.join(space));
}

/** Adds a statement for each node that the pieces would create too late, or would not mention though they must. */
function withNeededNodes(pass: Pass, { statement, operands, mentions }: SplitPlan, pieces: Piece[]): Piece[] {
  const { pairing } = pass;
  const needed = new Set<Agnode>();
  for (const { node, ref } of operands.flatMap(({ ends }) => ends)) {
    const isNeeded = pairing.belongsIn(node, statement.block.graph) && !(ref && mentions.has(ref.start));
    if (isNeeded) needed.add(pairing.wanted(node)!);
  }
  const mentioned = new Set<Agnode>();
  const isUncreated = (node: Agnode): boolean => {
    const written = pairing.written(node);
    return !mentioned.has(node) && (!written || mentions.creationOf(written) >= statement.start);
  };
  const pending = pass.natural ? [] : [...needed].filter(isUncreated).sort((a, b) => a.seq - b.seq);

  const all: Piece[] = [];
  let nextPending = 0;
  const add = (piece: Piece): void => {
    all.push(piece);
    for (const node of piece.nodes) mentioned.add(node);
    while (mentioned.has(pending[nextPending]!)) nextPending++;
  };
  const declare = (node: Agnode): void => add({ text: spellNode(pass, node), nodes: [node], isDeclaration: true });
  const keepsOrder = ({ nodes }: Piece): boolean => {
    const created = [...new Set(nodes.filter(isUncreated))];
    return created.every((node, i) => node === (pending[nextPending + i] ?? node));
  };
  for (const piece of pieces) {
    while (!keepsOrder(piece)) declare(pending[nextPending]!);
    add(piece);
  }
  for (const node of [...pending, ...needed]) {
    if (!mentioned.has(node)) declare(node);
  }
  return all;
}

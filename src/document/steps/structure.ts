// The first step. It takes out what has been deleted, and gives nodes and graphs their new names, and edges their new ends and keys.
// These are done at once, since each may make room for another, as when a node takes the name of a deleted one.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { type Block, isEdgeEnd, outwardsFrom, type Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { spell } from '../../syntax/quoting.js';
import { sameValue } from '../../text/value.js';
import { type EdgeChange, type Link, nodeOf, outsideSet, partsOf, type StatementParts } from '../edges/parts.js';
import { Detours } from '../edges/detours.js';
import { sidesOf } from '../edges/link-text.js';
import { RedundantMentions } from '../edges/redundant-mentions.js';
import { updateReferences } from '../edges/references.js';
import { canStayOperand, editEdgeStatement } from '../edges/edge-statement.js';
import { memoize } from '../memoize.js';
import { Replacements } from '../natural/replacements.js';
import type { Pass } from '../pass.js';
import { copyComments, sharedSuppressionsOf } from '../split-layout.js';
import { isAttributeStatement } from '../attribute-statements.js';
import { endWithSeparator, indentBefore, lineEndAfter, ownLinesOf } from '../../source/lines.js';
import { contentOf } from '../../source/editing/unwrapping.js';

export function editStructure(pass: Pass): void {
  // Inner statements come first, so that an outer one can take their edits along.
  const statements = [...affectedStatements(pass)].sort((a, b) => a.end - b.end);
  const partsOfEach = memoize((statement: Statement) =>
    partsOf(pass, statement, (link) => actionFor(pass, statement, link)),
  );
  const mentions = new RedundantMentions(pass);
  // Within the end of an edge, a mention makes edges too, and so is never redundant.
  for (const statement of statements.filter((each) => !isWithinEdgeEnd(pass, each))) {
    if (statement.type === 'EdgeStatement') addUnusedEnds(pass, partsOfEach(statement), mentions);
    else if (statement.type === 'NodeStatement') addBareNames(pass, statement, mentions);
  }
  mentions.keepNeeded();

  const placed = new Set<Agedge>();
  const detours = new Detours(pass, placed);
  const replacements = new Replacements(pass, mentions, placed);
  const editEdges = (parts: StatementParts): void => {
    const isReplaced = replacements.replace(parts);
    if (!isReplaced) editEdgeStatement(pass, parts, mentions, detours);
  };
  // A header comes right after the statements of its block, for the same reason.
  const headers = renamedBlocks(pass).sort((a, b) => b.syntax.end - a.syntax.end);
  const renameUpTo = (end: number): void => {
    while (headers.length > 0 && headers.at(-1)!.syntax.end <= end) renameBlock(pass, headers.pop()!);
  };
  for (const statement of statements) {
    renameUpTo(statement.end);
    if (statement.type === 'EdgeStatement') editEdges(partsOfEach(statement));
    else if (statement.type === 'NodeStatement') editNodeStatement(pass, statement, mentions);
    else if (isAttributeStatement(statement)) pass.draft.remove(statement);
    else unwrap(pass, statement);
  }
  renameUpTo(Infinity);
}

function renamedBlocks({ sourceIndex, pairing }: Pass): Block[] {
  const isRenamed = (written: Agraph): boolean =>
    !sameValue(written.nameValue, (pairing.wanted(written) ?? written).nameValue);
  return descendants(sourceIndex.root)
    .filter(isRenamed)
    .flatMap((written) => sourceIndex.blocksOf(written));
}

function renameBlock({ source, pairing, draft }: Pass, { graph, syntax }: Block): void {
  const { start, id, body } = syntax;
  const name = pairing.wanted(graph)!.nameValue!;
  if (id) return draft.replace(id, draft.habits.name(name, id));
  // The name follows the last keyword, or comes with one.
  const comments = source.commentsIn({ start, end: body.start });
  const isHeaderEmpty = start === body.start;
  const end = comments.length > 0 ? body.start : start + source.slice({ start, end: body.start }).trimEnd().length;
  const text = isHeaderEmpty ? `subgraph ${spell(name)} ` : ` ${spell(name)}`;
  draft.overwrite({ start: end, end }, text);
}

function affectedStatements(pass: Pass): Set<Statement> {
  const { sourceIndex, pairing } = pass;
  const affected = new Set<Statement>();
  const addMentions = (member: Agnode | Agedge): void => {
    for (const statement of sourceIndex.statementsOf(member)) affected.add(outsideSet(pass, statement));
  };

  for (const node of sourceIndex.root.nodeList.toArray()) {
    if (!sameValue(node.nameValue, pairing.wanted(node)?.nameValue)) addMentions(node);
  }
  const moved = pairing.movedEdges();
  for (const edge of sourceIndex.root.edgeList.toArray()) {
    const wanted = pairing.wanted(edge);
    if (!wanted || moved.has(edge) || !sameValue(edge.nameValue, wanted.nameValue)) addMentions(edge);
  }
  for (const subgraph of descendants(sourceIndex.root).slice(1)) {
    if (pairing.spelling.has(subgraph)) continue;
    const isDeleted = !pairing.wanted(subgraph);
    for (const block of sourceIndex.blocksOf(subgraph)) {
      if (isDeleted) for (const statement of block.statements) affected.add(statement);
      const mustStandAlone = isEdgeEnd(block) && !canStayOperand(pass, subgraph);
      if (isDeleted || mustStandAlone) affected.add(block.owner!);
    }
    for (const member of pairing.formerMembersOf(subgraph)) addMentions(member);
  }
  return affected;
}

function actionFor(pass: Pass, statement: Statement, { edge, tail, head }: Omit<Link, 'action'>): Link['action'] {
  const { pairing } = pass;
  const { graph } = statement.block;
  // A strict graph ignores this link, so it may stay as long as its nodes do.
  if (!edge) return pairing.belongsIn(tail.node, graph) && pairing.belongsIn(head.node, graph) ? 'kept' : 'dropped';
  const wanted = pairing.wanted(edge);
  if (!wanted) return 'dropped';

  const change: EdgeChange = { values: new Map() };
  if (!sameValue(edge.nameValue, wanted.nameValue)) change.values.set('key', wanted.nameValue ?? undefined);
  if (pairing.isMoved(edge)) change.ends = wanted;
  // An edge that has left the subgraph gets a statement of its own, for a later step to move out.
  const isSame = change.values.size === 0 && !change.ends && pairing.belongsIn(edge, graph);
  return isSame ? 'kept' : change;
}

function isWithinEdgeEnd({ pairing }: Pass, statement: Statement): boolean {
  return outwardsFrom(statement).some(({ block }) => isEdgeEnd(block) && pairing.wanted(block.graph));
}

/** A statement that only put nodes in a subgraph that has been deleted has lost its purpose. */
function addBareNames(pass: Pass, statement: Statement, mentions: RedundantMentions): void {
  const { source, pairing } = pass;
  if (pairing.wanted(statement.block.graph)) return;
  const { nodes, attributeLists } = source.syntaxOf<Ast.AstNodeStatement>(statement);
  const lines = ownLinesOf(source, { start: statement.start, end: endWithSeparator(source, statement) });
  if (attributeLists.length > 0 || source.commentsIn(lines ?? statement).length > 0) return;
  for (const ref of nodes) mentions.add(nodeOf(pass, ref), ref.start);
}

function addUnusedEnds(pass: Pass, { operands, links }: StatementParts, mentions: RedundantMentions): void {
  const sides = links.flat().flatMap((link) => (link.action === 'dropped' ? [] : sidesOf(pass, link)));
  const unmoved = sides.filter(({ end, wanted }) => wanted === pass.pairing.wanted(end.node));
  const used = new Set(unmoved.map(({ end }) => end));
  for (const end of operands.flatMap(({ ends }) => ends)) {
    if (end.ref && !used.has(end)) mentions.add(end.node, end.ref.start);
  }
}

function editNodeStatement(pass: Pass, statement: Statement, mentions: RedundantMentions): void {
  const { source, pairing, draft } = pass;
  const { nodes, attributeLists } = source.syntaxOf<Ast.AstNodeStatement>(statement);
  // A node that has left the subgraph takes its own statement along, in a later step.
  const isMovedOut = nodes.length === 1 && attributeLists.length > 0;
  const ends = nodes.map((ref) => {
    const node = nodeOf(pass, ref);
    const isNeeded = pairing.belongsIn(node, statement.block.graph) && !mentions.has(ref.start);
    return { node, ref, stays: isMovedOut ? pairing.wanted(node) !== undefined : isNeeded };
  });
  if (ends.some(({ stays }) => stays)) updateReferences(pass, ends);
  else draft.remove(statement);
}

/** Takes the braces of a deleted subgraph away. Its nodes and edges live on. */
function unwrap(pass: Pass, statement: Statement): void {
  const { source, draft } = pass;
  const block = statement.blocks[0]!;
  // A suppression that stays for the rest of the line reaches no further than that line once the braces have gone.
  const suppressions = sharedSuppressionsOf(pass, statement);
  const startingLines = block.statements.slice(1).filter(({ start }) => indentBefore(source.text, start) !== null);
  for (const inner of suppressions.length > 0 ? startingLines : []) {
    draft.overwrite({ start: inner.start, end: inner.start }, copyComments(pass, suppressions, inner));
  }
  const end = endWithSeparator(source, statement);
  const content = contentOf(draft, block, lineEndAfter(source, end) === end);
  if (content === '') return draft.remove(statement);
  // A suppression goes on covering the statements that stood on the line of the brace.
  const startsOnLine = !source.slice({ start: statement.start, end: block.statements[0]?.start ?? end }).includes('\n');
  draft.removeDirectives(statement, { keepsSuppressions: startsOnLine });
  const lastComments = draft.commentsIn({ start: block.syntax.end, end });
  draft.overwrite({ start: statement.start, end }, lastComments + content);
}

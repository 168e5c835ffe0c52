// The first step. It takes out what has been deleted, and gives nodes their new names and edges their new ends and keys.
// These are done at once, since each may make room for another, as when a node takes the name of a deleted one.
import { descendants } from '../../graph/descendants.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { isEdgeEnd, outwardsFrom, type Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { sameValue } from '../../text/value.js';
import { anatomyOf, type EdgeChange, type End, type Fate, type Link, nodeOf } from '../edges/anatomy.js';
import { sidesOf } from '../edges/link-text.js';
import { NodeMentions } from '../edges/node-mentions.js';
import { pointAt, removeReferences } from '../edges/references.js';
import { canStayOperand, restate } from '../edges/restate.js';
import type { Pass } from '../pass.js';
import { isSetting } from '../settings.js';
import { endWithSeparator, lineEndAfter, ownLinesOf } from '../../source/lines.js';
import { contentOf } from '../../source/editing/unwrapping.js';

export function editStructure(pass: Pass): void {
  // Inner statements come first, so that an outer one can take their edits along.
  const statements = [...affectedStatements(pass)].sort((a, b) => a.end - b.end);
  const mentions = new NodeMentions(pass);
  for (const statement of statements) offerMentions(pass, statement, mentions);
  mentions.settle();

  for (const statement of statements) {
    if (statement.type === 'EdgeStatement') restate(pass, statement, (link) => fateOf(pass, statement, link), mentions);
    else if (statement.type === 'NodeStatement') editNodeStatement(pass, statement, mentions);
    else if (isSetting(statement)) pass.draft.remove(statement);
    else unwrap(pass, statement);
  }
}

function affectedStatements(pass: Pass): Set<Statement> {
  const { sourceIndex, pairing } = pass;
  const affected = new Set<Statement>();
  const addMentions = (member: Agnode | Agedge): void => {
    for (const statement of sourceIndex.statementsOf(member)) affected.add(statement);
  };

  for (const node of sourceIndex.root.nodeList.toArray()) {
    if (!sameValue(node.nameValue, pairing.wanted(node)?.nameValue)) addMentions(node);
  }
  for (const edge of sourceIndex.root.edgeList.toArray()) {
    const wanted = pairing.wanted(edge);
    if (!wanted || pairing.isMoved(edge) || !sameValue(edge.nameValue, wanted.nameValue)) addMentions(edge);
  }
  for (const subgraph of descendants(sourceIndex.root).slice(1)) {
    const isDeleted = !pairing.wanted(subgraph);
    for (const block of sourceIndex.blocksOf(subgraph)) {
      if (isDeleted) for (const statement of block.statements) affected.add(statement);
      const mustStandAlone = isEdgeEnd(block) && !canStayOperand(pass, subgraph);
      if (isDeleted || mustStandAlone) affected.add(block.owner!);
    }
    for (const member of pairing.leaversOf(subgraph)) addMentions(member);
  }
  return affected;
}

function fateOf(pass: Pass, statement: Statement, { edge, tail, head }: Link): Fate {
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

/** Tells `mentions` of the references in a statement that have lost their purpose. */
function offerMentions(pass: Pass, statement: Statement, mentions: NodeMentions): void {
  // Within the end of an edge, a mention makes edges too.
  if (outwardsFrom(statement).some(({ block }) => isEdgeEnd(block) && pass.pairing.wanted(block.graph))) return;
  if (statement.type === 'NodeStatement' && !pass.pairing.wanted(statement.block.graph)) {
    const { nodes, attributeLists } = pass.reading.syntaxOf<Ast.AstNodeStatement>(statement);
    const lines = ownLinesOf(pass.reading, { start: statement.start, end: endWithSeparator(pass.reading, statement) });
    const saysMore = attributeLists.length > 0 || pass.reading.commentsIn(lines ?? statement).length > 0;
    if (!saysMore) for (const ref of nodes) mentions.offer(nodeOf(pass, ref), ref.start);
  }
  if (statement.type !== 'EdgeStatement') return;

  const { operands, links } = anatomyOf(pass, statement);
  const used = new Set<End>();
  for (const link of links.flat()) {
    const fate = fateOf(pass, statement, link);
    if (fate === 'dropped') continue;
    for (const { end, wanted } of sidesOf(pass, link, fate === 'kept' ? undefined : fate)) {
      if (wanted === pass.pairing.wanted(end.node)) used.add(end);
    }
  }
  for (const end of operands.flatMap(({ ends }) => ends)) {
    if (end.ref && !used.has(end)) mentions.offer(end.node, end.ref.start);
  }
}

function editNodeStatement(pass: Pass, statement: Statement, mentions: NodeMentions): void {
  const { reading, pairing, draft } = pass;
  const { nodes, attributeLists } = reading.syntaxOf<Ast.AstNodeStatement>(statement);
  // A node that has left the subgraph takes its own statement along, in a later step.
  const isMovedOut = nodes.length === 1 && attributeLists.length > 0;
  const stays = (ref: Ast.AstNodeRef): boolean => {
    const node = nodeOf(pass, ref);
    if (isMovedOut) return pairing.wanted(node) !== undefined;
    return pairing.belongsIn(node, statement.block.graph) && !mentions.isSpare(ref.start);
  };
  const staying = nodes.filter(stays);
  if (staying.length === 0) return draft.remove(statement);
  for (const ref of staying) pointAt(draft, ref, pairing.wanted(nodeOf(pass, ref))!);
  removeReferences(draft, nodes, stays);
}

/** Takes the braces of a deleted subgraph away. Its nodes and edges live on. */
function unwrap({ reading, draft }: Pass, statement: Statement): void {
  const block = statement.blocks[0]!;
  const end = endWithSeparator(reading, statement);
  const content = contentOf(draft, block, lineEndAfter(reading, end) === end);
  if (content === '') return draft.remove(statement);
  draft.removeDirectives(statement);
  const lastComments = draft.commentsIn({ start: block.syntax.end, end });
  draft.overwrite({ start: statement.start, end }, lastComments + content);
}

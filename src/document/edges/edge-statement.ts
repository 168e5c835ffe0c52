// Changes some of the edges of one statement, and leaves the others as they are.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge } from '../../graph/objects.js';
import { changeLists, sameChanges } from '../../source/editing/attribute-lists.js';
import type { Statement } from '../../source/origins/index.js';
import type { Pass } from '../pass.js';
import type { Detours } from './detours.js';
import { changesPort, editLink, sidesOf } from './link-text.js';
import { type EdgeChange, type Link, type Operand, partsOf, type StatementParts } from './parts.js';
import { RedundantMentions } from './redundant-mentions.js';
import { updateOperand } from './references.js';
import { regroup } from './regroup.js';
import { split } from './split.js';

/** Changes some edges in each statement. Inner statements come first, so that an outer one can take their edits along. */
export function changeEdges(pass: Pass, changes: Map<Statement, [Agedge, EdgeChange][]>): void {
  for (const [statement, entries] of [...changes].sort(([a], [b]) => a.end - b.end)) {
    const byEdge = new Map<Agedge | null, EdgeChange>(entries);
    const parts = partsOf(pass, statement, ({ edge }) => byEdge.get(edge) ?? 'kept');
    editEdgeStatement(pass, parts, new RedundantMentions(pass));
  }
}

export function editEdgeStatement(
  pass: Pass,
  parts: StatementParts,
  mentions: RedundantMentions,
  detours?: Detours,
): void {
  const { operands, links } = parts;
  const shared = sharedChange(pass, parts);
  // An operator is intact if it makes just the edges that it should, once its operands have lost the ends that go.
  const isRight = ({ tail, head, action }: Link): boolean =>
    (shared ? 'kept' : action) === (tail.stays && head.stays ? 'kept' : 'dropped');
  const usable = operands.map((operand) => isUsable(pass, operand));
  const intact = links.map((ofOperator, i) => usable[i]! && usable[i + 1]! && ofOperator.every(isRight));

  // A statement of one edge between two nodes needs no splitting, as long as it names the same nodes.
  const [link, ...others] = links.flat();
  const hasOnlyNames = operands.every(({ block }) => !block);
  const isOneEdge = link !== undefined && others.length === 0 && hasOnlyNames;

  if (intact.every(Boolean)) {
    for (const operand of operands) {
      if (!operand.block) updateOperand(pass, operand);
    }
    if (shared) changeLists(pass.draft, parts.syntax, shared.values);
  } else if (isOneEdge && changesOnlyValues(link.action)) {
    editLink(pass, parts, link, link.action);
  } else if (pass.natural && hasOnlyNames) {
    regroup(pass, { ...parts, intact, mentions }, detours);
  } else {
    split(pass, { ...parts, intact, mentions });
  }
}

function changesOnlyValues(action: Link['action'] | undefined): action is EdgeChange {
  return typeof action === 'object' && !action.ends && !action.within;
}

/** The change that every edge of the statement gets, if its list can say it for all. */
function sharedChange(pass: Pass, parts: StatementParts): EdgeChange | null {
  const links = parts.links.flat();
  const first = links[0]?.action;
  if (!changesOnlyValues(first) || first.values.size === 0) return null;
  const isSame = ({ action }: Link): boolean => changesOnlyValues(action) && sameChanges(action.values, first.values);
  // No statement is split in order to get a new port out of its list.
  const touchesPort = (link: Link): boolean =>
    sidesOf(pass, link).some(
      (side) => (links.length === 1 || side.end.ref?.port) && changesPort(parts, side, first.values),
    );
  return links.every(isSame) && !links.some(touchesPort) ? first : null;
}

function isUsable(pass: Pass, { block, ends }: Operand): boolean {
  return block ? canStayOperand(pass, block.graph) : ends.some(({ stays }) => stays);
}

/**
 * Whether a written subgraph can stay the end of an edge. Each node in it gets edges in turn, so no node
 * may join it, leave it without being deleted, or change its place in the order.
 */
export function canStayOperand({ pairing }: Pass, written: Agraph): boolean {
  const wanted = pairing.wanted(written);
  if (!wanted) return false;
  const nodesThatStay = written.nodeList.toArray().flatMap((node) => pairing.wanted(node) ?? []);
  const wantedNodes = wanted.nodeList.toArray();
  const staysOrIsDeleted = (edge: Agedge): boolean =>
    !pairing.wanted(edge) || (pairing.belongsIn(edge, written) && !pairing.isMoved(edge));
  return (
    nodesThatStay.length === wantedNodes.length &&
    nodesThatStay.every((node, i) => node === wantedNodes[i]) &&
    written.edgeList.toArray().every(staysOrIsDeleted)
  );
}

// Changes some of the edges of one statement, and leaves the others as they are.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge } from '../../graph/objects.js';
import type { Statement } from '../../source/origins/index.js';
import type { Pass } from '../pass.js';
import { changeLists, sameChanges } from '../../source/editing/attribute-lists.js';
import {
  type Anatomy,
  anatomyOf,
  type EdgeChange,
  type End,
  type Fate,
  type Link,
  type Operand,
  stays,
} from './anatomy.js';
import { editLink, touchesPort } from './link-text.js';
import { NodeMentions } from './node-mentions.js';
import { pointAt, removeReferences } from './references.js';
import { split } from './split.js';

type FateOf = (link: Link) => Fate;

export function restate(pass: Pass, statement: Statement, fateOf: FateOf, mentions = new NodeMentions(pass)): void {
  const anatomy = anatomyOf(pass, statement);
  const links = anatomy.links.flat();
  const fates = new Map(links.map((link) => [link, fateOf(link)]));
  const shared = sharedChange(pass, anatomy, fates);
  // A change that all the edges share is no reason to split.
  const intact = anatomy.links.map((_, i) =>
    isIntact(pass, anatomy, i, (link) => (shared ? 'kept' : fates.get(link)!)),
  );

  if (intact.every(Boolean)) {
    for (const operand of anatomy.operands) updateOperand(pass, statement, operand);
    if (shared) changeLists(pass.draft, anatomy.syntax, shared.values);
  } else if (isEditedInPlace(anatomy, fates)) {
    editLink(pass, anatomy, links[0]!, fates.get(links[0]!) as EdgeChange);
  } else {
    split(pass, { ...anatomy, fates, intact, mentions });
  }
}

/** The change that every edge of the statement gets, if its list can say it for all. */
function sharedChange(pass: Pass, anatomy: Anatomy, fates: Map<Link, Fate>): EdgeChange | null {
  const [first] = fates.values();
  if (typeof first !== 'object' || first.values.size === 0) return null;
  const isSame = ([link, fate]: [Link, Fate]): boolean =>
    typeof fate === 'object' &&
    !fate.ends &&
    !fate.within &&
    !touchesPort(pass, anatomy, link, fate) &&
    sameChanges(fate.values, first.values);
  return [...fates].every(isSame) ? first : null;
}

/** A statement of one edge between two nodes needs no splitting, as long as it names the same nodes. */
function isEditedInPlace({ operands }: Anatomy, fates: Map<Link, Fate>): boolean {
  const [fate] = fates.values();
  const isOneEdge = fates.size === 1 && operands.every(({ block }) => !block);
  return isOneEdge && typeof fate === 'object' && !fate.ends && !fate.within;
}

/** Whether an operator makes just the edges that it should, once its operands have lost the ends that go. */
function isIntact(pass: Pass, { statement, operands, links }: Anatomy, index: number, fateOf: FateOf): boolean {
  const tails = operands[index]!;
  const heads = operands[index + 1]!;
  const staysIn = (operand: Operand, end: End): boolean => stays(pass, statement, operand, end);
  const isUsable = (operand: Operand): boolean =>
    operand.block ? canStayOperand(pass, operand.block.graph) : operand.ends.some((end) => staysIn(operand, end));
  const isRight = (link: Link): boolean =>
    fateOf(link) === (staysIn(tails, link.tail) && staysIn(heads, link.head) ? 'kept' : 'dropped');
  return isUsable(tails) && isUsable(heads) && links[index]!.every(isRight);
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
  const isSettled = (edge: Agedge): boolean =>
    !pairing.wanted(edge) || (pairing.belongsIn(edge, written) && !pairing.isMoved(edge));
  return (
    nodesThatStay.length === wantedNodes.length &&
    nodesThatStay.every((node, i) => node === wantedNodes[i]) &&
    written.edgeList.toArray().every(isSettled)
  );
}

function updateOperand(pass: Pass, statement: Statement, operand: Operand): void {
  if (operand.syntax.type === 'Subgraph') return;
  const staying = operand.ends.filter((end) => stays(pass, statement, operand, end));
  const refs = new Set(staying.map(({ ref }) => ref));
  for (const { node, ref } of staying) pointAt(pass.draft, ref!, pass.pairing.wanted(node)!);
  removeReferences(pass.draft, operand.syntax.nodes, (ref) => refs.has(ref));
}

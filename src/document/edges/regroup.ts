// Rewrites a statement whose operands are only names, where the order is free. The edges that stay as they are keep
// their sets and chains, and each changed edge gets a statement of its own after them.
import { groupBy } from '../../text/grouping.js';
import { type Pass, spellNode } from '../pass.js';
import type { Detours } from './detours.js';
import { Copier } from './link-text.js';
import type { End, Link, Operand } from './parts.js';
import { changedPiece, type Piece, replaceWithPieces } from './pieces.js';
import { updateOperand } from './references.js';
import type { SplitPlan } from './split.js';

/** Each of the tails has an edge to each of the heads. */
interface Product {
  tails: End[];
  heads: End[];
}

export function regroup(pass: Pass, plan: SplitPlan, detours?: Detours): void {
  const { operands, links } = plan;
  const { habits } = pass.draft;
  const copier = new Copier(pass, plan);
  const pieces: Piece[] = [];
  const spellOperand = operandSpeller(pass, plan, copier);
  /** The piece that the next operator may continue, and the changed links that wait for its end. */
  let chain: { text: string; ends: End[]; heads: End[] } | null = null;
  let changed: Link[] = [];

  const endChain = (): void => {
    if (chain) {
      const nodes = chain.ends.map(({ node }) => pass.pairing.wanted(node)!);
      pieces.push({ text: chain.text + copier.lists(), nodes });
    }
    for (const link of changed) pieces.push(changedPiece(pass, plan, copier, link));
    chain = null;
    changed = [];
  };

  for (const [index, ofOperator] of links.entries()) {
    const [left, right] = [operands[index]!, operands[index + 1]!];
    const [link] = ofOperator;
    const isInChain = links.length > 1 && ofOperator.length === 1;
    const between = isInChain ? detours?.take(link!, plan.statement.block.graph) : undefined;
    const products = between ? [{ tails: [link!.tail], heads: [link!.head] }] : productsOf(ofOperator);
    for (const [i, { tails, heads }] of products.entries()) {
      if (chain && !areSame(chain.heads, tails)) endChain();
      chain ??= { text: spellOperand(left, tails), ends: [...tails], heads: tails };
      const operator = i === 0 ? copier.copy({ start: left.syntax.end, end: right.syntax.start }) : null;
      if (between) chain.text += habits.operator + spellNode(pass, between);
      chain.text += (operator ?? habits.operator) + spellOperand(right, heads);
      for (const head of heads) chain.ends.push(head);
      chain.heads = heads;
    }
    if (between) continue;
    for (const each of ofOperator.filter(isChanged)) changed.push(each);
    if (products.length === 0) endChain();
  }
  endChain();
  replaceWithPieces(pass, plan, pieces, copier);
}

function isChanged({ action }: Link): boolean {
  return typeof action === 'object';
}

function areSame(a: End[], b: End[]): boolean {
  return a.length === b.length && a.every((end, i) => end === b[i]);
}

/** The links that are kept, as few products: tails with the same heads share one. */
function productsOf(links: Link[]): Product[] {
  const kept = links.filter(({ action }) => action === 'kept');
  const rows = [...groupBy(kept, ({ tail }) => tail)].map(([tail, row]) => ({
    tail,
    heads: row.map(({ head }) => head),
  }));
  const alike = groupBy(rows, ({ heads }) => heads.map(({ ref }) => ref!.start).join());
  return [...alike.values()].map((group) => ({ tails: group.map(({ tail }) => tail), heads: group[0]!.heads }));
}

/** Spells an operand with only some of its names. Where the statement falls apart, a name that is left alone loses its braces. */
function operandSpeller(pass: Pass, { links }: SplitPlan, copier: Copier): (operand: Operand, ends: End[]) => string {
  const staysWhole = links.every((each) => !each.some(isChanged) && productsOf(each).length === 1);
  const keepsComments = links.some((each) => each.some(isChanged));
  return (operand, ends) => {
    const [only] = ends;
    const isLeftAlone = ends.length === 1 && operand.ends.length > 1 && !staysWhole;
    if (isLeftAlone) return copier.side({ end: only!, wanted: pass.pairing.wanted(only!.node)!, portName: '' });
    const kept = new Set(ends);
    const updated = { ...operand, ends: operand.ends.map((end) => ({ ...end, stays: kept.has(end) })) };
    return copier.copy(operand.syntax, (draft) => updateOperand({ ...pass, draft }, updated, keepsComments));
  };
}

// Splits a chain (`a -> b -> c`) or a product (`a, b -> { c d }`) into statements. Edges and nodes keep their order.
import type { Agnode } from '../../graph/objects.js';
import type { Pass } from '../pass.js';
import { contentOf } from '../../source/editing/unwrapping.js';
import { type End, type Link, makesEdges, type Operand, type StatementParts } from './parts.js';
import { Copier, type Side } from './link-text.js';
import type { RedundantMentions } from './redundant-mentions.js';
import { changedPiece, type Piece, replaceWithPieces } from './pieces.js';

export interface SplitPlan extends StatementParts {
  /** For each operator, whether it can stay in a chain. */
  intact: boolean[];
  mentions: RedundantMentions;
}

/** A product of more edges than this is split into lists such as `a -> b, c`, and not into single edges. */
const MOST_SINGLE_EDGES = 4;

export function split(pass: Pass, plan: SplitPlan): void {
  new Splitter(pass, plan).run();
}

function stayingEnds({ ends }: Operand): End[] {
  return ends.filter(({ stays }) => stays);
}

class Splitter {
  private readonly pieces: Piece[] = [];
  private readonly copier: Copier;
  /** The text of each subgraph that no piece has taken yet. */
  private readonly subgraphs = new Map<Operand, string>();

  constructor(
    private readonly pass: Pass,
    private readonly plan: SplitPlan,
  ) {
    const { draft, pairing } = pass;
    this.copier = new Copier(pass, plan);
    // The edits within the subgraphs are taken from the end.
    for (const operand of plan.operands.toReversed()) {
      const { block, syntax } = operand;
      if (!block) continue;
      this.subgraphs.set(operand, pairing.wanted(block.graph) ? draft.take(syntax) : contentOf(draft, block, false));
      this.copier.markCopied(syntax);
    }
  }

  run(): void {
    const { operands } = this.plan;
    let { intact } = this.plan;
    // The edges inside a subgraph come before all those of the statement.
    const firstBreak = intact.indexOf(false);
    const afterFirstChain = operands.slice(firstBreak === 0 ? 0 : firstBreak + 1);
    if (afterFirstChain.some(({ block }) => block?.statements.some(makesEdges))) {
      intact = intact.map((isIntact, i) => isIntact && !operands[i]!.block && !operands[i + 1]!.block);
      for (const operand of operands) this.addSubgraph(operand);
    }

    let index = 0;
    while (index < intact.length) {
      const start = index;
      while (intact[index]) index++;
      if (index > start) this.addChain(operands.slice(start, index + 1));
      if (index < intact.length) this.addBrokenOperator(index, intact[index + 1] ?? false);
      index++;
    }
    replaceWithPieces(this.pass, this.plan, this.pieces, this.copier);
  }

  private wantedNodes(ends: End[]): Agnode[] {
    return ends.map(({ node }) => this.pass.pairing.wanted(node)!);
  }

  /** Writes a subgraph as a statement of its own, unless it has been written. */
  private addSubgraph(operand: Operand): void {
    const text = this.subgraphs.get(operand);
    this.subgraphs.delete(operand);
    if (text) this.pieces.push({ text, nodes: this.wantedNodes(stayingEnds(operand)), isClosed: true });
  }

  private addChain(operands: Operand[]): void {
    let text = '';
    for (const [i, operand] of operands.entries()) {
      const previous = operands[i - 1];
      if (previous) text += this.copier.copy({ start: previous.syntax.end, end: operand.syntax.start });
      text += this.subgraphs.get(operand) ?? this.listOf(stayingEnds(operand));
      this.subgraphs.delete(operand);
    }
    const nodes = operands.flatMap((operand) => this.wantedNodes(stayingEnds(operand)));
    this.pieces.push({ text: text + this.copier.lists(), nodes });
  }

  private listOf(ends: End[]): string {
    const sideOf = (end: End): Side => ({ end, wanted: this.pass.pairing.wanted(end.node)!, portName: '' });
    return ends.map((end) => this.copier.side(sideOf(end))).join(', ');
  }

  private addBrokenOperator(index: number, isNextIntact: boolean): void {
    const { operands, links } = this.plan;
    const heads = operands[index + 1]!;
    this.addSubgraph(operands[index]!);
    // The subgraph comes first where the edges would not create its nodes as it does.
    const dropsEdge = links[index]!.some(({ action }) => action === 'dropped');
    const holdsMoreThanNames = heads.block?.statements.some(
      ({ type }) => type !== 'NodeStatement' && type !== 'Attribute',
    );
    if ((dropsEdge || holdsMoreThanNames) && !isNextIntact) this.addSubgraph(heads);
    this.addLinks(links[index]!, heads.ends.length);
    if (!isNextIntact) this.addSubgraph(heads);
  }

  private addLinks(links: Link[], rowLength: number): void {
    const isKept = (link: Link | undefined): boolean => link?.action === 'kept';
    const isRowKept = (start: number): boolean =>
      start < links.length && links.slice(start, start + rowLength).every(isKept);
    const mayGroup = links.length > MOST_SINGLE_EDGES;

    let start = 0;
    while (start < links.length) {
      const { action } = links[start]!;
      let end = start + 1;
      if (mayGroup && start % rowLength === 0 && isRowKept(start)) {
        end = start + rowLength;
        while (isRowKept(end)) end += rowLength;
      } else if (mayGroup && action === 'kept') {
        while (end % rowLength !== 0 && isKept(links[end])) end++;
      }
      if (action === 'kept') this.addProduct(links.slice(start, end));
      else if (action !== 'dropped') this.pieces.push(changedPiece(this.pass, this.plan, this.copier, links[start]!));
      start = end;
    }
  }

  private addProduct(links: Link[]): void {
    const tails = [...new Set(links.map(({ tail }) => tail))];
    const heads = [...new Set(links.map(({ head }) => head))];
    const text = this.listOf(tails) + this.pass.draft.habits.operator + this.listOf(heads) + this.copier.lists();
    this.pieces.push({ text, nodes: this.wantedNodes([...tails, ...heads]) });
  }
}

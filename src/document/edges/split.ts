// Splits a chain or a product into several statements, with the edges and the nodes in the order that they had.
import type { Agnode } from '../../graph/objects.js';
import type { Block } from '../../source/origins/index.js';
import { headerOf, type Pass } from '../pass.js';
import { contentOf } from '../../source/editing/unwrapping.js';
import {
  type Anatomy,
  type EdgeChange,
  type End,
  type Fate,
  type Link,
  makesEdges,
  type Operand,
  stays,
} from './anatomy.js';
import { Copier, type Side, sidesOf } from './link-text.js';
import type { NodeMentions } from './node-mentions.js';
import { type Piece, replaceWithPieces } from './pieces.js';

export interface Splitting extends Anatomy {
  fates: Map<Link, Fate>;
  /** For each operator, whether it can stay in a chain. */
  intact: boolean[];
  mentions: NodeMentions;
}

/** A product of more edges than this is split into lists such as `a -> b, c`, and not into single edges. */
const MOST_SINGLE_EDGES = 4;

export function split(pass: Pass, splitting: Splitting): void {
  new Splitter(pass, splitting).run();
}

function holdsOnlyNames({ statements }: Block): boolean {
  return statements.every(({ type }) => type === 'NodeStatement' || type === 'Attribute');
}

class Splitter {
  private readonly pieces: Piece[] = [];
  private readonly copier: Copier;
  /** The text of each subgraph that no piece has taken yet. */
  private readonly subgraphs = new Map<Operand, string>();

  constructor(
    private readonly pass: Pass,
    private readonly splitting: Splitting,
  ) {
    const { draft, pairing } = pass;
    this.copier = new Copier(pass, splitting);
    // The edits within the subgraphs are taken from the end.
    for (const operand of splitting.operands.toReversed()) {
      const { block, syntax } = operand;
      if (!block) continue;
      this.subgraphs.set(operand, pairing.wanted(block.graph) ? draft.take(syntax) : contentOf(draft, block, false));
      this.copier.markCopied(syntax);
    }
  }

  run(): void {
    const { operands } = this.splitting;
    let { intact } = this.splitting;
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
    replaceWithPieces(this.pass, this.splitting, this.pieces, this.copier);
  }

  private stayingEnds(operand: Operand): End[] {
    return operand.ends.filter((end) => stays(this.pass, this.splitting.statement, operand, end));
  }

  private wantedNodes(ends: End[]): Agnode[] {
    return ends.map(({ node }) => this.pass.pairing.wanted(node)!);
  }

  /** Writes a subgraph as a statement of its own, unless it has been written. */
  private addSubgraph(operand: Operand): void {
    const text = this.subgraphs.get(operand);
    this.subgraphs.delete(operand);
    if (text) this.pieces.push({ text, nodes: this.wantedNodes(this.stayingEnds(operand)), isClosed: true });
  }

  private addChain(operands: Operand[]): void {
    let text = '';
    for (const [i, operand] of operands.entries()) {
      const previous = operands[i - 1];
      if (previous) text += this.copier.copy({ start: previous.syntax.end, end: operand.syntax.start });
      text += this.subgraphs.get(operand) ?? this.listOf(this.stayingEnds(operand));
      this.subgraphs.delete(operand);
    }
    const nodes = operands.flatMap((operand) => this.wantedNodes(this.stayingEnds(operand)));
    this.pieces.push({ text: text + this.copier.lists(), nodes });
  }

  private listOf(ends: End[]): string {
    const sideOf = (end: End): Side => ({ end, wanted: this.pass.pairing.wanted(end.node)!, portName: '' });
    return ends.map((end) => this.copier.side(sideOf(end))).join(', ');
  }

  private addBrokenOperator(index: number, isNextIntact: boolean): void {
    const { operands, links, fates } = this.splitting;
    const heads = operands[index + 1]!;
    this.addSubgraph(operands[index]!);
    // The subgraph comes first where the edges would not create its nodes as it does.
    const dropsEdge = links[index]!.some((link) => fates.get(link) === 'dropped');
    const comesFirst = heads.block !== null && (dropsEdge || !holdsOnlyNames(heads.block));
    if (comesFirst && !isNextIntact) this.addSubgraph(heads);
    this.addLinks(links[index]!, heads.ends.length);
    if (!isNextIntact) this.addSubgraph(heads);
  }

  private addLinks(links: Link[], rowLength: number): void {
    const { fates } = this.splitting;
    const isKept = (link: Link | undefined): boolean => link !== undefined && fates.get(link) === 'kept';
    const isRowKept = (start: number): boolean =>
      start < links.length && links.slice(start, start + rowLength).every(isKept);
    const mayGroup = links.length > MOST_SINGLE_EDGES;

    let start = 0;
    while (start < links.length) {
      const fate = fates.get(links[start]!)!;
      let end = start + 1;
      if (mayGroup && start % rowLength === 0 && isRowKept(start)) {
        end = start + rowLength;
        while (isRowKept(end)) end += rowLength;
      } else if (mayGroup && fate === 'kept') {
        while (end % rowLength !== 0 && isKept(links[end])) end++;
      }
      if (fate === 'kept') this.addProduct(links.slice(start, end));
      else if (fate !== 'dropped') this.addChanged(links[start]!, fate);
      start = end;
    }
  }

  private addProduct(links: Link[]): void {
    const tails = [...new Set(links.map(({ tail }) => tail))];
    const heads = [...new Set(links.map(({ head }) => head))];
    const text = this.listOf(tails) + this.pass.draft.habits.operator + this.listOf(heads) + this.copier.lists();
    this.pieces.push({ text, nodes: this.wantedNodes([...tails, ...heads]) });
  }

  private addChanged(link: Link, change: EdgeChange): void {
    const { pass, copier } = this;
    const sides = sidesOf(pass, link, change);
    const [tail, head] = sides.map((side) => copier.side(side, change.values));
    let text = `${tail}${this.operatorOf(link)}${head}${copier.lists(sides, change.values)}`;
    for (const subgraph of change.within?.toReversed() ?? []) text = `${headerOf(pass, subgraph)} { ${text} }`;
    this.pieces.push({ text, nodes: sides.map(({ wanted }) => wanted), isClosed: change.within !== undefined });
  }

  /** The operator as it is typed, if the statement has no other. */
  private operatorOf({ tail, head }: Link): string {
    const isAlone = this.splitting.fates.size === 1 && this.splitting.operands.length === 2;
    if (!isAlone || !tail.ref || !head.ref) return this.pass.draft.habits.operator;
    return this.copier.copy({ start: tail.ref.end, end: head.ref.start });
  }
}

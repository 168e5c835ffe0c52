// Finds the places for new statements: near those of the same type, and late enough to keep the order of creation.
import { EffectiveValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { type Block, isEdgeEnd, statementsBefore } from '../../source/origins/index.js';
import { memoize } from '../memoize.js';
import { headerOf, type Pass } from '../pass.js';
import type { Line, NewSubgraph } from '../../source/editing/insertion.js';
import { countWhile } from '../../text/searching.js';

/** An offset in the text, and then an index in each list of new lines, from the outside in. */
export type Position = number[];

function isBefore(a: Position, b: Position): boolean {
  const differing = a.findIndex((number, i) => number !== b[i]);
  return differing < 0 ? a.length < b.length : a[differing]! < (b[differing] ?? -1);
}

export function latest(...positions: Position[]): Position {
  return positions.reduce((a, b) => (isBefore(a, b) ? b : a));
}

/** The new lines of a gap or of a new block. */
interface InsertionPoint {
  position: Position;
  lines: Line[];
}

function endOf({ position, lines }: InsertionPoint): Position {
  return [...position, lines.length];
}

type NewStatementType = 'NodeStatement' | 'EdgeStatement' | 'SubgraphStatement';

/** The defaults that a new statement must come after. */
const DEFAULTS_FOR = { NodeStatement: 'node', EdgeStatement: 'edge' } as const;

/** Declare up to this many nodes early, rather than name an anonymous subgraph. */
const MOST_NODES_DECLARED_EARLY = 12;

export class Placement {
  /** The anonymous subgraphs that would have to be opened again. */
  readonly unnamed = new Set<Agraph>();
  /** The latest new block of each wanted subgraph. */
  private readonly opened = new Map<Agraph, InsertionPoint>();
  /** Where each subgraph that the text lacks is first opened. */
  private readonly created = new Map<Agraph, Position>();
  private readonly usualIndex = memoize((newType: NewStatementType) =>
    memoize((block: Block) => usualIndexIn(block, newType)),
  );
  private readonly writtenNodes: Agnode[];

  /**
   * @param named The new anonymous subgraphs that are to get generated names.
   * @param earliestFor Where a new subgraph should start, so that all its members can go in one block.
   */
  constructor(
    private readonly pass: Pass,
    private readonly named: Set<Agraph>,
    private readonly earliestFor: (subgraph: Agraph) => Position,
  ) {
    this.writtenNodes = pass.sourceIndex.root.nodeList.toArray();
  }

  /** Adds a statement to a wanted graph, after a position. Returns the statement's own position. */
  add(scope: Agraph, newType: NewStatementType, after: Position, line: Line): Position {
    const point = this.pointIn(scope, newType, after);
    const position = endOf(point);
    point.lines.push(line);
    return position;
  }

  /** Makes sure that the text has a wanted subgraph, and returns where it is first opened. */
  create(subgraph: Agraph, after: Position = [0]): Position {
    const { sourceIndex, pairing } = this.pass;
    const written = pairing.written(subgraph);
    if (written) return [sourceIndex.blocksOf(written)[0]!.syntax.end];
    const known = this.created.get(subgraph);
    if (known) return known;

    // Its earlier siblings come first. They are gathered in a loop, since there may be thousands.
    const siblings = subgraph.parent!.children;
    const missing = [subgraph];
    let previous = siblings.before(subgraph);
    while (previous && !pairing.written(previous) && !this.created.has(previous)) {
      missing.push(previous);
      previous = siblings.before(previous);
    }
    let position = previous ? this.create(previous) : [0];
    for (const sibling of missing.reverse()) {
      const earliest = latest(position, this.earliestFor(sibling), sibling === subgraph ? after : [0]);
      position = this.open(sibling, 'SubgraphStatement', earliest).position;
      this.created.set(sibling, position);
    }
    return position;
  }

  private pointIn(scope: Agraph, newType: NewStatementType, after: Position): InsertionPoint {
    const { sourceIndex, pairing } = this.pass;
    const written = pairing.written(scope);
    const blocks = written ? sourceIndex.blocksOf(written).filter((block) => !isEdgeEnd(block)) : [];
    const block = blocks.at(-1);
    if (block && block.syntax.end > after[0]!) return this.pointInBlock(block, newType, after);

    if (!written) this.create(scope, after);
    const opened = this.opened.get(scope);
    if (opened && isBefore(after, endOf(opened))) return opened;
    if (this.headerOf(scope) !== '') return this.open(scope, newType, latest(after, this.create(scope)));

    // It cannot be opened again. A later step restores the order of the nodes, but none can restore that of the edges.
    const isTooEarly = block ? this.isFarBefore(block, after) : !opened;
    if (newType === 'EdgeStatement' || isTooEarly) this.unnamed.add(scope);
    if (block) return this.pointInBlock(block, newType, [0]);
    return opened ?? { position: after, lines: [] };
  }

  /** Whether a node that is created in a block, and not at a position, would take many along or get other defaults. */
  private isFarBefore(block: Block, position: Position): boolean {
    const { sourceIndex } = this.pass;
    const nodes = this.writtenNodes;
    const first = countWhile(nodes, (node) => sourceIndex.creationOf(node) < block.syntax.end);
    const end = countWhile(nodes, (node) => sourceIndex.creationOf(node) < position[0]!);
    if (end - first > MOST_NODES_DECLARED_EARLY) return true;
    const values = new EffectiveValues();
    const defaults = values.defaultsIn(block.graph, AGNODE);
    return nodes.slice(first, end).some((node) => !values.inheritedBy(node).differences(defaults).isEmpty);
  }

  private open(subgraph: Agraph, newType: NewStatementType, after: Position): InsertionPoint {
    const block: NewSubgraph = { header: this.headerOf(subgraph), lines: [] };
    const point = { position: this.add(subgraph.parent!, newType, after, block), lines: block.lines };
    this.opened.set(subgraph, point);
    return point;
  }

  private headerOf(subgraph: Agraph): string {
    return this.named.has(subgraph) ? `subgraph "%new${subgraph.seq}"` : headerOf(this.pass, subgraph);
  }

  private pointInBlock(block: Block, newType: NewStatementType, after: Position): InsertionPoint {
    const index = Math.max(statementsBefore(block, after[0]!), this.usualIndex(newType)(block));
    const offset = block.statements[index - 1]?.end ?? block.syntax.body.start + 1;
    return { position: [offset], lines: this.pass.draft.linesAt({ block, index }) };
  }
}

/** After the last statement of the same type and the defaults for it. A subgraph, or the first of a type, goes last. */
function usualIndexIn({ statements }: Block, newType: NewStatementType): number {
  if (newType === 'SubgraphStatement' || !statements.some(({ type }) => type === newType)) return statements.length;
  return statements.findLastIndex(({ type }) => type === newType || type === DEFAULTS_FOR[newType]) + 1;
}

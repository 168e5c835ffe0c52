// Where a person would put a new statement. Each method lists the gaps of one text, the likeliest first.
import { EffectiveValues, type ValueSet } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { isCluster, isClusterName } from '../../graph/subgraphs.js';
import { type Gap, gapAfter, offsetOf } from '../../source/editing/draft.js';
import { isEdgeEnd, outwardsFrom } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { memoize } from '../memoize.js';
import { isAnonymous } from '../pairing.js';
import type { IndexedGraph } from '../pass.js';
import { latestFirst, sectionsByUse, usedFirst } from './sections.js';
import { keepsLook, type MemberKind, WrittenDefaults } from './written-defaults.js';

/** The tail or the head of a new edge. */
export interface NewEdgeEnd {
  /** Undefined if the text lacks the node. */
  written: Agnode | undefined;
  /** Where the node's latest new edge goes. */
  newEdgeGap: Gap | undefined;
}

/** The first item that passes all the tests. Failing that, the last tests are given up one by one. */
export function firstThatPasses<Item>(items: Item[], ...tests: ((item: Item) => boolean)[]): Item | undefined {
  const found = items.find((item) => tests.every((passes) => passes(item)));
  return found !== undefined || tests.length === 0 ? found : firstThatPasses(items, ...tests.slice(0, -1));
}

/** All the graphs and nodes that it takes are written ones. */
export class Places {
  private readonly defaults: WrittenDefaults;
  private readonly values = new EffectiveValues();
  private readonly sectionsOf = {
    [AGNODE]: memoize((scope: Agraph) => sectionsByUse(this.text.sourceIndex, scope, AGNODE)),
    [AGEDGE]: memoize((scope: Agraph) => sectionsByUse(this.text.sourceIndex, scope, AGEDGE)),
  };
  private readonly afterEdgesOf = memoize((node: Agnode) => this.gapsAfterEdges(node));

  /** After the last statement of each section that is about nodes, edges or subgraphs, from the end of the graph. */
  private readonly atEnds = memoize((scope: Agraph) => {
    const sections = [...this.sectionsOf[AGNODE](scope), ...this.sectionsOf[AGEDGE](scope)];
    return usedFirst(sections, latestFirst).map(({ afterAny }) => afterAny);
  });

  /** After the last cluster in each section. */
  private readonly forCluster = memoize((scope: Agraph) => {
    const clusters = scope.children.toArray().filter(isCluster);
    const owners = clusters.map((cluster) => this.text.sourceIndex.blocksOf(cluster)[0]!.owner!);
    return [...this.distinct(owners.reverse().map(gapAfter)), ...this.atEnds(scope)];
  });

  /** At the end, and after every anonymous subgraph, since those are told apart by their order. */
  private readonly forOtherSubgraph = memoize((scope: Agraph) => {
    const last = scope.children.toArray().findLast(isAnonymous);
    if (!last) return this.atEnds(scope);
    const afterLast = gapAfter(this.text.sourceIndex.blocksOf(last)[0]!.owner!);
    return [...this.atEnds(scope).filter((gap) => offsetOf(gap) >= offsetOf(afterLast)), afterLast];
  });

  constructor(private readonly text: IndexedGraph) {
    this.defaults = new WrittenDefaults(text);
  }

  /** After the last statement for that kind in each section. */
  forMember(scope: Agraph, kind: MemberKind): Gap[] {
    return this.sectionsOf[kind](scope).map((section) => section.afterAlike);
  }

  /** @param subgraph The new one, which is the program's. */
  forSubgraph(scope: Agraph, subgraph: Agraph): Gap[] {
    return isClusterName(subgraph.nameValue ?? '') ? this.forCluster(scope) : this.forOtherSubgraph(scope);
  }

  forEdge(scope: Agraph, tail: NewEdgeEnd, head: NewEdgeEnd): Gap[] {
    const { sourceIndex } = this.text;
    const nodes = [tail.written, head.written].filter((node) => node !== undefined);
    const creations = nodes.flatMap((node) => outwardsFrom(sourceIndex.statementAt(sourceIndex.creationOf(node))));
    // With no edge to stand beside, it waits for the end of the section rather than come before one of its ends.
    const created = Math.max(...nodes.map((node) => sourceIndex.creationOf(node)));
    const usual = this.sectionsOf[AGEDGE](scope).map(({ afterAlike, afterAny }) =>
      offsetOf(afterAlike) > created ? afterAlike : afterAny,
    );
    const gaps = [...this.besideEdgesOf(tail, head), ...usual, ...creations.map(gapAfter)];
    return gaps.filter(({ block }) => block.graph === scope && !isEdgeEnd(block));
  }

  /** In any graph: after the edges from the same tail, those to the same head, and then the others of either end. */
  besideEdgesOf(tail: NewEdgeEnd, head: NewEdgeEnd): Gap[] {
    const ofTail = tail.written && this.afterEdgesOf(tail.written);
    const ofHead = head.written && this.afterEdgesOf(head.written);
    const likeliestFirst = [
      ofTail?.leaving,
      tail.newEdgeGap,
      ofHead?.entering,
      head.newEdgeGap,
      ofTail?.entering,
      ofHead?.leaving,
    ];
    return likeliestFirst.flatMap((gaps) => gaps ?? []);
  }

  defaultsAt(gap: Gap, kind: MemberKind): ValueSet {
    return this.defaults.at(gap.block.graph, offsetOf(gap), kind);
  }

  /** Whether a node keeps its look if it is mentioned in a gap. */
  mayMention(node: Agnode, gap: Gap): boolean {
    if (this.text.sourceIndex.creationOf(node) < offsetOf(gap)) return true;
    return keepsLook(this.values, node, this.defaultsAt(gap, AGNODE));
  }

  private gapsAfterEdges(node: Agnode): Record<'leaving' | 'entering', Gap[]> {
    const { source, sourceIndex } = this.text;
    const leaving: Gap[] = [];
    const entering: Gap[] = [];
    for (const offset of sourceIndex.mentionsOf(node).reverse()) {
      const mention = sourceIndex.statementAt(offset);
      const statement = mention.type === 'NodeStatement' && isEdgeEnd(mention.block) ? mention.block.owner! : mention;
      if (statement.type !== 'EdgeStatement') continue;
      // A statement of one edge needs no parsing.
      const isOneEdge = statement === mention && statement.connectionsEnd === statement.connectionsStart + 1;
      const operands = isOneEdge ? null : source.syntaxOf<Ast.AstEdgeStatement>(statement).ends;
      if (operands ? offset < operands.at(-1)!.start : offset === statement.start) leaving.push(gapAfter(statement));
      if (operands ? offset >= operands[0]!.end : offset > statement.start) entering.push(gapAfter(statement));
    }
    return { leaving: this.distinct(leaving), entering: this.distinct(entering) };
  }

  /** Leaves out each gap that has the block and the defaults of the one before it. */
  private distinct(gaps: Gap[]): Gap[] {
    const areAlike = (a: Gap, b: Gap): boolean =>
      a.block === b.block &&
      ([AGNODE, AGEDGE] as const).every(
        (kind) => this.defaultsAt(a, kind).differences(this.defaultsAt(b, kind)).isEmpty,
      );
    return gaps.filter((gap, i) => i === 0 || !areAlike(gap, gaps[i - 1]!));
  }
}

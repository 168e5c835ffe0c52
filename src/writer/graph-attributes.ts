import { EffectiveValues, type NamedValue, ValueSet } from '../graph/attributes/index.js';
import { AGRAPH } from '../graph/kinds.js';
import type { BlockPlan } from './block-plan.js';
import type { Block } from './block.js';

/** Where in its block an assignment such as `label=x;` stands. */
export type Placement = 'top' | 'end';

interface BlockValues {
  all: ValueSet;
  /** Those whose names every subgraph under the block has set too, so that inheriting them does no harm. */
  inheritable: ValueSet;
}

/**
 * Places the attributes of graphs and subgraphs. A subgraph inherits what is set before it opens, and DOT cannot unset
 * an attribute. So a value goes at the top of its block, unless a subgraph has it unset: then it goes at the end.
 */
export class GraphAttributes {
  private readonly values = new Map<Block, BlockValues>();

  constructor({ blocks, root }: BlockPlan) {
    const declared = root.graph.state.tables[AGRAPH].byName;
    if (declared.size === 0) return;
    const effective = new EffectiveValues();

    // An empty value keeps an attribute declared that nothing sets. A subgraph on its own takes none along.
    const declaredNames = root.graph.parent ? [] : [...declared.keys()];
    let neverSet = ValueSet.of(declaredNames.map((name) => [name, '']));
    for (const { graph } of blocks) neverSet = neverSet.without(effective.of(graph));

    const childrenFirst = blocks.toReversed();
    for (const block of childrenFirst) {
      const all = effective.of(block.graph).overlaid(neverSet);
      let inheritable = all;
      for (const child of block.children) inheritable = inheritable.within(this.inheritableFrom(child));
      this.values.set(block, { all, inheritable });
    }
  }

  /** What the block must set at that place, in order. */
  at(block: Block, placement: Placement): NamedValue[] {
    const values = this.values.get(block);
    if (!values) return [];
    const own = values.all.unmatched(this.inheritableFrom(block.parent));
    const placed = placement === 'top' ? own.within(values.inheritable) : own.without(values.inheritable);
    return placed.entries();
  }

  private inheritableFrom(block: Block | null): ValueSet {
    const values = block && this.values.get(block);
    return values?.inheritable ?? ValueSet.EMPTY;
  }
}

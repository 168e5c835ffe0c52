import { EffectiveValues, type NamedValue, ValueSet } from '../graph/attributes/index.js';
import { AGRAPH } from '../graph/kinds.js';
import type { Block, Outline } from './block-plan.js';

/** At the top of a block, or at its end. */
export type Placement = 'early' | 'late';

interface BlockValues {
  all: ValueSet;
  /** Those whose names everything under the block has set, too. These are the values that it may hand down. */
  throughout: ValueSet;
}

/** Places each graph attribute at the top of its block, unless a subgraph, which would then inherit it, has it unset. */
export class GraphAttributes {
  private readonly values = new Map<Block, BlockValues>();

  constructor({ blocks, root }: Outline) {
    const declared = root.graph.state.tables[AGRAPH].byName;
    if (declared.size === 0) return;
    const effective = new EffectiveValues();
    // An empty value keeps an attribute declared that nothing sets.
    let unused = ValueSet.of(root.graph.parent ? [] : [...declared.keys()].map((name) => [name, '']));
    for (const { graph } of blocks) unused = unused.without(effective.of(graph));
    for (const block of blocks.toReversed()) {
      const all = effective.of(block.graph).overlaid(unused);
      let throughout = all;
      for (const child of block.children) throughout = throughout.within(this.handedDownBy(child));
      this.values.set(block, { all, throughout });
    }
  }

  /** What the block must set there, in order. */
  at(block: Block, placement: Placement): NamedValue[] {
    const values = this.values.get(block);
    if (!values) return [];
    const own = values.all.unmatched(this.handedDownBy(block.parent));
    const placed = placement === 'early' ? own.within(values.throughout) : own.without(values.throughout);
    return placed.entries();
  }

  private handedDownBy(block: Block | null): ValueSet {
    const values = block && this.values.get(block);
    return values?.throughout ?? ValueSet.EMPTY;
  }
}

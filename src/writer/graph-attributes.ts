import { Inheritance } from '../graph/attributes/inheritance.js';
import { AGRAPH } from '../graph/kinds.js';
import { overlaid, unmatched, within, without } from '../graph/attributes/trees/operations.js';
import { sortedEntries, treeOf, type ValueTree } from '../graph/attributes/trees/value-tree.js';
import type { Value } from '../text/value.js';
import type { Block, Outline } from './block-plan.js';

/** At the top of a block, or at its end. */
export type Placement = 'early' | 'late';

interface BlockValues {
  all: ValueTree;
  /** Those whose names everything under the block has set, too. These are the values that it may hand down. */
  throughout: ValueTree;
}

/** Places each graph attribute at the top of its block, unless a subgraph, which would then inherit it, has it unset. */
export class GraphAttributes {
  private readonly values = new Map<Block, BlockValues>();

  constructor({ blocks, root }: Outline) {
    const declared = root.graph.state.tables[AGRAPH].byName;
    if (declared.size === 0) return;
    const inheritance = new Inheritance(AGRAPH);
    const trees = blocks.map(({ graph }) => inheritance.of(graph));
    // An empty value keeps an attribute declared that nothing sets.
    let unused = root.graph.parent ? null : treeOf([...declared.values()].map((declaration) => [declaration, '']));
    for (const tree of trees) unused = without(unused, tree);
    for (let i = blocks.length - 1; i >= 0; i--) {
      const all = overlaid(trees[i]!, unused);
      let throughout = all;
      for (const child of blocks[i]!.children) throughout = within(throughout, this.values.get(child)!.throughout);
      this.values.set(blocks[i]!, { all, throughout });
    }
  }

  /** What the block must set there, in order. */
  at(block: Block, placement: Placement): [name: string, value: Value][] {
    const values = this.values.get(block);
    if (!values) return [];
    const own = unmatched(values.all, block.parent && this.values.get(block.parent)!.throughout);
    return sortedEntries((placement === 'early' ? within : without)(own, values.throughout));
  }
}

import { AGRAPH } from '../graph/kinds.js';
import { effectiveValues } from '../graph/values.js';
import { compareBytewise, sameValue, type Value } from '../text/value.js';
import type { Block, Outline } from './outline.js';

type Assignment = [name: string, value: Value];

/** The graph attributes that a block sets at its top, and those that it sets at its end. */
export interface Assignments {
  early: Assignment[];
  late: Assignment[];
}

/** An attribute goes at the top unless a subgraph, which would then inherit it, has it unset. */
export function placeGraphAttributes({ blocks, root }: Outline): Map<Block, Assignments> {
  const placed = new Map<Block, Assignments>();
  const declared = root.graph.state.tables[AGRAPH].byName;
  if (declared.size === 0) return placed;
  const values = new Map(blocks.map((block) => [block, effectiveValues(block.graph)]));

  const unused = new Set(root.graph.parent ? [] : declared.keys());
  for (const own of values.values()) for (const name of own.keys()) unused.delete(name);
  for (const own of values.values()) for (const name of unused) own.set(name, '');

  // What each block has set throughout, itself and all under it. These are the values that it may hand down.
  const throughout = new Map<Block, Map<string, Value>>();
  for (const block of blocks.toReversed()) {
    const own = values.get(block)!;
    const isEverywhere = ([name]: Assignment): boolean => block.children.every((c) => throughout.get(c)!.has(name));
    throughout.set(block, block.children.length === 0 ? own : new Map([...own].filter(isEverywhere)));
  }

  for (const block of blocks) {
    const inherited = block.parent && throughout.get(block.parent);
    const own = [...values.get(block)!].filter(([name, value]) => !sameValue(value, inherited?.get(name)));
    if (own.length === 0) continue;
    own.sort(([a], [b]) => compareBytewise(a, b));
    const isEarly = ([name]: Assignment): boolean => throughout.get(block)!.has(name);
    placed.set(block, { early: own.filter(isEarly), late: own.filter((assignment) => !isEarly(assignment)) });
  }
  return placed;
}

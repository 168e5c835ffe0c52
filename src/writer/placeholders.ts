import type { Agedge, Agnode } from '../graph/objects.js';
import type { Value } from '../text/value.js';
import type { BlockPlan } from './block-plan.js';

/**
 * Names for anonymous objects that the text must mention: `%1`, `%2` and so on. Graphviz treats a name that starts with
 * '%' as local to the file, so it reads such an object as anonymous again.
 */
export class Placeholders {
  private readonly given = new Map<Agnode | Agedge, string>();
  /** Collected on first use, since most graphs need no placeholder. */
  private namesInGraph: Set<Value | null> | undefined;
  private lastNumber = 0;

  constructor(private readonly plan: BlockPlan) {}

  /** A name that nothing in the graph has. */
  newName(): string {
    this.namesInGraph ??= this.collectNames();
    let name: string;
    do {
      this.lastNumber++;
      name = `%${this.lastNumber}`;
    } while (this.namesInGraph.has(name));
    return name;
  }

  /** The same name each time that it is asked for one object. */
  nameOf(object: Agnode | Agedge): string {
    const name = this.given.get(object) ?? this.newName();
    this.given.set(object, name);
    return name;
  }

  private collectNames(): Set<Value | null> {
    const { nodes, edges, blocks } = this.plan;
    const graphs = blocks.map((block) => block.graph);
    return new Set([...nodes, ...edges, ...graphs].map((object) => object.nameValue));
  }
}

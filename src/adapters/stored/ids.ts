import type { Agraph } from '../../graph/graph.js';
import { nodeNamed } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';

/** Gives nodes and subgraphs strings that no other has. A node's is its name wherever that can be. */
export class Ids {
  private readonly given = new Map<Agnode | Agraph, string>();
  private readonly taken = new Set<string>();
  private lastNumber = 0;

  /** @param canHold Whether the format can have that text as an ID. */
  constructor(
    private readonly graph: Agraph,
    private readonly canHold: (text: string) => boolean = () => true,
  ) {}

  ofNode(node: Agnode): string {
    const name = node.nameValue;
    if (typeof name === 'string' && this.canHold(name)) return name;
    return this.given.get(node) ?? this.give(node, 'node');
  }

  /** It has no blanks, so that it can stand in a list. */
  ofSubgraph(subgraph: Agraph): string {
    return this.given.get(subgraph) ?? this.give(subgraph, 'subgraph');
  }

  private give(object: Agnode | Agraph, stem: string): string {
    let id = String(object.nameValue ?? '');
    while (!/^[\w.-]+$/.test(id) || this.taken.has(id) || nodeNamed(this.graph, id)) {
      this.lastNumber++;
      id = `${stem}_${this.lastNumber}`;
    }
    this.given.set(object, id);
    this.taken.add(id);
    return id;
  }
}

import { copyGraph } from '../../graph/copy.js';
import type { Agraph } from '../../graph/graph.js';
import { drawnName, hasGeneratedNames } from '../names.js';
import type { GraphNetwork } from '../network/network.js';
import { dropDanglingReferences, dropUnusedAttributes } from './rewriting/dangling-references.js';
import type { Rewritten } from './rewriting/rewrite.js';

/** What remains of one graph. A list of its names needs no copy of it. */
export class Part {
  /** @param copy What the network is a part of, if that is not the original. */
  constructor(
    readonly original: Agraph,
    private readonly copy: Rewritten | null,
    readonly network: GraphNetwork,
  ) {}

  get derivedEdgeCount(): number {
    const { copy } = this;
    return copy ? this.network.edges.filter(({ seq }) => seq > copy.lastOwnEdge).length : 0;
  }

  names(): string[] {
    const { nodes } = this.network;
    return hasGeneratedNames(this.original) ? nodes.map(drawnName) : nodes.map(({ name }) => name);
  }

  toGraph(): Agraph {
    const { original, copy } = this;
    const source = copy?.graph ?? original;
    const { nodes, edges } = this.network;
    const result = copy && isAllOf(source, this.network) ? source : copyGraph(source, { nodes, edges });
    dropDanglingReferences(result, original.root);
    if (copy) dropUnusedAttributes(result);
    return result;
  }
}

export function isAllOf({ nodeList, edgeList }: Agraph, { nodes, edges }: GraphNetwork): boolean {
  return nodes.length === nodeList.size && edges.length === edgeList.size;
}

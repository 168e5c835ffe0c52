import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { allSubgraphs, isCluster } from '../../graph/subgraphs.js';
import { append } from '../../text/grouping.js';

export type Step = { type: 'node'; node: Agnode } | { type: 'open' | 'close'; cluster: Agraph };

/** The nesting of clusters. As in Graphviz, a node that two clusters hold side by side is in the first. */
export class ClusterTree {
  /** Parents first. */
  readonly clusters: Agraph[] = [];
  /** Whether some cluster holds a node that is drawn in another. */
  hasOverlaps = false;
  /** The cluster directly around a node or a cluster. Those at the top have no entry. */
  private readonly boxes = new Map<Agnode | Agraph, Agraph>();

  constructor(private readonly graph: Agraph) {
    // For each subgraph, the innermost cluster that it is or lies in.
    const innermost = new Map<Agraph | null, Agraph | undefined>();
    for (const subgraph of allSubgraphs(graph)) {
      const outer = innermost.get(subgraph.parent);
      const isBox = isCluster(subgraph);
      innermost.set(subgraph, isBox ? subgraph : outer);
      if (isBox) this.addCluster(subgraph, outer);
    }
  }

  clusterAround(item: Agnode | Agraph): Agraph | undefined {
    return this.boxes.get(item);
  }

  /** The nodes and clusters, depth first. A cluster comes where its first node would, and an empty one last. */
  *steps(): Generator<Step> {
    const contents = this.contents();
    const contentOf = (graph: Agraph): Iterator<Agnode | Agraph, undefined> => (contents.get(graph) ?? []).values();
    const open = [{ cluster: this.graph, rest: contentOf(this.graph) }];
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const item = top.rest.next().value;
      if (!item) {
        open.pop();
        if (open.length > 0) yield { type: 'close', cluster: top.cluster };
      } else if (item.kind === AGNODE) {
        yield { type: 'node', node: item };
      } else {
        open.push({ cluster: item, rest: contentOf(item) });
        yield { type: 'open', cluster: item };
      }
    }
  }

  private addCluster(cluster: Agraph, outer: Agraph | undefined): void {
    this.clusters.push(cluster);
    if (outer) this.boxes.set(cluster, outer);
    for (const node of cluster.nodeList.toArray()) {
      if (this.boxes.get(node) === outer) this.boxes.set(node, cluster);
      else this.hasOverlaps = true;
    }
  }

  private contents(): Map<Agraph, (Agnode | Agraph)[]> {
    const contents = new Map<Agraph, (Agnode | Agraph)[]>();
    const placed = new Set<Agnode | Agraph>();
    for (const first of [...this.graph.nodeList.toArray(), ...this.clusters]) {
      let item: Agnode | Agraph | undefined = first;
      while (item && !placed.has(item)) {
        const box = this.boxes.get(item);
        append(contents, box ?? this.graph, item);
        if (item.kind !== AGNODE) placed.add(item);
        item = box;
      }
    }
    return contents;
  }
}

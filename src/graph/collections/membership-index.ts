/** The subgraphs that hold each node and edge, so that a deletion need not search every subgraph. */
export class MembershipIndex<Member, Graph> {
  private readonly graphs = new Map<Member, Set<Graph>>();

  add(member: Member, graph: Graph): void {
    const graphs = this.graphs.get(member);
    if (graphs) graphs.add(graph);
    else this.graphs.set(member, new Set([graph]));
  }

  delete(member: Member, graph: Graph): void {
    const graphs = this.graphs.get(member);
    if (!graphs) return;
    graphs.delete(graph);
    if (graphs.size === 0) this.graphs.delete(member);
  }

  subgraphsHolding(member: Member): Graph[] {
    return [...(this.graphs.get(member) ?? [])];
  }
}

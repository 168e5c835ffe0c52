import { EffectiveValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { groupBy } from '../../text/grouping.js';
import { isMadeOnlyIn } from '../pairing.js';
import type { Pass } from '../pass.js';
import type { Link } from './parts.js';

/** Finds the node that the program has put between two others, so that `a -> b -> c` can become `a -> b -> x -> c`. */
export class Detours {
  private readonly values = new EffectiveValues();
  private readonly writtenValues = new EffectiveValues();
  private newEdges: Map<Agnode, Agedge[]> | undefined;

  /** @param placed The wanted edges that this pass has written. It adds to them. */
  constructor(
    private readonly pass: Pass,
    private readonly placed: Set<Agedge>,
  ) {}

  /**
   * The wanted node between the ends of a link that has been dropped or moved. The caller must write both its edges.
   * @param scope The written graph in which the link stands.
   */
  take({ edge, tail, head, action }: Link, scope: Agraph): Agnode | undefined {
    const { pairing } = this.pass;
    if (!edge || action === 'kept' || edge.root.desc.strict || !tail.stays || !head.stays) return undefined;
    const moved = pairing.wanted(edge);
    if (moved && !pairing.isMoved(edge)) return undefined;
    const edgesFrom = (node: Agnode): Agedge[] =>
      [...(moved?.tail === node ? [moved] : []), ...this.newEdgesFrom(node)].filter((each) =>
        this.canReplace(each, edge, pairing.wantedScope(scope)),
      );

    for (const first of edgesFrom(pairing.wanted(tail.node)!)) {
      const leadsOn = (second: Agedge): boolean =>
        second !== first &&
        second.head === pairing.wanted(head.node) &&
        (!moved || first === moved || second === moved);
      const second = edgesFrom(first.head).find(leadsOn);
      if (!second) continue;
      this.placed.add(first).add(second);
      return first.head;
    }
    return undefined;
  }

  private newEdgesFrom(node: Agnode): Agedge[] {
    this.newEdges ??= groupBy(this.pass.pairing.newEdges(), ({ tail }) => tail);
    return this.newEdges.get(node) ?? [];
  }

  /** Whether a wanted edge has just the values and the subgraphs that a statement gives a written one. */
  private canReplace(wanted: Agedge, written: Agedge, scope: Agraph): boolean {
    const values = this.values.of(wanted);
    const hasPort = Boolean(values.get('tailport') ?? values.get('headport'));
    if (this.placed.has(wanted) || hasPort || wanted.nameValue !== null || written.nameValue !== null) return false;
    return isMadeOnlyIn(scope, wanted) && values.differences(this.writtenValues.of(written)).isEmpty;
  }
}

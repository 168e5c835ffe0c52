// The attributes that hold names, which change when a generator counts differently.
import { type NamedValue, ValueSet } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { nodeNamed } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';
import { textOf, type Value } from '../../text/value.js';
import type { ListPairing, Side } from '../list-pairing.js';

const named = (...names: string[]): ValueSet => ValueSet.of(names.map((name) => [name, '']));
/** Doxygen numbers its nodes and edges a second time, for the SVG. */
const ID = named('id');
const REFERENCES = named('lhead', 'ltail', 'root');
const NAMES_ON_EDGE = ID.overlaid(REFERENCES);
const NAMES = NAMES_ON_EDGE.overlaid(named('label'));

/** The values that say neither what an object is called nor what another is. An edge's label is not its name. */
export function withoutNames(values: ValueSet, object: Agobj): ValueSet {
  return values.without(object.kind === AGEDGE ? NAMES_ON_EDGE : NAMES);
}

export class RenamedValues {
  private readonly newClusterNames: Map<string, Value>;

  /** Both pairings must be complete. */
  constructor(
    private readonly nodes: ListPairing<Agnode>,
    subgraphs: ListPairing<Agraph>,
  ) {
    this.newClusterNames = new Map();
    for (const old of subgraphs.before) {
      const newName = subgraphs.successor(old)?.nameValue;
      if (old.name !== null && newName) this.newClusterNames.set(old.name, newName);
    }
  }

  /** Without the `id`, and for an old object, with the new names of the clusters and the node that it refers to. */
  of(object: Agobj, side: Side, values: ValueSet): ValueSet {
    const kept = values.without(ID);
    if (side === 'after' || object.kind === AGNODE) return kept;
    const references = kept.within(REFERENCES);
    if (references.isEmpty) return kept;
    const renamed = references.entries().map(([name, value]): NamedValue => {
      const newName = name === 'root' ? this.newNodeName(object.root, value) : this.newClusterNames.get(textOf(value));
      return [name, newName ?? value];
    });
    return kept.overlaid(ValueSet.of(renamed));
  }

  private newNodeName(oldRoot: Agraph, name: Value): Value | null | undefined {
    const old = nodeNamed(oldRoot, name);
    return old && this.nodes.successor(old)?.nameValue;
  }
}

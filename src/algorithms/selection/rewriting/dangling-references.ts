// Removes the references to nodes and clusters that were dropped.
import { deleteAttribute, ownDefault, ownDefaults, valueNamed } from '../../../graph/attributes/index.js';
import { descendants } from '../../../graph/descendants.js';
import type { Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import { nodeNamed } from '../../../graph/nodes.js';
import { allSubgraphs } from '../../../graph/subgraphs.js';
import type { Value } from '../../../text/value.js';

/** Drops each `lhead`, `ltail` and `root` that names something in `original` and nothing in `result`. */
export function dropDanglingReferences(result: Agraph, original: Agraph): void {
  const centre = valueNamed(result, 'root');
  if (centre && nodeNamed(original, centre) && !nodeNamed(result, centre)) deleteNamed(result, AGRAPH, 'root');

  const references = clusterReferencesIn(result);
  if (references.length === 0) return;
  const gone = new Set(allSubgraphs(original).map(({ name }) => name));
  for (const { name } of allSubgraphs(result)) gone.delete(name);
  const dangles = (value: Value | undefined): boolean => value !== undefined && gone.has(String(value));
  for (const name of references) dropEdgeValues(result, name, dangles);
}

/** Those of the attributes that name a cluster which the graph declares. */
export function clusterReferencesIn({ state }: Agraph): string[] {
  return ['lhead', 'ltail'].filter((name) => state.tables[AGEDGE].byName.has(name));
}

/** A default cannot be taken back, so the attribute is deleted whole, and each edge gets its valid value again. */
function dropEdgeValues(root: Agraph, name: string, dangles: (value: Value | undefined) => boolean): void {
  const values = new Map(root.edgeList.toArray().map((edge) => [edge, valueNamed(edge, name)]));
  const defaults = descendants(root).map((graph) => ownDefault(graph, AGEDGE, name));
  if (![...values.values(), ...defaults].some(dangles)) return;
  deleteNamed(root, AGEDGE, name);
  for (const [edge, value] of values) {
    if (value !== undefined && !dangles(value)) edge.set(name, value);
  }
}

/** Deletes the attributes that nothing sets any more, which would be written as empty defaults. */
export function dropUnusedAttributes(root: Agraph): void {
  const graphs = descendants(root);
  const objectsByKind = [graphs, root.nodeList.toArray(), root.edgeList.toArray()] as const;
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    const unused = new Set(root.state.tables[kind].byName.keys());
    for (const [name] of graphs.flatMap((graph) => ownDefaults(graph, kind))) unused.delete(name);
    for (const object of objectsByKind[kind]) {
      if (unused.size === 0) break;
      for (const [name] of object.attributes()) unused.delete(name);
    }
    for (const name of unused) deleteNamed(root, kind, name);
  }
}

function deleteNamed(root: Agraph, kind: ObjectKind, name: string): void {
  deleteAttribute(root, root.state.tables[kind].byName.get(name)!);
}

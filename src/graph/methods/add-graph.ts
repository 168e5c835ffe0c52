// addGraph. A copy inherits from its new surroundings, and then gets each value in which it differs from its original.
import { sameValue, textOf, type Value, valueKey } from '../../text/value.js';
import { ROOT_ATTRIBUTES } from '../../vocabulary/root-attributes.js';
import { words } from '../../vocabulary/words.js';
import {
  EffectiveValues,
  type NamedValue,
  obtainAttribute,
  ownDefault,
  setDefault,
  sortedValues,
  valueNamed,
} from '../attributes/index.js';
import { descendants } from '../descendants.js';
import { findEdge, holdsEdge, obtainEdge } from '../edges.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../kinds.js';
import { assertLive, describe } from '../liveness.js';
import { includeEdge, includeNode, isWithin } from '../membership.js';
import { holdsNode, nodeNamed, obtainNode } from '../nodes.js';
import type { Agedge, Agnode } from '../objects.js';
import { allSubgraphs, hasNoEffect, isCluster, isTrue, obtainSubgraph, subgraphNamed } from '../subgraphs.js';
import { refuse } from './adding.js';
import { assign, OF_PLAIN_SUBGRAPHS } from './attributes.js';
import { CLUSTER_REFERENCES } from './renaming.js';

/** The attributes that mean the same on a root graph and on a cluster. */
const OF_ROOTS_AND_CLUSTERS: ReadonlySet<string> = new Set(
  words('bgcolor colorscheme fontcolor fontname fontsize label labeljust labelloc nojustify ordering'),
);

export function addGraph(target: Agraph, other: Agraph): void {
  const { root } = assertLive(target);
  if (assertLive(other, AGRAPH).root === root) {
    throw new Error(`${describe(other)} cannot be copied into its own root graph, which has its nodes already`);
  }
  if (root.desc.no_loop && other.edgeList.toArray().some(({ tail, head }) => tail === head)) {
    throw new Error(`${describe(root)} allows no loops`);
  }
  new GraphCopier(target, other).copy();
}

class GraphCopier {
  private readonly graphs = new Map<Agraph, Agraph>();
  private readonly nodes = new Map<Agnode, Agnode>();
  private readonly edges = new Map<Agedge, Agedge>();
  /** The copies that held nothing before, whose defaults are therefore free to set. */
  private readonly emptyCopies = new Set<Agraph>();
  private readonly takenNames: Set<string>;
  /** The name of the copy of each subgraph, by the text of its own. */
  private readonly newNames = new Map<string, Value>();
  private readonly otherValues = new EffectiveValues();

  constructor(
    private readonly target: Agraph,
    private readonly other: Agraph,
  ) {
    this.takenNames = new Set(allSubgraphs(target.root).map(({ nameValue }) => valueKey(nameValue ?? '')));
  }

  copy(): void {
    const { other, target } = this;
    // A text that people read has no use for the `{ b c }` of `a -> { b c }` as a statement of its own.
    const isLeftOut = (graph: Agraph): boolean => target.state.placer !== null && graph !== other && hasNoEffect(graph);
    const originals = descendants(other).filter((graph) => !isLeftOut(graph));
    for (const graph of originals) {
      if (graph.parent) this.copySubgraph(graph);
      else this.copyRoot();
    }
    for (const graph of originals) {
      this.copyDefaults(graph, AGNODE);
      this.copyDefaults(graph, AGEDGE);
    }
    for (const node of other.nodeList.toArray()) this.copyNode(node);
    for (const edge of other.edgeList.toArray()) this.copyEdge(edge);
    for (const [graph, copy] of this.graphs) {
      for (const node of graph.nodeList.toArray()) includeNode(copy, this.nodes.get(node)!);
      for (const edge of graph.edgeList.toArray()) includeEdge(copy, this.edges.get(edge)!);
    }
    // Without it, `lhead` and `ltail` do nothing.
    const needsCompound = isTrue(valueNamed(other.root, 'compound')) && !isTrue(valueNamed(target.root, 'compound'));
    if (needsCompound) assign(target.root, [['compound', 'true']]);
  }

  /** The target stands for the other root. It keeps the values that it has of its own. */
  private copyRoot(): void {
    const { other, target } = this;
    const isEmpty = target.nodeList.size === 0 && target.children.size === 0;
    this.graphs.set(other, target);
    if (!isEmpty) return;
    this.emptyCopies.add(target);
    const applies = (name: string): boolean => !target.parent || (isCluster(target) && OF_ROOTS_AND_CLUSTERS.has(name));
    const isFree = (name: string): boolean => ownDefault(target, AGRAPH, name) === undefined;
    const values = this.translated(other, sortedValues(other)).filter(([name]) => applies(name) && isFree(name));
    assign(target, changesFrom(sortedValues(target), values));
  }

  private copySubgraph(graph: Agraph): void {
    const parent = this.graphs.get(graph.parent!) ?? this.target;
    const existing = this.sameSubgraph(parent, graph);
    const name = existing ? existing.nameValue : this.freeName(graph.nameValue);
    const copy = existing ?? obtainSubgraph(parent, name) ?? refuse('subgraph', name);
    this.graphs.set(graph, copy);
    if (!existing) this.emptyCopies.add(copy);
    if (name !== null && !this.newNames.has(graph.name!)) this.newNames.set(graph.name!, name);

    const isDrawn = (attribute: string): boolean =>
      isCluster(graph) ? !ROOT_ATTRIBUTES.has(attribute) : OF_PLAIN_SUBGRAPHS.has(attribute);
    const changes = this.changesFor(copy, graph, !existing);
    const needed = changes.filter(([each]) => isDrawn(each) || ownDefault(graph, AGRAPH, each) !== undefined);
    assign(copy, needed);
  }

  /** A subgraph with the same name and a node in common, which could not be drawn in two clusters. */
  private sameSubgraph(parent: Agraph, graph: Agraph): Agraph | null {
    const namesake = graph.nameValue === null ? null : subgraphNamed(parent, graph.nameValue);
    const isInOther = ({ nameValue }: Agnode): boolean => nameValue !== null && graph.node(nameValue) !== null;
    return namesake?.nodeList.toArray().some(isInOther) ? namesake : null;
  }

  private freeName(name: Value | null): Value | null {
    if (name === null) return null;
    let free = name;
    for (let number = 2; this.takenNames.has(valueKey(free)); number++) free = `${textOf(name)}_${number}`;
    this.takenNames.add(valueKey(free));
    return free;
  }

  /** The defaults that the graph's first node or edge met. They spare most of the others values of their own. */
  private copyDefaults(graph: Agraph, kind: typeof AGNODE | typeof AGEDGE): void {
    const copy = this.graphs.get(graph)!;
    const isOnlyGrouping = graph.parent && !graph.localDefaults[kind] && !isCluster(graph);
    if (!this.emptyCopies.has(copy) || isOnlyGrouping) return;
    const members: (Agnode | Agedge)[] = (kind === AGNODE ? graph.nodeList : graph.edgeList).toArray();
    const first = members.find(({ defaults }) => isWithin(defaults.scope, graph));
    if (!first) return;
    const wanted = this.translated(first, this.otherValues.defaultsIn(graph, kind, first.defaults.time).entries());
    const present = copy.state.placer?.defaultsIn(copy, kind) ?? new EffectiveValues().defaultsIn(copy, kind).entries();
    const changes = [...changesFrom(present, wanted), ...resetsFrom(present, wanted, kind)];
    // The target's own defaults are meant for what is added to it later, too.
    const allowed = changes.filter(([name]) => ownDefault(copy, kind, name) === undefined);
    for (const [name, value] of allowed) setDefault(copy, obtainAttribute(copy, kind, name), value, 'call');
  }

  private copyNode(node: Agnode): void {
    const { scope } = node.defaults;
    const graph = this.nearestCopy(holdsNode(scope, node) ? scope : this.other);
    const existing = node.nameValue === null ? null : nodeNamed(graph, node.nameValue);
    const copy = existing ?? obtainNode(graph, node.nameValue) ?? refuse('node', node.nameValue);
    this.nodes.set(node, copy);
    assign(copy, this.changesFor(copy, node, !existing));
  }

  private copyEdge(edge: Agedge): void {
    const { scope } = edge.defaults;
    const graph = this.nearestCopy(holdsEdge(scope, edge) ? scope : this.other);
    const tail = this.nodes.get(edge.tail)!;
    const head = this.nodes.get(edge.head)!;
    const { root } = graph;
    const key = root.desc.strict ? null : edge.nameValue;
    const existing = root.desc.strict || key !== null ? findEdge(root, tail, head, key) : null;
    const copy = existing ?? obtainEdge(graph, tail, head, edge.nameValue) ?? refuse('edge', edge.nameValue);
    this.edges.set(edge, copy);
    assign(copy, this.changesFor(copy, edge, !existing));
  }

  /** The copy of a graph or, if it has none, of the next one out. */
  private nearestCopy(graph: Agraph | null): Agraph {
    if (!graph) return this.graphs.get(this.other)!;
    return this.graphs.get(graph) ?? this.nearestCopy(graph.parent);
  }

  /** An object that was here before loses no value. */
  private changesFor(copy: Agobj, original: Agobj, isNew: boolean): NamedValue[] {
    const present = sortedValues(copy);
    const wanted = this.translated(original, sortedValues(original));
    return [...changesFrom(present, wanted), ...(isNew ? resetsFrom(present, wanted, copy.kind) : [])];
  }

  /** The values that say here what these said on the original. */
  private translated(original: Agobj, values: NamedValue[]): NamedValue[] {
    const graphName = (original.kind === AGRAPH ? original : original.root).name;
    const translated = new Map(values);
    for (const [name, value] of values) {
      if (CLUSTER_REFERENCES.includes(name)) translated.set(name, this.newNames.get(textOf(value)) ?? value);
      else if (name.endsWith('label') && graphName !== null) translated.set(name, withGraphName(value, graphName));
    }
    const isDirected = Boolean(this.other.desc.directed);
    const changesArrows = original.kind === AGEDGE && isDirected !== Boolean(this.target.desc.directed);
    if (changesArrows && !translated.get('dir')) translated.set('dir', isDirected ? 'forward' : 'none');
    return [...translated];
  }
}

function changesFrom(present: NamedValue[], wanted: NamedValue[]): NamedValue[] {
  const presentByName = new Map(present);
  return wanted.filter(([name, value]) => !sameValue(presentByName.get(name), value));
}

/** For each value that is present and not wanted, the one that stands for Graphviz's default. */
function resetsFrom(present: NamedValue[], wanted: NamedValue[], kind: ObjectKind): NamedValue[] {
  const wantedByName = new Map(wanted);
  const unwanted = present.filter(([name]) => !wantedByName.has(name));
  const resets = unwanted.map(([name]): NamedValue => [name, kind === AGNODE && name === 'label' ? '\\N' : '']);
  return changesFrom(present, resets);
}

/** In its new place, `\G` would show another name. */
function withGraphName(label: Value, name: string): Value {
  return typeof label === 'string' ? label.replace(/\\./g, (escape) => (escape === '\\G' ? name : escape)) : label;
}

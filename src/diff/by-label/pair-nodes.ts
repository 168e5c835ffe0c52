// Pairs nodes by their labels. Subgraphs take part as neighbours of the nodes that they hold.
import { Network, NONE } from '../../algorithms/network/network.js';
import { indexerOf } from '../../graph/collections/sequence.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import { holdsNode, nodeNamed } from '../../graph/nodes.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { ListPairing } from '../list-pairing.js';
import { chosenName, firstLineKey, labelKey } from './label-keys.js';
import { type Evidence, NeighbourPairing } from './neighbour-pairing.js';

/** One of the two graphs. */
export interface Compared {
  graph: Agraph;
  nodes: readonly Agnode[];
  edges: readonly Agedge[];
  subgraphs: readonly Agraph[];
}

type NodeKey = (node: Agnode) => string;

/** The label comes twice, since a change may have left a node in another cell than its partner. */
const LABEL_KEYS: readonly NodeKey[] = [labelKey, labelKey, firstLineKey];

/** @param signatureOf Is equal for objects with the same values. */
export function pairNodesByLabel(
  pairing: ListPairing<Agnode>,
  before: Compared,
  after: Compared,
  signatureOf: (object: Agobj) => string,
): void {
  const both = new BothGraphs(before, after, signatureOf);
  const partners = bestPartners(both, before.nodes.length);
  for (const [vertex, node] of before.nodes.entries()) {
    const partner = partners[vertex]!;
    if (partner !== NONE) pairing.pair(node, both.vertices[partner] as Agnode);
  }
  pairing.pairBy(chosenName);
}

/** One change in a regular graph, such as a grid, misleads the refinement. There the names may do better. */
function bestPartners(both: BothGraphs, oldNodeCount: number): Int32Array {
  const byNeighbours = pairedBy(both, LABEL_KEYS);
  const { partners } = byNeighbours.cells;
  if (!byNeighbours.metEqualKeys || !overrulesNames(both, partners, oldNodeCount)) return partners;
  const network = both.network();
  const lost = countLostLinks(network, both.firstNew, partners);
  if (lost === 0) return partners;
  const byNames = pairedBy(both, [nameAndLabelKey, ...LABEL_KEYS]).cells.partners;
  return countLostLinks(network, both.firstNew, byNames) < lost ? byNames : partners;
}

function pairedBy(both: BothGraphs, nodeKeys: readonly NodeKey[]): NeighbourPairing {
  const { vertices, firstNew } = both;
  const neighbours = new NeighbourPairing(vertices.length, firstNew, both);
  for (const nodeKey of nodeKeys) {
    neighbours.pairBy((vertex) => {
      const object = vertices[vertex]!;
      return object.kind === AGNODE ? `node ${nodeKey(object)}` : `subgraph ${firstLineKey(object)}`;
    });
  }
  return neighbours;
}

function nameAndLabelKey(node: Agnode): string {
  return JSON.stringify([node.name, labelKey(node)]);
}

/** Whether some node has another partner than the one with both its name and its label. */
function overrulesNames(both: BothGraphs, partners: Int32Array, oldNodeCount: number): boolean {
  const labelOf = (vertex: number): string => labelKey(both.vertices[vertex]!);
  return partners.subarray(0, oldNodeCount).some((partner, vertex) => {
    const namesake = both.namesake(vertex);
    return namesake !== NONE && namesake !== partner && labelOf(namesake) === labelOf(vertex);
  });
}

/** How many links of the old graph have no link between the partners of their ends. */
function countLostLinks({ size, tails, heads, isDirected }: Network, firstNew: number, partners: Int32Array): number {
  const keyOf = (tail: number, head: number): number =>
    isDirected || tail < head ? tail * size + head : head * size + tail;
  const newLinks = new Set<number>();
  for (const [link, tail] of tails.entries()) {
    if (tail >= firstNew) newLinks.add(keyOf(tail, heads[link]!));
  }
  const isLost = (tail: number, link: number): boolean =>
    tail < firstNew && !newLinks.has(keyOf(partners[tail]!, partners[heads[link]!]!));
  return tails.filter(isLost).length;
}

/** The vertices are the old nodes and subgraphs, and then the new ones. The first links are the edges. */
class BothGraphs implements Evidence {
  readonly vertices: (Agnode | Agraph)[];
  readonly firstNew: number;
  private readonly placeOfNew: (node: Agnode) => number;
  private readonly linkSignatures = new Map<number, string>();

  constructor(
    private readonly before: Compared,
    private readonly after: Compared,
    private readonly signatureOf: (object: Agobj) => string,
  ) {
    this.vertices = [...before.nodes, ...before.subgraphs, ...after.nodes, ...after.subgraphs];
    this.firstNew = before.nodes.length + before.subgraphs.length;
    this.placeOfNew = indexerOf(after.nodes);
  }

  network(): Network {
    const tails: number[] = [];
    const heads: number[] = [];
    const link = (tail: number, head: number): void => {
      tails.push(tail);
      heads.push(head);
    };
    const sides = [this.before, this.after].map((side, i) => {
      const first = i === 0 ? 0 : this.firstNew;
      const placeOf = indexerOf(side.nodes);
      return { ...side, first, vertexOf: (node: Agnode) => first + placeOf(node) };
    });
    for (const { edges, vertexOf } of sides) {
      for (const { tail, head } of edges) link(vertexOf(tail), vertexOf(head));
    }
    for (const { nodes, subgraphs, first, vertexOf } of sides) {
      for (const [place, subgraph] of subgraphs.entries()) {
        for (const node of subgraph.nodeList.toArray()) link(first + nodes.length + place, vertexOf(node));
      }
    }
    const isDirected = sides.every(({ graph }) => graph.desc.directed);
    return new Network(this.vertices.length, Int32Array.from(tails), Int32Array.from(heads), isDirected);
  }

  vertexValues(vertex: number): string {
    const object = this.vertices[vertex]!;
    return `${labelKey(object)} ${this.signatureOf(object)}`;
  }

  linkValues(link: number): string {
    const edge = this.before.edges[link] ?? this.after.edges[link - this.before.edges.length];
    if (!edge) return '';
    const signature = this.linkSignatures.get(link) ?? `${edge.key ?? ''} ${this.signatureOf(edge)}`;
    this.linkSignatures.set(link, signature);
    return signature;
  }

  namesake(vertex: number): number {
    const { kind, nameValue } = this.vertices[vertex]!;
    const { graph } = this.after;
    const node = kind === AGNODE && nameValue !== null ? nodeNamed(graph, nameValue) : null;
    return node && holdsNode(graph, node) ? this.firstNew + this.placeOfNew(node) : NONE;
  }
}

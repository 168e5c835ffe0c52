// A graph as two tables of texts, and what those leave out.
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { counted } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { compareBytewise, textOf, type Value } from '../../text/value.js';
import { standsForName } from '../common/flat-graph.js';
import { describeAttributes } from '../common/losses.js';
import type { WarningOptions } from '../options.js';
import { GraphView } from '../stored/graph-view.js';
import { Ids } from '../stored/ids.js';

/** Undefined for an empty cell. */
export type Texts = (string | undefined)[];

export interface Sheet {
  kind: typeof AGNODE | typeof AGEDGE;
  /** The names of the columns before the attributes. */
  ownColumns: string[];
  attributes: string[];
  rows(): Iterable<Texts>;
}

/** No reader takes a NUL for text, and UTF-8 has no half of a surrogate pair. */
const UNWRITABLE = /[\0\ud800-\udfff]/u;

export class Sheets {
  private readonly view: GraphView;
  private readonly ids: Ids;
  private readonly lost = new Set<string>();

  constructor(
    graph: Agraph,
    private readonly options: WarningOptions,
  ) {
    this.view = new GraphView(graph, { maxNesting: Infinity });
    this.ids = new Ids(graph);
  }

  ofEdges(): Sheet {
    const { edges, graph } = this.view;
    const type = graph.desc.directed ? [] : ['undirected'];
    const hasKeys = edges.some((edge) => edge.nameValue !== null);
    const ownColumns = ['source', 'target', ...type.map(() => 'type'), ...(hasKeys ? ['key'] : [])];
    return this.sheetOf(AGEDGE, edges, ownColumns, (edge) => [
      this.idOf(edge.tail),
      this.idOf(edge.head),
      ...type,
      ...(hasKeys ? [edge.nameValue === null ? undefined : this.textOf(edge.nameValue, edge)] : []),
    ]);
  }

  ofNodes(): Sheet {
    return this.sheetOf(AGNODE, this.view.nodes, ['id'], (node) => [this.idOf(node)]);
  }

  /** Ask after making the sheets. */
  *losses(hasNodeTable: boolean): Generator<string> {
    const { graph, subgraphs } = this.view;
    if (!hasNodeTable) yield* this.lostOfNodes();
    if (graph.desc.strict) yield 'that the graph is strict';
    if (graph.nameValue !== null) yield "the graph's name";
    if (subgraphs.length > 0) yield counted(subgraphs.length, 'subgraph');
    // `charset` only says how DOT is stored.
    const names = this.attributesOf([graph]).filter((name) => name !== 'charset');
    if (names.length > 0) yield describeAttributes(AGRAPH, names);
    yield* this.lost;
  }

  private *lostOfNodes(): Generator<string> {
    const { nodes, edges } = this.view;
    const ends = new Set<Agnode>();
    for (const { tail, head } of edges) ends.add(tail).add(head);
    const names = this.attributesOf(nodes);
    const losses: string[] = [];
    if (ends.size < nodes.length) losses.push(counted(nodes.length - ends.size, 'isolated node'));
    if (names.length > 0) losses.push(describeAttributes(AGNODE, names));
    const mentioned = [...ends];
    if (mentioned.some((node, i) => i > 0 && node.seq < mentioned[i - 1]!.seq)) losses.push('the order of nodes');
    if (losses.length > 0) yield `${losses.join('; ')} (a table of nodes would)`;
  }

  /** It goes through the rows once, so that a fault or a loss is known before anything is written. */
  private sheetOf<T extends Agnode | Agedge>(
    kind: Sheet['kind'],
    objects: T[],
    ownColumns: string[],
    ownTexts: (object: T) => Texts,
  ): Sheet {
    const attributes = this.attributesOf(objects).map((name) => this.textOf(name, this.view.graph));
    const indexes = new Map(attributes.map((name, i) => [name, ownColumns.length + i]));
    const rowOf = (object: T): Texts => {
      const texts = ownTexts(object).concat(attributes.map(() => undefined));
      for (const [name, value] of this.valuesOf(object)) texts[indexes.get(name)!] = this.textOf(value, object);
      return texts;
    };
    for (const object of objects) rowOf(object);
    return {
      kind,
      ownColumns,
      attributes,
      *rows() {
        for (const object of objects) yield rowOf(object);
      },
    };
  }

  private attributesOf(objects: (Agraph | Agnode | Agedge)[]): string[] {
    const names = new Set<string>();
    for (const object of objects) {
      for (const [name] of this.valuesOf(object)) names.add(name);
    }
    return [...names].sort(compareBytewise);
  }

  /** To Graphviz an empty value is as good as none, except as the label of a node. */
  private valuesOf(object: Agraph | Agnode | Agedge): ReturnType<GraphView['valuesOf']> {
    const isNode = object.kind === AGNODE;
    return this.view.valuesOf(object).filter(([name, value]) => {
      if (value === '') return isNode && name === 'label';
      return !standsForName(object.kind, name, value);
    });
  }

  private idOf(node: Agnode): string {
    if (typeof node.nameValue !== 'string') this.lost.add("that a node's name is HTML or missing");
    return this.textOf(this.ids.ofNode(node), node);
  }

  private textOf(value: Value, owner: Agraph | Agnode | Agedge): string {
    const text = textOf(value);
    if (typeof value !== 'string') this.lost.add('that a value is HTML');
    if (!UNWRITABLE.test(text)) return text;
    const message = `${describe(owner)} has a NUL or a lone surrogate, which CSV cannot hold`;
    throw refusal('unwritable', message, 'JSON and GraphML hold any text', this.options.file);
  }
}

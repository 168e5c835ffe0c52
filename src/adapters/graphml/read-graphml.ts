import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { cite, excerpt } from '../../text/display.js';
import type { Value } from '../../text/value.js';
import { Counts, mostObjectsWithinLimits, occursMoreThan } from '../common/counts.js';
import { Notices } from '../foreign/notices.js';
import type { ForeignOptions } from '../options.js';
import { checkVersion } from '../stored/version.js';
import { OutlineBuilder } from './build-graph.js';
import { valueHandler, valuesInTag } from './data.js';
import { type XmlElement, type Handler, SKIP, XmlDocument } from './elements.js';
import { Keys } from './keys.js';
import type { EdgeOutline, GraphOutline, Key, NodeOutline, Owner, Scope, SubgraphOutline } from './outline.js';
import { GRAPHML_VERSION } from './xml.js';
import { graphicsHandler } from './yed/graphics.js';

/** Nodes without an `agdot:order` keep the order of the file, after those with one. */
const LAST = Number.MAX_SAFE_INTEGER;

/**
 * Reads every graph in a GraphML text or file, such as those of NetworkX, Gephi and yEd. A nested graph is a cluster.
 * It expands no entity that the document defines, and fetches nothing.
 * @throws {@link DotError} with the line of the fault.
 * @example
 * ```ts
 * const [graph] = readGraphml('<graphml><graph edgedefault="directed"><node id="a"/></graph></graphml>');
 * writeDot(graph); // 'digraph {\n  a;\n}\n'
 * ```
 */
export function readGraphml(input: string | Uint8Array, options: ForeignOptions = {}): Agraph[] {
  const document = new XmlDocument(input, options);
  if (!/\S/.test(document.text)) return [];
  // An outline can outgrow the heap before it reaches a limit.
  if (occursMoreThan(document.text, '<', mostObjectsWithinLimits(options))) {
    new GraphmlReader(document, { ...options, strict: false, onWarning() {} }, true).read();
  }
  return new GraphmlReader(document, options, false).read();
}

/** Has a method for each element, which returns the handler of what is inside it. */
class GraphmlReader {
  private readonly graphs: Agraph[] = [];
  private readonly keys: Keys;
  private readonly notices: Notices;
  private readonly keysWithFallbacks: Key[] = [];
  private readonly counts: Counts;
  /** Those of the current graph. A cluster that is among them is not counted again at its nested graph. */
  private readonly subgraphIds = new Set<string>();
  private outline!: GraphOutline;
  private hasRoot = false;
  private isOwn = false;

  /** @param isDryRun Only checks the counts, and keeps no node or edge. */
  constructor(
    private readonly document: XmlDocument,
    private readonly options: ForeignOptions,
    private readonly isDryRun: boolean,
  ) {
    this.counts = new Counts(options, document.fail);
    this.notices = new Notices(options, { text: document.text, place: () => document.place });
    this.keys = new Keys(this.notices);
  }

  read(): Agraph[] {
    this.document.walk({ child: (element) => this.root(element) });
    if (!this.hasRoot) this.document.fail('this is not GraphML: it has no <graphml> element');
    this.notices.finish();
    return this.graphs;
  }

  private root(element: XmlElement): Handler {
    if (element.name !== 'graphml') element.fail('this is not GraphML, whose outermost element is <graphml>');
    this.hasRoot = true;
    const version = element.extra('version');
    this.isOwn = version !== undefined;
    if (version !== undefined) checkVersion('GraphML', Number(version), GRAPHML_VERSION, this.document.fail);
    return {
      child: (child) => {
        if (child.name === 'node' || child.name === 'edge') child.fail(`a <${child.name}> must stand in a <graph>`);
        if (child.name === 'key') return this.key(child);
        if (child.name === 'graph') return this.topGraph(child);
        return child.name === 'data' ? this.fileData(child) : this.other(child);
      },
    };
  }

  private key(element: XmlElement): Handler {
    const key = this.keys.add(element);
    const setFallback = (value: Value): void => {
      key.fallback = String(value);
      this.keysWithFallbacks.push(key);
    };
    return { child: (child) => (child.name === 'default' ? valueHandler(child, setFallback) : SKIP) };
  }

  /** yEd has its images there, which the nodes that show them report. */
  private fileData(element: XmlElement): Handler {
    const leaveOut = (): void => this.notices.leaveOut('the <data> outside the graph', element);
    return {
      text: (text) => (text.trim() === '' ? undefined : leaveOut()),
      child: (child) => (child.name.startsWith('y:') ? SKIP : this.other(child)),
    };
  }

  private topGraph(element: XmlElement): Handler {
    this.counts.startGraph();
    this.subgraphIds.clear();
    const isDirected = edgeDefaultOf(element, true);
    const outline: GraphOutline = {
      isOwn: this.isOwn,
      name: nameOf(element, element.get('id') || null),
      isDirected,
      isStrict: element.extra('strict') === 'true',
      allowsLoops: element.extra('loops') !== 'false',
      hasUndecodedCharset: element.extra('encoding') === 'windows-1252',
      values: valuesInTag(element),
      defaults: [],
      nodes: [],
      edges: [],
      subgraphs: [],
      declared: [],
    };
    this.outline = outline;
    return {
      child: (child) => this.inGraph(child, { group: null, depth: 0, isDirected }),
      close: () => {
        if (this.isDryRun) return;
        const { document, counts, notices } = this;
        const builder = new OutlineBuilder(outline, document, { counts, fail: document.fail, notices }, this.options);
        this.graphs.push(builder.build(this.keysWithFallbacks));
      },
    };
  }

  private inGraph(element: XmlElement, level: Level): Handler {
    switch (element.name) {
      case 'node':
        return this.node(element, level);
      case 'edge':
        return this.edge(element, level);
      case 'key':
        return this.key(element);
      default:
        return this.content(element, level.group ?? this.outline, AGRAPH);
    }
  }

  /** What a graph, a node and an edge may all have inside. */
  private content(element: XmlElement, owner: Owner, kind: ObjectKind): Handler {
    if (element.name === 'data') return this.data(element, owner, kind);
    if (element.name === 'locator') {
      element.fail('this graph is in another file, and agdot fetches none', 'put its content here');
    }
    if (element.name !== 'desc') return this.other(element);
    return valueHandler(element, (value) => owner.values.push(['desc', value]));
  }

  /** An element for which DOT has nothing. A port needs no declaration there. */
  private other(element: XmlElement): Handler {
    if (element.name === 'port') return { child: (child) => this.inPort(child) };
    if (element.name === 'graph') this.notices.leaveOutElements('a graph inside an edge', element);
    else if (element.name === 'hyperedge') this.notices.leaveOutElements('<hyperedge>', element);
    else this.notices.leaveOut(`<${excerpt(element.tagName)}>`, element);
    return SKIP;
  }

  private inPort(element: XmlElement): Handler {
    if (element.name !== 'data') return this.other(element);
    const leaveOut = (): void => this.notices.leaveOut('the values of ports', element);
    return valueHandler(element, (value) => (value === '' ? undefined : leaveOut()));
  }

  private node(element: XmlElement, level: Level): Handler {
    const id = element.require('id');
    const order = Number(element.extra('order') ?? LAST);
    if (!Number.isSafeInteger(order)) element.fail('agdot:order must be a whole number');
    const node: NodeOutline = {
      start: element.start,
      end: element.end,
      id,
      name: nameOf(element, id),
      values: valuesInTag(element),
      order,
      group: level.group,
      isGroup: false,
      holders: element.extra('in'),
    };
    if (!this.isDryRun) this.outline.nodes.push(node);
    return {
      child: (child) => {
        if (child.name === 'graph') return this.nestedGraph(child, node, level);
        return this.content(child, node, AGNODE);
      },
      close: () => {
        this.document.place = node;
        if (!node.isGroup) this.counts.addNodes(1);
      },
    };
  }

  private nestedGraph(element: XmlElement, group: NodeOutline, outer: Level): Handler {
    const level = { group, depth: outer.depth + 1, isDirected: edgeDefaultOf(element, outer.isDirected) };
    group.isGroup = true;
    this.counts.checkNesting(level.depth);
    if (!this.subgraphIds.has(group.id)) this.counts.addObjects(1);
    return { child: (child) => this.inGraph(child, level) };
  }

  private edge(element: XmlElement, level: Level): Handler {
    this.counts.addEdges(1);
    const directed = element.get('directed');
    const edge: EdgeOutline = {
      start: element.start,
      end: element.end,
      source: element.require('source'),
      target: element.require('target'),
      key: nameOf(element, element.get('id') ?? null),
      isDirected: directed === undefined ? level.isDirected : /^(?:true|1)$/i.test(directed),
      values: valuesInTag(element),
      holders: element.extra('in'),
    };
    if (!this.isDryRun) this.outline.edges.push(edge);
    return { child: (child) => this.content(child, edge, AGEDGE) };
  }

  private data(element: XmlElement, owner: Owner, kind: ObjectKind): Handler {
    const { name, isDerived } = this.keys.of(element, kind);
    if (isDerived && this.isOwn) return SKIP;
    const setValue = (value: Value): void => void owner.values.push([name, value]);
    return valueHandler(element, setValue, (child) => {
      if (child.name.startsWith('agdot:')) return this.inStructure(child, this.outline);
      if (!child.name.startsWith('y:')) {
        this.notices.leaveOut(`the XML in ${cite(name)}`, child);
        return SKIP;
      }
      // In agdot's own files, yEd's graphics only repeat the values.
      if (this.isOwn) return SKIP;
      owner.graphics ??= { labels: [] };
      return graphicsHandler(child, owner.graphics, this.notices);
    });
  }

  /** agdot's own elements, for what GraphML has none. */
  private inStructure(element: XmlElement, scope: Scope): Handler {
    if (element.name === 'agdot:subgraph') return this.subgraph(element);
    const key = this.keys.declared(element);
    if (element.name === 'agdot:value') return valueHandler(element, (value) => scope.values.push([key.name, value]));
    if (element.name === 'agdot:default') return valueHandler(element, (value) => scope.defaults.push([key, value]));
    if (element.name === 'agdot:declared') this.outline.declared.push(key);
    return SKIP;
  }

  private subgraph(element: XmlElement): Handler {
    this.counts.addObjects(1);
    const id = element.require('id');
    const subgraph: SubgraphOutline = {
      start: element.start,
      end: element.end,
      id,
      name: nameOf(element, id),
      parent: element.get('parent'),
      values: [],
      defaults: [],
    };
    this.subgraphIds.add(id);
    if (!this.isDryRun) this.outline.subgraphs.push(subgraph);
    return { child: (child) => this.inStructure(child, subgraph) };
  }
}

/** The graph, nested or not, that an element stands in. */
interface Level {
  group: NodeOutline | null;
  depth: number;
  isDirected: boolean;
}

function nameOf(element: XmlElement, id: string | null): Value | null {
  const name = element.exactName();
  return name === undefined ? id : name;
}

function edgeDefaultOf(graph: XmlElement, otherwise: boolean): boolean {
  const word = graph.get('edgedefault')?.toLowerCase();
  if (word === undefined) return otherwise;
  if (word === 'directed' || word === 'undirected') return word === 'directed';
  return graph.fail(`edgedefault must be directed or undirected, not ${cite(word)}`);
}

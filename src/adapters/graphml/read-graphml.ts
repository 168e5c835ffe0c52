import type { NamedValue } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES } from '../../graph/kinds.js';
import { problemAt } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { LineIndex } from '../../text/line-index.js';
import { HtmlString, type Value } from '../../text/value.js';
import { Counts, mostObjectsWithinLimits, occursMoreThan } from '../common/counts.js';
import { type InputOptions, warn } from '../options.js';
import { checkVersion } from '../stored/version.js';
import { OutlineBuilder } from './build-graph.js';
import { type XmlElement, type Handler, SKIP, XmlDocument } from './elements.js';
import type { EdgeOutline, GraphOutline, Key, NodeOutline, Scope, SubgraphOutline } from './outline.js';
import { GRAPHML_VERSION } from './xml.js';
import { yedHandler } from './yed.js';

const KINDS = [AGRAPH, AGNODE, AGEDGE] as const;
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
export function readGraphml(input: string | Uint8Array, options: InputOptions = {}): Agraph[] {
  const document = new XmlDocument(input, options);
  if (!/\S/.test(document.text)) return [];
  // An outline can outgrow the heap before it reaches a limit.
  if (occursMoreThan(document.text, '<', mostObjectsWithinLimits(options))) {
    new GraphmlReader(document, options, true).read();
  }
  return new GraphmlReader(document, options, false).read();
}

/** Has a method for each element, which returns the handler of what is inside it. */
class GraphmlReader {
  private readonly graphs: Agraph[] = [];
  private readonly keys = new Map<string, Key>();
  private readonly keysWithFallbacks: Key[] = [];
  private readonly counts: Counts;
  /** Those of the current graph. A cluster that is among them is not counted again at its nested graph. */
  private readonly subgraphIds = new Set<string>();
  private outline!: GraphOutline;
  private hasRoot = false;
  private hasWarned = false;

  /** @param isDryRun Only checks the counts, and keeps no node or edge. */
  constructor(
    private readonly document: XmlDocument,
    private readonly options: InputOptions,
    private readonly isDryRun: boolean,
  ) {
    this.counts = new Counts(options, document.fail);
  }

  read(): Agraph[] {
    this.document.walk({ child: (element) => this.root(element) });
    if (!this.hasRoot) this.document.fail('this is not GraphML: it has no <graphml> element');
    return this.graphs;
  }

  private root(element: XmlElement): Handler {
    if (element.name !== 'graphml') element.fail('this is not GraphML, whose outermost element is <graphml>');
    this.hasRoot = true;
    const version = element.extra('version');
    if (version !== undefined) checkVersion('GraphML', Number(version), GRAPHML_VERSION, this.document.fail);
    return {
      child: (child) => {
        if (child.name === 'node' || child.name === 'edge') child.fail(`a <${child.name}> must stand in a <graph>`);
        if (child.name === 'key') return this.key(child);
        return child.name === 'graph' ? this.topGraph(child) : SKIP;
      },
    };
  }

  private key(element: XmlElement): Handler {
    const id = element.require('id');
    if (this.keys.has(id)) element.fail(`two keys have the id ${cite(id)}`);
    const name = element.exactText() ?? element.get('attr.name') ?? id;
    const domain = element.get('for') ?? 'all';
    const isGephisEdgeLabel = id === 'edgelabel' && name === 'Edge Label';
    const kinds = KINDS.filter((kind) => domain === 'all' || domain === KIND_NAMES[kind]);
    const key: Key = { name: isGephisEdgeLabel ? 'label' : name, kinds };
    this.keys.set(id, key);
    const setFallback = (value: Value): void => {
      key.fallback = String(value);
      this.keysWithFallbacks.push(key);
    };
    return { child: (child) => (child.name === 'default' ? valueHandler(child, setFallback) : SKIP) };
  }

  private keyOf(element: XmlElement): Key {
    const id = element.require('key');
    return this.keys.get(id) ?? element.fail(`no <key> before this has the id ${cite(id)}`);
  }

  private topGraph(element: XmlElement): Handler {
    this.counts.startGraph();
    this.subgraphIds.clear();
    const isDirected = edgeDefaultOf(element, true);
    const outline: GraphOutline = {
      name: nameOf(element, element.get('id') || null),
      isDirected,
      isStrict: element.extra('strict') === 'true',
      allowsLoops: element.extra('loops') !== 'false',
      hasUndecodedCharset: element.extra('encoding') === 'windows-1252',
      values: [],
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
        this.graphs.push(new OutlineBuilder(outline, this.document, this.counts).build(this.keysWithFallbacks));
      },
    };
  }

  private inGraph(element: XmlElement, level: Level): Handler {
    switch (element.name) {
      case 'node':
        return this.node(element, level);
      case 'edge':
        return this.edge(element, level);
      case 'data':
        return this.data(element, (level.group ?? this.outline).values);
      case 'hyperedge':
        return element.fail('DOT has no hyperedges', 'put a node in its place, with an edge to each end');
      case 'locator':
        return refuseLocator(element);
      default:
        return SKIP;
    }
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
      values: [],
      order,
      group: level.group,
      isGroup: false,
      holders: element.extra('in'),
    };
    if (!this.isDryRun) this.outline.nodes.push(node);
    return {
      child: (child) => {
        if (child.name === 'locator') refuseLocator(child);
        if (child.name === 'graph') return this.nestedGraph(child, node, level);
        return child.name === 'data' ? this.data(child, node.values) : SKIP;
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
      values: portsOf(element),
      holders: element.extra('in'),
    };
    if (!this.isDryRun) this.outline.edges.push(edge);
    return {
      child: (child) => {
        if (child.name === 'graph') child.fail('DOT has no graph inside an edge');
        return child.name === 'data' ? this.data(child, edge.values) : SKIP;
      },
    };
  }

  private data(element: XmlElement, values: NamedValue[]): Handler {
    const { name } = this.keyOf(element);
    const setValue = (value: Value): void => void values.push([name, value]);
    return valueHandler(element, setValue, (child) => {
      if (child.name.startsWith('agdot:')) return this.inStructure(child, this.outline);
      if (child.name.startsWith('y:')) return yedHandler(child, values);
      this.warnOfMarkup(child, name);
      return SKIP;
    });
  }

  /** agdot's own elements, for what GraphML has none. */
  private inStructure(element: XmlElement, scope: Scope): Handler {
    if (element.name === 'agdot:subgraph') return this.subgraph(element);
    const key = this.keyOf(element);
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

  private warnOfMarkup(element: XmlElement, name: string): void {
    if (this.hasWarned || this.isDryRun) return;
    this.hasWarned = true;
    const { text } = this.document;
    const message = `the value of ${cite(name)} is XML, not text; it and all others like it are left out`;
    const problem = problemAt(element, 'ignored-text', message);
    warn(new LineIndex(text).locate(problem, 'warning'), this.options, text);
  }
}

/** The graph, nested or not, that an element stands in. */
interface Level {
  group: NodeOutline | null;
  depth: number;
  isDirected: boolean;
}

/** Gathers the text of an element. One with elements inside has no value. */
function valueHandler(element: XmlElement, take: (value: Value) => void, child?: Handler['child']): Handler {
  let content = '';
  let hasChildren = false;
  return {
    text(text) {
      content += text;
    },
    child(inner) {
      hasChildren = true;
      return child?.(inner) ?? SKIP;
    },
    close() {
      if (hasChildren) return;
      const text = element.exactText() ?? content;
      take(element.extra('html') === 'true' ? new HtmlString(text) : text);
    },
  };
}

function refuseLocator(element: XmlElement): never {
  return element.fail('this graph is in another file, and agdot fetches none', 'put its content here');
}

function nameOf(element: XmlElement, id: string | null): Value | null {
  const name = element.exactName();
  return name === undefined ? id : name;
}

function edgeDefaultOf(graph: XmlElement, otherwise: boolean): boolean {
  const word = graph.get('edgedefault');
  if (word === undefined) return otherwise;
  if (word === 'directed' || word === 'undirected') return word === 'directed';
  return graph.fail(`edgedefault must be directed or undirected, not ${cite(word)}`);
}

function portsOf(edge: XmlElement): NamedValue[] {
  const ports: NamedValue[] = [];
  const tailPort = edge.get('sourceport');
  const headPort = edge.get('targetport');
  if (tailPort !== undefined) ports.push(['tailport', tailPort]);
  if (headPort !== undefined) ports.push(['headport', headPort]);
  return ports;
}

import {
  type Agsym,
  obtainAttribute,
  type OwnValues,
  setDefault,
  setValues,
  shared,
  visibleSymbol,
  withValue,
} from '../graph/attributes/index.js';
import { obtainEdge } from '../graph/edges.js';
import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../graph/kinds.js';
import { isLive } from '../graph/liveness.js';
import { obtainNode } from '../graph/nodes.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { createRoot, refusedName } from '../graph/roots.js';
import { obtainSubgraph } from '../graph/subgraphs.js';
import type * as Ast from '../syntax/ast.js';
import { unknownCharset } from '../syntax/charset.js';
import { charsetKind } from '../text/charset-kind.js';
import { ParseListener } from '../syntax/parser/listener.js';
import { valueOfId } from '../syntax/quoting.js';
import { type Report, StopParsing } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import type { Value } from '../text/value.js';
import { SizeGuard } from './size-guard.js';

/** Gives the root graph that a graph in the file is read into. */
export type RootFactory = (name: Value | null, header: Ast.AstGraph) => Agraph;

export const TARGET_KINDS = { graph: AGRAPH, node: AGNODE, edge: AGEDGE } as const;

/** One side of an edge operator. A subgraph's nodes have no references, and so no ports. */
interface Side {
  nodes: { readonly size: number; toArray(): Agnode[] };
  refs: Ast.AstNodeRef[] | null;
}

/** Builds graphs from statements as they are parsed, with libcgraph's order of effects. It stops at the first error. */
export class Lowering extends ParseListener {
  readonly graphs: Agraph[] = [];
  /** The graph or subgraph whose body is being read. */
  protected scope!: Agraph;
  /** What the node references and subgraphs of the unfinished statements stand for. */
  private readonly operands: (Agnode | Agraph)[] = [];
  /** Where the operands of the innermost statement start; then the same for each enclosing one. */
  private base = 0;
  private readonly outerBases: number[] = [];
  // A run of statements with the same values, or the same ports, shares one list of them.
  private lastValues: OwnValues | null = null;
  private lastPorts: OwnValues | null = null;
  private guard!: SizeGuard;
  private hasReadGraph = false;

  constructor(
    protected readonly report: Report,
    private readonly openRoot: RootFactory = createRoot,
  ) {
    super();
  }

  override openGraph(header: Ast.AstGraph): void {
    if (this.report.failed) return;
    const earlierObjects = this.hasReadGraph ? this.guard.objectsWith(this.scope.root) : 0;
    this.hasReadGraph = true;
    this.scope = this.openRoot(header.id && valueOfId(header.id), header);
    this.graphs.push(this.scope);
    this.guard = new SizeGuard(this.report, { start: header.body.start, desc: this.scope.desc }, earlierObjects);
    this.guard.countGraph();
    this.checkSize({ start: header.start, end: header.body.start + 1 });
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    const name = subgraph.id && valueOfId(subgraph.id);
    const siblings = this.scope.children;
    const countBefore = siblings.size;
    this.scope = obtainSubgraph(this.scope, name) ?? this.refuse('subgraph', name, subgraph);
    if (siblings.size > countBefore) this.guard.countGraph();
    this.outerBases.push(this.base);
    this.operands.push(this.scope);
    this.base = this.operands.length;
    this.checkSize(subgraph);
  }

  override closeSubgraph(_subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    this.scope = this.scope.parent!;
    this.base = this.outerBases.pop()!;
  }

  override node(ref: Ast.AstNodeRef): void {
    if (this.report.failed) return;
    const name = valueOfId(ref.id);
    const node = obtainNode(this.scope, name) ?? this.refuse('node', name, ref);
    this.operands.push(node);
    this.checkSize(ref);
    this.onNode(node, ref);
  }

  override statement(statement: Ast.AstStatement): void {
    if (this.report.failed) return;
    if (statement.type === 'EdgeStatement') {
      this.edgeStatement(statement);
    } else if (statement.type === 'Attribute') {
      this.setDefaults(AGRAPH, [statement]);
    } else if (statement.type === 'DefaultsStatement') {
      const lists = statement.attributeLists;
      const attributes = lists.length === 1 ? lists[0]!.attributes : lists.flatMap((list) => list.attributes);
      this.setDefaults(TARGET_KINDS[statement.target], attributes);
    } else {
      this.nodeOrSubgraphStatement(statement.attributeLists);
    }
    // This is quicker than setting the length.
    while (this.operands.length > this.base) this.operands.pop();
  }

  // These do nothing here. Through them, source/origins/ follows each effect of a statement.

  protected onNode(_node: Agnode, _ref: Ast.AstNodeRef): void {}

  /** Called before the edge gets its ports and values. `edge` is null where a strict graph dropped it. */
  protected onEdge(
    _edge: Agedge | null,
    _statement: Ast.AstEdgeStatement,
    _tail?: Ast.AstNodeRef,
    _head?: Ast.AstNodeRef,
  ): void {}

  protected onDefault(_kind: ObjectKind, _attribute: Ast.AstAttribute): void {}

  /** An attribute in the lists of a node, edge or subgraph statement. */
  protected onListed(_kind: ObjectKind, _attribute: Ast.AstAttribute): void {}

  /** The object has got the values of those lists. */
  protected onListApplied(_object: Agnode | Agedge): void {}

  protected onPort(_edge: Agedge, _name: string, _value: Value, _ref: Ast.AstNodeRef): void {}

  /** After a bare subgraph, the attributes are declared and set on nothing. */
  private nodeOrSubgraphStatement(lists: Ast.AstAttributeList[]): void {
    const values = this.bind(AGNODE, lists);
    if (!values) return;
    for (let i = this.base; i < this.operands.length; i++) {
      const operand = this.operands[i]!;
      if (operand.kind === AGNODE && this.survives(operand)) this.applyList(operand, values);
    }
  }

  private applyList(object: Agnode | Agedge, values: OwnValues): void {
    setValues(object, values);
    this.onListApplied(object);
  }

  private setDefaults(kind: ObjectKind, attributes: Ast.AstAttribute[]): void {
    const { scope } = this;
    const settable = attributes.filter(({ name }) => kind !== AGEDGE || name.value !== 'key');
    const declarations = settable.map(({ name }) => this.declare(kind, name.value));
    settable.forEach((attribute, i) => {
      const { name, value } = attribute;
      const declaration = declarations[i]!;
      const isFixed = !scope.parent && visibleSymbol(scope, declaration).fixed;
      if (!isFixed) {
        setDefault(scope, declaration, valueOfId(value), 'statement');
        this.onDefault(kind, attribute);
      }
      const isCharset = kind === AGRAPH && !scope.parent && name.value === 'charset';
      if (isCharset && charsetKind(value.value) === 'other') this.report.warn(unknownCharset(value));
    });
  }

  private edgeStatement(statement: Ast.AstEdgeStatement): void {
    const { ends, attributeLists } = statement;
    const values = this.bind(AGEDGE, attributeLists);
    const key = attributeLists.length > 0 ? keyOf(attributeLists) : null;
    const first = ends[0]!;
    const second = ends[1]!;
    // Nearly every statement joins one node to another.
    if (this.operands.length - this.base === 2 && first.type === 'NodeList' && second.type === 'NodeList') {
      const tail = this.operands[this.base] as Agnode;
      const head = this.operands[this.base + 1] as Agnode;
      return this.connect(statement, tail, first.nodes[0], head, second.nodes[0], key, values);
    }
    this.connectAll(statement, key, values);
  }

  /** Makes the edges of a chain or a product. */
  private connectAll(statement: Ast.AstEdgeStatement, key: Value | null, values: OwnValues | null): void {
    // The size of `{...} -> {...}` is checked before it expands.
    let statedEdges = 0;
    this.eachOperator(statement, (tails, heads) => {
      statedEdges += tails.nodes.size * heads.nodes.size;
    });
    this.checkSize(statement, statedEdges);
    const { state } = this.scope;
    const edgesBefore = state.edgeCount;
    this.eachOperator(statement, (tails, heads) => {
      // Beside an empty side, a large subgraph must cost nothing.
      if (tails.nodes.size === 0 || heads.nodes.size === 0) return;
      const headNodes = heads.nodes.toArray();
      tails.nodes.toArray().forEach((tail, t) => {
        headNodes.forEach((head, h) =>
          this.connect(statement, tail, tails.refs?.[t], head, heads.refs?.[h], key, values),
        );
      });
    });
    const mergedEdges = statedEdges - (state.edgeCount - edgesBefore);
    // One merged edge for each operator is free, since it costs no more than reading the operator does.
    const operators = statement.ends.length - 1;
    this.guard.checkMerged(mergedEdges - operators, statement);
  }

  private eachOperator({ ends }: Ast.AstEdgeStatement, visit: (tails: Side, heads: Side) => void): void {
    let at = this.base;
    let tails: Side | undefined;
    for (const end of ends) {
      const heads = this.side(end, at);
      at += heads.refs?.length ?? 1;
      if (tails) visit(tails, heads);
      tails = heads;
    }
  }

  private side(end: Ast.AstEdgeEnd, at: number): Side {
    if (end.type === 'Subgraph') return { nodes: (this.operands[at] as Agraph).nodeList, refs: null };
    const size = end.nodes.length;
    return { nodes: { size, toArray: () => this.operands.slice(at, at + size) as Agnode[] }, refs: end.nodes };
  }

  private checkSize(span: Span, comingEdges = 0): void {
    const { nodeList, edgeList } = this.scope.root;
    this.guard.check(nodeList.size, edgeList.size + comingEdges, this.operands.length, span);
  }

  private connect(
    statement: Ast.AstEdgeStatement,
    tail: Agnode,
    tailRef: Ast.AstNodeRef | undefined,
    head: Agnode,
    headRef: Ast.AstNodeRef | undefined,
    key: Value | null,
    values: OwnValues | null,
  ): void {
    const { scope } = this;
    if (!this.survives(tail) || !this.survives(head)) return;
    // Only a callback can have taken the nodes out of the scope.
    const holdsEnds = scope.state.hooks === null;
    const edge = obtainEdge(scope, tail, head, key, holdsEnds);
    this.checkSize(statement);
    if (!edge && !scope.desc.strict && !scope.desc.no_loop) this.refuse('edge', key, statement);
    this.onEdge(edge, statement, tailRef, headRef);
    if (!edge || !this.survives(edge)) return;
    if (tailRef?.port || headRef?.port) {
      // An undirected edge that already exists may run the other way.
      if (edge.tail === tail) this.setPorts(edge, tailRef, headRef);
      else this.setPorts(edge, headRef, tailRef);
    }
    if (values) this.applyList(edge, values);
  }

  private setPorts(edge: Agedge, tailRef: Ast.AstNodeRef | undefined, headRef: Ast.AstNodeRef | undefined): void {
    const tailPort = this.withPort(null, edge, 'tailport', tailRef);
    const ports = this.withPort(tailPort, edge, 'headport', headRef);
    if (!ports) return;
    this.lastPorts = shared(ports, this.lastPorts);
    setValues(edge, this.lastPorts);
  }

  /** Adds the port of `ref` to `ports`, if it has one. */
  private withPort(ports: OwnValues | null, edge: Agedge, name: string, ref?: Ast.AstNodeRef): OwnValues | null {
    if (!ref?.port) return ports;
    const value = ref.compass ? `${ref.port.value}:${ref.compass.value}` : valueOfId(ref.port);
    this.onPort(edge, name, value, ref);
    return withValue(ports, this.declare(AGEDGE, name), value);
  }

  /** Declares the attributes in the lists, and pairs each with its last value. */
  private bind(kind: ObjectKind, lists: Ast.AstAttributeList[]): OwnValues | null {
    let values: OwnValues | null = null;
    for (const { attributes } of lists) {
      for (const attribute of attributes) {
        const name = attribute.name.value;
        if (kind === AGEDGE && name === 'key') continue;
        values = withValue(values, this.declare(kind, name), valueOfId(attribute.value));
        this.onListed(kind, attribute);
      }
    }
    if (!values) return null;
    this.lastValues = shared(values, this.lastValues);
    return this.lastValues;
  }

  private declare(kind: ObjectKind, name: string): Agsym {
    return obtainAttribute(this.scope, kind, name);
  }

  /** A callback may have deleted what the statement is about. */
  private survives(object: Agnode | Agedge): boolean {
    return this.scope.state.hooks === null || (isLive(object) && isLive(this.scope));
  }

  private refuse(kind: string, name: Value | null, { start, end }: Span): never {
    this.report.error({ code: 'invalid-format', message: refusedName(kind, name), start, end });
    throw new StopParsing();
  }
}

/** The key that an edge statement gives its edges: the last one written. */
function keyOf(lists: Ast.AstAttributeList[]): Value | null {
  let key: Ast.AstId | null = null;
  for (const { attributes } of lists) {
    for (const { name, value } of attributes) {
      if (name.value === 'key') key = value;
    }
  }
  return key && valueOfId(key);
}

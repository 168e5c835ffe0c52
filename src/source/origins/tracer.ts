import type { OwnValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import { valueOfId } from '../../syntax/quoting.js';
import type { Report } from '../../syntax/report.js';
import type { Value } from '../../text/value.js';
import { Lowering } from '../../reader/lowering.js';
import { Origins } from './origins.js';
import { type SettingPlace, Setting } from './setting.js';

/** An edge operator's effect on one pair of nodes. A subgraph's nodes have no references. */
export interface Connection {
  /** Null where a strict graph dropped it. */
  edge: Agedge | null;
  statement: Ast.AstEdgeStatement;
  tail: Ast.AstNodeRef | undefined;
  head: Ast.AstNodeRef | undefined;
}

/** Hears of each step of the reading. `scope` is the graph or subgraph whose body the thing stands in. */
export interface TraceListener {
  comment?: (comment: Ast.AstComment) => void;
  /** A `name=value`, except for an edge's key and what follows a bare subgraph: those set no attribute. */
  setting?: (setting: Setting, statement: Ast.AstStatement, attribute: Ast.AstAttribute) => void;
  node?: (node: Agnode, ref: Ast.AstNodeRef, scope: Agraph) => void;
  subgraph?: (subgraph: Agraph, syntax: Ast.AstSubgraph) => void;
  edge?: (connection: Connection, scope: Agraph) => void;
  /** The statement is complete, and has had its effects. */
  statement?: (statement: Ast.AstStatement, scope: Agraph) => void;
  /** The graph, which is `origins.root`, is complete. */
  graph?: (origins: Origins, syntax: Ast.AstGraph) => void;
}

type Handlers = { [Event in keyof TraceListener]-?: NonNullable<TraceListener[Event]>[] };

/** Builds the same graphs as plain reading, records their {@link Origins}, and hands both to its listeners. */
export class Tracer extends Lowering {
  private readonly handlers: Handlers = {
    comment: [],
    setting: [],
    node: [],
    subgraph: [],
    edge: [],
    statement: [],
    graph: [],
  };
  /** Of the latest graph. */
  origins!: Origins;
  /** The statement that is being read. */
  private current!: Ast.AstStatement;
  /** The settings in the lists of the current statement. */
  private list: OwnValues | null = null;

  constructor(report: Report, listeners: readonly TraceListener[]) {
    super(report);
    const { handlers } = this;
    for (const { comment, setting, node, subgraph, edge, statement, graph } of listeners) {
      if (comment) handlers.comment.push(comment);
      if (setting) handlers.setting.push(setting);
      if (node) handlers.node.push(node);
      if (subgraph) handlers.subgraph.push(subgraph);
      if (edge) handlers.edge.push(edge);
      if (statement) handlers.statement.push(statement);
      if (graph) handlers.graph.push(graph);
    }
  }

  override comment(comment: Ast.AstComment): void {
    for (const handle of this.handlers.comment) handle(comment);
  }

  override openGraph(header: Ast.AstGraph): void {
    if (this.report.failed) return;
    super.openGraph(header);
    this.origins = new Origins(this.scope);
  }

  override closeGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    // The graph lives on only if a listener keeps it.
    this.graphs.pop();
    for (const handle of this.handlers.graph) handle(this.origins, graph);
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    const parent = this.scope;
    super.openSubgraph(subgraph);
    this.origins.noteObject(this.scope, parent);
    for (const handle of this.handlers.subgraph) handle(this.scope, subgraph);
  }

  override statement(statement: Ast.AstStatement): void {
    if (this.report.failed) return;
    this.current = statement;
    this.list = null;
    super.statement(statement);
    for (const handle of this.handlers.statement) handle(statement, this.scope);
  }

  protected override onNode(node: Agnode, ref: Ast.AstNodeRef): void {
    this.origins.noteObject(node, this.scope);
    for (const handle of this.handlers.node) handle(node, ref, this.scope);
  }

  protected override onEdge(
    edge: Agedge | null,
    statement: Ast.AstEdgeStatement,
    tail?: Ast.AstNodeRef,
    head?: Ast.AstNodeRef,
  ): void {
    if (edge) this.origins.noteObject(edge, this.scope);
    const connection = { edge, statement, tail, head };
    for (const handle of this.handlers.edge) handle(connection, this.scope);
  }

  protected override onDefault(kind: ObjectKind, attribute: Ast.AstAttribute): void {
    const place = kind === AGRAPH ? 'graph-attribute' : 'default';
    this.origins.noteDefault(this.recordSetting(place, kind, attribute));
  }

  protected override onListed(kind: ObjectKind, attribute: Ast.AstAttribute): void {
    if (this.current.type === 'SubgraphStatement') return;
    const place = namesOneObject(this.current) ? 'own-list' : 'shared-list';
    this.list = this.origins.listWith(this.list, this.recordSetting(place, kind, attribute));
  }

  protected override onListApplied(object: Agnode | Agedge): void {
    if (this.list) this.origins.noteList(object, this.list);
  }

  protected override onPort(edge: Agedge, name: string, value: Value, ref: Ast.AstNodeRef): void {
    const { start } = ref.port!;
    const setting = new Setting(
      'port',
      this.scope,
      AGEDGE,
      name,
      value,
      { start, end: start },
      { start, end: ref.end },
    );
    this.origins.noteList(edge, this.origins.listWith(null, setting));
  }

  /** Makes the attribute's record, and tells the listeners of it. */
  private recordSetting(place: SettingPlace, kind: ObjectKind, attribute: Ast.AstAttribute): Setting {
    const { name, value } = attribute;
    const setting = new Setting(place, this.scope, kind, name.value, valueOfId(value), name, value);
    for (const handle of this.handlers.setting) handle(setting, this.current, attribute);
    return setting;
  }
}

/** Whether the statement is about a single node, or an edge between two single nodes. */
export function namesOneObject(statement: Ast.AstStatement): boolean {
  if (statement.type === 'NodeStatement') return statement.nodes.length === 1;
  return statement.type === 'EdgeStatement' && statement.ends.length === 2 && statement.ends.every(isOneNode);
}

function isOneNode(end: Ast.AstEdgeEnd): boolean {
  return end.type === 'NodeList' && end.nodes.length === 1;
}

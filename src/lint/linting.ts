import { Lowering } from '../reader/lowering.js';
import { AGEDGE, type ObjectKind } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type * as Ast from '../syntax/ast.js';
import type { Report } from '../syntax/report.js';
import type { Value } from '../text/value.js';
import type { RuleListener } from './rule.js';
import { Setting } from './setting.js';
import type { Suppressions } from './suppressions.js';

type Handlers = { [Event in keyof RuleListener]-?: NonNullable<RuleListener[Event]>[] };

/** Builds graphs whose values are {@link Setting}s, and tells the rules of each step. */
export class Linting extends Lowering {
  private readonly handlers: Handlers;
  private current!: Ast.AstStatement;

  constructor(
    report: Report,
    listeners: readonly RuleListener[],
    private readonly suppressions?: Suppressions,
  ) {
    super(report);
    const of = <Event extends keyof RuleListener>(event: Event): NonNullable<RuleListener[Event]>[] =>
      listeners.flatMap((listener) => listener[event] ?? []);
    this.handlers = {
      setting: of('setting'),
      node: of('node'),
      edge: of('edge'),
      statement: of('statement'),
      graph: of('graph'),
      file: of('file'),
    };
  }

  override comment(comment: Ast.AstComment): void {
    this.suppressions?.comment(comment);
  }

  override statement(statement: Ast.AstStatement): void {
    if (this.report.failed) return;
    this.current = statement;
    super.statement(statement);
    this.suppressions?.complete(statement);
    for (const handle of this.handlers.statement) handle(statement, this.scope);
  }

  override closeGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    const root = this.graphs.pop()!;
    this.suppressions?.complete(graph);
    for (const handle of this.handlers.graph) handle(root, graph);
  }

  finish(): void {
    for (const handle of this.handlers.file) handle(this.report.warnings);
  }

  protected override attributeValue(kind: ObjectKind, { name, value }: Ast.AstAttribute): Value {
    const setting = new Setting(kind, name.value, name, value);
    // What follows a bare subgraph is set on nothing.
    if (this.current.type !== 'SubgraphStatement') {
      for (const handle of this.handlers.setting) handle(setting, this.scope, this.current);
    }
    return setting;
  }

  protected override portValue(name: string, ref: Ast.AstNodeRef): Value {
    const { port, end } = ref;
    const value = String(super.portValue(name, ref));
    return new Setting(
      AGEDGE,
      name,
      { start: port!.start, end: port!.start },
      { kind: 'name', value, start: port!.start, end },
    );
  }

  protected override mentioned(node: Agnode, ref: Ast.AstNodeRef): void {
    for (const handle of this.handlers.node) handle(node, ref, this.scope);
  }

  protected override connected(
    edge: Agedge | null,
    statement: Ast.AstEdgeStatement,
    tail?: Ast.AstNodeRef,
    head?: Ast.AstNodeRef,
  ): void {
    const connection = { edge, statement, tail, head };
    for (const handle of this.handlers.edge) handle(connection, this.scope);
  }
}

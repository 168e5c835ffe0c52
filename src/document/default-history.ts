// Which statement of the source gave each version of a default in the program's graph.
import { ownDefaultAt } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, type ObjectKind } from '../graph/kinds.js';
import { Lowering } from '../reader/lowering.js';
import type * as Ast from '../syntax/ast.js';
import { valueOfId } from '../syntax/quoting.js';
import type { Report } from '../syntax/report.js';
import { sameValue, type Value } from '../text/value.js';

/** A `name=value` that sets a default or a graph's attribute. */
export interface DefaultSetting {
  scope: Agraph;
  offset: number;
  name: string;
  value: Value;
  /** The time of its kind's symbol table, once it has taken effect. */
  time: number;
}

/** The settings of one root graph by kind, in source order. It lacks those that were replaced before anything saw them. */
export type DefaultHistory = Record<ObjectKind, DefaultSetting[]>;

/** Builds the program's graphs, and a history for each. */
export class HistoryRecorder extends Lowering {
  readonly histories: DefaultHistory[] = [];
  private followsDefaults = false;

  /** @param keepsUnseen Keeps the defaults that no object has taken, for one that may be added there. */
  constructor(
    report: Report,
    private readonly keepsUnseen: boolean,
  ) {
    super(report);
  }

  override openGraph(header: Ast.AstGraph): void {
    super.openGraph(header);
    this.histories.push([[], [], []]);
  }

  override statement(statement: Ast.AstStatement): void {
    const setsDefaults = statement.type === 'DefaultsStatement';
    if (setsDefaults && !this.followsDefaults) this.keepDefaults();
    this.followsDefaults = setsDefaults;
    super.statement(statement);
  }

  override closeGraph(): void {
    this.keepDefaults();
    const history = this.histories.at(-1)!;
    for (const { kind } of this.scope.state.tables) {
      const isKept = ({ scope, name, value, time }: DefaultSetting): boolean =>
        sameValue(ownDefaultAt(scope, kind, name, time), value);
      history[kind] = history[kind].filter(isKept);
    }
  }

  protected override onDefault(kind: ObjectKind, { start, name, value }: Ast.AstAttribute): void {
    const { scope } = this;
    const { time } = scope.state.tables[kind];
    this.histories.at(-1)![kind].push({ scope, offset: start, name: name.value, value: valueOfId(value), time });
  }

  /** A default that a snapshot has seen is never overwritten. */
  private keepDefaults(): void {
    if (!this.keepsUnseen) return;
    const { scope } = this;
    for (const kind of [AGNODE, AGEDGE] as const) scope.state.tables[kind].snapshot(scope);
  }
}

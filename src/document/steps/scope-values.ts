// Brings the attributes of graphs and subgraphs, and their defaults for nodes and edges, up to date. All three are
// inherited by what is created after them, so a value goes only where nothing inherits it that should not.
import { EffectiveValues, type ValueSet } from '../../graph/attributes/index.js';
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { type Statement, statementsBefore } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import { sameValue, type Value } from '../../text/value.js';
import type { Pass } from '../pass.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import {
  attributesSetBy,
  editAttributeStatement,
  isAttributeStatement,
  setsKind,
  attributeStatementsIn,
} from '../attribute-statements.js';
import type { ValueChanges } from '../../source/editing/attribute-lists.js';
import type { Gap } from '../../source/editing/draft.js';
import type { Line } from '../../source/editing/insertion.js';
import { type InheritanceBounds, inheritanceBoundsOf, setsItself } from './inheritance.js';

export function editScopeValues(pass: Pass): void {
  editValuesOfKinds(pass, [AGRAPH, AGNODE, AGEDGE]);
}

export function editGraphValues(pass: Pass): void {
  editValuesOfKinds(pass, [AGRAPH]);
}

export function editDefaults(pass: Pass): void {
  editValuesOfKinds(pass, [AGNODE, AGEDGE]);
}

function editValuesOfKinds(pass: Pass, kinds: ObjectKind[]): void {
  const written = new EffectiveValues();
  const wanted = new EffectiveValues();
  for (const kind of kinds) {
    const valuesOf = (values: EffectiveValues, graph: Agraph): ValueSet =>
      kind === AGRAPH ? values.of(graph) : values.defaultsIn(graph, kind);
    // The names that are being edited in each graph or above it. Below, they wait for the next pass.
    const edited = new Map<Agraph | null, string[]>();
    for (const scope of descendants(pass.sourceIndex.root)) {
      if (pass.pairing.spelling.has(scope)) continue;
      const wantedScope = pass.pairing.wanted(scope)!;
      const waiting = edited.get(scope.parent) ?? [];
      edited.set(scope, waiting);
      // Without defaults of their own, both have those of their parents.
      if (kind !== AGRAPH && !scope.localDefaults[kind] && !wantedScope.localDefaults[kind]) continue;
      const has = valuesOf(written, scope);
      const wants = valuesOf(wanted, wantedScope);
      const changes: ValueChanges = new Map();
      for (const name of has.differences(wants).names()) {
        if (waiting.includes(name)) continue;
        const value = wants.get(name);
        const isInherited = kind !== AGRAPH || sameValue(value, written.inheritedBy(scope).get(name));
        const isOnlyWritten = setsItself(scope, kind, name) && !setsItself(wantedScope, kind, name);
        if (isOnlyWritten && isInherited) changes.set(name, undefined);
        else if (!sameValue(has.get(name), value ?? '')) changes.set(name, value ?? '');
      }
      if (changes.size > 0) editScope(pass, scope, kind, changes);
      edited.set(scope, [...waiting, ...changes.keys()]);
    }
  }
}

function editScope(pass: Pass, scope: Agraph, kind: ObjectKind, changes: ValueChanges): void {
  const statements = attributeStatementsIn(pass, scope, kind);
  const byStatement = new Map<Statement, [string, Value | undefined][]>();
  // The values that need a new statement, by the new lines of the gap that it goes in.
  const byGap = new Map<Line[], [string, Value][]>();
  for (const [name, value] of changes) {
    const setters = statements.filter((each) => attributesSetBy(pass, each).some((set) => set.name.value === name));
    if (value === undefined) {
      for (const setter of setters) append(byStatement, setter, [name, value]);
      continue;
    }
    if (kind === AGEDGE) refuseKeyAttribute([[name, value]]);
    const bounds = inheritanceBoundsOf(pass, scope, kind, name, value);
    const last = setters.at(-1);
    const gap = gapFor(pass, scope, kind, bounds);
    const target = last && last.start > bounds.lastOffsetThatMustNotInherit ? last : listBefore(gap, kind);
    if (target) append(byStatement, target, [name, value]);
    else append(byGap, pass.draft.linesAt(gap), [name, value]);
  }

  const inOrder = [...byStatement].sort(([a], [b]) => a.start - b.start);
  for (const [statement, entries] of inOrder) editAttributeStatement(pass, statement, new Map(entries));
  const { habits } = pass.draft;
  for (const [lines, entries] of byGap) {
    const assignments = entries.map(([name, value]) =>
      pass.natural ? habits.statement(name, value) : habits.attribute(name, value),
    );
    lines.push(...(kind === AGRAPH ? assignments : [KIND_NAMES[kind] + habits.list(entries)]));
  }
}

/** At the top if all that would inherit the value want it. Else before the first that wants it, or at the end. */
function gapFor({ sourceIndex }: Pass, scope: Agraph, kind: ObjectKind, bounds: InheritanceBounds): Gap {
  const { lastOffsetThatMustNotInherit: after, nextOffsetThatShouldInherit: before } = bounds;
  const blocks = sourceIndex.blocksOf(scope);
  if (after < 0) {
    const block = blocks[0]!;
    const firstOther = block.statements.findIndex((statement) => !isAttributeStatement(statement));
    const leading = firstOther < 0 ? block.statements : block.statements.slice(0, firstOther);
    const lastAlike = leading.findLastIndex((statement) => setsKind(statement, kind));
    const isFirstOfKind = lastAlike < 0 && kind !== AGRAPH;
    return { block, index: isFirstOfKind ? leading.length : lastAlike + 1 };
  }
  const block = blocks.find(({ syntax }) => syntax.end > before) ?? blocks.at(-1)!;
  const latest = before === Infinity ? block.statements.length : statementsBefore(block, before + 1) - 1;
  return { block, index: Math.max(latest, statementsBefore(block, after + 1)) };
}

/** A `graph [...]`, `node [...]` or `edge [...]` that stands right before a gap, and can take one more value. */
function listBefore({ block, index }: Gap, kind: ObjectKind): Statement | undefined {
  const previous = block.statements[index - 1];
  return previous?.type === KIND_NAMES[kind] ? previous : undefined;
}

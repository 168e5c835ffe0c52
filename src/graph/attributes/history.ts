// The defaults of earlier times.
import { sameValue, type Value } from '../../text/value.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import { currentDefault, defaultedIn, inherited, setGraphValue } from './defaults.js';
import { valueAmong, withValue } from './own-values.js';
import { type Agsym, isDeclared, versionAt } from './symbols.js';
import type { NamedValue } from './value-set.js';

/** The default that `graph` itself had at a time. */
export function ownDefaultAt(graph: Agraph, kind: ObjectKind, name: string, time: number): Value | undefined {
  const declaration = graph.state.tables[kind].byName.get(name);
  const symbol = declaration && graph.localDefaults[kind]?.get(declaration);
  return symbol && versionAt(symbol, time)?.value;
}

/**
 * Gives a new object the defaults that `scope` had at `time`. Those that have been set after `keptSince` still apply.
 */
export function backdate(object: Agobj, scope: Agraph, time: number, keptSince: number): void {
  const then = { scope, time };
  const differing = [...defaultedIn(scope, object.kind)].filter(
    (declaration) =>
      isDeclared(declaration) && !sameValue(inherited(then, declaration), currentDefault(scope, declaration)),
  );
  const kept = differing.filter((declaration) => isSetAfter(scope, declaration, keptSince));
  if (kept.length === differing.length) {
    object.defaults = scope.state.tables[object.kind].snapshot(scope);
    return;
  }
  object.defaults = then;
  for (const declaration of kept) {
    const value = currentDefault(scope, declaration) ?? '';
    if (object.kind === AGRAPH) setGraphValue(object, declaration, value);
    else object.values = withValue(object.values, declaration, valueAmong(object.values, declaration) ?? value);
  }
}

/** The values that `backdate` gives an object. */
export function backdatedDefaults(scope: Agraph, kind: ObjectKind, time: number, keptSince: number): NamedValue[] {
  return [...defaultedIn(scope, kind)].filter(isDeclared).flatMap((declaration): NamedValue[] => {
    const value = inherited({ scope, time: isSetAfter(scope, declaration, keptSince) ? Infinity : time }, declaration);
    return value === undefined ? [] : [[declaration.name, value]];
  });
}

function isSetAfter(scope: Agraph, declaration: Agsym, time: number): boolean {
  for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
    const version = graph.localDefaults[declaration.kind]?.get(declaration)?.versions.at(-1);
    if (version && version.time > time) return true;
    if (version?.value !== undefined) return false;
  }
  return false;
}

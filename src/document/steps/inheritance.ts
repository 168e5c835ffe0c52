// Which objects would inherit a value that a graph or a subgraph sets.
import { EffectiveValues, ownDefaults, valueNamed } from '../../graph/attributes/index.js';
import { bySequence } from '../../graph/collections/sequence.js';
import { descendants } from '../../graph/descendants.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { sameValue, type Value } from '../../text/value.js';
import { creationOf, type Pass } from '../pass.js';

export interface InheritanceBounds {
  /** Where the last object is created that must not get the value, or -1. */
  lastOffsetThatMustNotInherit: number;
  /** Where the next object after that is created that should get it, or Infinity. */
  nextOffsetThatShouldInherit: number;
}

/** To Graphviz an empty value is the same as none, except that a node without a label shows its name. */
export function differsFromEmpty(kind: ObjectKind, name: string): boolean {
  return kind === AGNODE && name === 'label';
}

export function setsItself(graph: Agraph, kind: ObjectKind, name: string): boolean {
  return ownDefaults(graph, kind).some(([own]) => own === name);
}

export function inheritanceBoundsOf(
  { sourceIndex, pairing }: Pass,
  scope: Agraph,
  kind: ObjectKind,
  name: string,
  value: Value,
): InheritanceBounds {
  const values = new EffectiveValues();
  const wantedValues = new EffectiveValues();
  const inherits = (object: Agobj): boolean => {
    const hasOwn =
      object.kind === AGRAPH ? setsItself(object, kind, name) : values.ownOf(object).get(name) !== undefined;
    if (hasOwn) return false;
    let graph: Agraph | null = object.defaults.scope;
    while (graph && graph !== scope && !setsItself(graph, kind, name)) graph = graph.parent;
    return graph === scope;
  };

  const unset = differsFromEmpty(kind, name) ? undefined : '';
  const candidates = objectsIn(scope, kind).filter((object) => pairing.wanted(object));
  const mustNotInherit = (object: Agobj): boolean => {
    const wanted = pairing.wanted(object)!;
    const isWanted = (other: Value | undefined): boolean => sameValue(other ?? unset, value);
    // One that has a value of its own over this very default gets that in a later step.
    const isOverridden = (): boolean => value !== '' && isWanted(wantedValues.inheritedBy(wanted).get(name));
    return inherits(object) && !isWanted(valueNamed(wanted, name)) && !isOverridden();
  };
  const last = candidates.findLastIndex(mustNotInherit);
  const next = candidates.slice(last + 1).find(inherits);
  return {
    lastOffsetThatMustNotInherit: last < 0 ? -1 : creationOf(sourceIndex, candidates[last]!),
    nextOffsetThatShouldInherit: next ? creationOf(sourceIndex, next) : Infinity,
  };
}

/** In order of creation. */
function objectsIn(scope: Agraph, kind: ObjectKind): Agobj[] {
  if (kind !== AGRAPH) return (kind === AGNODE ? scope.nodeList : scope.edgeList).toArray();
  return descendants(scope).slice(1).sort(bySequence);
}

// Changes in words, one to a line.
import { isBare } from '../syntax/quoting.js';
import { printable } from '../text/display.js';
import type { Value } from '../text/value.js';
import type { Change, ObjectRef, PresenceChange } from './changes.js';

/** The mark at the start of a change's line: added, removed or changed. */
export function signOf({ type }: Change): '+' | '-' | '~' {
  if (type === 'added') return '+';
  return type === 'removed' ? '-' : '~';
}

/** Such as `~ node a: color was red, is blue`. */
export function describeChange(change: Change): string {
  return printable(`${signOf(change)} ${subjectOf(change.object)}${detailOf(change)}`);
}

function shown(value: Value): string {
  if (typeof value !== 'string') return `<${value.text}>`;
  return isBare(value) ? value : `"${value.replaceAll('"', '\\"')}"`;
}

function shownOr(value: Value | null, ifAbsent: string): string {
  return value === null ? ifAbsent : shown(value);
}

function subjectOf(object: ObjectRef): string {
  switch (object.kind) {
    case 'graph':
      return object.name === null ? 'graph' : `graph ${shown(object.name)}`;
    case 'subgraph': {
      const path = object.path.map((name, i) => object.labels?.[i] || name);
      return `subgraph ${path.map((name) => shownOr(name, '(anonymous)')).join(' / ')}`;
    }
    case 'node':
      return `node ${shown(object.label ?? object.name)}`;
    case 'edge': {
      const key = object.key === null ? '' : ` (key ${shown(object.key)})`;
      const ends = [object.tailLabel ?? object.tail, object.headLabel ?? object.head].map(shown);
      return `edge ${ends.join(object.directed ? ' -> ' : ' -- ')}${key}`;
    }
  }
}

function detailOf(change: Change): string {
  switch (change.type) {
    case 'added':
    case 'removed':
      return contentsOf(change);
    case 'attribute':
      return `: ${shown(change.name)} was ${shownOr(change.before, '(unset)')}, is ${shownOr(change.after, '(unset)')}`;
    case 'name':
      return `: its name was ${shownOr(change.before, '(none)')}, is ${shownOr(change.after, '(none)')}`;
    case 'kind':
      return `: was a ${String(change.before)}, is a ${String(change.after)}`;
    case 'joined':
    case 'left':
      return `: ${change.type} ${subjectOf(change.subgraph)}`;
    case 'moved':
      return `: moved from place ${change.before} to ${change.after}`;
  }
}

/** Such as ` [color=red] { a b }`. */
function contentsOf({ object, attributes, nodes, nodeLabels }: PresenceChange): string {
  const isCalledByLabel = 'label' in object || 'labels' in object;
  const listed = Object.entries(attributes).filter(([name]) => name !== 'label' || !isCalledByLabel);
  const settings = listed.map(([name, value]) => `${shown(name)}=${shown(value)}`);
  const list = settings.length > 0 ? ` [${settings.join(', ')}]` : '';
  if (!nodes) return list;
  return [list, '{', ...(nodeLabels ?? nodes).map(shown), '}'].join(' ');
}

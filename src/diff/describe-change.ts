// Changes in words, one to a line.
import { isBare } from '../syntax/quoting.js';
import { printable } from '../text/display.js';
import type { Value } from '../text/value.js';
import type { Change, ObjectRef } from './changes.js';

export function signOf({ type }: Change): '+' | '-' | '~' {
  return type === 'added' ? '+' : type === 'removed' ? '-' : '~';
}

export function describeChange(change: Change): string {
  return printable(`${signOf(change)} ${subjectOf(change.object)}${detailOf(change)}`);
}

function shown(value: Value): string {
  if (typeof value !== 'string') return `<${value.text}>`;
  return isBare(value) ? value : `"${value.replaceAll('"', '\\"')}"`;
}

function subjectOf(object: ObjectRef): string {
  switch (object.kind) {
    case 'graph':
      return object.name === null ? 'graph' : `graph ${shown(object.name)}`;
    case 'subgraph':
      return `subgraph ${object.path.map((name) => (name === null ? '(anonymous)' : shown(name))).join(' / ')}`;
    case 'node':
      return `node ${shown(object.name)}`;
    case 'edge': {
      const key = object.key === null ? '' : ` (key ${shown(object.key)})`;
      return `edge ${shown(object.tail)} ${object.directed ? '->' : '--'} ${shown(object.head)}${key}`;
    }
  }
}

function detailOf(change: Change): string {
  const or = (value: Value | null, absent: string): string => (value === null ? absent : shown(value));
  switch (change.type) {
    case 'added':
    case 'removed': {
      const attributes = Object.entries(change.attributes).map(([name, value]) => `${shown(name)}=${shown(value)}`);
      const nodes = change.nodes ? ` { ${change.nodes.map((name) => `${shown(name)} `).join('')}}` : '';
      return `${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''}${nodes}`;
    }
    case 'attribute':
      return `: ${shown(change.name)} was ${or(change.before, '(unset)')}, is ${or(change.after, '(unset)')}`;
    case 'name':
      return `: its name was ${or(change.before, '(none)')}, is ${or(change.after, '(none)')}`;
    case 'kind':
      return `: was a ${String(change.before)}, is a ${String(change.after)}`;
    case 'joined':
    case 'left':
      return `: ${change.type} ${subjectOf(change.subgraph)}`;
    case 'moved':
      return `: moved from place ${change.before} to ${change.after}`;
  }
}

import type { Agedge, Agnode } from '../graph/objects.js';
import type { NamedValue } from '../graph/attributes/index.js';
import { spell } from '../syntax/quoting.js';
import { refusal } from '../text/dot-error.js';
import { compareBytewise, type Value } from '../text/value.js';
import type { BlockPlan } from './block-plan.js';
import type { SequenceMap } from './sequence-map.js';
import type { Placeholders } from './placeholders.js';

/** Spells each kind of statement. A name is spelled once, and kept. */
export class StatementText {
  private readonly operator: string;
  private readonly nodeNames: SequenceMap<string>;
  private readonly attributeNames = new Map<string, string>();

  constructor(
    plan: BlockPlan,
    private readonly placeholders: Placeholders,
  ) {
    this.operator = plan.root.graph.desc.directed ? ' -> ' : ' -- ';
    this.nodeNames = plan.newNodeMap();
  }

  node(node: Agnode, entries: NamedValue[]): string {
    return `${this.nameOf(node)}${this.attributeList(entries)};`;
  }

  edge({ tail, head }: Agedge, key: Value | null, entries: NamedValue[]): string {
    if (key === null && entries.length === 0) return `${this.nameOf(tail)}${this.operator}${this.nameOf(head)};`;
    let tailPort = '';
    let headPort = '';
    const listed: NamedValue[] = key === null ? [] : [['key', key]];
    for (const entry of entries) {
      const [name, value] = entry;
      if (name === 'tailport') tailPort = portSuffix(value);
      else if (name === 'headport') headPort = portSuffix(value);
      else if (name !== 'key') listed.push(entry);
      // An attribute that only repeats the key is written with it.
      else if (value !== key) refuseKeyAttribute([entry]);
    }
    return `${this.nameOf(tail)}${tailPort}${this.operator}${this.nameOf(head)}${headPort}${this.attributeList(listed)};`;
  }

  defaults(keyword: 'node' | 'edge', entries: NamedValue[]): string {
    if (keyword === 'edge') refuseKeyAttribute(entries);
    return `${keyword}${this.attributeList(entries)};`;
  }

  /** Such as ` [a=1, b=2]`, or nothing. It sorts `entries` in place. */
  private attributeList(entries: NamedValue[]): string {
    if (entries.length === 0) return '';
    entries.sort(byName);
    let text = '';
    let separator = ' [';
    for (const [name, value] of entries) {
      text += `${separator}${this.attributeName(name)}=${spell(value)}`;
      separator = ', ';
    }
    return `${text}]`;
  }

  private attributeName(name: string): string {
    const known = this.attributeNames.get(name);
    if (known !== undefined) return known;
    const spelled = spell(name);
    this.attributeNames.set(name, spelled);
    return spelled;
  }

  private nameOf(node: Agnode): string {
    const known = this.nodeNames.get(node);
    if (known !== undefined) return known;
    const spelled = spell(node.nameValue ?? this.placeholders.nameOf(node));
    this.nodeNames.set(node, spelled);
    return spelled;
  }
}

export function refuseKeyAttribute(entries: NamedValue[]): void {
  if (!entries.some(([name]) => name === 'key')) return;
  const message = "an edge attribute named 'key' cannot be written: DOT would read it as the edge's key";
  throw refusal('unwritable', message, 'use agsetkey for a key, or give the attribute another name');
}

function byName(a: NamedValue, b: NamedValue): number {
  return compareBytewise(a[0], b[0]);
}

/** Such as `:p`, or `:p:n` for a port with a compass point. */
function portSuffix(port: Value): string {
  if (typeof port !== 'string' || !port.includes(':')) return `:${spell(port)}`;
  const colon = port.lastIndexOf(':');
  return `:${spell(port.slice(0, colon))}:${spell(port.slice(colon + 1))}`;
}

// The text of each kind of canonical statement.
import type { Agedge, Agnode } from '../graph/objects.js';
import type { NamedValue } from '../graph/attributes/index.js';
import { spell } from '../syntax/quoting.js';
import { refusal } from '../text/dot-error.js';
import { compareBytewise, type Value } from '../text/value.js';
import type { Outline, Slots } from './block-plan.js';
import type { StandIns } from './stand-ins.js';

export class Statements {
  private readonly operator: string;
  private readonly nodeNames: Slots<string>;
  private readonly attributeNames = new Map<string, string>();

  constructor(
    outline: Outline,
    private readonly standIns: StandIns,
  ) {
    this.operator = outline.root.graph.desc.directed ? ' -> ' : ' -- ';
    this.nodeNames = outline.nodeSlots(false);
  }

  node(node: Agnode, entries: NamedValue[]): string {
    return `${this.nameOf(node)}${this.list(entries)};`;
  }

  edge({ tail, head }: Agedge, key: Value | null, entries: NamedValue[]): string {
    if (key === null && entries.length === 0) return `${this.nameOf(tail)}${this.operator}${this.nameOf(head)};`;
    refuseKeyAttribute(entries);
    let tailPort = '';
    let headPort = '';
    const rest: NamedValue[] = key === null ? [] : [['key', key]];
    for (const entry of entries) {
      if (entry[0] === 'tailport') tailPort = port(entry[1]);
      else if (entry[0] === 'headport') headPort = port(entry[1]);
      else rest.push(entry);
    }
    return `${this.nameOf(tail)}${tailPort}${this.operator}${this.nameOf(head)}${headPort}${this.list(rest)};`;
  }

  defaults(keyword: 'node' | 'edge', entries: NamedValue[]): string {
    if (keyword === 'edge') refuseKeyAttribute(entries);
    return `${keyword}${this.list(entries)};`;
  }

  private list(pairs: NamedValue[]): string {
    if (pairs.length === 0) return '';
    pairs.sort(byName);
    let text = '';
    for (const [name, value] of pairs) text += `${text ? ', ' : ' ['}${this.attributeName(name)}=${spell(value)}`;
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
    let name = this.nodeNames.get(node);
    if (name === undefined) this.nodeNames.set(node, (name = spell(node.name ?? this.standIns.of(node))));
    return name;
  }
}

function refuseKeyAttribute(entries: NamedValue[]): void {
  if (!entries.some(([name]) => name === 'key')) return;
  const message = "an edge attribute named 'key' cannot be written: DOT would read it as the edge's key";
  throw refusal('unwritable', message, 'use agsetkey for a key, or give the attribute another name');
}

function byName(a: NamedValue, b: NamedValue): number {
  return compareBytewise(a[0], b[0]);
}

function port(value: Value): string {
  const colon = typeof value === 'string' ? value.lastIndexOf(':') : -1;
  if (typeof value !== 'string' || colon < 0) return `:${spell(value)}`;
  return `:${spell(value.slice(0, colon))}:${spell(value.slice(colon + 1))}`;
}

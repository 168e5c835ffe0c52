// The text of each kind of canonical statement.
import { AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { Agsym } from '../graph/attributes/symbols.js';
import { spell } from '../syntax/quoting.js';
import { refusal } from '../text/dot-error.js';
import { compareBytewise, type Value } from '../text/value.js';
import type { Outline, Slots } from './block-plan.js';
import type { StandIns } from './stand-ins.js';
import type { Entry } from './written-defaults.js';

type Pair = [name: Pick<Agsym, 'name'>, value: Value];

const KEY = { name: 'key' };

export class Statements {
  private readonly operator: string;
  private readonly nodeNames: Slots<string>;
  private readonly attributeNames = new Map<Pair[0], string>([[KEY, 'key']]);

  constructor(
    outline: Outline,
    private readonly standIns: StandIns,
  ) {
    this.operator = outline.root.graph.desc.directed ? ' -> ' : ' -- ';
    this.nodeNames = outline.nodeSlots(false);
  }

  node(node: Agnode, entries: Entry[]): string {
    return `${this.nameOf(node)}${this.list(entries)};`;
  }

  edge({ tail, head }: Agedge, key: Value | null, entries: Entry[]): string {
    if (key === null && entries.length === 0) return `${this.nameOf(tail)}${this.operator}${this.nameOf(head)};`;
    let tailPort = '';
    let headPort = '';
    const rest: Pair[] = key === null ? [] : [[KEY, key]];
    for (const entry of entries) {
      if (entry[0].name === 'tailport') tailPort = port(entry[1]);
      else if (entry[0].name === 'headport') headPort = port(entry[1]);
      else rest.push(entry);
    }
    return `${this.nameOf(tail)}${tailPort}${this.operator}${this.nameOf(head)}${headPort}${this.list(rest)};`;
  }

  defaults(keyword: 'node' | 'edge', entries: Entry[]): string {
    return `${keyword}${this.list(entries)};`;
  }

  private list(pairs: Pair[]): string {
    if (pairs.length === 0) return '';
    pairs.sort(byName);
    let text = '';
    for (const [symbol, value] of pairs) text += `${text ? ', ' : ' ['}${this.attributeName(symbol)}=${spell(value)}`;
    return `${text}]`;
  }

  private attributeName(symbol: Pair[0]): string {
    let name = this.attributeNames.get(symbol);
    if (name !== undefined) return name;
    if (symbol.name === 'key' && (symbol as Agsym).kind === AGEDGE) {
      const message = "an edge attribute named 'key' cannot be written: DOT would read it as the edge's key";
      throw refusal('unwritable', message, 'use agsetkey for a key, or give the attribute another name');
    }
    this.attributeNames.set(symbol, (name = spell(symbol.name)));
    return name;
  }

  private nameOf(node: Agnode): string {
    let name = this.nodeNames.get(node);
    if (name === undefined) this.nodeNames.set(node, (name = spell(node.name ?? this.standIns.of(node))));
    return name;
  }
}

function byName(a: Pair, b: Pair): number {
  return compareBytewise(a[0].name, b[0].name);
}

function port(value: Value): string {
  const colon = typeof value === 'string' ? value.lastIndexOf(':') : -1;
  if (typeof value !== 'string' || colon < 0) return `:${spell(value)}`;
  return `:${spell(value.slice(0, colon))}:${spell(value.slice(colon + 1))}`;
}

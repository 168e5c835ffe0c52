// How graphs, nodes and edges look in template strings and in console.log.
import { cite, counted, excerpt } from '../../text/display.js';
import type { Value } from '../../text/value.js';
import { sortedValues } from '../attributes/index.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, kindWords } from '../kinds.js';
import { isLive } from '../liveness.js';
import type { Agedge } from '../objects.js';

/** The method that `console.log` looks for in Node, Deno and Bun. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const MAX_ATTRIBUTES = 8;

type Spelling = (name: string) => string;

export function edgeText({ tail, head, root }: Agedge, spell: Spelling = String): string {
  return `${spell(tail.name)} ${root.desc.directed ? '->' : '--'} ${spell(head.name)}`;
}

export function graphText({ name, parent, desc }: Agraph, spell: Spelling = String): string {
  const keyword = parent ? 'subgraph' : kindWords(desc);
  return name === null ? keyword : `${keyword} ${spell(name)}`;
}

/** One line: what the object is, and its first attributes. */
export function inspected(object: Agobj): string {
  if (!isLive(object)) return `${heading(object)} (deleted)`;
  const values = sortedValues(object);
  if (object.kind === AGEDGE && object.nameValue !== null) values.unshift(['key', object.nameValue]);
  const shown = values.slice(0, MAX_ATTRIBUTES).map(([name, value]) => `${excerpt(name)}: ${valueText(value)}`);
  if (values.length > shown.length) shown.push(`… ${values.length - shown.length} more`);
  const summary = heading(object) + (object.kind === AGNODE || object.kind === AGEDGE ? '' : ` (${sizeOf(object)})`);
  return shown.length === 0 ? summary : `${summary} { ${shown.join(', ')} }`;
}

function heading(object: Agobj): string {
  if (object.kind === AGNODE) return `node ${cite(object.name)}`;
  return object.kind === AGEDGE ? `edge ${edgeText(object, cite)}` : graphText(object, cite);
}

function sizeOf({ nodeList, edgeList, children }: Agraph): string {
  const counts = [counted(nodeList.size, 'node'), counted(edgeList.size, 'edge')];
  if (children.size > 0) counts.push(counted(children.size, 'subgraph'));
  return counts.join(', ');
}

function valueText(value: Value): string {
  return typeof value === 'string' ? cite(value) : `html\`${excerpt(value.text)}\``;
}

// What a dialect is, and what they all need to read nodes and edges.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { cite } from '../../../text/display.js';
import type { ForeignGraph } from '../../foreign/foreign-graph.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, isFields, type JsonCursor } from '../cursor.js';
import { findLinks } from './link-ends.js';

export interface Dialect {
  /**
   * Tells it by the content. It must not throw, and looks at no more than the first node and edge.
   * @param key The one that the graph stands under, if another object wraps it.
   */
  matches(data: Fields, key?: string): boolean;
  read(data: Fields, cursor: JsonCursor, notices: Notices): ForeignGraph;
}

/** Each field but the skipped ones as an attribute. `null` leaves one unset. */
export function valuesOf(fields: Fields, skipped: readonly string[], cursor: JsonCursor): NamedValue[] {
  const values: NamedValue[] = [];
  for (const name in fields) {
    if (skipped.includes(name) || !Object.hasOwn(fields, name)) continue;
    const value = fields[name];
    if (value !== null && value !== undefined) values.push([name, cursor.text(value)]);
  }
  return values;
}

/** The same, with the fields of the object under `bag` among them. */
export function valuesWithBag(
  fields: Fields,
  bag: string,
  skipped: readonly string[],
  cursor: JsonCursor,
): NamedValue[] {
  const inner = fields[bag];
  if (!isFields(inner)) return valuesOf(fields, skipped, cursor);
  const outer = valuesOf(fields, [...skipped, bag], cursor);
  // Where both have a name, the inner one is told apart.
  const isTaken = (name: string): boolean => outer.some(([other]) => other === name);
  const bagged = valuesOf(inner, [], cursor);
  return [...outer, ...bagged.map(([name, value]): NamedValue => [isTaken(name) ? `${bag}.${name}` : name, value])];
}

/** Reports each key, other than the known ones, that holds something. */
export function leaveOutOthers(fields: Fields, known: readonly string[], notices: Notices): void {
  for (const key of Object.keys(fields)) {
    if (known.includes(key) || key === '$schema' || isBlank(fields[key])) continue;
    if (mayHoldEdges(fields, key)) notices.leaveOutElements(cite(key));
    else notices.leaveOut(cite(key));
  }
}

/** A list of links may, and so may any list beside nodes that have no links. */
function mayHoldEdges(fields: Fields, key: string): boolean {
  if (!Array.isArray(fields[key])) return false;
  if (key === 'hyperedges' || findLinks(fields, [key])) return true;
  return fields.nodes !== undefined && fields.edges === undefined && fields.links === undefined && !findLinks(fields);
}

export function isBlank(value: unknown): boolean {
  if (value === null || value === undefined || value === '') return true;
  if (Array.isArray(value)) return value.length === 0;
  return isFields(value) && Object.keys(value).length === 0;
}

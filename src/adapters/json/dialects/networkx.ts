// What NetworkX's node-link and adjacency data share: all but the edges.
import type { ForeignGraph } from '../../foreign/foreign-graph.js';
import { type Fields, isFields, type JsonCursor } from '../cursor.js';
import { valuesOf } from './dialect.js';

export const HEADER_KEYS = ['directed', 'multigraph', 'graph'];
/** Where NetworkX keeps the attributes and the defaults of a graph that comes from DOT, or is meant for it. */
const DOT_GROUPS = ['graph', 'node', 'edge'];

type Header = Required<Pick<ForeignGraph, 'name' | 'values' | 'defaults'>>;

export function headerOf(data: Fields, cursor: JsonCursor): Header {
  // NetworkX 1, and adjacency data to this day, has a list of pairs.
  const { name = null, ...attributes } = cursor.fieldsOrPairs(data, 'graph');
  const groups = DOT_GROUPS.filter((group) => isFields(attributes[group]));
  const valuesIn = (group: string): Header['values'] =>
    groups.includes(group) ? valuesOf(attributes[group] as Fields, [], cursor) : [];
  return {
    name: name === null || name === '' ? null : cursor.text(name),
    values: [...valuesOf(attributes, groups, cursor), ...valuesIn('graph')],
    defaults: { node: valuesIn('node'), edge: valuesIn('edge') },
  };
}

// graphlib's `json.write`, which is also how dagre's graphs are stored.
import type { NamedValue } from '../../../graph/attributes/index.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, firstOf, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, leaveOutOthers, valuesOf } from './dialect.js';

export const graphlib: Dialect = {
  matches(data) {
    const node = firstOf(data.nodes);
    const edge = firstOf(data.edges);
    if (edge.source !== undefined || data.links !== undefined) return false;
    const hasOptions = isFields(data.options) && data.options.compound !== undefined;
    return (
      (edge.v !== undefined && edge.w !== undefined) || (node.v !== undefined && node.id === undefined) || hasOptions
    );
  },
  read(data, cursor, notices) {
    const options = cursor.fields(data, 'options');
    return {
      isDirected: cursor.within('options', () => cursor.flag(options, 'directed')) ?? true,
      values: valuesIn(data, ['options', 'nodes', 'edges'], cursor, notices),
      nodes: cursor.objects(data, 'nodes', (node) => ({
        id: cursor.id(node, 'v'),
        parent: cursor.optionalId(node, 'parent'),
        values: valuesIn(node, ['v', 'parent'], cursor, notices),
      })),
      edges: cursor.objects(data, 'edges', (edge) => ({
        source: cursor.id(edge, 'v'),
        target: cursor.id(edge, 'w'),
        key: cursor.optionalId(edge, 'name'),
        values: valuesIn(edge, ['v', 'w', 'name'], cursor, notices),
      })),
      // graphlib-dot keeps DOT's values, as strings.
      conventions: typeof firstValueOf(data).width === 'number' ? { unit: 'pixels' } : {},
    };
  },
};

function firstValueOf(data: Fields): Fields {
  const { value } = firstOf(data.nodes);
  return isFields(value) ? value : {};
}

/** graphlib calls `value` a label, and it may be anything. */
function valuesIn(item: Fields, known: string[], cursor: JsonCursor, notices: Notices): NamedValue[] {
  leaveOutOthers(item, [...known, 'value'], notices);
  return valuesOf(isFields(item.value) ? item.value : { label: item.value }, [], cursor);
}

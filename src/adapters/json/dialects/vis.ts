// The data of vis.js and pyvis. An edge goes `from` one node `to` another, and says in its own words how it is drawn.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { isNumber } from '../../../vocabulary/types.js';
import type { ForeignEdge } from '../../foreign/foreign-graph.js';
import { type Fields, firstOf, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, leaveOutOthers, valuesOf } from './dialect.js';

export const vis: Dialect = {
  matches(data) {
    const { from, to, source } = firstOf(data.edges);
    if (isFields(from)) return false;
    return firstOf(data.nodes).id !== undefined && from !== undefined && to !== undefined && source === undefined;
  },
  read(data, cursor, notices) {
    leaveOutOthers(data, ['nodes', 'edges', 'directed'], notices);
    const arrowsByDefault = arrowsByDefaultOf(data);
    return {
      isDirected: cursor.flag(data, 'directed') ?? true,
      nodes: cursor.objects(data, 'nodes', (node) => ({
        id: cursor.id(node, 'id'),
        values: [...valuesOf(node, ['id'], cursor), ...valuesOf(nodeColoursOf(node), [], cursor)],
      })),
      edges: cursor.objects(data, 'edges', (edge) => edgeOf(edge, arrowsByDefault, cursor)),
      conventions: { unit: 'pixels', colourFills: true },
    };
  },
};

/** Most pages set their arrows in a script. So only where some edges name theirs do the others have none. */
function arrowsByDefaultOf({ options, edges }: Fields): unknown {
  const stated = isFields(options) && isFields(options.edges) ? options.edges.arrows : undefined;
  const isStatedOnEdges = (edges as unknown[]).some((edge) => isFields(edge) && edge.arrows !== undefined);
  return stated ?? (isStatedOnEdges ? '' : undefined);
}

/** The whole object stays too, for the colours of a node that is selected. */
function nodeColoursOf({ color, font }: Fields): Fields {
  const fontcolor = isFields(font) ? font.color : undefined;
  if (!isFields(color)) return { fontcolor };
  return { color_: color, color: color.border ?? color.background ?? '', fillcolor: color.background, fontcolor };
}

function edgeOf(edge: Fields, arrowsByDefault: unknown, cursor: JsonCursor): ForeignEdge {
  const { color, dashes, width } = edge;
  const drawing = {
    ...(isFields(color) && { color_: color, color: color.color ?? '' }),
    dir: directionOf(edge.arrows ?? arrowsByDefault),
    style: dashes ? 'dashed' : undefined,
    penwidth: isNumber(cursor.text(width ?? '')) ? width : undefined,
  };
  const values: NamedValue[] = [...valuesOf(edge, ['id', 'from', 'to'], cursor), ...valuesOf(drawing, [], cursor)];
  return { source: cursor.id(edge, 'from'), target: cursor.id(edge, 'to'), key: cursor.optionalId(edge, 'id'), values };
}

/** `arrows` is a text such as `to, from`, or an object with those keys. Undefined for a digraph's usual arrow. */
function directionOf(arrows: unknown): string | undefined {
  if (arrows === undefined) return undefined;
  function has(end: string): boolean {
    if (!isFields(arrows)) return typeof arrows === 'string' && arrows.includes(end);
    const arrow = arrows[end];
    return isFields(arrow) ? arrow.enabled !== false : arrow === true;
  }
  const isForward = has('to') || has('middle');
  if (has('from')) return isForward ? 'both' : 'back';
  return isForward ? undefined : 'none';
}

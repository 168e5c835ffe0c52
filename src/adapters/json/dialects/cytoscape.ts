// Cytoscape.js's elements, and the `.cyjs` files of Cytoscape. An element has its ID and its attributes in `data`.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { words } from '../../../vocabulary/words.js';
import type { ForeignEdge, ForeignNode } from '../../foreign/foreign-graph.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, firstOf, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, leaveOutOthers, valuesOf } from './dialect.js';

/** Besides those that are read, what the file says of itself and of the editor's state. */
const FILE_KEYS = words(`elements nodes edges data directed multigraph format_version generated_by
  target_cytoscapejs_version zoom pan minZoom maxZoom zoomingEnabled userZoomingEnabled panningEnabled
  userPanningEnabled boxSelectionEnabled renderer`);
const ELEMENT_KEYS = words('data position classes group removed selected selectable locked grabbed grabbable pannable');

export const cytoscape: Dialect = {
  matches(data) {
    const elements = data.elements ?? data;
    if (!isFields(elements)) return isElement(firstOf(elements));
    const edge = firstOf(elements.edges);
    if (edge.source !== undefined || elements.links !== undefined) return false;
    const isEmpty = elements !== data && Array.isArray(elements.nodes) && elements.nodes.length === 0;
    return isEmpty || isElement(firstOf(elements.nodes)) || isElement(edge);
  },
  read(data, cursor, notices) {
    leaveOutOthers(data, FILE_KEYS, notices);
    // NetworkX's `cytoscape_data` has a list of pairs.
    const { name, ...attributes } = cursor.fieldsOrPairs(data, 'data');
    return {
      name: name ? cursor.text(name) : null,
      isDirected: cursor.flag(data, 'directed') ?? true,
      values: valuesOf(attributes, [], cursor),
      nodes: nodesOf(data, cursor, notices),
      edges: edgesOf(data, cursor, notices),
      conventions: {},
    };
  },
};

export function isElement({ id, key, data }: Fields): boolean {
  return id === undefined && key === undefined && isFields(data) && (data.id ?? data.source) !== undefined;
}

function* nodesOf(data: Fields, cursor: JsonCursor, notices: Notices): Generator<ForeignNode> {
  for (const element of elementsOf(data, 'nodes', cursor)) {
    const fields = cursor.fields(element, 'data');
    // NetworkX's edges call a tuple by its `value`, not by the `id` that Python printed.
    const isTuple = Array.isArray(fields.value) && typeof fields.id === 'string' && fields.id.startsWith('(');
    const id = cursor.within('data', () => cursor.id(fields, isTuple ? 'value' : 'id'));
    const parent = fields.parent === '' ? undefined : cursor.optionalId(fields, 'parent');
    yield {
      id,
      parent,
      values: [...drawingOf(element, cursor, notices), ...valuesOf(fields, ['id', 'parent'], cursor)],
    };
  }
}

function* edgesOf(data: Fields, cursor: JsonCursor, notices: Notices): Generator<ForeignEdge> {
  for (const element of elementsOf(data, 'edges', cursor)) {
    const fields = cursor.fields(element, 'data');
    const values = [...drawingOf(element, cursor, notices), ...valuesOf(fields, ['id', 'source', 'target'], cursor)];
    yield cursor.within('data', () => ({
      source: cursor.id(fields, 'source'),
      target: cursor.id(fields, 'target'),
      key: cursor.optionalId(fields, 'id'),
      values,
    }));
  }
}

/** The elements are in one list, or in one for each group, which may stand in the graph's own object. */
function* elementsOf(data: Fields, group: 'nodes' | 'edges', cursor: JsonCursor): Generator<Fields> {
  if (Array.isArray(data.elements)) {
    const elements = cursor.objects(data, 'elements', (element) => element);
    for (const element of elements) if (groupOf(element) === group) yield element;
  } else if (isFields(data.elements)) {
    const { elements } = data;
    yield* cursor.inside('elements', () => cursor.objects(elements, group, (element) => element));
  } else {
    yield* cursor.objects(data, group, (element) => element);
  }
}

function groupOf({ group, data }: Fields): string {
  if (group === 'nodes' || group === 'edges') return group;
  return isFields(data) && data.source !== undefined && data.target !== undefined ? 'edges' : 'nodes';
}

function drawingOf(element: Fields, cursor: JsonCursor, notices: Notices): NamedValue[] {
  leaveOutOthers(element, ELEMENT_KEYS, notices);
  const { classes } = element;
  const names = Array.isArray(classes) ? classes.map((name) => cursor.text(name)).join(' ') : classes;
  return valuesOf({ ...cursor.fields(element, 'position'), class: names || null }, [], cursor);
}

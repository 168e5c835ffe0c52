import { valueNamed } from '../../graph/attributes/index.js';
import type { Agobj } from '../../graph/graph.js';
import { labelContextOf, labelOf } from '../../graph/labels.js';
import { drawnLines } from '../../vocabulary/labels/drawn-text.js';

/**
 * The lines of `label`, or of one of the labels beside it, such as `xlabel`. Only the first can be a record.
 * @param split Takes the place of `drawnLines`.
 */
export function linesIn(object: Agobj, attribute: string, split = drawnLines): string[] {
  const context = labelContextOf(object);
  if (attribute === 'label') return split(labelOf(object), context);
  const label = valueNamed(object, attribute);
  return label ? split(label, { names: context.names }) : [];
}

// What a user who looks at the drawing would call a node or a cluster.
import { ownDefault, valueNamed } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { labelContextOf } from '../../graph/labels.js';
import type { Agnode } from '../../graph/objects.js';
import { textOf } from '../../text/value.js';
import { drawnLines } from '../../vocabulary/labels/drawn-text.js';

/** Each line, field or cell of the label as it is drawn, and then the label as it is written. */
export function labelTexts(object: Agnode | Agraph): string[] {
  // A label that a cluster only inherits is the title of something else.
  const label = object.kind === AGRAPH ? ownDefault(object, AGRAPH, 'label') : valueNamed(object, 'label');
  if (!label) return [];
  const lines = drawnLines(label, labelContextOf(object));
  // Nobody types the indentation of markup.
  const typed = typeof label === 'string' ? lines : lines.map((line) => line.replace(/\s+/g, ' '));
  return [...typed.map((line) => line.trim()).filter(Boolean), textOf(label)];
}

/** `db` for `cluster_db`. */
export function shortName(cluster: Agraph): string {
  const name = cluster.name ?? '';
  return name.replace(/^cluster[_ -]?/i, '') || name;
}

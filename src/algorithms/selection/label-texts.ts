// What a user who looks at the drawing would call a node or a cluster.
import { ownDefaults, valueNamed } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { textOf, type Value } from '../../text/value.js';
import { isRecordShape } from '../../vocabulary/shapes.js';

const LINE_BREAKS = ['\\n', '\\l', '\\r'];
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'" };

/** The label as it is written, and each line, field or cell as it is drawn. */
export function nodeLabelTexts(node: Agnode): string[] {
  const label = valueNamed(node, 'label');
  if (!label) return [];
  const isRecord = isRecordShape(String(valueNamed(node, 'shape') ?? ''));
  return textsOf(label, { '\\N': node.name }, isRecord);
}

export function clusterLabelTexts(cluster: Agraph): string[] {
  const label = ownLabel(cluster);
  return label ? textsOf(label, { '\\G': cluster.name ?? '' }, false) : [];
}

/** A label that is only inherited is the title of something else. */
export function ownLabel(cluster: Agraph): Value | undefined {
  return ownDefaults(cluster, AGRAPH).find(([name]) => name === 'label')?.[1];
}

/** `db` for `cluster_db`. */
export function shortName(cluster: Agraph): string {
  const name = cluster.name ?? '';
  return name.replace(/^cluster[_ -]?/i, '') || name;
}

function textsOf(label: Value, names: Record<string, string>, isRecord: boolean): string[] {
  const drawn = typeof label === 'string' ? plainText(label, names, isRecord) : htmlText(label.text);
  const lines = drawn.split('\n').map((line) => line.trim());
  return [...lines.filter(Boolean), textOf(label)];
}

function plainText(label: string, names: Record<string, string>, isRecord: boolean): string {
  return label.replace(isRecord ? /\\.|<[^<>]*>|[{|}]/gs : /\\./gs, (part) => {
    if (!part.startsWith('\\') || LINE_BREAKS.includes(part)) return '\n';
    return names[part] ?? part.slice(1);
  });
}

function htmlText(label: string): string {
  return label
    .replace(/\s+/g, ' ')
    .replace(/<(?:br|td)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity);
}

// What the command hands to the page that it writes.
import type { EmbeddedImage } from '../draw/embedded-image.js';
import type { Agraph } from '../graph/graph.js';
import { LIMIT_NAMES, type Limits } from '../text/limits.js';
import type { Engine } from '../vocabulary/engines.js';

export interface PageData {
  title: string;
  dot: string;
  /** It outranks the graph's `layout`. */
  engine?: Engine;
  images: Record<string, EmbeddedImage>;
}

/** The command has already applied the user's limits. */
export const NO_LIMITS: Limits = Object.fromEntries(LIMIT_NAMES.map((name) => [name, Infinity]));

/** With more nodes and edges, a layout takes seconds and gives a picture that nobody can read. */
const MOST_OBJECTS_DRAWN_WHOLE = 800;

export function isDrawnWhole({ nodeList, edgeList }: Agraph): boolean {
  return nodeList.size + edgeList.size <= MOST_OBJECTS_DRAWN_WHOLE;
}

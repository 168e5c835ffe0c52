import type { NamedValue } from '../graph/attributes/index.js';
import { refusal } from '../text/dot-error.js';

export function refuseKeyAttribute(entries: NamedValue[]): void {
  if (entries.some(([name]) => name === 'key'))
    throw refusal('unwritable', "an edge attribute named 'key' cannot be written");
}

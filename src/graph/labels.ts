import type { Value } from '../text/value.js';
import type { LabelContext } from '../vocabulary/labels/drawn-text.js';
import { valueNamed } from './attributes/index.js';
import type { Agobj } from './graph.js';
import { AGNODE, AGRAPH } from './kinds.js';

/** The object's own or inherited label. A node without one shows its name. */
export function labelOf(object: Agobj): Value {
  return valueNamed(object, 'label') ?? (object.kind === AGNODE ? '\\N' : '');
}

/** With this, `drawnLines(labelOf(object), labelContextOf(object))` is the text that the object shows. */
export function labelContextOf(object: Agobj): LabelContext {
  const nameOf = ({ nameValue }: Agobj): string => String(nameValue ?? '');
  if (object.kind === AGRAPH) return { names: { G: nameOf(object) } };
  const G = nameOf(object.root);
  if (object.kind === AGNODE)
    return { names: { G, N: nameOf(object) }, shape: String(valueNamed(object, 'shape') ?? '') };
  const T = nameOf(object.tail);
  const H = nameOf(object.head);
  return { names: { G, T, H, E: T + (object.root.desc.directed ? '->' : '--') + H } };
}

// Whether advice would change the drawing, which is what a finding needs in order to be on by default.
import { whyUnread } from '../../../graph/drawn/unread.js';
import type { Agobj } from '../../../graph/graph.js';
import type { Setting } from '../../../source/origins/index.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { readingOf } from '../../../vocabulary/values/readings.js';
import { STYLE } from '../../../vocabulary/values/styles.js';
import { placesOfKind } from '../../places.js';
import { isHidden, textOn } from '../../values.js';

/** Whether the object has the setting's value already, if only as Graphviz's default. */
export function hasValueOf(object: Agobj, { name, text }: Setting): boolean {
  const own = textOn(object, name);
  if (own !== '') return readingOf(name, own) === readingOf(name, text);
  const byDefault = ATTRIBUTES.get(name)?.byDefault;
  return byDefault === readingOf(name, text) || Number(byDefault) === Number(text);
}

/** Whether the object would be drawn differently if it got the setting's value. */
export function wouldChange(object: Agobj, setting: Setting): boolean {
  const { name, text } = setting;
  if (!ATTRIBUTES.has(name) || hasValueOf(object, setting)) return false;
  if (name === 'style' && isNoStyle(object, text)) return false;
  return whyUnread(object, name) === null && !isHidden(object);
}

/** Graphviz would ignore `style=rectangle` in any place, and invalid-value says so. */
function isNoStyle({ kind }: Agobj, text: string): boolean {
  const complaint = STYLE.check(text, { places: placesOfKind(kind), scheme: '' });
  return complaint !== null && !complaint.isTolerated && complaint.meant === undefined;
}

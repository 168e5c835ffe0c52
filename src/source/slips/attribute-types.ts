import { ATTRIBUTES } from '../../vocabulary/attributes.js';

/** Whether Graphviz knows the attribute, and the text is no value of its type. */
export function isInvalidValue(attribute: string, text: string): boolean {
  const known = ATTRIBUTES.get(attribute);
  return known !== undefined && text !== '' && known.type.check(text, { places: known.places, scheme: '' }) !== null;
}

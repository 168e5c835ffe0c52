// Finds where HTML was meant to end, without the outer brackets that would say so.
import { HTML_ELEMENTS } from '../../vocabulary/html.js';

/** A comment, or a tag with its slash, its name and its own closing slash. */
export const TAG = /<!--[^]*?-->|<(\/?)([a-z]\w*)(?:\s[^<>]*?)?(\/?)>/gi;
export const ENTITY = /&#?\w+;/g;
const EMPTY_ELEMENT = /^(?:br|hr|vr|img)$/i;
/** Text between two elements that is more likely the DOT after the label. */
const CODE = /[\];=[{}]|->/;

/** By how much a match of {@link TAG} changes the number of open elements. */
export function depthChange([, closes, name, closesItself]: RegExpMatchArray): number {
  if (name === undefined || closesItself || EMPTY_ELEMENT.test(name)) return 0;
  return closes ? -1 : 1;
}

/** Whether the text starts with a tag that Graphviz knows, or a comment. */
export function startsWithElement(text: string): boolean {
  const name = /^<([a-z]+)[\s/>]/i.exec(text)?.[1]?.toLowerCase();
  return name === undefined ? text.startsWith('<!--') : name === 'html' || HTML_ELEMENTS.has(name);
}

/** The length of the balanced elements that `text` starts with, and of the words between them. */
export function lengthOfMarkup(text: string): number {
  if (!startsWithElement(text)) return 0;
  let depth = 0;
  let length = 0;
  for (const tag of text.matchAll(TAG)) {
    if (depth === 0 && CODE.test(text.slice(length, tag.index).replace(ENTITY, ''))) break;
    depth += depthChange(tag);
    if (depth < 0) break;
    if (depth === 0) length = tag.index + tag[0].length;
  }
  return length;
}

/** How many brackets are in no tag, plus one if the elements do not balance. */
export function faultsInMarkup(markup: string): number {
  let depth = 0;
  for (const tag of markup.matchAll(TAG)) depth += depthChange(tag);
  const looseBrackets = markup.replace(TAG, '').match(/[<>]/g) ?? [];
  return looseBrackets.length + (depth === 0 ? 0 : 1);
}

/** Whether the text is sound HTML with an element in it, such as `very <b>bold</b>`. */
export function isMarkup(text: string): boolean {
  const firstTag = text.slice(Math.max(0, text.indexOf('<')));
  return (
    lengthOfMarkup(firstTag) > 0 && faultsInMarkup(text) === 0 && !CODE.test(text.replace(TAG, '').replace(ENTITY, ''))
  );
}

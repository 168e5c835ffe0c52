// HTML that stands in quotes, where Graphviz draws its tags as text.
import { HTML_ELEMENTS } from '../html.js';
import { unquoted } from '../values/program-syntax.js';
import { readHtmlLabel } from './html-label.js';
import { isReadWhole } from './label.js';

const CLOSED_NAME = /(?<=<\/)[a-z]+(?=>)/gi;
const LINE_BREAK = /<br(?: [^<>]*)?\/>|\S ?<br> ?\S/i;

/** Whether plain text holds an element of HTML labels. `<<interface>>`, `List<b>` and a record's ports do not. */
export function holdsHtml(text: string, isRecord: boolean): boolean {
  if (!text.includes('<')) return false;
  const closed = new Set(text.match(CLOSED_NAME));
  for (const name of closed) {
    if (!HTML_ELEMENTS.has(name.toLowerCase())) continue;
    if (text.includes(`<${name}>`) || text.includes(`<${name} `)) return true;
  }
  return isRecord ? /<br\s*\/>/i.test(text) : LINE_BREAK.test(text);
}

/** The text as the inside of an HTML string, or null if Graphviz would refuse that. */
export function asHtml(text: string): string | null {
  const withBreaks = unquoted(text).replace(/<br>|\\n/gi, '<br/>');
  // The outer brackets may have gone into the quotes with the rest.
  const candidates = [withBreaks, withBreaks.trim().replace(/^<([^]*)>$/, '$1')];
  return candidates.find((html) => !/(?:^|>)[^<]*>/.test(html) && isReadWhole(readHtmlLabel(html))) ?? null;
}

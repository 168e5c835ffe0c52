// The values that Graphviz 16 takes and 2.42 does not, each with a spelling that works on both.
import { AGNODE } from '../../../../graph/kinds.js';
import type { Setting } from '../../../../source/origins/index.js';
import { ATTRIBUTES } from '../../../../vocabulary/attributes.js';
import { isColourType } from '../../../../vocabulary/colours.js';
import type { Complaint } from '../../../../vocabulary/types.js';
import { unquoted } from '../../../../vocabulary/values/program-syntax.js';
import { isLabel } from '../../../values.js';
import { type Address, addressesIn, LINKS } from '../addresses/addresses.js';

const SHORT_COLOUR = /(?<=(?:^|:)\s*)#[\da-f]{3}(?=$|[:;])/gi;
const SHORT_COLOUR_IN_TAG = /#[\da-f]{3}(?=["':;])(?<=<[^<>]*color\s*=\s*["'](?:[^"']*:)?#...)/gi;
/** The XML parser holds these back until it has read the next tag, in case they start a `]]>`. */
const LONE_BRACKETS = /\]\]?(?=<(?!!)|$)(?<=(?:^|>)[\t\r\n]*\]\]?)/g;
const UNESCAPED = /&(?!(?:amp|apos|gt|lt|quot|#\d+|#x[\da-fA-F]+);)|[<"]/g;
/** A tag's entities are resolved once before the link is written. */
const UNESCAPED_IN_TAG = /&(?:amp|#38);(?!(?:amp|apos|gt|lt|quot|#\d+|#x[\da-fA-F]+);)|&lt;|&quot;|"/g;
const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '%3C',
  '&lt;': '%3C',
  '"': '%22',
  '&quot;': '%22',
};

/** A quick test of a whole file, which most fail. */
export function mayHaveNewerValues(source: string): boolean {
  return /URL|href|#[\da-f]{3}\b|\][<>]|<>/i.test(source);
}

export function newerValuesIn(setting: Setting): Complaint[] {
  const links = addressesIn(setting, LINKS).flatMap(unescapedLink);
  if (setting.isHtml && isLabel(setting)) return [...links, ...inHtmlLabel(setting)];
  if (links.length > 0) return links;
  const { name, text } = setting;
  if (text.includes('#') && isColourType(ATTRIBUTES.get(name)?.type)) return shortColours(text, SHORT_COLOUR);
  return [];
}

function inHtmlLabel({ kind, name, text }: Setting): Complaint[] {
  if (text === '' && kind === AGNODE && name === 'label') {
    return [{ message: 'Graphviz 2.42 refuses an empty HTML label', advice: 'write label=""' }];
  }
  const brackets = [...text.matchAll(LONE_BRACKETS)].map(({ 0: found, index }) => ({
    message: "Graphviz 2.42 refuses or misplaces a ']' that stands alone between tags",
    meant: '&#93;'.repeat(found.length),
    from: index,
    to: index + found.length,
  }));
  return [...brackets, ...shortColours(text, SHORT_COLOUR_IN_TAG)];
}

function shortColours(text: string, pattern: RegExp): Complaint[] {
  return [...text.matchAll(pattern)].map(({ 0: colour, index }) => ({
    message: 'Graphviz 2.42 draws a colour of three digits in black',
    meant: colour.replace(/\w/g, '$&$&'),
    from: index,
    to: index + colour.length,
  }));
}

function unescapedLink({ text, from, isInTag }: Address): Complaint[] {
  const pattern = isInTag ? UNESCAPED_IN_TAG : UNESCAPED;
  const [first] = text.match(pattern) ?? [];
  // A link that is quoted twice is broken on any version.
  if (first === undefined || unquoted(text) !== text) return [];
  const escaped = (found: string): string => ESCAPES[found] ?? '&amp;amp;';
  const complaint = {
    message: `Graphviz 2.42 copies a link's '${first}' into the SVG unescaped, and then no browser opens it`,
    advice: `write ${escaped(first)}`,
    meant: text.replace(pattern, escaped),
  };
  return [{ ...complaint, from, to: from + text.length }];
}

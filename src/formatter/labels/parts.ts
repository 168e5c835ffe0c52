// The parts of an HTML label, and which of its white space Graphviz ignores.
//
// Graphviz drops tabs and line breaks everywhere but in an attribute's value. A blank is text, except inside a tag or a
// comment, among the rows of a table or the cells of a row, and right beside a table. Beside the <font>, <b>, <i>, <u>
// or <o> around a table, or beside an image, it is an error.
import type { AstAttribute } from '../../syntax/ast.js';
import { readHtmlLabel } from '../../vocabulary/labels/html-label.js';
import { readTag, type Tag } from '../../vocabulary/labels/html-tags.js';

/** The label itself, or an element of it. */
interface Parent {
  ignoresBlanks: boolean;
}

export type Part =
  | { kind: 'tag'; text: string; tag: Tag }
  | { kind: 'comment'; text: string }
  | { kind: 'text'; text: string; parent: Parent };

const LABEL_ATTRIBUTES = ['label', 'xlabel', 'headlabel', 'taillabel'];
const WITHOUT_TEXT = ['table', 'tr', 'th'];
/** A comment, or the text up to the next `<`. */
const NO_TAG = /<!--[^]*?-->|[^<]+/y;

/** Whether it is an HTML label of several lines. In other attributes, and in names, an HTML string is plain text. */
export function isMultilineLabel({ name, value }: AstAttribute): boolean {
  return value.kind === 'html' && LABEL_ATTRIBUTES.includes(name.value) && value.value.includes('\n');
}

/**
 * Null for a label that must stay as it is: one that does not parse, or has no table. The source of such a label is
 * the tooltip of its link, white space and all.
 */
export function partsOf(label: string): Part[] | null {
  const parts: Part[] = [];
  const open: Parent[] = [{ ignoresBlanks: false }];
  let hasTable = false;
  let at = 0;
  while (at < label.length) {
    const parent = open.at(-1);
    const part = parent && readPart(label, at, parent);
    if (!part) return null;
    parts.push(part);
    at += part.text.length;
    if (part.kind !== 'tag') continue;
    const name = part.tag.name.toLowerCase();
    if (part.tag.form === 'close') open.pop();
    if (part.tag.form !== 'open') continue;
    open.push({ ignoresBlanks: WITHOUT_TEXT.includes(name) });
    if (name === 'table') {
      parent.ignoresBlanks = true;
      hasTable = true;
    }
  }
  return hasTable && parses(parts) ? parts : null;
}

/** An unknown attribute or a wrong colour is a matter for the linter, and does not keep a label from parsing. */
function parses(parts: Part[]): boolean {
  const skeleton = parts.map((part) =>
    part.kind === 'tag' && hasPlainAttributes(part.tag) ? bare(part.tag) : part.text,
  );
  return readHtmlLabel(skeleton.join('')).complaints.length === 0;
}

/** Only an entity, or a name that is there twice, can break the syntax of a tag that has been read. */
function hasPlainAttributes({ attributes }: Tag): boolean {
  const names = new Set(attributes.map(({ name }) => name));
  return names.size === attributes.length && attributes.every(({ value }) => !value.includes('&'));
}

function bare({ name, form }: Tag): string {
  return { open: `<${name}>`, close: `</${name}>`, empty: `<${name}/>` }[form];
}

/** Null for a CDATA section or a processing instruction. */
function readPart(label: string, from: number, parent: Parent): Part | null {
  NO_TAG.lastIndex = from;
  const text = NO_TAG.exec(label)?.[0];
  if (text !== undefined) return text.startsWith('<') ? { kind: 'comment', text } : { kind: 'text', text, parent };
  const tag = readTag(label, from);
  return 'message' in tag ? null : { kind: 'tag', text: label.slice(from, tag.to), tag };
}

/** Replaces each run of white space in a tag that is not in a value. */
export function replaceSpaceInTag(tag: string, replace: (space: string) => string): string {
  return tag.replace(/"[^"]*"|'[^']*'|([ \t\r\n]+)/g, (match, space?: string) => (space ? replace(space) : match));
}

/** A label without the white space that Graphviz ignores. One that must stay as it is comes back whole. */
export function parsedForm(label: string): string {
  return partsOf(label)?.map(withoutIgnoredSpace).join('') ?? label;
}

function withoutIgnoredSpace(part: Part): string {
  if (part.kind === 'tag') return replaceSpaceInTag(part.text, () => ' ');
  if (part.kind === 'comment') return part.text.replace(/[ \t\r\n]+/g, ' ');
  return part.text.replace(part.parent.ignoresBlanks ? /[ \t\r\n]/g : /[\t\r\n]/g, '');
}

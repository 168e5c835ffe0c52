// The XML syntax of HTML labels: tags, their attributes, and entities.
import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { HTML_ENTITIES, XML_ENTITIES } from '../html.js';
import type { Complaint } from '../types.js';
import { matchFrom } from '../../text/searching.js';

export interface TagAttribute {
  name: string;
  value: string;
  from: number;
  valueFrom: number;
}

export interface Tag {
  /** As it is written. */
  name: string;
  /** `<a>`, `</a>` or `<a/>` */
  form: 'open' | 'close' | 'empty';
  attributes: TagAttribute[];
  from: number;
  to: number;
}

const TAG_NAME = /<(\/?)([A-Za-z_][\w:.-]*)/y;
const ATTRIBUTE = /([ \t\r\n]*)([A-Za-z_][\w:.-]*)[ \t\r\n]*(?:=[ \t\r\n]*("[^"<]*"|'[^'<]*')?)?/y;
const UNQUOTED_VALUE = /[“”„]([^“”"<>]*)[“”"]|[\w#.%-]+(?=[\s>]|\/>)/y;
const TAG_END = /[ \t\r\n]*(\/?)>/y;
const ENTITY = /&(?:(\w+);|#(\d+|x[\da-fA-F]+);)?/g;

/** The code points that XML allows: all but most controls, the surrogates, U+FFFE and U+FFFF. */
const XML_CHARACTERS: [first: number, last: number][] = [
  [0x9, 0xa],
  [0xd, 0xd],
  [0x20, 0xd7ff],
  [0xe000, 0xfffd],
  [0x10000, 0x10ffff],
];

/** Reads the tag whose `<` is at `from`. */
export function readTag(text: string, from: number): Tag | Complaint {
  const head = matchFrom(TAG_NAME, text, from);
  if (!head) return { message: "this '<' starts no tag", meant: '&lt;', from, to: from + 1 };
  const [opening, slash, tagName = ''] = head;
  const isClosing = slash === '/';
  const attributes: TagAttribute[] = [];
  let at = from + opening.length;
  for (;;) {
    const end = matchFrom(TAG_END, text, at);
    const form = end && formOf(isClosing, end[1] === '/');
    if (end && form) return { name: tagName, form, attributes, from, to: at + end[0].length };
    const match = isClosing ? null : matchFrom(ATTRIBUTE, text, at);
    if (!match) {
      const help = 'write <name attribute="value">, </name> or <name/>';
      return { message: `the tag ${cite(opening)} is not well formed`, help, from, to: from + opening.length };
    }
    const [spelled, space = '', name = '', quoted] = match;
    const span = { from: at + space.length, to: at + space.length + name.length };
    if (!quoted) {
      const help = `write ${name}="...", with &lt; for a '<' in it`;
      return { message: `${cite(name)} needs a value in quotes`, help, ...span, ...quoting(text, at, spelled) };
    }
    if (!space) return { message: `a space must come before ${cite(name)}`, meant: ` ${name}`, ...span };
    at += spelled.length;
    attributes.push({ name, value: quoted.slice(1, -1), from: span.from, valueFrom: at - quoted.length + 1 });
  }
}

/** The repair of a value that is bare or has curly quotes. `spelled` is its attribute, at `at`, up to the value. */
function quoting(text: string, at: number, spelled: string): Pick<Complaint, 'meant' | 'meantAt'> {
  const from = at + spelled.length;
  const match = spelled.includes('=') ? matchFrom(UNQUOTED_VALUE, text, from) : null;
  if (!match) return {};
  return { meant: `"${match[1] ?? match[0]}"`, meantAt: { from, to: from + match[0].length } };
}

/** Null for `</a/>`. */
function formOf(startsWithSlash: boolean, endsWithSlash: boolean): Tag['form'] | null {
  if (startsWithSlash) return endsWithSlash ? null : 'close';
  return endsWithSlash ? 'empty' : 'open';
}

/** Checks each `&` in a piece of text that starts at `offset` in the label. */
export function checkEntities(piece: string, offset: number, isInTag: boolean, complaints: Complaint[]): void {
  if (!piece.includes('&')) return;
  for (const { 0: entity, 1: name, 2: number, index } of piece.matchAll(ENTITY)) {
    const complaint = number === undefined ? checkNamed(entity, name, isInTag) : checkNumbered(entity, number);
    if (complaint) complaints.push({ ...complaint, from: offset + index, to: offset + index + entity.length });
  }
}

function checkNamed(entity: string, name: string | undefined, isInTag: boolean): Complaint | null {
  if (name === undefined) return { message: "a bare '&' starts an entity", meant: '&amp;' };
  if (!HTML_ENTITIES.has(name)) {
    const meant = nearest(name, HTML_ENTITIES.keys());
    const help = 'write the character itself, or its number as in &#8594;';
    return { message: `Graphviz does not know the entity ${cite(entity)}`, help, meant: meant && `&${meant};` };
  }
  if (!isInTag || XML_ENTITIES.has(name)) return null;
  return { message: `${cite(entity)} does not work inside a tag`, help: 'write the character itself' };
}

function checkNumbered(entity: string, number: string): Complaint | null {
  // With a 0 before it, `x41` is a hexadecimal number to JavaScript too.
  const code = Number(`0${number}`);
  const isCharacter = XML_CHARACTERS.some(([first, last]) => first <= code && code <= last);
  return isCharacter ? null : { message: `${cite(entity)} is no character` };
}

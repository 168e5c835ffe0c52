// The XML syntax of HTML labels: tags, their attributes, and entities.
import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { HTML_ENTITIES, XML_ENTITIES } from '../html.js';
import type { Complaint } from '../types.js';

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
const TAG_END = /[ \t\r\n]*(\/?)>/y;
const ENTITY = /&(?:(\w+);|#(\d+|x[\da-fA-F]+);)?/g;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the tag whose `<` is at `from`. */
export function readTag(text: string, from: number): Tag | Complaint {
  const head = matchAt(TAG_NAME, text, from);
  if (!head) return { message: "this '<' starts no tag", meant: '&lt;', from, to: from + 1 };
  const isClosing = head[1] === '/';
  const attributes: TagAttribute[] = [];
  for (let at = from + head[0].length; ;) {
    const end = matchAt(TAG_END, text, at);
    if (end && !(isClosing && end[1])) {
      return {
        name: head[2]!,
        form: isClosing ? 'close' : end[1] ? 'empty' : 'open',
        attributes,
        from,
        to: at + end[0].length,
      };
    }
    const match = isClosing ? null : matchAt(ATTRIBUTE, text, at);
    if (!match) {
      const help = 'write <name attribute="value">, </name> or <name/>';
      return { message: `the tag ${cite(head[0])} is not well formed`, help, from, to: from + head[0].length };
    }
    const [spelled, space = '', name = '', quoted] = match;
    const span = { from: at + space.length, to: at + space.length + name.length };
    if (!quoted) {
      const help = `write ${name}="...", with &lt; for a '<' in it`;
      return { message: `${cite(name)} needs a value in quotes`, help, ...span };
    }
    if (!space) return { message: `a space must come before ${cite(name)}`, meant: ` ${name}`, ...span };
    at += spelled.length;
    attributes.push({ name, value: quoted.slice(1, -1), from: span.from, valueFrom: at - quoted.length + 1 });
  }
}

/** Checks each `&` in a piece of text that starts at `offset` in the label. */
export function checkEntities(piece: string, offset: number, isInTag: boolean, complaints: Complaint[]): void {
  if (!piece.includes('&')) return;
  for (const { 0: entity, 1: name, 2: number, index } of piece.matchAll(ENTITY)) {
    const span = { from: offset + index, to: offset + index + entity.length };
    if (number !== undefined) {
      if (!isXmlCharacter(Number(`0${number}`)))
        complaints.push({ message: `${cite(entity)} is no character`, ...span });
    } else if (name === undefined) {
      complaints.push({ message: "a bare '&' starts an entity", meant: '&amp;', ...span });
    } else if (!HTML_ENTITIES.has(name)) {
      const meant = nearest(name, HTML_ENTITIES);
      const help = 'write the character itself, or its number as in &#8594;';
      complaints.push({
        message: `Graphviz does not know the entity ${cite(entity)}`,
        help,
        meant: meant && `&${meant};`,
        ...span,
      });
    } else if (isInTag && !XML_ENTITIES.has(name)) {
      complaints.push({
        message: `${cite(entity)} does not work inside a tag`,
        help: 'write the character itself',
        ...span,
      });
    }
  }
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

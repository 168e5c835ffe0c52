// An HTML label on a record. Graphviz first splits it into fields, blind to its tags, and then reads each as HTML.
import type { Complaint } from '../types.js';
import { readHtmlLabel } from './html-label.js';
import { isReadWhole, type Label } from './label.js';
import { readRecordLabel } from './record-label.js';

/** A field's text, without the blanks before it. */
const FIELD = /(?:\\[^]?|[^\\{}| \t\r\n])(?:\\[^]?|[^\\{}|])*/g;
/** Graphviz drops the line breaks and tabs, and then one space at the end. */
const DROPPED_END = /[\t\r\n]*(?: [\t\r\n]*)?$/;
const BREAK_BEFORE_ATTRIBUTE = /(?<=[^\s<>])[\t\r\n]+(?=[\w-]+\s*=\s*["'][^<>]*>)/;
const SEPARATOR_ENTITIES: Partial<Record<string, string>> = { '|': '&#124;', '{': '&#123;', '}': '&#125;' };

/** Reads the HTML of the fields, and leaves their braces to `readRecordLabel`. A record takes no ports from HTML. */
export function readHtmlRecordLabel(text: string, scheme = ''): Label {
  const complaints: Complaint[] = [];
  for (const { 0: field, index } of partThatIsRead(text).matchAll(FIELD)) {
    const label = readField(field, scheme);
    const end = index + field.length;
    if (!isReadWhole(label) && isCutShort(text, index, end)) {
      return { ports: [], complaints: [...complaints, cuttingSeparator(text, end)] };
    }
    for (const { from = 0, to = field.length, ...complaint } of label.complaints) {
      complaints.push({ ...complaint, from: index + from, to: index + to });
    }
  }
  return { ports: [], complaints };
}

/** Graphviz stops at a `}` that closes nothing. */
function partThatIsRead(text: string): string {
  const [complaint] = readRecordLabel(text, true).complaints;
  return complaint?.isTolerated ? text.slice(0, complaint.from) : text;
}

function readField(field: string, scheme: string): Label {
  const joined = BREAK_BEFORE_ATTRIBUTE.exec(field);
  if (!joined) return readHtmlLabel(field.slice(0, lengthDrawn(field)), scheme);
  const complaint = {
    message: 'a record drops line breaks and tabs, so this attribute runs into the word before it',
    advice: 'put a space before it',
    meant: `${joined[0]} `,
    from: joined.index,
    to: joined.index + joined[0].length,
  };
  return { ports: [], complaints: [complaint] };
}

function lengthDrawn(field: string): number {
  const { length } = field.trimEnd();
  return length + field.slice(length).search(DROPPED_END);
}

/** Whether the field that ends at `end` is broken only because a separator stands inside one of its elements. */
function isCutShort(text: string, start: number, end: number): boolean {
  if (end === text.length) return false;
  const field = text.slice(start, end);
  const opened = field.match(/<[^/!?]/g)?.length ?? 0;
  const closed = field.match(/<\/|\/>/g)?.length ?? 0;
  return opened > closed && /<\/|\/>/.test(text.slice(end));
}

function cuttingSeparator(text: string, at: number): Complaint {
  const separator = text.charAt(at);
  const meant = SEPARATOR_ENTITIES[separator];
  return {
    message: `on a record, this '${separator}' ends the field, though an element is still open`,
    advice: `close the element before it, write ${meant} for the character itself, or use shape=plain`,
    meant,
    from: at,
    to: at + 1,
  };
}

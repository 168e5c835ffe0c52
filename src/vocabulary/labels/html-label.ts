import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { HTML_ELEMENTS } from '../html.js';
import { type Complaint, tolerated } from '../types.js';
import {
  admitElement,
  admitText,
  closeElement,
  complaintAt,
  innermost,
  type OpenElement,
  unclosedElement,
} from './html-structure.js';
import { checkEntities, readTag, type Tag } from './html-tags.js';
import { checkTagValues } from './html-values.js';
import type { Label } from './label.js';

const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
/** Elements of the web's HTML, and Graphviz's for the same. */
const SYNONYMS = new Map(Object.entries({ strong: 'b', em: 'i', span: 'font', strike: 's', del: 's' }));
const WEB_ELEMENT = /^(?:p|li|ul|ol|div|h\d|center|html|body|tbody)$/;

/** XML allows no control character but the tab and the line breaks. */
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/;

/** A label that is being read. */
interface ParseState extends Label {
  open: OpenElement[];
  /** The `colorscheme` of the label's owner. */
  scheme: string;
}

/** Reads an HTML label. After a mistake in its structure it stops, since all that follows would be guesswork. */
export function readHtmlLabel(text: string, scheme = ''): Label {
  const root: OpenElement = { kind: '', name: '', from: 0, to: text.length, content: 'nothing', lastChild: '' };
  const state: ParseState = { ports: [], complaints: [], open: [root], scheme };
  const { ports, complaints } = state;
  const mistake = checkCharacters(text) ?? readPieces(text, state);
  if (mistake) complaints.push(mistake);
  return { ports, complaints };
}

function checkCharacters(text: string): Complaint | null {
  const from = text.search(CONTROL);
  return from < 0 ? null : { message: 'an HTML label cannot hold a control character', meant: '', from, to: from + 1 };
}

function readPieces(text: string, state: ParseState): Complaint | null {
  let at = 0;
  while (at < text.length) {
    const outcome = readPiece(text, at, state);
    if (typeof outcome !== 'number') return outcome;
    at = outcome;
  }
  const last = innermost(state.open);
  if (state.open.length > 1) return unclosedElement(last);
  if (text === '' || last.content !== 'nothing') return null;
  return { message: 'Graphviz refuses an HTML label with no text in it', help: 'for an empty label, write ""' };
}

/** Reads one tag, section or stretch of text. Returns where it ends, or the mistake that stops the reading. */
function readPiece(text: string, from: number, state: ParseState): number | Complaint {
  const { open, complaints } = state;
  if (text[from] !== '<') {
    const nextTag = text.indexOf('<', from);
    const end = nextTag < 0 ? text.length : nextTag;
    const piece = text.slice(from, end);
    checkEntities(piece, from, false, complaints);
    const complaint = admitText(innermost(open), piece, from);
    if (!complaint?.isTolerated) return complaint ?? end;
    complaints.push(complaint);
    return end;
  }
  if (text[from + 1] === '!' || text[from + 1] === '?') return readSection(text, from, innermost(open));
  const tag = readTag(text, from);
  if ('message' in tag) return tag;
  if (isTextInBrackets(tag, text)) {
    return { message: `${cite(`<${tag.name}>`)} is read as a tag`, meant: `&lt;${tag.name}&gt;`, from, to: tag.to };
  }
  const complaint = tag.form === 'close' ? closeTag(tag, open) : openTag(tag, state);
  return complaint ?? tag.to;
}

/** `List<T>` or `<init>`: neither Graphviz nor the web has such an element, and nothing closes it. */
function isTextInBrackets({ name, form, attributes, to }: Tag, text: string): boolean {
  const lower = name.toLowerCase();
  if (form !== 'open' || attributes.length > 0 || HTML_ELEMENTS.has(lower) || WEB_ELEMENT.test(lower)) return false;
  const isMisspelt = text.includes(`</${name}`, to) || nearest(lower, HTML_ELEMENTS.keys()) !== undefined;
  return !isMisspelt && !SYNONYMS.has(lower);
}

/** Reads a comment, a CDATA section or a processing instruction. */
function readSection(text: string, from: number, parent: OpenElement): number | Complaint {
  const incomplete = { message: 'this is no complete comment', help: 'write <!-- text -->', from, to: from + 2 };
  const section = SECTIONS.find(([opener]) => text.startsWith(opener, from));
  if (!section) return incomplete;
  const [opener, closer] = section;
  const innerStart = from + opener.length;
  const innerEnd = text.indexOf(closer, innerStart);
  if (innerEnd < 0) return incomplete;
  const end = innerEnd + closer.length;
  if (opener === '<![CDATA[') return admitText(parent, text.slice(innerStart, innerEnd), innerStart) ?? end;
  if (opener === '<?' && /^xml\s/i.test(text.slice(innerStart, innerEnd))) {
    return { message: 'a label cannot hold an XML declaration', meant: '', from, to: end };
  }
  if (opener === '<!--') {
    const dashes = text.indexOf('--', innerStart);
    if (dashes < innerEnd) return { message: "a comment cannot hold '--'", from: dashes, to: dashes + 2 };
  }
  return end;
}

function openTag(tag: Tag, state: ParseState): Complaint | null {
  const { open } = state;
  const { name, from, to } = tag;
  const lower = name.toLowerCase();
  const allowed = HTML_ELEMENTS.get(lower);
  if (!allowed) {
    const meant = SYNONYMS.get(lower) ?? nearest(lower, HTML_ELEMENTS.keys());
    const help = meant ? `use <${meant}>` : `the elements are ${[...HTML_ELEMENTS.keys()].join(', ')}`;
    const nameSpan = { from: from + 1, to: from + 1 + name.length };
    return complaintAt(nameSpan, `Graphviz does not know the element ${cite(name)}`, help);
  }
  if (tag.attributes.length > 0) checkAttributes(tag, allowed, state);
  checkTagValues(tag, allowed, state.scheme, state.complaints);
  const element: OpenElement = {
    kind: lower === 'th' ? 'tr' : lower,
    name,
    from,
    to,
    content: 'nothing',
    lastChild: '',
  };
  const complaint = admitElement(open, element);
  if (tag.form === 'empty') return complaint ?? closeElement(element, innermost(open), true);
  open.push(element);
  return complaint;
}

function checkAttributes(tag: Tag, allowed: ReadonlySet<string>, { ports, complaints }: Label): void {
  // Most tags have one attribute at most, and need no set.
  const seen = tag.attributes.length > 1 ? new Set<string>() : null;
  for (const { name, value, from, valueFrom } of tag.attributes) {
    const lower = name.toLowerCase();
    const to = from + name.length;
    if (seen?.has(name)) {
      complaints.push({ message: `${cite(name)} is set twice in this tag`, from, to });
    } else if (!allowed.has(lower)) {
      complaints.push({ ...unknownAttribute(tag, name, allowed), from, to, isAboutAttribute: true });
    } else if (lower === 'port') {
      ports.push({ name: value, from: valueFrom, to: valueFrom + value.length });
    }
    seen?.add(name);
    checkEntities(value, valueFrom, true, complaints);
  }
}

function unknownAttribute(tag: Tag, name: string, allowed: ReadonlySet<string>): Complaint {
  const message = `<${tag.name}> has no attribute ${cite(name)}`;
  // Graphviz does not look at the attributes of such an element.
  if (allowed.size === 0) return tolerated({ message, help: 'it takes no attributes' });
  return { message, help: `it takes ${[...allowed].sort().join(', ')}`, meant: nearest(name, allowed) };
}

function closeTag({ name, from, to }: Tag, open: OpenElement[]): Complaint | null {
  const element = innermost(open);
  if (element.name === name) {
    open.pop();
    return closeElement(element, innermost(open), false);
  }
  if (element.name.toLowerCase() === name.toLowerCase()) {
    return {
      message: `</${name}> must be in the same case as <${element.name}>`,
      meant: `</${element.name}>`,
      from,
      to,
    };
  }
  if (open.some((outer) => outer.name === name)) return unclosedElement(element);
  const meant = open.length > 1 ? `</${element.name}>` : undefined;
  return { message: `${cite(`</${name}>`)} closes nothing`, meant, from, to };
}

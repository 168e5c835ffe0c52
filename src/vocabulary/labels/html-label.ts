import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { HTML_ELEMENTS } from '../html.js';
import type { Complaint } from '../types.js';
import { admitElement, admitText, closeElement, type Element, unclosedElement } from './html-structure.js';
import { checkEntities, readTag, type Tag } from './html-tags.js';
import type { Label } from './label.js';

const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
const SYNONYMS: Partial<Record<string, string>> = { strong: 'b', em: 'i', span: 'font', strike: 's', del: 's' };

/** Reads an HTML label. After a mistake in its structure it stops, since all that follows would be guesswork. */
export function readHtmlLabel(text: string): Label {
  const label: Label = { ports: [], complaints: [] };
  const open: Element[] = [{ kind: '', name: '', from: 0, to: 0, content: 'nothing', lastChild: '' }];
  let fatal: Complaint | null = null;
  for (let at = 0; at < text.length && !fatal;) {
    if (text[at] !== '<') {
      const next = text.indexOf('<', at);
      const piece = text.slice(at, next < 0 ? text.length : next);
      checkEntities(piece, at, false, label.complaints);
      fatal = admitText(open.at(-1)!, piece, at);
      at += piece.length;
    } else if (text[at + 1] === '!' || text[at + 1] === '?') {
      const end = endOfSection(text, at, open.at(-1)!);
      if (typeof end === 'number') at = end;
      else fatal = end;
    } else {
      const tag = readTag(text, at);
      fatal = 'message' in tag ? tag : tag.form === 'close' ? closeTag(tag, open) : openTag(tag, open, label);
      at = tag.to!;
    }
  }
  if (!fatal && open.length > 1) fatal = unclosedElement(open.at(-1)!);
  if (fatal) label.complaints.push(fatal);
  return label;
}

/** Passes over a comment, a CDATA section or a processing instruction. */
function endOfSection(text: string, from: number, parent: Element): number | Complaint {
  const [opener, closer] = SECTIONS.find(([start]) => text.startsWith(start, from)) ?? SECTIONS[0];
  const close = text.startsWith(opener, from) ? text.indexOf(closer, from + opener.length) : -1;
  if (close < 0) return { message: 'this is no complete comment', help: 'write <!-- text -->', from, to: from + 2 };
  const dashes = opener === '<!--' ? text.indexOf('--', from + opener.length) : close;
  if (dashes < close) return { message: "a comment cannot hold '--'", from: dashes, to: dashes + 2 };
  const inner = from + opener.length;
  return (opener === '<![CDATA[' ? admitText(parent, text.slice(inner, close), inner) : null) ?? close + closer.length;
}

function openTag(tag: Tag, open: Element[], label: Label): Complaint | null {
  const { name, from, to } = tag;
  const lower = name.toLowerCase();
  const allowed = HTML_ELEMENTS.get(lower);
  if (!allowed) {
    const meant = (Object.hasOwn(SYNONYMS, lower) && SYNONYMS[lower]) || nearest(lower, HTML_ELEMENTS.keys());
    const help = meant ? `use <${meant}>` : `the elements are ${[...HTML_ELEMENTS.keys()].join(', ')}`;
    return {
      message: `Graphviz does not know the element ${cite(name)}`,
      help,
      from: from + 1,
      to: from + 1 + name.length,
    };
  }
  if (tag.attributes.length > 0) checkAttributes(tag, allowed, label);
  const element: Element = { kind: lower === 'th' ? 'tr' : lower, name, from, to, content: 'nothing', lastChild: '' };
  const complaint = admitElement(open, element);
  if (tag.form === 'empty') return complaint ?? closeElement(element, open.at(-1)!, true);
  open.push(element);
  return complaint;
}

function checkAttributes(tag: Tag, allowed: ReadonlySet<string>, { ports, complaints }: Label): void {
  const seen = tag.attributes.length > 1 ? new Set<string>() : null;
  for (const { name, value, from, valueFrom } of tag.attributes) {
    const lower = name.toLowerCase();
    const to = from + name.length;
    if (seen?.has(name)) {
      complaints.push({ message: `${cite(name)} is set twice in this tag`, from, to });
    } else if (!allowed.has(lower)) {
      const help = allowed.size > 0 ? `it takes ${[...allowed].sort().join(', ')}` : 'it takes no attributes';
      complaints.push({
        message: `<${tag.name}> has no attribute ${cite(name)}`,
        help,
        meant: nearest(lower, allowed),
        from,
        to,
      });
    } else if (lower === 'port') {
      ports.push({ name: value, from: valueFrom, to: valueFrom + value.length });
    }
    seen?.add(name);
    checkEntities(value, valueFrom, true, complaints);
  }
}

function closeTag({ name, from, to }: Tag, open: Element[]): Complaint | null {
  const element = open.at(-1)!;
  if (element.name === name) {
    open.pop();
    return closeElement(element, open.at(-1)!, false);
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

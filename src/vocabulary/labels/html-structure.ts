// Which elements of an HTML label may stand in which.
import type { Complaint } from '../types.js';

export interface Element {
  /** In lower case, with `th` as `tr`; '' for the label itself. */
  kind: string;
  /** As it is written. */
  name: string;
  from: number;
  to: number;
  /** What it holds so far. Text and a block, which is a table or an image, do not mix. */
  content: 'nothing' | 'space' | 'text' | 'block';
  lastChild: string;
}

const VOID = new Set(['br', 'img', 'hr', 'vr']);
/** One of these may stand around a table. */
const TABLE_WRAPPERS = new Set(['font', 'b', 'i', 'u', 'o']);
const PARENTS: Partial<Record<string, string>> = { tr: 'table', hr: 'table', td: 'tr', vr: 'tr', img: 'td' };
const CHILDREN: Partial<Record<string, string>> = { table: 'tr', tr: 'td' };
const MIXED = 'a table or an image cannot share its place with anything else';
const OWN_CELL = 'give each a cell of its own';

function isContainer({ kind }: Element): boolean {
  return kind === '' || kind === 'td';
}

function at({ from, to }: { from: number; to: number }, message: string, help?: string): Complaint {
  return { message, from, to, ...(help !== undefined && { help }) };
}

function notVoid(element: Element): Complaint {
  return {
    ...at(element, `<${element.name}> can hold nothing, so it must close itself`),
    from: element.to - 1,
    meant: '/>',
  };
}

/** Notes that `child` opens in the innermost of `open`, and says if it may not. */
export function admitElement(open: Element[], child: Element): Complaint | null {
  const parent = open.at(-1)!;
  const { kind, name } = child;
  const { lastChild, content } = parent;
  parent.lastChild = kind;
  if (VOID.has(parent.kind)) return notVoid(parent);
  const home = PARENTS[kind];
  if (home !== undefined && home !== parent.kind) return at(child, `<${name}> must stand directly in a <${home}>`);
  const expected = CHILDREN[parent.kind];
  if (expected !== undefined) {
    if (home === undefined)
      return at(child, `<${name}> cannot stand directly in <${parent.name}>`, `put it in a <${expected}>`);
    return kind === expected || lastChild === expected
      ? null
      : at(child, `<${name}> must stand between two <${expected}>`);
  }
  if (kind !== 'table' && kind !== 'img') {
    // A wrapper counts as text once it closes without a table in it.
    if (content === 'block') return at(child, MIXED, OWN_CELL);
    if (kind === 'br') parent.content = 'text';
    return null;
  }
  if (kind === 'img' && content === 'space') return at(child, `no space may stand around <${name}>`);
  const holder = isContainer(parent) ? parent : open.at(-2)!;
  if (holder !== parent && !(TABLE_WRAPPERS.has(parent.kind) && isContainer(holder))) {
    return at(child, 'only one <font>, <b>, <i>, <u> or <o> may stand around a table');
  }
  if ([parent, holder].some((one) => one.content === 'text' || one.content === 'block'))
    return at(child, MIXED, OWN_CELL);
  parent.content = holder.content = 'block';
  return null;
}

export function admitText(parent: Element, text: string, from: number): Complaint | null {
  if (VOID.has(parent.kind)) return notVoid(parent);
  const first = text.search(/[^ \t\r\n]/);
  if (first < 0) {
    // Graphviz drops line breaks and tabs, but a space is text.
    if (!text.includes(' ')) return null;
    if (parent.lastChild === 'img') return at({ from, to: from + text.length }, 'no space may stand around an image');
    if (parent.content === 'nothing') parent.content = 'space';
    return null;
  }
  const span = { from: from + first, to: from + Math.max(first + 1, text.trimEnd().length) };
  if (parent.kind in CHILDREN) return at(span, 'text outside the cells of a table is not drawn', 'put it in a <td>');
  if (parent.content === 'block') return at(span, MIXED, OWN_CELL);
  parent.content = 'text';
  return null;
}

/** Says if an element that has just closed lacks something. */
export function closeElement(element: Element, parent: Element, isSelfClosing: boolean): Complaint | null {
  const { kind, name, content, lastChild } = element;
  const expected = CHILDREN[kind];
  if (expected !== undefined) {
    return lastChild === expected
      ? null
      : at(element, `<${name}> must ${lastChild ? 'end with' : 'hold'} a <${expected}>`);
  }
  if (kind === 'td')
    return isSelfClosing ? at(element, 'a cell cannot close itself', `write <${name}></${name}>`) : null;
  if (VOID.has(kind) || content === 'block') return null;
  if (content === 'nothing')
    return at(element, `Graphviz refuses an empty <${name}>`, 'remove it, or put a space in it');
  parent.content = 'text';
  return null;
}

export function unclosedElement(element: Element): Complaint {
  if (VOID.has(element.kind)) return notVoid(element);
  return at(element, `<${element.name}> is never closed`, `add </${element.name}>`);
}

// Which elements of an HTML label may stand in which.
import { type Complaint, tolerated } from '../types.js';

export interface OpenElement {
  /** In lower case, with `th` as `tr`; '' for the label itself. */
  kind: string;
  /** As it is written. */
  name: string;
  from: number;
  to: number;
  /** What it holds so far. Text and a block, which is a table or an image, do not mix. */
  content: 'nothing' | 'space' | 'text' | 'block';
  /** The kind of its latest child element, or ''. */
  lastChild: string;
  /** Where the space is, while that is all that it holds. */
  space?: { from: number; to: number };
}

const VOID = new Set(['br', 'img', 'hr', 'vr']);
/** One of these may stand around a table. */
const TABLE_WRAPPERS = new Set(['font', 'b', 'i', 'u', 'o']);
/** The one element that each of these may stand in. */
const PARENTS: Partial<Record<string, string>> = { tr: 'table', hr: 'table', td: 'tr', vr: 'tr', img: 'td' };
/** What each of these consists of. A rule may stand between two of them. */
const CHILDREN: Partial<Record<string, string>> = { table: 'tr', tr: 'td' };
const BLANK_ENTITY = /&#(?:0*(9|10|13|32)|x0*(9|a|d|20));/gi;
const MIXED = 'a table or an image cannot share its place with anything else';
const OWN_CELL = 'give each a cell of its own';

/** The open elements always start with the label itself. */
export function innermost(open: OpenElement[]): OpenElement {
  return open.at(-1)!;
}

/** Whether it may hold a block. */
function isContainer({ kind }: OpenElement): boolean {
  return kind === '' || kind === 'td';
}

export function complaintAt({ from, to }: { from: number; to: number }, message: string, help?: string): Complaint {
  return { message, from, to, ...(help !== undefined && { help }) };
}

function notVoid(element: OpenElement): Complaint {
  return {
    ...complaintAt(element, `<${element.name}> can hold nothing, so it must close itself`),
    from: element.to - 1,
    meant: '/>',
  };
}

/** Notes that `child` opens in the innermost of `open`, and says if it may not. */
export function admitElement(open: OpenElement[], child: OpenElement): Complaint | null {
  const parent = innermost(open);
  const complaint = checkParent(parent, child) ?? admitContent(open, child);
  parent.lastChild = child.kind;
  return complaint;
}

/** Checks the fixed structure of tables, rows and cells. */
function checkParent(parent: OpenElement, child: OpenElement): Complaint | null {
  const { kind, name } = child;
  if (VOID.has(parent.kind)) return notVoid(parent);
  const home = PARENTS[kind];
  if (home !== undefined && home !== parent.kind) {
    return complaintAt(child, `<${name}> must stand directly in a <${home}>`);
  }
  const expected = CHILDREN[parent.kind];
  if (expected === undefined || kind === expected) return null;
  if (home === undefined) {
    return complaintAt(child, `<${name}> cannot stand directly in <${parent.name}>`, `put it in a <${expected}>`);
  }
  // What is left is a rule: <hr> in a table, or <vr> in a row.
  return parent.lastChild === expected ? null : complaintAt(child, `<${name}> must stand between two <${expected}>`);
}

/** Checks that text and blocks do not mix. */
function admitContent(open: OpenElement[], child: OpenElement): Complaint | null {
  const parent = innermost(open);
  if (parent.kind in CHILDREN) return null;
  if (child.kind === 'table' || child.kind === 'img') return admitBlock(open, child);
  if (parent.content === 'block') return complaintAt(child, MIXED, OWN_CELL);
  // Any other element may yet wrap a table, and counts as text only once it closes without one.
  if (child.kind === 'br') parent.content = 'text';
  return null;
}

function admitBlock(open: OpenElement[], block: OpenElement): Complaint | null {
  const parent = innermost(open);
  if (block.kind === 'img' && parent.content === 'space' && parent.space) return straySpace(parent.space, 'an image');
  const container = TABLE_WRAPPERS.has(parent.kind) ? open.at(-2) : parent;
  if (!container || !isContainer(container)) {
    return complaintAt(block, 'only one <font>, <b>, <i>, <u> or <o> may stand around a table');
  }
  if (isOccupied(parent) || isOccupied(container)) return complaintAt(block, MIXED, OWN_CELL);
  if (container !== parent && container.space) return straySpace(container.space, wrapperNamed(parent.kind));
  parent.content = 'block';
  container.content = 'block';
  return null;
}

function wrapperNamed(kind: string): string {
  return `a <${kind}> that holds a table`;
}

function straySpace(span: { from: number; to: number }, neighbour: string): Complaint {
  const help = 'remove the spaces on both sides of it; line breaks and tabs may stay';
  return { ...complaintAt(span, `no space may stand around ${neighbour}`, help), meant: '', isStraySpace: true };
}

/** Turns each entity for white space into as many characters of its kind, which keeps the offsets. */
function withBlanksResolved(text: string): string {
  if (!text.includes('&#')) return text;
  return text.replace(BLANK_ENTITY, (entity, decimal, hex) => {
    const isSpace = decimal === '32' || hex === '20';
    return (isSpace ? ' ' : '\n').repeat(entity.length);
  });
}

function isOccupied({ content }: OpenElement): boolean {
  return content === 'text' || content === 'block';
}

/** Notes text that starts at `from` in the label, and says if it may not stand in `parent`. */
export function admitText(parent: OpenElement, written: string, from: number): Complaint | null {
  const text = withBlanksResolved(written);
  const first = text.search(/[^ \t\r\n]/);
  // Graphviz drops line breaks and tabs, but a space is text.
  if (first < 0) return text.includes(' ') ? admitSpace(parent, { from, to: from + text.length }) : null;
  if (VOID.has(parent.kind)) return notVoid(parent);
  const span = { from: from + first, to: from + Math.max(first + 1, text.trimEnd().length) };
  if (parent.kind in CHILDREN) {
    return tolerated(complaintAt(span, 'text outside the cells of a table is not drawn', 'put it in a <td>'));
  }
  if (parent.content === 'block') return complaintAt(span, MIXED, OWN_CELL);
  parent.content = 'text';
  return null;
}

function admitSpace(parent: OpenElement, span: { from: number; to: number }): Complaint | null {
  const { kind, content, lastChild } = parent;
  if (kind === 'br' || kind === 'img') return notVoid(parent);
  if (lastChild === 'img') return straySpace(span, 'an image');
  if (content === 'block' && TABLE_WRAPPERS.has(lastChild)) return straySpace(span, wrapperNamed(lastChild));
  if (content !== 'nothing') return null;
  parent.content = 'space';
  parent.space = span;
  return null;
}

/** Says if an element that has just closed lacks something. */
export function closeElement(element: OpenElement, parent: OpenElement, isSelfClosing: boolean): Complaint | null {
  const { kind, name, content, lastChild } = element;
  const expected = CHILDREN[kind];
  if (expected !== undefined) {
    if (lastChild === expected) return null;
    return complaintAt(element, `<${name}> must ${lastChild ? 'end with' : 'hold'} a <${expected}>`);
  }
  if (kind === 'td') {
    return isSelfClosing ? complaintAt(element, 'a cell cannot close itself', `write <${name}></${name}>`) : null;
  }
  if (VOID.has(kind) || content === 'block') return null;
  if (content === 'nothing') {
    return complaintAt(element, `Graphviz refuses an empty <${name}>`, 'remove it, or put a space in it');
  }
  parent.content = 'text';
  return null;
}

export function unclosedElement(element: OpenElement): Complaint {
  if (VOID.has(element.kind)) return notVoid(element);
  return complaintAt(element, `<${element.name}> is never closed`, `add </${element.name}>`);
}

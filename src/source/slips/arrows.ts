// Edges that are written with an arrow that DOT lacks, such as `a → b`, `a <- b` or `a <-> b`.
import type { AstId } from '../../syntax/ast.js';
import type { Fix, Problem, Span, TextEdit } from '../../text/diagnostic.js';
import { cite, excerpt } from '../../text/display.js';
import { insertion } from '../text-edits.js';

const BOTH = /<[-=]+>|[↔⇔⟷⟺]/;
const BACK = /<-+|[←⇐⟵⟸]/;
/** A dash that touches a word is a part of it, as in `1914–1918`. */
const FORWARD = /[→⇒⟶⟹➔➜➝➞]|(?<=\s)[–—](?=\s)/;
export const FOREIGN_ARROW = new RegExp(`${BOTH.source}|${BACK.source}|${FORWARD.source}`);
const OPERATOR = /->|--/;

const ID = String.raw`(?:"(?:[^"\\]|\\.)*"|(?:(?![←-⇿⟵-⟺➔-➞–—])[\w.\x80-\uffff])+)`;
const END = String.raw`(?:${ID}(?::${ID}){0,2}|\{[^{}]*\})`;
const FIRST_END = new RegExp(String.raw`(?<=^|[\s;{}\]])${END}`, 'g');
const STEP = new RegExp(String.raw`[ \t]*(${FOREIGN_ARROW.source}|${OPERATOR.source})[ \t]*(${END})`, 'dy');
const AFTER_CHAIN = /^(?:[\s;[}#]|\/[/*]|$)/;
/** How far along its line a chain is looked for, on each side of the arrow. */
const REACH = 300;

interface Arrow extends Span {
  text: string;
}

/** `a → b → c`, on one line. */
interface Chain extends Span {
  ends: string[];
  arrows: Arrow[];
}

/** The offset of the arrow that a bare name holds, or that an HTML string starts with. */
export function arrowIn(source: string, { kind, start, end }: AstId): number | null {
  if (kind === 'html') return /[-=]/.test(source.charAt(start + 1)) ? start : null;
  if (kind !== 'name') return null;
  // With its neighbours, since a dash is an arrow only between blanks.
  const index = source.slice(start - 1, end + 1).search(FOREIGN_ARROW);
  return index > 0 ? start - 1 + index : null;
}

/** The problem of the whole chain that has a foreign arrow at `offset`. Null if no nodes stand around the arrow. */
export function foreignArrowProblem(text: string, offset: number, directed: boolean): Problem | null {
  const chain = chainAround(text, offset);
  if (!chain) return null;
  const { start, end, arrows } = chain;
  const arrow = arrows.find((candidate) => candidate.start === offset)!;
  const message = `DOT has no ${cite(arrow.text)} operator`;
  return { code: 'wrong-edge-operator', message, ...adviceOn(text, chain, directed), start, end };
}

function chainAround(text: string, offset: number): Chain | null {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const lineStart = offset - before.length + before.lastIndexOf('\n') + 1;
  const line = text.slice(lineStart, offset + REACH).split('\n', 1)[0]!;
  const firstEnds = new RegExp(FIRST_END);
  for (let first = firstEnds.exec(line); first && lineStart + first.index < offset; first = firstEnds.exec(line)) {
    const chain = chainFrom(line, lineStart, first);
    const isWhole = AFTER_CHAIN.test(line.slice(chain.end - lineStart));
    if (isWhole && chain.arrows.some(({ start }) => start === offset)) return chain;
    // Braces may hold the chain, and not be an end of it.
    if (first[0].startsWith('{')) firstEnds.lastIndex = first.index + 1;
  }
  return null;
}

function chainFrom(line: string, lineStart: number, first: RegExpExecArray): Chain {
  const ends = [first[0]];
  const arrows: Arrow[] = [];
  let reached = first.index + first[0].length;
  STEP.lastIndex = reached;
  for (let step = STEP.exec(line); step; step = STEP.exec(line)) {
    const [start, end] = step.indices![1]!;
    arrows.push({ start: lineStart + start, end: lineStart + end, text: step[1]! });
    ends.push(step[2]!);
    reached = STEP.lastIndex;
  }
  return { start: lineStart + first.index, end: lineStart + reached, ends, arrows };
}

function directionOf({ text }: Arrow): 'both' | 'back' | 'forward' {
  if (BOTH.test(text)) return 'both';
  return BACK.test(text) ? 'back' : 'forward';
}

function adviceOn(text: string, { start, end, ends, arrows }: Chain, directed: boolean): Pick<Problem, 'help' | 'fix'> {
  const directions = new Set(directed ? arrows.map(directionOf) : ['forward']);
  if (directions.size > 1) {
    return { help: "write each edge apart, with '->' from its tail to its head; [dir=both] gives it two arrowheads" };
  }
  const inOrder = directions.has('back') ? ends.toReversed() : ends;
  const meant = inOrder.join(directed ? ' -> ' : ' -- ');
  const edits: TextEdit[] = [{ start, end, text: meant }];
  const isTwoWay = directions.has('both');
  if (isTwoWay) edits.push(twoArrowheads(text, end));
  const fix: Fix = { description: `Write ${directed ? "'->'" : "'--'"}`, edits, safe: false };
  return { help: `write ${excerpt(meant)}${isTwoWay ? ' [dir=both]' : ''}`, fix };
}

/** Adds `dir=both` to the edge that ends at `end`, in its own list if it has one. */
function twoArrowheads(text: string, end: number): TextEdit {
  const [opener] = /^\s*\[(?=\s*\w)/.exec(text.slice(end, end + REACH)) ?? [];
  return opener ? insertion(end + opener.length, 'dir=both, ') : insertion(end, ' [dir=both]');
}

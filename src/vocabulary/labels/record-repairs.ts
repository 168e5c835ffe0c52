// What a broken record label was meant to be. A bracket that is part of its structure is completed or removed, since
// an escape would draw it.
import { matchFrom } from '../../text/searching.js';
import type { Complaint } from '../types.js';
import { unquoted } from '../values/program-syntax.js';
import { readRecordLabel } from './record-label.js';

interface Repair {
  from: number;
  to: number;
  meant: string;
  advice: string;
  /** It is only believed if an edge uses a port that it gives. */
  needsPort?: boolean;
}

const AS_TEXT = 'or put a backslash before it if it is text';
const PORT_NAME = /<[\w.-]+/y;
const GROUP = /\{(?:\\[^]|[^\\{}])*\}/y;
const LONGEST_FIELD = 500;

/**
 * The complaint with the likeliest repair, or as it is if there is none.
 * @param usedPorts The ports of the node that edges name.
 */
export function withRecordRepair(text: string, isHtml: boolean, complaint: Complaint, usedPorts: string[]): Complaint {
  const { from: at = 0 } = complaint;
  let best: Repair | undefined;
  let mostPorts = -1;
  for (const repair of repairsAt(text, at, complaint)) {
    const mended = text.slice(0, repair.from) + repair.meant + text.slice(repair.to);
    const { ports, complaints } = readRecordLabel(mended, isHtml);
    const end = Math.max(at, repair.from) + repair.meant.length;
    const getsFurther = complaints.every(({ from = 0 }) => from > end);
    const used = ports.filter(({ name, to }) => to >= repair.from && usedPorts.includes(name));
    const givesPort = used.some(({ from }) => from <= end);
    if (!getsFurther || (repair.needsPort && !givesPort) || Number(givesPort) <= mostPorts) continue;
    best = repair;
    mostPorts = Number(givesPort);
  }
  if (!best) return complaint;
  const { from, to, meant, advice } = best;
  return { ...complaint, to: at + 1, meant, meantAt: { from, to }, advice };
}

/** The likeliest come first. */
function repairsAt(text: string, at: number, { isTolerated }: Complaint): Repair[] {
  const [field = ''] = /(?:\\[^]|[^\\{}|])*$/.exec(text.slice(Math.max(0, at - LONGEST_FIELD), at)) ?? [];
  const followsGroup = field.trim() === '' && text[at - field.length - 1] === '}';
  const inner = unquoted(text);
  if (inner !== text) return [{ from: 0, to: text.length, meant: inner, advice: 'remove the inner pair of quotes' }];
  if (text[at] === '}') return forClosingBrace(text, at);
  if (followsGroup) return [adding(at, '|', "put a '|' before it"), ...removingAngle(text, at)];
  if (text[at] === '{' && field.trim() === '<') return removingAngle(text, text.lastIndexOf('<', at));
  if (text[at] === '{') return field.trim() === '' ? closingBraces(text) : forLateBrace(text, at);
  // A port after text is read whole.
  if (isTolerated) return [];
  return text[at] === '<' ? forOpeningAngle(text, at, field) : forClosingAngle(text, at, field);
}

function adding(at: number, meant: string, advice: string): Repair {
  return { from: at, to: at, meant, advice };
}

function removing(from: number, to: number, advice: string): Repair {
  return { from, to, meant: '', advice };
}

/** Beside a group of fields, a `<` can be neither text nor a port. */
function removingAngle(text: string, at: number): Repair[] {
  return /[<>]/.test(text.charAt(at)) ? [removing(at, at + 1, `remove the stray '${text.charAt(at)}'`)] : [];
}

function escaping(text: string, from: number, to: number): Repair {
  const meant = text.slice(from, to).replace(/\\[^]|[{}]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  return { from, to, meant, advice: 'put a backslash before each brace that is text' };
}

function closingBraces(text: string): Repair[] {
  const braces = text.replace(/\\[^]|[^{}]/g, '');
  const missing = '}'.repeat(Math.max(1, braces.length - 2 * braces.replaceAll('{', '').length));
  return [adding(text.length, missing, `add '${missing}' at the end of the label`)];
}

function forClosingBrace(text: string, at: number): Repair[] {
  const endsFields = text.slice(0, at).includes('|') && /^\s*(?:\||$)/.test(text.slice(at + 1));
  return [endsFields ? adding(0, '{', `add '{' at the start of the label, ${AS_TEXT}`) : escaping(text, at, at + 1)];
}

/** `name{a|b}` lacks a bar, while `if (x) { y }` is text. */
function forLateBrace(text: string, at: number): Repair[] {
  const [group = ''] = matchFrom(GROUP, text, at) ?? [];
  const bar = adding(at, '|', `put a '|' before it, ${AS_TEXT}`);
  const holdsFields = /(?<![\\|])\|(?!\|)|^\{\s*[{<]/.test(group || text.slice(at, at + 2));
  const escapes = [escaping(text, at, at + Math.max(1, group.length)), escaping(text, at, at + 1)];
  return holdsFields ? [bar, ...escapes] : escapes;
}

/** @param field The text of the field before `at`. */
function forOpeningAngle(text: string, at: number, field: string): Repair[] {
  const [rest = ''] = /^(?:\\[^]|[^\\{}|])*/.exec(text.slice(at, at + LONGEST_FIELD)) ?? [];
  const removal = removing(at, at + 1, `remove this '<', ${AS_TEXT}`);
  if (field.trim() !== '') {
    const endsText = /\w$/.test(field.trimEnd()) && rest.trim() === '<' && !/operator\s*$/.test(field);
    const startsText = /^\s*<[^<>]*>$/.test(field) && /^<\s*[A-Za-z][^<>]*$/.test(rest);
    return endsText || startsText ? [removal] : [];
  }
  if (/^<\s*<[^<>]+>[^<>]*$/.test(rest)) return [removal];
  const [opened] = matchFrom(PORT_NAME, text, at) ?? [];
  if (opened === undefined) return [];
  const end = at + opened.length;
  const after = rest.slice(opened.length);
  if (/^<[^<>]+>[^<>]*$/.test(after)) {
    return [
      removing(at, end, `remove '${opened}': a port's name cannot hold '<'`),
      removing(end, end + 1, "remove the '<' inside the port's name"),
      { from: end, to: end + 1, meant: '_', advice: "write '_' for the '<' inside the port's name" },
    ];
  }
  if (after.includes('>')) return [];
  const to = after.startsWith('<') ? end + 1 : end;
  const advice = `write '${opened}>', ${AS_TEXT}`;
  const closing = { from: end, to, meant: '>', advice, needsPort: true };
  if (!/^<[A-Za-z_]/.test(opened)) return [closing];
  // As a port that no edge uses, the only word of a field would vanish for nothing.
  return after.trim() === '' ? [closing, removal] : [{ ...closing, needsPort: false }];
}

function forClosingAngle(text: string, at: number, field: string): Repair[] {
  const followsPort = /^\s*<[^<>]+>$/.test(field) && /^>\s*\w/.test(text.slice(at, at + LONGEST_FIELD));
  if (followsPort) return [removing(at, at + 1, `remove this '>', ${AS_TEXT}`)];
  const name = field.trimStart();
  if (!/^\w+$/.test(name)) return [];
  const isLikeOthers = /(?:^|[{|])\s*<\w+>/.test(text) && /^[A-Za-z_]/.test(name);
  return [{ ...adding(at - name.length, '<', `write '<${name}>', ${AS_TEXT}`), needsPort: !isLikeOthers }];
}

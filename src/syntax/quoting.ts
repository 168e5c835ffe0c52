import { cite } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { HtmlString, type Value } from '../text/value.js';
import type { AstId } from './ast.js';
import { BACKSLASH, GREATER, LESS, LINE_FEED, LOWER_CASE_BIT, LOWER_E, LOWER_H, LOWER_T, QUOTE } from './characters.js';

// Graphviz skips a byte-order mark that stands alone, so a name that starts with one is quoted.
// So is one with a no-break space, which would look like two names.
const BARE = /^(?:[A-Za-z_\x80-\x9f\xa1-\ufefe\uff00-\uffff][\w\x80-\x9f\xa1-\uffff]*|-?(?:\d+(?:\.\d*)?|\.\d+))$/;
const KEYWORD = /^(?:node|edge|graph|digraph|subgraph|strict)$/i;
const NEEDS_ESCAPES = /["\0]|\\(?:\n|$)/;
/** The usual HTML string, which this finds faster than a loop. The bound keeps its backtracking small. */
const SHALLOW_HTML = /<[^<>]*(?:<[^<>]*>[^<>]*){0,500}>/y;
/** Graphviz 2.42 refuses a name, or a run between a string's quotes and backslashes, of more bytes than this. */
const MAX_RUN_BYTES = 16381;
/** No text this short can pass that limit: a UTF-16 unit takes three bytes at most. */
export const SAFE_LENGTH = Math.floor(MAX_RUN_BYTES / 3);
const RUN = /[^"\\]+/g;
const PART_OF_RUN = /[^]{1,4000}/gu;
/** The bytes of a byte-order mark, as a Latin-1 graph has them. */
const LATIN_1_MARK = '\xef\xbb\xbf';

export function isKeyword(text: string): boolean {
  const last = text.charCodeAt(text.length - 1) | LOWER_CASE_BIT;
  // Every keyword ends in e, h or t; most names are settled without the regular expression.
  return (last === LOWER_E || last === LOWER_H || last === LOWER_T) && KEYWORD.test(text);
}

/** Whether `text` is a name or a numeral as it stands. */
export function isBare(text: string): boolean {
  return BARE.test(text) && !isKeyword(text) && text !== LATIN_1_MARK;
}

/** The shortest DOT spelling of a value. Throws where there is none. */
export function spell(value: Value): string {
  if (typeof value === 'string') {
    const spelled = isBare(value) ? value : quote(value);
    return value.length > SAFE_LENGTH ? withShortRuns(value, spelled) : spelled;
  }
  const spelled = `<${value.text}>`;
  rejectNul(spelled);
  if (endOfHtml(spelled, 0) === spelled.length) return spelled;
  const message = `the HTML string ${cite(value.text)} has an unbalanced '<' or '>'`;
  throw refusal('unwritable', message, 'write &lt; and &gt; for brackets that are text');
}

/** `spelled`, unless a run in it is too long for Graphviz: then strings that are joined with `+`. */
function withShortRuns(value: string, spelled: string): string {
  if (!spelled.match(RUN)?.some(isTooLong)) return spelled;
  return withRunsSplit(quote(value));
}

/** Whether a run of text is more than Graphviz 2.42 reads at once. */
export function isTooLong(run: string): boolean {
  return run.length > SAFE_LENGTH && new TextEncoder().encode(run).length > MAX_RUN_BYTES;
}

/** A quoted string as several that are joined with `+`, if it has a run that is too long. */
export function withRunsSplit(quoted: string): string {
  return quoted.replace(RUN, (run) => {
    const parts = isTooLong(run) ? run.match(PART_OF_RUN) : null;
    return parts?.join('" + "') ?? run;
  });
}

/** `text` as a quoted string that reads back as `text`. */
export function quote(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return `"${text}"`;
  rejectNul(text);
  // Between quotes, a lone backslash would escape the quote or line break after it. In an HTML string it is
  // literal, and a concatenation is ordinary text whatever its parts are.
  const pieces: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      pieces.push(text.slice(from, at), '\\');
      from = at;
    } else if (code === BACKSLASH) {
      const next = at + 1 < text.length ? text.charCodeAt(at + 1) : QUOTE;
      if (next === BACKSLASH) at++;
      if (next !== QUOTE && next !== LINE_FEED) continue;
      pieces.push(text.slice(from, at), '" + <\\> + "');
      from = at + 1;
    }
  }
  return `"${pieces.join('')}${text.slice(from)}"`;
}

function rejectNul(text: string): void {
  if (text.includes('\0')) throw refusal('unwritable', `DOT cannot hold the NUL character in ${cite(text)}`);
}

/** The text that a quoted string stands for. `\\` stays two characters, as in Graphviz. */
export function unquote(spelled: string): string {
  const inner = spelled.slice(1, -1);
  let pieces: string[] | undefined;
  let from = 0;
  for (let at = inner.indexOf('\\'); at >= 0; at = inner.indexOf('\\', at + 2)) {
    const next = inner.charCodeAt(at + 1);
    if (next !== QUOTE && next !== LINE_FEED) continue;
    pieces ??= [];
    pieces.push(inner.slice(from, at));
    from = next === QUOTE ? at + 1 : at + 2;
  }
  return pieces ? pieces.join('') + inner.slice(from) : inner;
}

/** The offset after the quoted string that opens at `start`, or -1 if it is not closed. */
export function endOfQuoted(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    const backslashes = at - before - 1;
    if (backslashes % 2 === 0) return at + 1;
  }
  return -1;
}

/** The offset after the HTML string that opens at `start`, or -1 if it is not closed. */
export function endOfHtml(text: string, start: number): number {
  SHALLOW_HTML.lastIndex = start;
  if (SHALLOW_HTML.test(text)) return SHALLOW_HTML.lastIndex;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LESS) depth++;
    if (code !== GREATER) continue;
    depth--;
    if (depth === 0) return at + 1;
  }
  return -1;
}

export function valueOfId(id: AstId): Value {
  return id.kind === 'html' ? new HtmlString(id.value) : id.value;
}

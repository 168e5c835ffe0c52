import { ReferenceCounts } from '../graph/disciplines/reference-counts.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { spell } from '../syntax/quoting.js';
import { HtmlString, type Value, valueKey } from '../text/value.js';
import { asHtml, asText, checkedValue, status } from './support/arguments.js';

const sharedPool = /* @__PURE__ */ new ReferenceCounts<string, Value>();

/** A null graph stands for a pool that belongs to no graph. */
function poolOf(g: Agraph | null): ReferenceCounts<string, Value> {
  if (g === null) return sharedPool;
  const { state } = assertLive(g, AGRAPH);
  state.strings ??= new ReferenceCounts<string, Value>();
  return state.strings;
}

/** Takes a reference to a string in the graph's pool, and returns the string. An HTML string stays HTML. */
export function agstrdup<T extends Value>(g: Agraph | null, s: T): T extends string ? string : T;
export function agstrdup(g: Agraph | null, s: Value): Value {
  return poolOf(g).take(valueKey(checkedValue(s)), s);
}

/** `agstrdup`, with the string taken as HTML. */
export function agstrdup_html(g: Agraph | null, s: Value): HtmlString {
  return agstrdup(g, asHtml(s));
}

/** `agstrdup`, with the string taken as ordinary text. */
export function agstrdup_text(g: Agraph | null, s: Value): string {
  return agstrdup(g, asText(s));
}

/** The pool's copy of a string, or null if no caller holds a reference to it. It takes no reference. */
export function agstrbind(g: Agraph | null, s: Value): Value | null {
  return poolOf(g).get(valueKey(checkedValue(s)));
}

/** `agstrbind`, with the string taken as HTML. */
export function agstrbind_html(g: Agraph | null, s: Value): Value | null {
  return agstrbind(g, asHtml(s));
}

/** `agstrbind`, with the string taken as ordinary text. */
export function agstrbind_text(g: Agraph | null, s: Value): Value | null {
  return agstrbind(g, asText(s));
}

/** Gives back one reference. Returns 0, or -1 if the string is not in the pool. */
export function agstrfree(g: Agraph | null, s: Value | null): number {
  if (s === null) return -1;
  const wasInPool = poolOf(g).release(valueKey(checkedValue(s))) !== null;
  return status(wasInPool);
}

/** The same as `agstrfree`, under the name that the manual's synopsis gives it. */
export function strfree(g: Agraph | null, s: Value | null): number {
  return agstrfree(g, s);
}

/** Whether a value is an HTML string. */
export function aghtmlstr(s: Value | null | undefined): s is HtmlString {
  return s instanceof HtmlString;
}

/**
 * The DOT spelling of a string: bare, quoted, or between `<` and `>`.
 * @throws {@link DotError} for a string with a NUL in it, or an HTML string with unbalanced brackets.
 */
export function agcanonStr(s: Value): string {
  return spell(checkedValue(s));
}

/** The same as `agcanonStr`. It needs no buffer, and ignores one. */
export function agstrcanon(s: Value, _buffer?: unknown): string {
  return agcanonStr(s);
}

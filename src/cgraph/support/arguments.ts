// Checks for callers that TypeScript does not check.
import { AGEDGE, AGINEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { typeName } from '../../text/type-name.js';
import { HtmlString, type Value } from '../../text/value.js';

export function checkedKind(kind: number): ObjectKind {
  if (kind === AGRAPH || kind === AGNODE || kind === AGEDGE) return kind;
  if (kind === AGINEDGE) return AGEDGE;
  throw new RangeError(`the kind must be AGRAPH, AGNODE or AGEDGE, not ${String(kind)}`);
}

export function checkedValue(value: Value, what = 'a value'): Value {
  if (typeof value === 'string' || value instanceof HtmlString) return value;
  throw new TypeError(`${what} must be a string or an HTML string, not ${typeName(value)}`);
}

/** For the `_text` functions, which take either kind of string as ordinary text. */
export function asText(value: Value): string {
  return String(checkedValue(value));
}

/** For the `_html` functions. */
export function asHtml(value: Value): HtmlString {
  return new HtmlString(asText(value));
}

export function checkedName(name: Value | null | undefined): Value | null {
  return name === null || name === undefined ? null : checkedValue(name, 'a name');
}

export function checkedAttributeName(name: string): string {
  return String(checkedValue(name, "an attribute's name"));
}

export function checkedCount(count: number, what: string): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new RangeError(`${what} must be a whole number, 0 or more, not ${String(count)}`);
}

export function checkedId(id: number): number {
  if (typeof id === 'number') return id;
  throw new TypeError(`an ID must be a number, not ${typeof id}`);
}

/** C's status: 0 for success and -1 for failure. */
export function status(succeeded: boolean): number {
  return succeeded ? 0 : -1;
}

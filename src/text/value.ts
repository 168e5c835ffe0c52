import { recogniseAcrossCopies } from './across-copies.js';

/** A string that DOT spells between `<` and `>`. Make one with {@link html}. */
export class HtmlString {
  /** Tells an HTML string from other objects that have a `text`. */
  readonly html: true;
  /** What stands between the outermost angle brackets. */
  readonly text: string;

  constructor(text: string) {
    this.html = true;
    this.text = text;
  }

  toString(): string {
    return this.text;
  }
}

recogniseAcrossCopies(HtmlString, 'HtmlString');

/** A name or an attribute's value. `String(value)` gives the text of either kind. */
export type Value = string | HtmlString;

export function textOf(value: Value): string {
  return typeof value === 'string' ? value : value.text;
}

export function sameValue(a: Value | null | undefined, b: Value | null | undefined): boolean {
  return a === b || (a instanceof HtmlString && b instanceof HtmlString && a.text === b.text);
}

/** A map key that is equal exactly for equal values. Ordinary names are their own key. */
export function valueKey(value: Value): string {
  // A NUL and a delimiter mark the kind. A string that itself starts with NUL is marked too, so that none collides.
  if (typeof value !== 'string') return `\0<${value.text}`;
  return value.charCodeAt(0) === 0 ? `\0"${value}` : value;
}

/** Orders strings as `strcmp` orders their UTF-8 bytes. */
export function compareBytewise(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

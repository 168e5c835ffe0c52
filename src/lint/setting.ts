import { descendants } from '../graph/descendants.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../graph/kinds.js';
import { valueNamed } from '../graph/attributes/index.js';
import type { AstId } from '../syntax/ast.js';
import type { Span } from '../text/diagnostic.js';
import { HtmlString } from '../text/value.js';
import type { Label } from '../vocabulary/labels/label.js';

/**
 * One `name=value` or port in the source. The linter's graph holds these in place of plain values, so that whatever
 * reaches an object, through any defaults and scopes, leads back to where it was written. It extends `HtmlString`
 * only because that is the kind of value that can be an object.
 */
export class Setting extends HtmlString {
  readonly isHtml: boolean;
  readonly start: number;
  readonly nameEnd: number;
  readonly valueStart: number;
  readonly end: number;
  /** Kept once it has been read as a label. */
  label: Label | null = null;

  constructor(
    readonly kind: ObjectKind,
    readonly name: string,
    nameSpan: Span,
    value: Pick<AstId, 'kind' | 'value' | 'start' | 'end'>,
  ) {
    super(value.value);
    this.isHtml = value.kind === 'html';
    this.start = nameSpan.start;
    this.nameEnd = nameSpan.end;
    this.valueStart = value.start;
    this.end = value.end;
  }

  get nameSpan(): Span {
    return { start: this.start, end: this.nameEnd };
  }

  get valueSpan(): Span {
    return { start: this.valueStart, end: this.end };
  }

  /** Where a part of the value is written; null if escapes or `+` make the source differ from the value there. */
  spanOf(source: string, from: number, to: number): Span | null {
    const { valueStart, end, text } = this;
    const extra = end - valueStart - text.length;
    if (extra === 0 || (extra === 2 && (source[valueStart] === '"' || this.isHtml))) {
      return { start: valueStart + extra / 2 + from, end: valueStart + extra / 2 + to };
    }
    if (source[valueStart] !== '"') return null;
    let start = -1;
    let at = valueStart + 1;
    for (let index = 0; index < to; index++, at++) {
      while (source.startsWith('\\\n', at) && !text.startsWith('\\\n', index)) at += 2;
      if (index === from) start = at;
      if (source[at] === '\\' && text[index] === '"') at++;
      if (source[at] !== text[index]) return null;
    }
    return start < 0 ? null : { start, end: at };
  }
}

/** The setting that gives an object its value of an attribute. */
export function settingOf(object: Agobj, name: string): Setting | undefined {
  return valueNamed(object, name) as Setting | undefined;
}

/** An object's value of an attribute, or "". */
export function textOn(object: Agobj, name: string): string {
  return settingOf(object, name)?.text ?? '';
}

/** Calls `visit` for each object of a kind that has a value for the attribute. */
export function eachHolder(
  root: Agraph,
  kind: ObjectKind,
  name: string,
  visit: (object: Agobj, setting: Setting) => void,
): void {
  if (!root.state.tables[kind].byName.has(name)) return;
  const objects = kind === AGRAPH ? descendants(root) : (kind === AGNODE ? root.nodeList : root.edgeList).toArray();
  for (const object of objects) {
    const setting = settingOf(object, name);
    if (setting) visit(object, setting);
  }
}

/** The letters of the places that an attribute of this kind may end up in. */
export const PLACES_OF_KIND = { [AGRAPH]: 'GSC', [AGNODE]: 'N', [AGEDGE]: 'E' } as const;

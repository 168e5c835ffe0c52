import type { Agraph } from '../../graph/graph.js';
import type { ObjectKind } from '../../graph/kinds.js';
import type { Span } from '../../text/diagnostic.js';
import { textOf, type Value } from '../../text/value.js';

/** The kinds of place that can give an object a value. */
export type SettingPlace =
  /** `a [color=red]` or `a -> b [color=red]` */
  | 'own-list'
  /** `a, b [color=red]`, `a -> b -> c [color=red]` or `a -> { b } [color=red]` */
  | 'shared-list'
  /** `node [color=red]` or `edge [color=red]` */
  | 'default'
  /** `color=red` or `graph [color=red]`. It is its scope's own value, and a default for the subgraphs that follow. */
  | 'graph-attribute'
  /** The `p` of `a:p -> b`, which sets `tailport`. */
  | 'port';

const LINE_CONTINUATION = '\\\n';

/** One `name=value` or port in the source. It keeps offsets and no syntax tree, since a large file has millions. */
export class Setting {
  readonly start: number;
  readonly nameEnd: number;
  readonly valueStart: number;
  readonly end: number;

  /**
   * @param scope The graph or subgraph whose body it stands in.
   * @param nameSpan Empty for a port, whose attribute's name is not written.
   */
  constructor(
    readonly place: SettingPlace,
    readonly scope: Agraph,
    readonly kind: ObjectKind,
    readonly name: string,
    readonly value: Value,
    nameSpan: Span,
    valueSpan: Span,
  ) {
    this.start = nameSpan.start;
    this.nameEnd = nameSpan.end;
    this.valueStart = valueSpan.start;
    this.end = valueSpan.end;
  }

  get text(): string {
    return textOf(this.value);
  }

  get isHtml(): boolean {
    return typeof this.value !== 'string';
  }

  get nameSpan(): Span {
    return { start: this.start, end: this.nameEnd };
  }

  get valueSpan(): Span {
    return { start: this.valueStart, end: this.end };
  }

  /** Where a part of the value is written. Null if that cannot be told, as after a `+`. */
  spanOf(source: string, from: number, to: number): Span | null {
    const { valueStart, end, text } = this;
    const isQuoted = source[valueStart] === '"';
    const extraLength = end - valueStart - text.length;
    if (extraLength === 0) return { start: valueStart + from, end: valueStart + to };
    const hasOnlyDelimiters = extraLength === 2 && (isQuoted || this.isHtml);
    if (hasOnlyDelimiters) return { start: valueStart + 1 + from, end: valueStart + 1 + to };
    return isQuoted ? this.spanAmongEscapes(source, from, to) : null;
  }

  /** Walks the source and the value side by side, past the `\"` and line continuations that only the source has. */
  private spanAmongEscapes(source: string, from: number, to: number): Span | null {
    const { text } = this;
    let start: number | null = null;
    let at = this.valueStart + 1;
    for (let index = 0; index < to; index++, at++) {
      while (source.startsWith(LINE_CONTINUATION, at) && !text.startsWith(LINE_CONTINUATION, index)) {
        at += LINE_CONTINUATION.length;
      }
      if (index === from) start = at;
      if (source[at] === '\\' && text[index] === '"') at++;
      if (source[at] !== text[index]) return null;
    }
    return start === null ? null : { start, end: at };
  }
}

/** How the formatter lays text out. */
export interface FormatStyle {
  /** Columns for each level of indentation. Default: 2. */
  indent?: number;
  /** Indent with tabs, each counted as `indent` columns. Default: false. */
  tabs?: boolean;
  /** The column past which attribute lists break and edge chains wrap. Default: 100. */
  width?: number;
  /** `auto`, the default, follows the input's first line. */
  lineEnds?: 'auto' | 'lf' | 'crlf';
  /** `as-needed` drops the quotes that a name can do without. Default: `preserve`. */
  quotes?: 'preserve' | 'as-needed';
}

export const LINE_ENDS = ['auto', 'lf', 'crlf'] as const;
export const QUOTES = ['preserve', 'as-needed'] as const;
export const MAX_INDENT = 16;

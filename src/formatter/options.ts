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
  /** `preserve` mends indentation and spacing, and keeps the author's lines and aligned columns. Default: `reflow`. */
  layout?: 'reflow' | 'preserve';
  /** `never` keeps them only between statements on one line; `preserve` leaves them as written. Default: `always`. */
  semicolons?: 'always' | 'never' | 'preserve';
  /** `tight` is `a=b` and `spaced` is `a = b`; `preserve` keeps a blank where one is written. Default: `tight`. */
  equals?: 'tight' | 'spaced' | 'preserve';
  /** Whether commas separate the attributes of a list; `preserve` leaves them as written. Default: `always`. */
  commas?: 'always' | 'never' | 'preserve';
  /** `tight` is `[a=b]` and `spaced` is `[ a=b ]`; `preserve` keeps a blank where one is written. Default: `tight`. */
  brackets?: 'tight' | 'spaced' | 'preserve';
  /** `indent` indents an HTML table of several lines by the nesting of its elements. Default: `preserve`. */
  htmlLabels?: 'preserve' | 'indent';
}

export const LINE_ENDS = ['auto', 'lf', 'crlf'] as const;
export const QUOTES = ['preserve', 'as-needed'] as const;
export const LAYOUTS = ['reflow', 'preserve'] as const;
export const SEMICOLONS = ['always', 'never', 'preserve'] as const;
export const EQUALS = ['tight', 'spaced', 'preserve'] as const;
export const COMMAS = ['always', 'never', 'preserve'] as const;
export const BRACKETS = ['tight', 'spaced', 'preserve'] as const;
export const HTML_LABELS = ['preserve', 'indent'] as const;
export const MAX_INDENT = 16;

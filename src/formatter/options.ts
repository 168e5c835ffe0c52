import { listed } from '../text/display.js';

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

/** One level of indentation. */
export class Margin {
  private next: Margin | undefined;

  constructor(
    readonly text: string,
    readonly columns: number,
    private readonly step: Pick<Margin, 'text' | 'columns'>,
  ) {}

  get deeper(): Margin {
    return (this.next ??= new Margin(this.text + this.step.text, this.columns + this.step.columns, this.step));
  }
}

/** A source text, and the style settled for it. */
export interface Page {
  readonly source: string;
  /** Then a character is a column, which saves measuring each token. */
  readonly isAscii: boolean;
  /** If false, no statement needs a look at what follows it. */
  readonly mayHavePlaceholders: boolean;
  readonly margin: Margin;
  readonly width: number;
  readonly newline: string;
  readonly dropsQuotes: boolean;
}

export function pageFor(source: string, style: FormatStyle): Page {
  const { indent = 2, tabs = false, width = 100, lineEnds = 'auto', quotes = 'preserve' } = style;
  const check = (isValid: boolean, name: string, expected: string): void => {
    if (!isValid) throw new RangeError(`${name} must be ${expected}`);
  };
  check(Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT, 'indent', `from 0 to ${MAX_INDENT}`);
  check(width >= 1, 'width', '1 or more');
  check(LINE_ENDS.includes(lineEnds), 'lineEnds', listed(LINE_ENDS, 'or'));
  check(QUOTES.includes(quotes), 'quotes', listed(QUOTES, 'or'));
  const isCrlf = lineEnds === 'auto' ? source[source.indexOf('\n') - 1] === '\r' : lineEnds === 'crlf';
  return {
    source,
    isAscii: !/[\x80-\uffff]/.test(source),
    mayHavePlaceholders: source.includes('{{'),
    margin: new Margin('', 0, { text: tabs ? '\t' : ' '.repeat(indent), columns: indent }),
    width,
    newline: isCrlf ? '\r\n' : '\n',
    dropsQuotes: quotes === 'as-needed',
  };
}

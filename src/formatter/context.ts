import { newlineOf } from '../source/lines.js';
import { isAscii, listed } from '../text/display.js';
import { mayShowLabelSource } from './labels/records.js';
import {
  BRACKETS,
  COMMAS,
  EQUALS,
  type FormatStyle,
  HTML_LABELS,
  LAYOUTS,
  LINE_ENDS,
  MAX_INDENT,
  QUOTES,
  SEMICOLONS,
} from './options.js';

const NEWLINES = { lf: '\n', crlf: '\r\n' };

/** One level of indentation. */
export class Margin {
  private next: Margin | undefined;

  constructor(
    readonly text: string,
    readonly columns: number,
    readonly step: Pick<Margin, 'text' | 'columns'>,
    readonly depth = 0,
  ) {}

  get deeper(): Margin {
    this.next ??= new Margin(this.text + this.step.text, this.columns + this.step.columns, this.step, this.depth + 1);
    return this.next;
  }
}

/** A source text, and the style settled for it. */
export interface FormatContext {
  readonly source: string;
  /** In ASCII a character is a column, which saves measuring each token. */
  readonly isAscii: boolean;
  /** If false, no statement needs a look at what follows it. */
  readonly mayHavePlaceholders: boolean;
  /** The outermost margin, which has no indentation. */
  readonly margin: Margin;
  readonly width: number;
  readonly newline: string;
  readonly dropsQuotes: boolean;
  readonly tabs: boolean;
  readonly keepsLines: boolean;
  readonly semicolons: NonNullable<FormatStyle['semicolons']>;
  readonly equals: NonNullable<FormatStyle['equals']>;
  readonly commas: NonNullable<FormatStyle['commas']>;
  readonly brackets: NonNullable<FormatStyle['brackets']>;
  readonly indentsLabels: boolean;
}

function check(isValid: boolean, option: string, expected: string): void {
  if (!isValid) throw new RangeError(`${option} must be ${expected}`);
}

/** Fills in the defaults of `style`. Throws a RangeError for an option that is not valid. */
export function contextFor(source: string, style: FormatStyle): FormatContext {
  const { indent = 2, tabs = false, width = 100, lineEnds = 'auto', quotes = 'preserve' } = style;
  const {
    layout = 'reflow',
    semicolons = 'always',
    equals = 'tight',
    commas = 'always',
    brackets = 'tight',
    htmlLabels = 'preserve',
  } = style;
  check(Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT, 'indent', `from 0 to ${MAX_INDENT}`);
  check(width >= 1, 'width', '1 or more');
  check(LINE_ENDS.includes(lineEnds), 'lineEnds', listed(LINE_ENDS, 'or'));
  check(QUOTES.includes(quotes), 'quotes', listed(QUOTES, 'or'));
  check(LAYOUTS.includes(layout), 'layout', listed(LAYOUTS, 'or'));
  check(SEMICOLONS.includes(semicolons), 'semicolons', listed(SEMICOLONS, 'or'));
  check(EQUALS.includes(equals), 'equals', listed(EQUALS, 'or'));
  check(COMMAS.includes(commas), 'commas', listed(COMMAS, 'or'));
  check(BRACKETS.includes(brackets), 'brackets', listed(BRACKETS, 'or'));
  check(HTML_LABELS.includes(htmlLabels), 'htmlLabels', listed(HTML_LABELS, 'or'));
  return {
    source,
    isAscii: isAscii(source),
    mayHavePlaceholders: source.includes('{{'),
    margin: new Margin('', 0, { text: tabs ? '\t' : ' '.repeat(indent), columns: indent }),
    width,
    newline: lineEnds === 'auto' ? newlineOf(source) : NEWLINES[lineEnds],
    dropsQuotes: quotes === 'as-needed',
    tabs,
    keepsLines: layout === 'preserve',
    semicolons,
    equals,
    commas,
    brackets,
    indentsLabels: htmlLabels === 'indent' && !mayShowLabelSource(source),
  };
}

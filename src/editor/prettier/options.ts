import type { ParserOptions, SupportOption, SupportOptions } from 'prettier';
import { type FormatStyle, MAX_INDENT } from '../../formatter/options.js';

/** @param choices The description of each value. The first is the default. */
function choice(description: string, choices: Record<string, string>): SupportOption {
  return {
    type: 'choice',
    category: 'DOT',
    default: Object.keys(choices)[0],
    description,
    choices: Object.entries(choices).map(([value, meaning]) => ({ value, description: meaning })),
  };
}

export const DOT_OPTIONS: SupportOptions = {
  dotQuotes: choice('Whether needless quotes stay.', {
    preserve: 'Keep the quotes as they are.',
    'as-needed': 'Drop the quotes that a name can do without.',
  }),
  dotLayout: choice('Where lines break.', {
    reflow: 'Give each statement a line, and break it at the width.',
    preserve: "Keep the author's lines and aligned columns.",
  }),
  dotSemicolons: choice('Whether statements end in a semicolon.', {
    always: 'End each statement with one.',
    never: 'Have them only between statements on one line.',
    preserve: 'Keep the semicolons as they are.',
  }),
  dotEquals: choice('Whether blanks surround an equals sign.', {
    tight: 'Write a=b.',
    spaced: 'Write a = b.',
    preserve: 'Keep a blank where one is written.',
  }),
  dotCommas: choice('Whether commas separate attributes.', {
    always: 'Put one between two attributes.',
    never: 'Separate attributes with blanks alone.',
    preserve: 'Keep the commas as they are.',
  }),
  dotBrackets: choice('Whether blanks stand inside the brackets of a list.', {
    tight: 'Write [a=b].',
    spaced: 'Write [ a=b ].',
    preserve: 'Keep a blank where one is written.',
  }),
  dotHtmlLabels: choice('Whether HTML labels are indented.', {
    preserve: 'Keep each label as it is.',
    indent: 'Indent a table of several lines by the nesting of its elements.',
  }),
};

export function styleOf(settings: ParserOptions): FormatStyle {
  return {
    width: Math.max(1, settings.printWidth),
    indent: Math.min(settings.tabWidth, MAX_INDENT),
    tabs: settings.useTabs,
    // Prettier hands over LF, and puts its own line ends in afterwards.
    lineEnds: 'lf',
    quotes: settings.dotQuotes as FormatStyle['quotes'],
    layout: settings.dotLayout as FormatStyle['layout'],
    semicolons: settings.dotSemicolons as FormatStyle['semicolons'],
    equals: settings.dotEquals as FormatStyle['equals'],
    commas: settings.dotCommas as FormatStyle['commas'],
    brackets: settings.dotBrackets as FormatStyle['brackets'],
    htmlLabels: settings.dotHtmlLabels as FormatStyle['htmlLabels'],
  };
}

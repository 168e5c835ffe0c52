// The Prettier 3 plugin. Prettier does no layout here: the whole file is one node, which agdot's formatter prints.
import type { Parser, ParserOptions, Plugin, Printer, SupportLanguage, SupportOptions } from 'prettier';
import { format } from '../format/format.js';
import { type FormatStyle, MAX_INDENT } from '../format/options.js';
import { type Diagnostic, isError } from '../text/diagnostic.js';
import { DotError } from '../text/dot-error.js';
import { LineIndex } from '../text/line-index.js';

interface FormattedFile {
  type: 'dot';
  length: number;
  formatted: string;
}

const PRAGMA = /^\s*(?:\/\/|#|\/\*)[\s*]*@(?:format|prettier)\b/;

function parse(text: string, settings: ParserOptions): FormattedFile {
  const { printWidth: width, tabWidth, useTabs: tabs = false } = settings;
  const quotes = (settings.dotQuotes as FormatStyle['quotes']) ?? 'preserve';
  // Prettier decodes every file as UTF-8, and would write this character back in place of other bytes.
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) {
    const message = 'this U+FFFD may stand for bytes that are not UTF-8, which Prettier would lose; use agdot fmt';
    throw located({ message, ...new LineIndex(text).position(undecoded) });
  }
  try {
    // Prettier hands over LF, and puts its own line ends in afterwards.
    const style = { width: Math.max(1, width), indent: Math.min(tabWidth, MAX_INDENT), tabs, quotes };
    return { type: 'dot', length: text.length, formatted: format(text, { ...style, lineEnds: 'lf' }) };
  } catch (error) {
    throw error instanceof DotError ? located(error.diagnostics.find(isError)!) : error;
  }
}

/** Prettier draws its own code frame for an error with a `loc`. */
function located({ message, help, line, column }: Pick<Diagnostic, 'message' | 'help' | 'line' | 'column'>): Error {
  const error = new SyntaxError(`${message}${help === undefined ? '' : `; ${help}`} (${line}:${column})`);
  return Object.assign(error, { loc: { start: { line, column } } });
}

/** Makes Prettier use the plugin for `.dot` and `.gv` files, and for `dot` code fences in Markdown. */
export const languages: SupportLanguage[] = [
  { name: 'DOT', aliases: ['graphviz'], parsers: ['dot'], extensions: ['.dot', '.gv'], vscodeLanguageIds: ['dot'] },
];

/** The parser `dot`. */
export const parsers: Record<'dot', Parser> = {
  dot: {
    astFormat: 'dot',
    parse,
    hasPragma: (text) => PRAGMA.test(text),
    locStart: () => 0,
    locEnd: (file: FormattedFile) => file.length,
  },
};

/** The printer `dot`. */
export const printers: Record<'dot', Printer> = {
  dot: { print: (path) => (path.node as FormattedFile).formatted },
};

/** `dotQuotes`, which is the formatter's `quotes`. */
export const options: SupportOptions = {
  dotQuotes: {
    type: 'choice',
    category: 'DOT',
    default: 'preserve',
    description: 'Whether needless quotes stay.',
    choices: [
      { value: 'preserve', description: 'Keep the quotes as they are.' },
      { value: 'as-needed', description: 'Drop the quotes that a name can do without.' },
    ],
  },
};

/** The plugin as one object. */
const plugin: Plugin = { languages, parsers, printers, options };
export default plugin;

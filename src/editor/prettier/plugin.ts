// The Prettier 3 plugin. Prettier does no layout here: the whole file is one node, which agdot's formatter prints.
import type { Doc, Parser, ParserOptions, Plugin, Printer, SupportLanguage, SupportOptions } from 'prettier';
import { writeDot } from '../../writer/write.js';
import type { FormatStyle } from '../../formatter/options.js';
import { comparableGraphs } from '../../formatter/verify.js';
import { throwExplained } from '../../lint/repairs/explained.js';
import { isOfficeFile } from '../../text/decode.js';
import { type Diagnostic, isError } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import { LineIndex } from '../../text/line-index.js';
import { DOT_OPTIONS, styleOf } from './options.js';
import { hasPragma } from './pragmas.js';
import { formatAsStored } from '../stored-mark.js';

interface FormattedFile {
  type: 'dot';
  text: string;
  htmlLabels?: FormatStyle['htmlLabels'];
  formatted: string;
}

/** Prettier's `hardline`, spelled out so that the plugin loads without Prettier beside it. */
const HARD_LINE: Doc = [{ type: 'line', hard: true }, { type: 'break-parent' }];

/** What may come before the graph in a `{graphviz}` fence: `:name: value` lines, or YAML between two `---`. */
const MYST_OPTIONS = /^(?:(?::.*\n)+|---\n[^]*?\n---\n)\n*/;

function parse(text: string, settings: ParserOptions): FormattedFile | Promise<never> {
  if (isOfficeFile(text)) {
    throw new Error('this is a Word template, not DOT; list it in .prettierignore');
  }
  // Prettier decodes every file as UTF-8, and would write this character back in place of other bytes.
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) {
    const message = 'this U+FFFD may stand for bytes that are not UTF-8, which Prettier would lose; use agdot fmt';
    throw located({ message, ...new LineIndex(text).position(undecoded) });
  }
  // A code fence has the path of its Markdown file.
  const path = settings.parentParser ? undefined : settings.filepath;
  const style = styleOf(settings);
  const [fenceOptions = ''] = (settings.parentParser && MYST_OPTIONS.exec(text)) || [];
  const dot = text.slice(fenceOptions.length);
  try {
    const formatted = fenceOptions + formatAsStored(dot, path, style);
    return { type: 'dot', text: dot, htmlLabels: style.htmlLabels, formatted };
  } catch (error) {
    return throwExplained(error, { lineDirectives: false }).catch(throwLocated);
  }
}

function throwLocated(error: unknown): never {
  throw error instanceof DotError ? located(error.diagnostics.find(isError)!) : error;
}

/** A hard line trims what is before it. So it ends only the empty lines, where Markdown has put its indentation. */
function print({ formatted }: FormattedFile): Doc {
  return formatted.split(/(?<=\n)\n/).flatMap((lines, i) => (i === 0 ? [lines] : [HARD_LINE, lines]));
}

/** What `--debug-check` compares before and after formatting. */
function comparable({ type, text, htmlLabels }: FormattedFile): object {
  return { type, graphs: comparableGraphs(text, { htmlLabels }).map((graph) => writeDot(graph)) };
}

/** Prettier draws its own code frame for an error with a `loc`. */
function located({ message, help, line, column }: Pick<Diagnostic, 'message' | 'help' | 'line' | 'column'>): Error {
  const error = new SyntaxError(`${message}${help === undefined ? '' : `; ${help}`} (${line}:${column})`);
  return Object.assign(error, { loc: { start: { line, column } } });
}

/** Makes Prettier use the plugin for `.dot` and `.gv` files, and for the fences of DOT in Markdown. */
export const languages: SupportLanguage[] = [
  {
    name: 'DOT',
    aliases: ['graphviz', 'gv', 'viz', '{dot}', '{graphviz}'],
    parsers: ['dot'],
    extensions: ['.dot', '.gv'],
    vscodeLanguageIds: ['dot'],
  },
];

/** The parser `dot`. */
export const parsers: Record<'dot', Parser> = {
  dot: {
    astFormat: 'dot',
    parse,
    hasPragma: (text) => hasPragma(text, ['format', 'prettier']),
    hasIgnorePragma: (text) => isOfficeFile(text) || hasPragma(text, ['noformat', 'noprettier']),
    locStart: () => 0,
    locEnd: (file: FormattedFile) => file.text.length,
  },
};

/** The printer `dot`. */
export const printers: Record<'dot', Printer> = {
  dot: {
    print: (path) => print(path.node as FormattedFile),
    massageAstNode: (file: FormattedFile) => comparable(file),
    insertPragma: (text) => (isOfficeFile(text) ? text : `// @format\n\n${text}`),
  },
};

/** The formatter's options that Prettier lacks, with `dot` before their names, as in `dotLayout`. */
export const options: SupportOptions = DOT_OPTIONS;

/** Turns `checkIgnorePragma` on for DOT files: only through it can a plugin leave a Word template byte for byte. */
export const defaultOptions: NonNullable<Plugin['defaultOptions']> = { checkIgnorePragma: true };

/** The plugin as one object. */
const plugin: Plugin = { languages, parsers, printers, options, defaultOptions };
export default plugin;

// The kinds of flag, and the groups of flags, that several commands have.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { describeWholeNumber, isWholeNumber } from '../node/project/whole-numbers.js';
import { DEFAULT_LIMITS, LIMIT_NAMES, LIMIT_UNITS, limitFlag } from '../text/limits.js';

/** A parser for a flag's value. */
export function wholeNumber(least = 0, most = Infinity): (text: string) => number {
  return (text) => {
    const number = Number(text);
    if (/^\d+$/.test(text) && Number.isSafeInteger(number) && isWholeNumber(number, least, most)) return number;
    throw new InvalidArgumentError(`It must be ${describeWholeNumber(least, most)}.`);
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** For a command that works on the DOT files of a project: see `findSources`. */
export function addSourceOptions(command: Command): void {
  command
    .argument('[paths...]', 'files, folders or globs; - or none for standard input')
    .option('--documents', 'in folders and globs, also take the DOT in Markdown, comments and other documents')
    .option('--no-documents', 'do not, whatever the configuration says')
    .option('--config <file>', 'use this in place of the nearest agdot.config.json')
    .option('--stdin-filepath <path>', 'treat standard input as this file, for settings and messages');
}

/** A flag that takes the name of a format. It gets its choices from {@link loadFormatChoices}. */
class FormatOption extends Option {
  constructor(
    flags: string,
    description: string,
    readonly use: 'read' | 'write',
  ) {
    super(flags, description);
  }
}

export function outputFormatOption(): Option {
  return new FormatOption('--to <format>', "the format to write; by default that of -o's extension, or dot", 'write');
}

/** The table of formats brings every reader and writer along, so it is loaded only for a command that has a use for it. */
export async function loadFormatChoices(program: Command, args: string[]): Promise<void> {
  const named = program.commands.filter((command) => args.includes(command.name()));
  const options = named.flatMap((command) => command.options).filter((option) => option instanceof FormatOption);
  if (options.length === 0) return;
  const { FORMAT_NAMES, READABLE_FORMATS } = await import('../adapters/table.js');
  const { PICTURE_FORMATS } = await import('./commands/draw/picture-formats.js');
  const written = [...FORMAT_NAMES, ...PICTURE_FORMATS];
  for (const option of options) option.choices(option.use === 'read' ? READABLE_FORMATS : written);
}

/** For a command that reads graphs of any format: see `readGraphs`. */
export function addInputFormatOptions(command: Command): void {
  command
    .addOption(new FormatOption('--from <format>', 'the format to read, if not told by extension or content', 'read'))
    .option('--undirected', 'read a VF file or an edge list as undirected')
    .option('--no-translate', "leave the values in another program's file as they are, however they are drawn");
}

/** For the same commands, after their own flags. */
export function addEdgeListOptions(command: Command): void {
  command
    .optionsGroup('Reading CSV and TSV:')
    .option('--node-table <file>', 'a table of the nodes and their attributes')
    .option('--source-column <column>', 'its name or its number (default: source or from)')
    .option('--target-column <column>', 'the same (default: target or to)')
    .option('--id-column <column>', 'the one that names the nodes in their table (default: id)')
    .option('--separator <character>', 'one character, tab or space, if it is not told rightly', separator)
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is an edge')
    .addOption(choice('--decimal <mark>', 'the decimal mark of a weight such as 1,234', [',', '.']));
}

function separator(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (text === 'space') return ' ';
  if (/^[^"\r\n\ufeff]$/.test(text)) return text;
  throw new InvalidArgumentError('It must be tab, space, or one character that is no quote.');
}

export function nodeTableOutputOption(): Option {
  return new Option('--write-node-table <file>', 'with csv or tsv, also write a table of the nodes');
}

/** Add these last: a later flag would be listed under their heading. */
export function addLimitOptions(command: Command): void {
  command.optionsGroup('Limits:');
  for (const name of LIMIT_NAMES) {
    command.option(`${limitFlag(name)} <n>`, `${LIMIT_UNITS[name]} (default: ${DEFAULT_LIMITS[name]})`, wholeNumber());
  }
}

/** Those of the named flags that were given. */
export function givenFlags<Flags extends object, Name extends keyof Flags>(
  flags: Flags,
  names: readonly Name[],
): Pick<Flags, Name> {
  const given = names.filter((name) => flags[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, flags[name]])) as Pick<Flags, Name>;
}

import { type Command, Option } from 'commander';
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
} from '../../../formatter/options.js';
import { addLimitOptions, addSourceOptions, choice, givenFlags, wholeNumber } from '../../options.js';
import type { FmtFlags } from './fmt.js';

/** Each is named for the field of `FormatStyle` that it sets. None has a default, which would hide the project's. */
const STYLE_OPTIONS = [
  new Option('--indent <n>', 'columns for each level (default: 2)').argParser(wholeNumber(0, MAX_INDENT)),
  new Option('--tabs', 'indent with tabs'),
  new Option('--no-tabs', 'indent with spaces'),
  new Option('--width <n>', 'the column past which lines break (default: 100)').argParser(wholeNumber(1)),
  choice('--line-ends <kind>', "by default those of the file's first line", LINE_ENDS),
  choice('--quotes <when>', 'whether needless quotes stay, as they do by default', QUOTES),
  choice('--layout <kind>', "whether to reflow lines, as by default, or keep the author's", LAYOUTS),
  choice('--semicolons <when>', 'whether statements end in one, as they do by default', SEMICOLONS),
  choice('--equals <how>', 'whether to write a=b, as by default, or a = b', EQUALS),
  choice('--commas <when>', 'whether they separate attributes, as they do by default', COMMAS),
  choice('--brackets <how>', 'whether to write [a=b], as by default, or [ a=b ]', BRACKETS),
  choice('--html-labels <how>', 'whether HTML tables stay as written, as they do by default', HTML_LABELS),
];

export function defineFmt(program: Command): void {
  const command = program.command('fmt').description('format DOT, keeping every comment');
  addSourceOptions(command);
  command
    .addOption(new Option('-w, --write', 'format the files in place').conflicts('check'))
    .option('--check', 'list the files that are not formatted, and fail if there are any')
    .option('--diff', 'like --check, but show what would change')
    .optionsGroup('Style:');
  for (const option of STYLE_OPTIONS) command.addOption(option);
  addLimitOptions(command);
  command.action(async (paths: string[], flags: FmtFlags & FormatStyle) => {
    const styleNames = STYLE_OPTIONS.map((option) => option.attributeName() as keyof FormatStyle);
    const { fmt } = await import('./fmt.js');
    await fmt(paths, flags, givenFlags(flags, styleNames));
  });
}

import type { Command } from 'commander';
import { addInputFormatOptions, addLimitOptions, outputFormatOption, wholeNumber } from '../../options.js';
import type { SelectFlags } from './select.js';

const HELP = `
A pattern is a name or a glob, and is tried on names and then on labels. Each
flag that takes one may be repeated.

Examples:
  ninja -t graph | agdot select --upstream app --depth 2 | dot -Tsvg > app.svg
  agdot select deps.gv --downstream app --upstream 'libssl*' --reduce`;

function collect(pattern: string, earlier: string[] = []): string[] {
  return [...earlier, pattern];
}

export function defineSelect(program: Command): void {
  const command = program.command('select').description('cut a graph down to the part that matters');
  addInputFormatOptions(command);
  command
    .argument('[file]', 'a graph file; - or none for standard input')
    .addOption(outputFormatOption())
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('--force', 'overwrite a file that exists')
    .optionsGroup('What to keep:')
    .option('--downstream <pattern>', 'these nodes and all that they lead to', collect)
    .option(
      '--upstream <pattern>',
      'these nodes and all that lead to them; with --downstream, the paths between',
      collect,
    )
    .option('--around <pattern>', 'these nodes, and all that is upstream or downstream', collect)
    .option('--depth <n>', 'follow at most so many edges in a row', wholeNumber())
    .option('--cluster <pattern>', 'only what is in these clusters', collect)
    .option('--cycles', 'only what lies on a cycle')
    .option('--exclude <pattern>', 'drop these nodes before all else', collect)
    .optionsGroup('What to simplify:')
    .option('--collapse <pattern>', 'turn each of these clusters into one node', collect)
    .option('--reduce', 'drop each edge that a longer path implies')
    .addHelpText('after', HELP);
  addLimitOptions(command);
  command.action(async (file: string | undefined, flags: SelectFlags) => {
    const { select } = await import('./select.js');
    await select(file, flags);
  });
}

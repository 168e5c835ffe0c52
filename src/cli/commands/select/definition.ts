import { type Command, Option } from 'commander';
import {
  addEdgeListOptions,
  addInputFormatOptions,
  addLimitOptions,
  nodeTableOutputOption,
  outputFormatOption,
  wholeNumber,
} from '../../options.js';
import { addLayoutOptions } from '../draw/definition.js';
import type { SelectFlags } from './select.js';

const HELP = `
A pattern is a name or a glob, and is tried on names, then on labels, and then
on clusters. A condition is ATTRIBUTE=PATTERN or ATTRIBUTE!=PATTERN. Each flag
that takes one of these may be repeated. agdot stat --overview says where to
start.

Examples:
  ninja -t graph | agdot select --upstream app --depth 2 -o app.svg
  agdot select deps.gv --downstream app --upstream 'libssl*' --shortest
  agdot select plan.gv --hide '*var.*' --where 'shape!=diamond'
  agdot select files.gv --group '^src/([^/]+)/' --collapse '*'
  agdot select files.gv --cycles --list --exit-code`;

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
    .addOption(nodeTableOutputOption().conflicts('list'))
    .option('--force', 'overwrite a file that exists')
    .addOption(new Option('--list', 'print the names of the nodes, one to a line').conflicts(['to', 'output']))
    .option('--exit-code', 'exit with status 1 if anything remains')
    .optionsGroup('What to keep:')
    .option('--downstream <pattern>', 'these nodes and all that they lead to', collect)
    .option(
      '--upstream <pattern>',
      'these nodes and all that lead to them; with --downstream, the paths between',
      collect,
    )
    .option('--around <pattern>', 'these nodes, and all that is upstream or downstream', collect)
    .option('--depth <n>', 'follow at most so many edges in a row', wholeNumber())
    .option('--shortest', 'of the paths that those follow, only the shortest')
    .option('--cluster <pattern>', 'only what is in these clusters', collect)
    .option('--cycles', 'only what lies on a cycle')
    .option('--exclude <pattern>', 'drop these nodes before all else', collect)
    .option('--where <condition>', 'drop the nodes that fail it, such as shape=box', collect)
    .option('--where-edge <condition>', 'drop the edges that fail it, such as style!=dashed', collect)
    .optionsGroup('What to simplify:')
    .option('--hide <pattern>', 'drop these nodes, but keep the connections through them', collect)
    .option('--group <regex>', 'make clusters from the first capture of each name or label', collect)
    .option('--collapse <pattern>', 'turn each of these clusters into one node', collect)
    .option('--reduce', 'drop each edge that a longer path implies')
    .addHelpText('after', HELP);
  addLayoutOptions(command);
  addEdgeListOptions(command);
  addLimitOptions(command);
  command.action(async (file: string | undefined, flags: SelectFlags) => {
    const { select } = await import('./select.js');
    await select(file, flags);
  });
}

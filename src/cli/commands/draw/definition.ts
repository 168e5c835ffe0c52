import type { Command } from 'commander';
import { type Engine, ENGINES } from '../../../vocabulary/engines.js';
import { addEdgeListOptions, addInputFormatOptions, addLimitOptions, choice } from '../../options.js';
import type { DrawFlags } from './draw.js';
import { PICTURE_FORMATS } from './picture-formats.js';

const GRAPHVIZ_CHOICES = ['installed', 'built-in'] as const;

/** The flags of every command that can draw. */
export interface LayoutFlags {
  engine?: Engine;
  graphviz?: (typeof GRAPHVIZ_CHOICES)[number];
}

const HELP = `
It uses the dot on the PATH, or else the built-in Graphviz, which writes no PNG
or PDF. An earlier picture is replaced; any other file needs --force.

An HTML file is a page that works offline, and lays out only what you ask for.
It suits a graph of any size.

Examples:
  agdot draw deps.gv -o deps.svg
  agdot draw big.gv -o big.html
  agdot draw network.graphml --engine sfdp -o network.png`;

export function addLayoutOptions(command: Command): void {
  command
    .optionsGroup('Drawing:')
    .addOption(choice('--engine <name>', "the layout engine; by default the graph's layout, or dot", ENGINES))
    .addOption(choice('--graphviz <which>', 'by default the installed one, if there is one', GRAPHVIZ_CHOICES));
}

export function defineDraw(program: Command): void {
  const command = program.command('draw').description('draw a graph, with or without an installed Graphviz');
  addInputFormatOptions(command);
  command
    .argument('[file]', 'a graph file; - or none for standard input')
    .addOption(
      choice('--to <format>', "the format to write; by default that of -o's extension, or svg", PICTURE_FORMATS),
    )
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('--force', 'overwrite a file that is no picture')
    .addHelpText('after', HELP);
  addLayoutOptions(command);
  addEdgeListOptions(command);
  addLimitOptions(command);
  command.action(async (file: string | undefined, flags: DrawFlags) => {
    const { draw } = await import('./draw.js');
    await draw(file, flags);
  });
}

import type { Command } from 'commander';
import { addEdgeListOptions, addInputFormatOptions, addLimitOptions, choice } from '../../options.js';
import { addLayoutOptions } from '../draw/definition.js';
import type { DiffFlags } from './diff.js';

export function defineDiff(program: Command): void {
  const command = program.command('diff').description('say what changed in the graph, whatever the spelling');
  addInputFormatOptions(command);
  command
    .argument('<before>', 'a graph file, or - for standard input')
    .argument('<after>', 'the same')
    .addOption(choice('--match <what>', 'what nodes and clusters are known by', ['name', 'label']))
    .option('--order', 'also report nodes, edges and subgraphs that have moved')
    .addOption(choice('--format <name>', 'the form of the output', ['text', 'json', 'dot', 'svg']).default('text'));
  addLayoutOptions(command);
  addEdgeListOptions(command);
  addLimitOptions(command);
  command.action(async (before: string, after: string, flags: DiffFlags) => {
    const { diff } = await import('./diff.js');
    await diff(before, after, flags);
  });
}

import type { Command } from 'commander';
import { addEdgeListOptions, addInputFormatOptions, addLimitOptions } from '../../options.js';
import type { StatFlags } from './stat.js';

export function defineStat(program: Command): void {
  const command = program.command('stat').description('count the nodes, edges, subgraphs and clusters of each graph');
  addInputFormatOptions(command);
  command
    .argument('[paths...]', 'graph files, folders or globs; - or none for standard input')
    .option('--overview', 'also list the roots, leaves, hubs, cycles, clusters and commonest values')
    .option('--json', 'print a JSON array');
  addEdgeListOptions(command);
  addLimitOptions(command);
  command.action(async (paths: string[], flags: StatFlags) => {
    const { stat } = await import('./stat.js');
    await stat(paths, flags);
  });
}

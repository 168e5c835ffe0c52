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
import type { ConvertFlags } from './convert-file.js';

export function defineConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert between DOT, JSON, GraphML, CSV, GSF and VF, or to Mermaid');
  addInputFormatOptions(command);
  command
    .argument('[inputs...]', 'a file, or - for standard input; with --out-dir, files, folders or globs')
    .addOption(outputFormatOption())
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .addOption(new Option('--out-dir <folder>', 'write a file here for each input').conflicts('output'))
    .addOption(nodeTableOutputOption().conflicts('outDir'))
    .option('--force', 'overwrite files that exist')
    .option('--strict', 'fail if nodes or edges are not read, or the format cannot hold all of the graph')
    .optionsGroup('Properties:')
    .option('--node-attribute <name>', "the attribute that is a node's property (default: label)")
    .option('--edge-attribute <name>', "the attribute that is an edge's property (default: label)")
    .option('--no-node-properties', 'leave out the properties of nodes')
    .option('--no-edge-properties', 'leave out the properties of edges')
    .option('--missing-property <value>', 'write this where a node or an edge has no property')
    .option('--label-bits <k>', 'keep the top k bits of each vf-labelled label', wholeNumber(0, 16));
  addLayoutOptions(command);
  addEdgeListOptions(command);
  addLimitOptions(command);
  command.action(async (inputs: string[], flags: ConvertFlags) => {
    // Commander makes true of a --no- flag that is absent, but to the adapters true forces a column.
    if (flags.nodeProperties) delete flags.nodeProperties;
    if (flags.edgeProperties) delete flags.edgeProperties;
    const { convert } = await import('./convert.js');
    await convert(inputs, flags);
  });
}

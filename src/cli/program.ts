// The command line. Each command's code is loaded only when it runs.
import { Command, Option } from 'commander';
import { LINE_ENDS, MAX_INDENT, QUOTES } from '../formatter/options.js';
import { FORMAT_NAMES, READABLE_FORMATS } from '../adapters/names.js';
import { VERSION } from '../text/version.js';
import type { CanonFlags } from './commands/canon/canon.js';
import type { ConvertFlags } from './commands/convert/convert.js';
import type { DiffFlags } from './commands/diff/diff.js';
import type { FmtFlags } from './commands/fmt/fmt.js';
import type { LintFlags } from './commands/lint/lint.js';
import { choice, wholeNumber, withLimits } from './options.js';
import type { StatFlags } from './commands/stat/stat.js';
import { print, printToStderr } from './output/terminal.js';

const STATUSES = 'Exit status: 0 clean; 1 findings, differences or invalid input; 2 wrong usage or I/O failure.';

export function createProgram(): Command {
  const program = new Command('agdot')
    .description('Read, format, lint, compare and convert Graphviz DOT.')
    .version(VERSION)
    .configureOutput({ writeOut: print, writeErr: printToStderr })
    .addHelpText('after', `\n${STATUSES}`)
    .exitOverride();
  for (const define of [fmt, lint, diff, canon, convert, stat]) withLimits(define(program));
  lsp(program);
  return program;
}

function withSources(command: Command): Command {
  return command
    .argument('[paths...]', 'files, folders or globs; - or none for standard input')
    .option('--config <file>', 'use this in place of the nearest agdot.config.json')
    .option('--stdin-filepath <path>', 'treat standard input as this file, for settings and messages');
}

function withInputFormat(command: Command): Command {
  return command
    .addOption(choice('--from <format>', 'the format to read, if not told by extension or content', READABLE_FORMATS))
    .option('--undirected', 'read a VF file as undirected');
}

function fmt(program: Command): Command {
  return withSources(program.command('fmt'))
    .description('format DOT, keeping every comment')
    .addOption(new Option('-w, --write', 'format the files in place').conflicts('check'))
    .option('--check', 'list the files that are not formatted, and fail if there are any')
    .option('--diff', 'like --check, but show what would change')
    .optionsGroup('Style:')
    .option('--indent <n>', 'columns for each level (default: 2)', wholeNumber(0, MAX_INDENT))
    .option('--tabs', 'indent with tabs')
    .option('--no-tabs', 'indent with spaces')
    .option('--width <n>', 'the column past which lines break (default: 100)', wholeNumber(1))
    .addOption(choice('--line-ends <kind>', "by default those of the file's first line", LINE_ENDS))
    .addOption(choice('--quotes <when>', 'whether needless quotes stay, as they do by default', QUOTES))
    .action(async (paths: string[], flags: FmtFlags) => (await import('./commands/fmt/fmt.js')).fmt(paths, flags));
}

function lint(program: Command): Command {
  return withSources(program.command('lint'))
    .description('find what Graphviz would refuse, ignore or misread')
    .option('--fix', 'apply the fixes that leave the graph as it is')
    .option('--round-trip', 'also fail on a file that is not formatted, or that does not survive being rewritten')
    .option('--max-warnings <n>', 'fail if there are more warnings', wholeNumber())
    .addOption(
      choice('--format <name>', 'the form of the output', ['pretty', 'json', 'sarif', 'github']).default('pretty'),
    )
    .action(async (paths: string[], flags: LintFlags) => (await import('./commands/lint/lint.js')).lint(paths, flags));
}

function diff(program: Command): Command {
  return withInputFormat(program.command('diff'))
    .description('say what changed in the graph, whatever the spelling')
    .argument('<before>', 'a graph file, or - for standard input')
    .argument('<after>', 'the same')
    .option('--order', 'also report nodes, edges and subgraphs that have moved')
    .addOption(choice('--format <name>', 'the form of the output', ['text', 'json', 'dot']).default('text'))
    .action(async (a: string, b: string, flags: DiffFlags) => (await import('./commands/diff/diff.js')).diff(a, b, flags));
}

function canon(program: Command): Command {
  return program
    .command('canon')
    .description('write graphs as canonical DOT')
    .argument('[files...]', 'DOT files; - or none for standard input')
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .action(async (files: string[], flags: CanonFlags) => (await import('./commands/canon/canon.js')).canon(files, flags));
}

function convert(program: Command): Command {
  return withInputFormat(program.command('convert'))
    .description('convert between DOT, GSF and the VF formats')
    .argument('[inputs...]', 'a file, or - for standard input; with --out-dir, files, folders or globs')
    .addOption(choice('--to <format>', "the format to write; by default that of -o's extension, or dot", FORMAT_NAMES))
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .addOption(new Option('--out-dir <folder>', 'write a file here for each input').conflicts('output'))
    .option('--force', 'overwrite files that exist')
    .option('--strict', 'fail if the format cannot hold all of the graph')
    .optionsGroup('Properties:')
    .option('--node-attribute <name>', "the attribute that is a node's property (default: label)")
    .option('--edge-attribute <name>', "the attribute that is an edge's property (default: label)")
    .option('--no-node-properties', 'leave out the properties of nodes')
    .option('--no-edge-properties', 'leave out the properties of edges')
    .option('--missing-property <value>', 'write this where a node or an edge has no property')
    .option('--label-bits <k>', 'keep the top k bits of each vf-labelled label', wholeNumber(0, 16))
    .action(async (inputs: string[], flags: ConvertFlags) =>
      (await import('./commands/convert/convert.js')).convert(inputs, flags),
    );
}

function stat(program: Command): Command {
  return withInputFormat(program.command('stat'))
    .description('count the nodes, edges, subgraphs and clusters of each graph')
    .argument('[paths...]', 'graph files, folders or globs; - or none for standard input')
    .option('--json', 'print a JSON array')
    .action(async (paths: string[], flags: StatFlags) => (await import('./commands/stat/stat.js')).stat(paths, flags));
}

function lsp(program: Command): Command {
  return program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(async () => {
      (await import('../editor/server.js')).serve();
      // The command is never done: the client ends the process.
      await new Promise(() => {});
    });
}

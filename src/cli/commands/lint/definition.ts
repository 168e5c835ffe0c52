import { type Command, Option } from 'commander';
import { ENGINES } from '../../../vocabulary/engines.js';
import { addLimitOptions, addSourceOptions, choice, wholeNumber } from '../../options.js';
import type { ReportFormat } from '../../output/reporters.js';
import type { LintFlags } from './lint.js';

const REPORT_FORMATS: ReportFormat[] = ['pretty', 'json', 'sarif', 'github'];

export function defineLint(program: Command): void {
  const command = program.command('lint').description('find what Graphviz would refuse, ignore or misread');
  addSourceOptions(command);
  command
    .option('--fix', 'apply the fixes that leave the graph as it is')
    .option('--unsafe-fixes', 'with --fix or --diff, also the fixes that guess what was meant')
    .addOption(new Option('--diff', 'show what --fix would change, and write nothing').conflicts('format'))
    .option('--round-trip', 'also fail on a file that is not formatted, or that does not survive being rewritten')
    .option('--max-warnings <n>', 'fail if there are more warnings', wholeNumber())
    .addOption(choice('--engine <name>', 'the layout engine of graphs that name none', ENGINES))
    .option('--explain <code>', "print a rule's reason, with a wrong and a right example")
    .addOption(choice('--format <name>', 'the form of the output', REPORT_FORMATS).default('pretty'));
  addLimitOptions(command);
  command.action(async (paths: string[], flags: LintFlags) => {
    if (flags.explain !== undefined) {
      const { explain } = await import('./explain.js');
      explain(flags.explain);
      return;
    }
    const { lint } = await import('./lint.js');
    await lint(paths, flags);
  });
}

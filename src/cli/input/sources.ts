// The DOT files of a project, with their settings, as `fmt` and `lint` take them.
import { isDotPath } from '../../adapters/dot-extensions.js';
import { type Settings, SettingsFinder } from '../../node/project/settings.js';
import type { ParseOptions } from '../../syntax/report.js';
import { DotError } from '../../text/dot-error.js';
import { LIMIT_NAMES, type Limits } from '../../text/limits.js';
import { givenFlags } from '../options.js';
import { progressOf } from '../output/progress.js';
import { show } from '../output/terminal.js';
import { UsageError } from '../status.js';
import { expand, type FileKind } from './expand.js';
import { nameOf, orStdin, STDIN_PATH } from './inputs.js';

export interface SourceFlags extends Limits {
  config?: string;
  stdinFilepath?: string;
}

export interface SourceFile extends Omit<Settings, 'limits'> {
  path: string;
  options: ParseOptions & { file: string };
}

const DOT_FILES: FileKind = {
  description: '.dot or .gv file',
  accepts: isDotPath,
  honoursGitignore: true,
};

/** Standard input that has no name takes the settings of a DOT file in the current folder. */
const DEFAULT_STDIN_PATH = 'stdin.gv';

/** All settings are read before any file is, so that a faulty configuration changes nothing. */
export async function findSources(patterns: string[], flags: SourceFlags): Promise<SourceFile[]> {
  const { config, stdinFilepath } = flags;
  if (stdinFilepath !== undefined && patterns.some((pattern) => pattern !== STDIN_PATH)) {
    throw new UsageError('--stdin-filepath is for standard input, so it goes with no other file');
  }
  const finder = new SettingsFinder(config);
  const limitFlags = givenFlags(flags, LIMIT_NAMES);
  const sources: SourceFile[] = [];
  for (const { path } of await expand(orStdin(patterns), DOT_FILES)) {
    const pathInProject = path === STDIN_PATH ? stdinFilepath : path;
    const settings = await finder.of(pathInProject ?? DEFAULT_STDIN_PATH).catch(refuseConfig);
    const { limits, isIgnored, ...sections } = settings;
    const file = pathInProject ?? nameOf(path);
    sources.push({
      path,
      ...sections,
      isIgnored: isIgnored && pathInProject !== undefined,
      options: { file, onProgress: progressOf('reading', file), ...limits, ...limitFlags },
    });
  }
  return sources;
}

function refuseConfig(error: unknown): never {
  if (!(error instanceof DotError)) throw error;
  for (const diagnostic of error.diagnostics) show(diagnostic, error.source);
  throw new UsageError('the configuration is not valid');
}

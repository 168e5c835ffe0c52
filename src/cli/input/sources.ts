// The DOT files of a project, with their settings, as `fmt` and `lint` take them.
import { formatOfPath } from '../../adapters/names.js';
import { type Settings, SettingsFinder } from '../../node/project/settings.js';
import type { ParseOptions } from '../../syntax/report.js';
import { DotError } from '../../text/dot-error.js';
import { DEFAULT_LIMITS, type LimitName, type Limits } from '../../text/limits.js';
import { expand } from './expand.js';
import { nameOf, orStdin, STDIN_PATH } from './inputs.js';
import { picked } from '../options.js';
import { UsageError } from '../status.js';
import { show } from '../output/terminal.js';

export interface SourceFlags extends Limits {
  config?: string;
  stdinFilepath?: string;
}

export interface SourceFile extends Omit<Settings, 'limits'> {
  path: string;
  options: ParseOptions & { file: string };
}

/** All settings are read before any file is, so that a faulty configuration changes nothing. */
export async function findSources(patterns: string[], flags: SourceFlags): Promise<SourceFile[]> {
  const { config, stdinFilepath } = flags;
  if (stdinFilepath !== undefined && patterns.some((pattern) => pattern !== STDIN_PATH)) {
    throw new UsageError('--stdin-filepath is for standard input, so it goes with no other file');
  }
  const search = { accepts: (name: string) => formatOfPath(name) === 'dot', honoursGitignore: true };
  const finder = new SettingsFinder(config);
  const overrides = picked(flags, Object.keys(DEFAULT_LIMITS) as LimitName[]);
  const sources: SourceFile[] = [];
  for (const { path } of await expand(orStdin(patterns), search, '.dot or .gv file')) {
    const isPiped = path === STDIN_PATH;
    const { limits, ...settings } = await finder.of(isPiped ? (stdinFilepath ?? 'stdin.gv') : path).catch(refuseConfig);
    const file = isPiped ? (stdinFilepath ?? nameOf(path)) : path;
    const isIgnored = settings.isIgnored && (!isPiped || stdinFilepath !== undefined);
    sources.push({ ...settings, isIgnored, path, options: { ...limits, ...overrides, file } });
  }
  return sources;
}

function refuseConfig(error: unknown): never {
  if (!(error instanceof DotError)) throw error;
  for (const diagnostic of error.diagnostics) show(diagnostic, error.source);
  throw new UsageError('the configuration is not valid');
}

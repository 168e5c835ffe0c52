// The DOT files and documents of a project, with their settings, as `fmt` and `lint` take them.
import { isDotPath } from '../../adapters/dot-extensions.js';
import { type Host, hostOfPath } from '../../embedded/hosts.js';
import { type Settings, SettingsFinder } from '../../node/project/settings.js';
import type { ParseOptions } from '../../syntax/report.js';
import { DotError } from '../../text/dot-error.js';
import { LIMIT_NAMES, type Limits } from '../../text/limits.js';
import { givenFlags } from '../options.js';
import { progressOf } from '../output/progress.js';
import { say, show } from '../output/terminal.js';
import { UsageError } from '../status.js';
import { expand, type FileKind, isNamed } from './expand.js';
import { nameOf, orStdin, STDIN_PATH } from './inputs.js';

export interface SourceFlags extends Limits {
  config?: string;
  documents?: boolean;
  stdinFilepath?: string;
}

export interface SourceFile extends Omit<Settings, 'limits' | 'documents'> {
  path: string;
  /** For a file that has the name of a document. */
  host: Host | undefined;
  /** False if a folder or a glob stands for it. */
  isNamed: boolean;
  /** Whether a flag or the configuration asks for documents. */
  wantsDocuments: boolean;
  options: ParseOptions & { file: string };
}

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
  const globsOfDocuments = new Set<string>();
  for (const found of await expand(orStdin(patterns), kindWanted(flags, finder))) {
    const { path, glob } = found;
    const pathInProject = path === STDIN_PATH ? stdinFilepath : path;
    const settings = await finder.of(pathInProject ?? DEFAULT_STDIN_PATH).catch(refuseConfig);
    const { limits, isIgnored, documents, ...sections } = settings;
    const host = hostOfPath(pathInProject ?? '');
    const wantsDocuments = flags.documents ?? documents ?? false;
    if (host && !wantsDocuments && !isNamed(found)) {
      // A glob that spells out an extension takes the files of DOT that have it.
      if (glob === undefined || glob.endsWith('*')) continue;
      globsOfDocuments.add(glob);
    }
    const file = pathInProject ?? nameOf(path);
    sources.push({
      path,
      host,
      isNamed: isNamed(found),
      wantsDocuments,
      ...sections,
      isIgnored: isIgnored && pathInProject !== undefined,
      options: { file, onProgress: progressOf('reading', file), ...limits, ...limitFlags },
    });
  }
  for (const glob of globsOfDocuments) say('warning', `${glob}: a glob takes documents only with --documents`);
  return sources;
}

function kindWanted({ documents }: SourceFlags, finder: SettingsFinder): FileKind {
  const mayTake = (path: string): boolean => documents ?? finder.mayTakeDocument(path);
  return {
    description: documents ? '.dot or .gv file, and no document' : '.dot or .gv file',
    accepts: (path) => isDotPath(path) || (hostOfPath(path) !== undefined && mayTake(path)),
    honoursGitignore: true,
  };
}

function refuseConfig(error: unknown): never {
  if (!(error instanceof DotError)) throw error;
  for (const diagnostic of error.diagnostics) show(diagnostic, error.source);
  throw new UsageError('the configuration is not valid');
}

import { existsSync, lstatSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type FormatOptions, formatSource } from '../../../formatter/format.js';
import type { FormatStyle } from '../../../formatter/options.js';
import { createFile } from '../../../node/files/write-file.js';
import { UpwardSearch } from '../../../node/project/folders.js';
import { CONFIG_NAME, SettingsFinder } from '../../../node/project/settings.js';
import { decodeDot } from '../../../syntax/source.js';
import { counted, grouped, printable } from '../../../text/display.js';
import { DotError } from '../../../text/dot-error.js';
import { attempt } from '../../attempt.js';
import { readInput } from '../../input/inputs.js';
import { findSources, type SourceFile } from '../../input/sources.js';
import { print, say } from '../../output/terminal.js';
import { UsageError } from '../../status.js';
import { countDocumentsWithBlocks } from './find-blocks.js';
import { OwnAttributes } from './own-attributes.js';
import { ProjectStyle } from './project-style.js';

const INSTALLED_SCHEMA = './node_modules/agdot/schema.json';
const ABOUT_OWN_ATTRIBUTES =
  'Graphviz ignores the attributes under allowAttributes. Take out any that is not your own, and lint will report it.';

export async function init(folder: string): Promise<void> {
  const isFolder = existsSync(folder) && statSync(folder).isDirectory();
  if (!isFolder) throw new UsageError(`${printable(folder)} is not a folder`);
  const path = join(folder, CONFIG_NAME);
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new UsageError(`${printable(path)} exists, and init never overwrites a configuration`);
  }

  const configs = new UpwardSearch(CONFIG_NAME);
  const outerConfig = configs.from(resolve(folder));
  const files = await findSources([folder], { documents: false });
  // A file under a configuration of its own keeps that style, and has no say in this one.
  const voters = files.filter((file) => !file.isIgnored && configs.from(dirname(resolve(file.path))) === outerConfig);
  const schema = existsSync(join(folder, INSTALLED_SCHEMA)) ? { $schema: INSTALLED_SCHEMA } : {};
  const documentCount = await countDocumentsWithBlocks(folder);
  const documents = documentCount > 0 ? { documents: true } : {};
  const allowAttributes = readAll(voters, new OwnAttributes()).names;
  const lint = allowAttributes.length > 0 ? { lint: { allowAttributes } } : {};
  const text = `${JSON.stringify({ ...schema, ...documents, format: styleOf(voters), ...lint }, null, 2)}\n`;
  const isWritten = attempt(path, () => {
    createFile(path, (write) => write(text));
    return true;
  });
  if (!isWritten) return;

  print(`Wrote ${printable(path)}:\n\n${text}`);
  if (allowAttributes.length > 0) print(`\n${ABOUT_OWN_ATTRIBUTES}\n`);
  if (outerConfig)
    say('warning', `${outerConfig} does not apply in this folder from here on, since configurations are not merged`);
  await reportChanges(files, printable(folder));
  if (documentCount > 0) print(`\nlint and fmt also take the DOT in ${counted(documentCount, 'document')}.\n`);
}

function readAll<Project extends ProjectStyle | OwnAttributes>(files: SourceFile[], project: Project): Project {
  for (const { path, options } of files) {
    try {
      project.add(readInput(path, options), options);
    } catch (error) {
      // The count of changes tells of a file that is not valid or cannot be read.
      if (!(error instanceof DotError) && !(error instanceof Error && 'errno' in error)) throw error;
    }
  }
  return project;
}

function styleOf(files: SourceFile[]): FormatStyle {
  const { style } = readAll(files, new ProjectStyle());
  // Otherwise an .editorconfig that asks for tabs would overrule the files.
  if (style.indent !== undefined && files.some(({ format }) => format.tabs)) style.tabs = false;
  return { layout: 'preserve', htmlLabels: 'indent', ...style };
}

/** Says what `agdot fmt` would do, now that the configuration is written. */
async function reportChanges(files: SourceFile[], folder: string): Promise<void> {
  if (files.length === 0) return;
  const finder = new SettingsFinder();
  const outcomes: (Outcome | undefined)[] = [];
  for (const { path } of files) {
    const { format, limits, isIgnored } = await finder.of(path);
    if (!isIgnored) outcomes.push(attempt(path, () => outcomeFor(path, { ...limits, ...format })));
  }
  const changed = outcomes.filter((outcome) => outcome === 'changed').length;
  const invalid = outcomes.filter((outcome) => outcome === 'invalid').length;
  print(`\nagdot fmt would change ${grouped(changed)} of ${counted(outcomes.length, 'file')}.\n`);
  if (changed > 0) print(`To see how: agdot fmt --diff ${folder}\nTo do it:   agdot fmt --write ${folder}\n`);
  if (invalid > 0) print(`It leaves ${counted(invalid, 'file')} with errors alone; see agdot lint ${folder}\n`);
}

type Outcome = 'same' | 'changed' | 'invalid';

function outcomeFor(path: string, options: FormatOptions): Outcome {
  try {
    const source = decodeDot(readInput(path, options), options);
    return formatSource(source, options) === source.text ? 'same' : 'changed';
  } catch (error) {
    if (error instanceof DotError) return 'invalid';
    throw error;
  }
}

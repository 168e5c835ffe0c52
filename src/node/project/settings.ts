import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../../text/decode.js';
import { isTopOfDisk, pathUnder, UpwardSearch } from './folders.js';
import { type Editorconfig, EDITORCONFIG_NAME, parseEditorconfig, styleFrom } from './portable/editorconfig.js';
import type { Config } from './portable/parse-config.js';
import { CONFIG_NAME, type Settings, settingsFrom } from './portable/settings.js';

export { CONFIG_NAME, type Settings };

interface LoadedConfig extends Config {
  ignores: (path: string) => boolean;
}

/** Finds the settings of files. It reads each configuration file once, so make a new one to see changes. */
export class SettingsFinder {
  private readonly configs = new UpwardSearch(CONFIG_NAME);
  private readonly loaded = new Map<string, Promise<LoadedConfig>>();
  private readonly mentionsDocuments = new Map<string, boolean>();
  private readonly editorconfigs = new Map<string, (Editorconfig & { folder: string })[]>();

  /** @param configPath Stands in for the nearest agdot.config.json of every file. */
  constructor(private readonly configPath?: string) {}

  async of(file: string): Promise<Settings> {
    const path = resolve(file);
    const configPath = this.configPath ?? this.configs.from(dirname(path));
    const config = configPath === null ? null : await this.load(configPath);
    const editorconfigs = this.editorconfigsFor(dirname(path));
    const style = styleFrom(editorconfigs.map((each) => ({ path: pathUnder(each.folder, path) ?? '', ...each })));
    return settingsFrom(config, style, config?.ignores(path) ?? false);
  }

  /** A quick look, which spares a project that does not take documents the settings of each. Only `of` can say yes. */
  mayTakeDocument(file: string): boolean {
    const configPath = this.configPath ?? this.configs.from(dirname(resolve(file)));
    if (configPath === null) return false;
    const mentions = this.mentionsDocuments.get(configPath) ?? textIfReadable(configPath).includes('"documents"');
    this.mentionsDocuments.set(configPath, mentions);
    return mentions;
  }

  /** Nearest first. */
  private editorconfigsFor(folder: string): (Editorconfig & { folder: string })[] {
    const known = this.editorconfigs.get(folder);
    if (known) return known;
    const own = parseEditorconfig(textIfReadable(join(folder, EDITORCONFIG_NAME)));
    const outer = own.isRoot || isTopOfDisk(folder) ? [] : this.editorconfigsFor(dirname(folder));
    const all = own.sections.length > 0 ? [{ ...own, folder }, ...outer] : outer;
    this.editorconfigs.set(folder, all);
    return all;
  }

  private load(path: string): Promise<LoadedConfig> {
    const config = this.loaded.get(path) ?? loadConfig(path);
    this.loaded.set(path, config);
    return config;
  }
}

function textIfReadable(path: string): string {
  try {
    // Asking first is quicker than an exception.
    return existsSync(path) ? decodeText(readFileSync(path), {}).text : '';
  } catch {
    return '';
  }
}

// These imports wait until a project has a configuration, which keeps the start of the command quick.
async function loadConfig(path: string): Promise<LoadedConfig> {
  const { parseConfig } = await import('./portable/parse-config.js');
  const config = parseConfig(readFileSync(path), path);
  if (!config.ignore) return { ...config, ignores: () => false };

  const { patternsOf } = await import('./portable/patterns.js');
  const patterns = patternsOf(config.ignore);
  const folder = dirname(resolve(path));
  return {
    ...config,
    ignores(file) {
      const under = pathUnder(folder, file);
      return under !== null && patterns.ignores(under);
    },
  };
}

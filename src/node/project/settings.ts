import { dirname, resolve } from 'node:path';
import type { FormatStyle } from '../../formatter/options.js';
import type { Limits } from '../../text/limits.js';
import type { Config } from './config.js';
import { editorconfigStyle } from './editorconfig.js';
import { pathUnder, UpwardSearch } from './folders.js';

export const CONFIG_NAME = 'agdot.config.json';

/** What a project says about one of its files. */
export interface Settings {
  format: FormatStyle;
  lint: NonNullable<Config['lint']>;
  limits: Limits;
  isIgnored: boolean;
}

interface LoadedConfig extends Config {
  ignores: (path: string) => boolean;
}

/** Finds the settings of files. It reads each configuration file once, so make a new one to see changes. */
export class SettingsFinder {
  private readonly configs = new UpwardSearch(CONFIG_NAME);
  private readonly editorconfigs = new UpwardSearch('.editorconfig');
  private readonly loaded = new Map<string, Promise<LoadedConfig>>();
  private readonly editorconfigCache = new Map<string, never>();

  /** @param configPath Stands in for the nearest agdot.config.json of every file. */
  constructor(private readonly configPath?: string) {}

  async of(file: string): Promise<Settings> {
    const path = resolve(file);
    const configPath = this.configPath ?? this.configs.from(dirname(path));
    const config = configPath === null ? null : await this.load(configPath);
    const hasEditorconfig = this.editorconfigs.from(dirname(path)) !== null;
    const style = hasEditorconfig ? await editorconfigStyle(path, this.editorconfigCache) : {};
    return {
      format: { ...style, ...config?.format },
      lint: config?.lint ?? {},
      limits: config?.limits ?? {},
      isIgnored: config?.ignores(path) ?? false,
    };
  }

  private load(path: string): Promise<LoadedConfig> {
    const config = this.loaded.get(path) ?? loadConfig(path);
    this.loaded.set(path, config);
    return config;
  }
}

// These imports wait until a project has a configuration, which keeps the start of the command quick.
async function loadConfig(path: string): Promise<LoadedConfig> {
  const { readConfig } = await import('./config.js');
  const config = readConfig(path);
  if (!config.ignore) return { ...config, ignores: () => false };

  const { patternsOf } = await import('./gitignore.js');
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

import { dirname, resolve } from 'node:path';
import { editorconfigStyle } from './editorconfig.js';
import { pathUnder, UpwardSearch } from './folders.js';
import { EDITORCONFIG_NAME } from './meaning/editorconfig-style.js';
import type { Config } from './meaning/parse-config.js';
import { CONFIG_NAME, type Settings, settingsFrom } from './meaning/settings.js';

export { CONFIG_NAME, type Settings };

interface LoadedConfig extends Config {
  ignores: (path: string) => boolean;
}

/** Finds the settings of files. It reads each configuration file once, so make a new one to see changes. */
export class SettingsFinder {
  private readonly configs = new UpwardSearch(CONFIG_NAME);
  private readonly editorconfigs = new UpwardSearch(EDITORCONFIG_NAME);
  private readonly loaded = new Map<string, Promise<LoadedConfig>>();
  private readonly editorconfigCache = new Map<string, never>();

  /**
   * @param configPath Stands in for the nearest agdot.config.json of every file.
   * @param needsStyle Where it is false, .editorconfig is not read, which saves loading its parser.
   */
  constructor(
    private readonly configPath?: string,
    private readonly needsStyle: (config: Config | null) => boolean = () => true,
  ) {}

  async of(file: string): Promise<Settings> {
    const path = resolve(file);
    const configPath = this.configPath ?? this.configs.from(dirname(path));
    const config = configPath === null ? null : await this.load(configPath);
    const readsEditorconfig = this.needsStyle(config) && this.editorconfigs.from(dirname(path)) !== null;
    const style = readsEditorconfig ? await editorconfigStyle(path, this.editorconfigCache) : {};
    return settingsFrom(config, style, config?.ignores(path) ?? false);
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

  const { patternsOf } = await import('./meaning/patterns.js');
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

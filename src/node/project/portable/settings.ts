// This folder parses a project's settings. It needs no disk, so that an editor in a browser can use it too.
import type { FormatStyle } from '../../../formatter/options.js';
import type { Limits } from '../../../text/limits.js';
import type { Config } from './parse-config.js';

export const CONFIG_NAME = 'agdot.config.json';

/** What a project says about one of its files. */
export interface Settings {
  format: FormatStyle;
  lint: NonNullable<Config['lint']>;
  limits: Limits;
  isIgnored: boolean;
  /** Whether a search takes the file if it is a document. */
  documents?: boolean;
}

/** @param style That of .editorconfig, over which the configuration wins. */
export function settingsFrom(config: Config | null, style: FormatStyle, isIgnored: boolean): Settings {
  return {
    format: { ...style, ...config?.format },
    lint: config?.lint ?? {},
    limits: config?.limits ?? {},
    isIgnored,
    ...(config?.documents && { documents: true }),
  };
}

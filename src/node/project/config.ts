import { readFileSync } from 'node:fs';
import { type Config, parseConfig } from './meaning/parse-config.js';

/** @throws {@link DotError} with an `invalid-config` error for each fault. */
export function readConfig(path: string): Config {
  return parseConfig(readFileSync(path), path);
}

import { basename } from 'node:path';
import { PROJECT } from './cli.js';
import { textOf } from './files.js';

const targets: Record<string, string | { import: { default: string } }> = JSON.parse(
  textOf(PROJECT, 'package.json'),
).exports;

/** The modules that the package exports, by their names in dist/: index, node and so on. */
export const ENTRIES = Object.values(targets)
  .filter((target) => typeof target !== 'string')
  .map((target) => basename(target.import.default, '.js'));

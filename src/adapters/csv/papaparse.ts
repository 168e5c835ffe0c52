import type Papa from 'papaparse';

/** Loads the package at its first use. An import would load it with every other format, and `import()` cannot be waited for. */
export function papaparse(): typeof Papa {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('papaparse') as typeof Papa;
}

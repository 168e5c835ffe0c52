// Loads each parser at its first use. An import would load it with every other format, and `import()` cannot be waited for.
/* eslint-disable @typescript-eslint/no-require-imports */
import type Papa from 'papaparse';
import type Sax from 'sax';

export function papaparse(): typeof Papa {
  return require('papaparse') as typeof Papa;
}

export function sax(): typeof Sax {
  return require('sax') as typeof Sax;
}

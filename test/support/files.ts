import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** One graph, before and after formatting. */
export const MESSY = 'graph{a--b}';
export const TIDY = 'graph {\n  a -- b;\n}\n';

export const textOf = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** An error as node:fs throws it. */
export function systemError(code: string) {
  const [errno] = [...getSystemErrorMap()].find(([, [name]]) => name === code)!;
  return Object.assign(new Error(code), { code, errno });
}

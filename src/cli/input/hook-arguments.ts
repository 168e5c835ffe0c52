// pre-commit passes the user's flags, then file names, with no `--` between them.
import { extname } from 'node:path';
import { isWordTemplate } from '../../node/project/word-template.js';
import { isFile } from '../../node/files/is-file.js';

/** What to run the command with, or null if Word templates were the only files. It would read standard input then. */
export function commandArguments(hookArguments: string[]): string[] | null {
  const given = hookArguments.map(protectFileName);
  const kept = given.filter((argument) => !(isFile(argument) && isWordTemplate(argument)));
  if (kept.length === given.length) return kept;
  const endsWithFile = isFile(kept.at(-1) ?? '') && kept.at(-2) !== '--config';
  return endsWithFile ? kept : null;
}

/** Keeps `-w.gv` from being read as flags. No flag has an extension, so a file named `--check` cannot switch one off. */
function protectFileName(argument: string): string {
  const looksLikeFlag = argument.startsWith('-') && extname(argument) !== '' && isFile(argument);
  return looksLikeFlag ? `./${argument}` : argument;
}

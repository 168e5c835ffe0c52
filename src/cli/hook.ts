// `agdot-hook` is the command as pre-commit calls it: with the user's flags, then file names, and no `--` between them.
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { isWordTemplate } from '../node/project/search.js';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** No flag has an extension, so a file that is named like one cannot switch it off. */
function asPath(argument: string): string {
  const looksLikeFlag = argument.startsWith('-') && extname(argument) !== '' && isFile(argument);
  return looksLikeFlag ? `./${argument}` : argument;
}

const given = process.argv.slice(2).map(asPath);
const kept = given.filter((argument) => !(isFile(argument) && isWordTemplate(argument)));
const endsWithFile = isFile(kept.at(-1) ?? '') && kept.at(-2) !== '--config';

// Where templates were the only files, the command would read standard input.
if (kept.length === given.length || endsWithFile) {
  process.argv.splice(2, Infinity, ...kept);
  void import('./main.js');
}

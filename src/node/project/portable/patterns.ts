import ignore, { type Ignore } from 'ignore';

export function patternsOf(lines: string | string[]): Ignore {
  // Without allowRelativePaths, a file named "..." is an exception.
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

// Apart from the table of formats, so that a command that reads only DOT need not load that.

export const DOT_EXTENSIONS = ['.gv', '.dot'] as const;

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  const name = path.toLowerCase();
  return extensions.some((extension) => name.endsWith(extension));
}

export function isDotPath(path: string): boolean {
  return hasExtension(path, DOT_EXTENSIONS);
}

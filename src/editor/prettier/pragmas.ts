/** Whether a line of the comments at the top of `text` starts with `@` and one of these names. */
export function hasPragma(text: string, names: readonly string[]): boolean {
  for (const [comment] of text.matchAll(/\s*(?:(?:\/\/|#).*|\/\*[^]*?\*\/)/gy)) {
    const marks = [...comment.matchAll(/^[ \t/*#]*@([\w-]+)/gm)];
    if (marks.some(([, name = '']) => names.includes(name))) return true;
  }
  return false;
}

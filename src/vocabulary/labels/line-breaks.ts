// Tells a line break that is drawn as `\n` from a backslash that is meant to be drawn, as in a path or in code.
import type { Complaint } from '../types.js';

const LONGEST_LABEL = 20_000;
/** In the text as it is drawn. */
const BREAK = /(?:\\r)?\\[nl]/g;
const PATH = /(?:^|[\s(=])(?:[A-Zcd]:|\.\.?|~|%\w+%|HK[A-Z_]+)\\|^\\|\\(?:npm|nginx|ntuser|nvidia|nvm|llvm)/;
const TEX =
  /\$[^$]*\\[^$]*\$|\\(?:lambda|lceil|ldots|leq?|lfloor|l?not|land|lor|lvert|nabla|neg|neq?|notin|nu)(?![a-z])/;
/** Text in quotes or a regular expression's brackets, and a character on its own, are about the escape itself. */
const CODE = /"[^"]*"|(?<!\w)'[^']*'|\[\^?[^\]\s]{0,9}\]|(?<=^|[\s,|({])\\[nl](?=$|[\s,|)}*+?])(?<!\w .{2})/g;
/** No folder's or file's name starts like this. */
const NO_WORD = /\\[nl](?![aeiouy])|\\r\\n/;

/** Whether the backslashes in a drawn text all stand for line breaks. */
function meansLineBreaks(drawn: string): boolean {
  if (drawn.length > LONGEST_LABEL || PATH.test(drawn) || TEX.test(drawn)) return false;
  const breaks = drawn.match(BREAK) ?? [];
  const hasOtherBackslashes = drawn.replace(BREAK, '').includes('\\');
  const isAllInCode = !drawn.replace(CODE, '').includes('\\');
  if (breaks.length === 0 || hasOtherBackslashes || isAllInCode) return false;
  if (NO_WORD.test(drawn)) return true;
  // `first\nother` could be a path too, but hardly with a blank in it and no extension.
  return /[ :=]/.test(drawn) && !/\\\S*(?:\.\w{1,4}\b|_|\\)/.test(drawn);
}

/** `meant` is the whole label. */
export function checkLineBreaks(text: string): Complaint | null {
  if (!/\\\\[nl]/.test(text)) return null;
  const escapes = [...text.matchAll(/\\[^]/g)];
  // Who breaks some lines properly means the other backslashes.
  if (escapes.some(([escape]) => /[nlr]/.test(escape))) return null;
  const drawn = text.replace(/\\([^])/g, '$1');
  if (!meansLineBreaks(drawn)) return null;
  const { index: from, 1: letter } = /\\\\([nl])/.exec(text)!;
  const meant = text.replace(/(?:\\\\r)?\\(\\[nl])/g, '$1');
  const message = `with two backslashes, \\${letter} is drawn as text and breaks no line`;
  return { message, help: `write \\${letter} with one backslash`, meant, from, to: from + 3 };
}

/** The same for an HTML label, in which a backslash ends no line. */
export function checkHtmlLineBreaks(html: string): Complaint | null {
  const withoutTags = html.replace(/<[^<>]*>/g, (tag) => '\0'.repeat(tag.length));
  const drawn = withoutTags.replace(/\0+|\n\s*/g, '').replaceAll('&quot;', '"');
  if (/<br/i.test(html) || !meansLineBreaks(drawn)) return null;
  const from = withoutTags.search(BREAK);
  const meant = html.replace(/<[^<>]*>|(?:\\r)?\\([nl])/g, (found, letter: string | undefined) => {
    if (letter === undefined) return found;
    return letter === 'l' ? '<br align="left"/>' : '<br/>';
  });
  const message = 'in an HTML label, a backslash is drawn as text and breaks no line';
  return { message, help: 'write <br/>', meant, from, to: from + 2 };
}

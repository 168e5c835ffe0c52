// Backslashes in plain labels. Graphviz drops one that starts no escape, without a word.
import { cite } from '../../text/display.js';
import { matchFrom } from '../../text/searching.js';
import type { Complaint } from '../types.js';

const LINE_ENDS = 'nlr';
const ESCAPE = /\\([^])/gu;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** In a pattern, these lose their meaning with their backslash. Elsewhere generators escape them to be safe. */
const PATTERN_PUNCTUATION = /[.*+?^$()[\]]/;
const LOOKS_LIKE_PATTERN = /^\^|[^\\]\$$|(?:^|[^\\])[.\]][*+]/;
/** `C:\new\report` holds only real escapes, and is a path all the same. */
const PATH_ON_DRIVE = /^(?:[CD]:|\.\.?)(?:\\[\w$-]+)+[\\.][\w.$-]{2,}$/;
const PATH_TO_FILE = /^[\w.-]+(?:\\[\w-]{3,})+\.\w{1,4}$/;
/** What other languages write for a tab or a character, where no backslash is meant to be drawn. */
const FOREIGN_ESCAPE = /(?<!\w)\\t|\\t(?![a-z])|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}/y;
const DOUBLING = 'write \\\\ for each backslash that is to be drawn';

/**
 * Finds the backslashes that a plain label loses. `substitutions` has the letters that stand for a name or a label
 * there, as N does in `\N`. The complaint is about the first, and `meant` is the whole text with all of them mended.
 */
export function checkEscapes(text: string, substitutions: string): Complaint | null {
  const isPattern = LOOKS_LIKE_PATTERN.test(text);
  const isPath = isPathOfEscapes(text, substitutions);
  const isLost = (character: string): boolean => {
    if (LINE_ENDS.includes(character) || substitutions.includes(character)) return isPath;
    return WORD_CHARACTER.test(character) || (isPattern && PATTERN_PUNCTUATION.test(character));
  };
  const lostIn = (part: string): RegExpExecArray[] =>
    [...part.matchAll(ESCAPE)].filter(([, character = '']) => isLost(character));
  const lost = lostIn(text);
  const [first] = lost;
  if (!first) return null;
  const message = isPath
    ? 'Graphviz reads the backslashes of this path as escapes'
    : `${cite(first[0])} is no escape here, so its backslash is not drawn`;
  const place = { message, from: first.index, to: first.index + first[0].length };
  if (lost.every(({ index }) => matchFrom(FOREIGN_ESCAPE, text, index))) {
    return { ...place, help: `type the tab or the character itself, or ${DOUBLING}` };
  }
  const meant = text.replace(/\S+/g, (word) => (lostIn(word).length > 0 ? withBackslashesDoubled(word, isLost) : word));
  return { ...place, meant, help: DOUBLING };
}

/** Whether the text is a path, even if each of its backslashes starts a real escape. */
function isPathOfEscapes(text: string, substitutions: string): boolean {
  if (PATH_ON_DRIVE.test(text)) return true;
  if (!PATH_TO_FILE.test(text)) return false;
  // `main\nfile.c` is two lines, but nobody mixes line ends as `src\lib\reader.c` does, or means the `\G` of `\Graph`.
  const initials = new Set(text.match(/(?<=\\)[A-Za-z](?=[a-z])/g));
  return initials.size > 1 || [...initials].some((initial) => substitutions.includes(initial));
}

/** In `src\lib\data.c` the `\l` is a part of the path too, but in `\d+\l` it ends the line. */
function withBackslashesDoubled(word: string, isLost: (character: string) => boolean): string {
  return word.replace(ESCAPE, (escape, character: string, at: number) => {
    // A path on a network starts with two backslashes, and both are to be drawn.
    if (at === 0 && character === '\\') return escape + escape;
    const startsName = /^\\[A-Za-z][a-z]/.test(word.slice(at, at + 3));
    return isLost(character) || startsName || character === '.' ? `\\${escape}` : escape;
  });
}

/** An escaped character, a class in brackets, or any one character. */
const GLOB_PART = /\\[^]|\[[!^]?[^][^\]]*\]|[^]/gu;
const PART_WITHOUT_CLASSES = /\\[^]|[^]/gu;
const REGEXP_SYNTAX = /[$()*+./?[\\\]^{|}]/g;

export type TextTest = (text: string) => boolean;

/** What brackets mean: themselves, as in a pasted `[root] m.*`, or a class of characters, as in `v[0-9]`. */
export type Brackets = 'literal' | 'class';

export function isGlob(pattern: string): boolean {
  return /[*?[\\]/.test(pattern);
}

/** Returns a test of whole texts. Names are not paths, so `*` and `?` match `/` and a leading dot too. */
export function globTest(glob: string, brackets: Brackets = 'class'): TextTest {
  const runs = [''];
  for (const [part] of glob.matchAll(brackets === 'class' ? GLOB_PART : PART_WITHOUT_CLASSES)) {
    if (part === '*') runs.push('');
    else runs[runs.length - 1] += sourceOf(part);
  }
  // Each part between stars is an atomic group, because backtracking would take polynomial time.
  const middle = runs.slice(1, -1).map((run, i) => `(?=(.*?${run}))(?:\\${i + 1})`);
  const end = runs.length > 1 ? `.*${runs.at(-1)!}` : '';
  const pattern = new RegExp(`^${runs[0]!}${middle.join('')}${end}$`, 'su');
  return (text) => pattern.test(text);
}

function sourceOf(part: string): string {
  if (part === '?') return '.';
  if (part.length > 1 && part.startsWith('[')) return classSource(part.slice(1, -1));
  const isEscape = part.length > 1 && part.startsWith('\\');
  return escaped(isEscape ? part.slice(1) : part);
}

function classSource(content: string): string {
  const isNegated = /^[!^]./su.test(content);
  const members = [...content.slice(isNegated ? 1 : 0).matchAll(/(.)(?:-(.))?/gsu)];
  const ranges = members.map(([, from = '', to = from]) => {
    const isBackwards = from.codePointAt(0)! > to.codePointAt(0)!;
    return isBackwards ? '' : `${codePoint(from)}-${codePoint(to)}`;
  });
  return `[${isNegated ? '^' : ''}${ranges.join('')}]`;
}

function codePoint(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function escaped(text: string): string {
  return text.replace(REGEXP_SYNTAX, '\\$&');
}

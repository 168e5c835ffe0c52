// Reads .editorconfig files that are in memory. The library that the command uses needs Node; a test holds the two alike.

export interface EditorconfigFile {
  text: string;
  /** The path of the file in question, from this one's folder. */
  path: string;
}

type Properties = Record<string, string | number>;

const SECTION = /^\[(.*)\]$/;
const BLANK_OR_COMMENT = /^(?:$|[#;])/;
const PAIR = /^([^=]+?)\s*=\s*(.*)$/;
/** An escaped character, a run of folders, stars, a class, a range of numbers, or any one character. */
const GLOB_PART = /\\.|(?<=^|\/)\*\*\/|\*+|\[[^\]/]+\]|\{-?\d+\.\.-?\d+\}|./gu;
const NUMBER_RANGE = /^\{(-?\d+)\.\.(-?\d+)\}$/;
const INNERMOST_BRACES = /(?<!\\)\{((?:\\.|[^\\{}])*)\}/u;
const REGEXP_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '*': '[^/]*', '?': '[^/]' };

/** @param files Nearest first. */
export function propertiesFrom(files: EditorconfigFile[]): Properties {
  let properties: Properties = {};
  for (const file of files) {
    const { own, isRoot } = read(file);
    properties = { ...own, ...properties };
    if (isRoot) break;
  }
  const { indent_size: size, tab_width: tabWidth } = properties;
  if (size === 'tab' && tabWidth !== undefined) properties.indent_size = tabWidth;
  return properties;
}

function read({ text, path }: EditorconfigFile): { own: Properties; isRoot: boolean } {
  const preamble: Properties = {};
  const own: Properties = {};
  let target: Properties = preamble;
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    if (BLANK_OR_COMMENT.test(line)) continue;
    const [, glob] = SECTION.exec(line) ?? [];
    const [, key, value = ''] = PAIR.exec(line) ?? [];
    if (glob !== undefined) target = matches(glob, path) ? own : {};
    else if (key) target[key.toLowerCase()] = /^\d+$/.test(value) ? Number(value) : value.toLowerCase();
    // The command's library reads no further than the first line that is none of these.
    else break;
  }
  return { own, isRoot: preamble.root === 'true' };
}

function matches(glob: string, path: string): boolean {
  const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
  const parts = anchored.match(GLOB_PART) ?? [];
  let source = parts.map((part) => sourceOf(part, path)).join('');
  while (INNERMOST_BRACES.test(source)) source = source.replace(INNERMOST_BRACES, choiceOf);
  try {
    return new RegExp(`^${source}$`).test(path);
  } catch {
    // A class such as [z-a] matches nothing.
    return false;
  }
}

/** Braces are left as they are, for `choiceOf`. */
function sourceOf(part: string, path: string): string {
  const wildcard = WILDCARDS[part];
  if (wildcard) return wildcard;
  if (part.startsWith('*')) return '.*';
  if (part === '{' || part === '}') return part;
  if (part.length > 1 && part.startsWith('[')) return part.replace(/^\[!/, '[^/');
  const [, least, most] = NUMBER_RANGE.exec(part) ?? [];
  if (least !== undefined) return numbersIn(path, Number(least), Number(most));
  if (part === '\\,') return part;
  return part.replace(/^\\(?=.)/, '').replace(REGEXP_SYNTAX, '\\$&');
}

/** A range may be vast, and only the numbers that the path holds can matter. */
function numbersIn(path: string, least: number, most: number): string {
  const written = [...path.matchAll(/(?=(-?\d+))/g)].map(([, digits]) => Number(digits));
  const inRange = written.filter((number) => least <= number && number <= most);
  return inRange.length > 0 ? `(?:${inRange.join('|')})` : '(?!)';
}

/** Braces without a comma stand for themselves. */
function choiceOf(_braces: string, content: string): string {
  const choices = content.split(/(?<!\\),/);
  return choices.length > 1 ? `(?:${choices.join('|')})` : `\\{${content}\\}`;
}

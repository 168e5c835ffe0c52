// Reads .editorconfig files. EditorConfig's own library needs Node, so it only checks this reader, in a test.
import { type FormatStyle, MAX_INDENT } from '../../../formatter/options.js';
import { isWholeNumber } from '../whole-numbers.js';

export const EDITORCONFIG_NAME = '.editorconfig';

type Properties = Record<string, string | number>;

const SECTION = /^\[(.*)\]$/;
const BLANK_OR_COMMENT = /^(?:$|[#;])/;
const PAIR = /^([^=]+?)\s*=\s*(.*)$/;
/** An escaped character, a choice as in `@(gv|dot)`, a run of folders, stars, a class, a range of numbers, or any one character. */
const GLOB_PART = /\\.|[@+?*]\([^()]*\)|(?<=^|\/)\*\*\/|\*+|\[[^\]/]+\]|\{-?\d+\.\.-?\d+\}|./gu;
const NUMBER_RANGE = /^\{(-?\d+)\.\.(-?\d+)\}$/;
const INNERMOST_BRACES = /(?<!\\)\{((?:\\.|[^\\{}])*)\}/u;
const REGEXP_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '*': '[^/]*', '?': '[^/]' };

interface Section {
  matches: (path: string) => boolean;
  properties: Properties;
}

export interface Editorconfig {
  isRoot: boolean;
  sections: Section[];
}

export function parseEditorconfig(text: string): Editorconfig {
  const preamble: Properties = {};
  const sections: Section[] = [];
  for (const line of text.split(/[\r\n]/).map((raw) => raw.trim())) {
    if (BLANK_OR_COMMENT.test(line)) continue;
    const [, glob] = SECTION.exec(line) ?? [];
    const [, key, value = ''] = PAIR.exec(line) ?? [];
    const properties = sections.at(-1)?.properties ?? preamble;
    if (glob !== undefined) sections.push({ matches: matcherOf(glob), properties: {} });
    else if (key) properties[key.toLowerCase()] = /^(?:0|[1-9]\d*)$/.test(value) ? Number(value) : value.toLowerCase();
    // The library reads no further than the first line that is none of these.
    else break;
  }
  return { isRoot: preamble.root === 'true', sections };
}

/** @param files Nearest first, each with the path from its folder to the file whose style is wanted. */
export function styleFrom(files: (Editorconfig & { path: string })[]): FormatStyle {
  let properties: Properties = {};
  for (const { sections, isRoot, path } of files) {
    for (const section of sections.toReversed()) {
      if (section.matches(path)) properties = { ...section.properties, ...properties };
    }
    if (isRoot) break;
  }
  return styleOf(properties);
}

/** The style that EditorConfig's properties stand for. As its specification asks, a value of no use is passed over. */
function styleOf(properties: Properties): FormatStyle {
  const style: FormatStyle = {};

  if (properties.indent_style === 'tab') style.tabs = true;
  if (properties.indent_style === 'space') style.tabs = false;

  const usesTabWidth = style.tabs || properties.indent_size === 'tab';
  const indent = usesTabWidth ? (properties.tab_width ?? properties.indent_size) : properties.indent_size;
  if (isWholeNumber(indent, 0, MAX_INDENT)) style.indent = indent;

  const width = properties.max_line_length;
  if (isWholeNumber(width, 1)) style.width = width;
  if (width === 'off') style.width = Infinity;

  const lineEnds = properties.end_of_line;
  if (lineEnds === 'lf' || lineEnds === 'crlf') style.lineEnds = lineEnds;
  return style;
}

function matcherOf(glob: string): Section['matches'] {
  const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
  const parts = anchored.match(GLOB_PART) ?? [];
  if (parts.some((part) => NUMBER_RANGE.test(part))) return (path) => patternOf(parts, path).test(path);
  const pattern = patternOf(parts, '');
  return (path) => pattern.test(path);
}

/** @param path Matters only to a range of numbers. */
function patternOf(parts: string[], path: string): RegExp {
  let source = parts.map((part) => sourceOf(part, path)).join('');
  while (INNERMOST_BRACES.test(source)) source = source.replace(INNERMOST_BRACES, choiceOf);
  try {
    return new RegExp(`^${source}$`);
  } catch {
    // A class such as [z-a] matches nothing.
    return /(?!)/;
  }
}

/** Braces are left as they are, for `choiceOf`. */
function sourceOf(part: string, path: string): string {
  const wildcard = WILDCARDS[part];
  if (wildcard) return wildcard;
  if (part.length > 2 && part.endsWith(')')) {
    const choices = part.slice(2, -1).split('|');
    const sources = choices.map((choice) =>
      (choice.match(GLOB_PART) ?? []).map((inner) => sourceOf(inner, path)).join(''),
    );
    return `(?:${sources.join('|')})${part.charAt(0).replace('@', '')}`;
  }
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

// Quotes text so that Mermaid draws it as it is.
import { HTML_ENTITIES } from '../../vocabulary/html.js';

const NO_BREAK_SPACE = '\xa0';
const WORD_JOINER = '\u2060';
/** Mermaid uses `ﬂ°` and `¶ß` internally for the ends of an entity, and mangles them in text. */
const ENTITY_MARK = /ﬂ(?=°)|¶(?=ß)/g;
const LAST_CODE_POINT = 0x10ffff;
const ENTITY = /^&(?:#(\d+)|#x([\da-f]+)|(\w+));$/i;

/**
 * An entity, or a character that Mermaid might act on. Mermaid has no quoting: its preprocessor, its lexer, Markdown,
 * KaTeX, icons and HTML all look inside a label. So only letters, digits and what is harmless where it stands are left.
 */
const partsToEncode = (): RegExp =>
  new RegExp(
    [
      /&#?\w{1,10};/,
      /[^\p{L}\p{M}\p{N} ,./?'()=_-]/u,
      // Markdown's emphasis, lists, rules and links.
      /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-=]|[.)](?<=^\d+.)(?!\d)|(?<=www)\./u,
      // The lexer takes any line with `direction TB` in it for that statement.
      /(?<=direction) /,
    ]
      .map(({ source }) => source)
      .join('|'),
    'giu',
  );

/** Made at its first use, since Unicode's classes would slow the start of every command. */
let needsCode: RegExp | undefined;

/** The lines as one quoted string. An entity is drawn as its character, as in Graphviz. */
export function quoted(lines: string[]): string {
  // Mermaid refuses an empty string, and draws the ID for one of blanks.
  const spelled = lines.map((line) => spell(line || NO_BREAK_SPACE));
  return `"${spelled.join('<br>') || spell(NO_BREAK_SPACE)}"`;
}

function spell(line: string): string {
  needsCode ??= partsToEncode();
  // HTML would drop these spaces.
  const spaced = line.replace(/^ | $| (?= )/g, NO_BREAK_SPACE);
  const parted = spaced.replace(ENTITY_MARK, `$&${WORD_JOINER}`);
  return parted.replace(needsCode, (part) => {
    const [, decimal, hex, name] = ENTITY.exec(part) ?? [];
    if (name !== undefined && HTML_ENTITIES.has(name)) return `#${name};`;
    const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
    if (code <= LAST_CODE_POINT) return `#${code};`;
    return [...part].map((character) => `#${character.codePointAt(0)!};`).join('');
  });
}

/** A string in the YAML at the head of a diagram, which is not markup. */
export function yamlString(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["\\<>%\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]/g, escape)}"`;
}

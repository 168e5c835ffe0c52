// What a host says of a document.
import type { Span } from '../text/diagnostic.js';
import { type Engine, engineNamed } from '../vocabulary/engines.js';
import type { DocumentLine } from './lines.js';

/** The lines of one block. */
export interface Region {
  lines: DocumentLine[];
  /** The block with the host's opening and closing lines. */
  outer: Span;
  engine: Engine | undefined;
  /** For a block that has only statements: the keyword and the name of its graph, from the directive. */
  header?: { keyword: DocumentLine; name: DocumentLine };
  /** What would end the block, or the comment around it, if a line of it had that. */
  terminator?: RegExp;
  /** What the host replaces before Graphviz reads the block. */
  references?: RegExp;
}

/** Stands for a comment that turns agdot off for the next block. */
export const IGNORE_NEXT = 'ignore the next block';

export type Found = Region | typeof IGNORE_NEXT;

/** Gives what it finds in the order of the document. */
export type RegionFinder = (document: string) => Found[];

/** The words of such a comment. They are those of DOT's own comments. */
export const IGNORE_WORDS = String.raw`agdot-(?:ignore|disable|disable-next-line)(?![\w-])`;

export function spanOfLines(first: DocumentLine, last: DocumentLine): Span {
  return { start: first.prefixStart, end: last.start + last.text.length };
}

/** `layout=neato`, `engine: "neato"`, `:graphviz_dot: /usr/bin/neato`, `:cmd neato` or `-Kneato`. */
const ENGINE_OPTION =
  /(?:\b(?:engine|layout|graphviz_dot|prog|cmd)["']?[ \t]*[=:]|:cmd[ \t]|(?<![\w-])-K)[ \t]*["']?(?:\S*[/\\])?(\w+)/g;

/** The engine that a block's options name. Of several the last wins, as `-K` does over the name of the program. */
export function engineIn(options: string): Engine | undefined {
  const engines = [...options.matchAll(ENGINE_OPTION)].map(([, name = '']) => engineNamed(name));
  return engines.findLast((engine) => engine !== undefined);
}

/** What a fence or a listing may call DOT. */
const LANGUAGE_NAMES = ['dot', 'graphviz', 'graphviz-dot', 'gv', 'viz'];

export function isDotLanguage(name: string | undefined): boolean {
  return LANGUAGE_NAMES.includes(name?.toLowerCase() ?? '');
}

import { charsetKind } from '../text/charset-kind.js';
import type { Problem } from '../text/diagnostic.js';
import { cite } from '../text/display.js';
import type { AstAttribute, AstBody, AstGraph, AstId, AstStatement } from './ast.js';
import { ParseListener } from './parser/listener.js';
import { Report } from './report.js';
import { runParser } from './parser/run-parser.js';

export function unknownCharset({ value, start, end }: AstId): Problem {
  const message = `the charset ${cite(value)} is not supported, so text that is not ASCII may be misread`;
  return { code: 'unknown-charset', message, help: 'convert the file to UTF-8 and remove the attribute', start, end };
}

/** The graph attributes that a statement sets. */
export function graphAttributesOf(statement: AstStatement): AstAttribute[] {
  if (statement.type === 'Attribute') return [statement];
  const isGraphDefaults = statement.type === 'DefaultsStatement' && statement.target === 'graph';
  return isGraphDefaults ? statement.attributeLists.flatMap((list) => list.attributes) : [];
}

/** What may come between `charset` and its value, other than `=`: a comment, or more of a string that is in parts. */
const NOT_PLAINLY_SET = /charset(?:\\\n|[">]?\s*(?:[/#+]|=\s*[/#]))/;
/** Each name of Latin-1 starts with l or i, though a string may first have an empty part or a continued line. */
const SET_LIKE_LATIN_1 = /charset[">]?\s*=\s*(?:["<]?[LlIi]|""|<>|"\\)/;
/** The first part of a `charset` that is cut in two. */
const CUT_NAME = /["<\n](?:c|ch|cha|char|chars|charse)(?:\\\n|[">]\s*[/#+])/;

/** Whether a graph of this text might say that it is Latin-1. Only a parse can tell that one does. */
export function maySayLatin1(text: string): boolean {
  return text.includes('charset') && [SET_LIKE_LATIN_1, NOT_PLAINLY_SET, CUT_NAME].some((sign) => sign.test(text));
}

/** A stretch of a file that holds one graph, and the comments before it. */
export interface Section {
  end: number;
  isLatin1: boolean;
}

/** Splits a text after each graph. Syntax errors are left for the real parse to report. */
export function sectionsOf(text: string): Section[] {
  const finder = new CharsetFinder();
  runParser(new Report(text, {}), finder);
  const { sections } = finder;
  // The last section also takes what follows its graph.
  const isLatin1 = sections.pop()?.isLatin1 ?? false;
  return [...sections, { end: text.length, isLatin1 }];
}

class CharsetFinder extends ParseListener {
  readonly sections: Section[] = [];
  /** The body and the section of the graph that is being read. */
  private body: AstBody | undefined;
  private section: Section = { end: 0, isLatin1: false };

  override openGraph(graph: AstGraph): void {
    this.body = graph.body;
    this.section = { end: graph.end, isLatin1: false };
    this.sections.push(this.section);
  }

  override closeGraph(graph: AstGraph): void {
    this.section.end = graph.end;
  }

  override statement(statement: AstStatement, body: AstBody): void {
    // A subgraph's charset has no effect.
    if (body !== this.body) return;
    for (const { name, value } of graphAttributesOf(statement)) {
      if (name.value === 'charset') this.section.isLatin1 = charsetKind(value.value) === 'latin1';
    }
  }
}

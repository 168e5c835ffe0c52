import type { Diagnostic } from '../text/diagnostic.js';
import { DotError } from '../text/dot-error.js';
import type { AstBody, AstComment, AstFile, AstGraph, AstStatement } from './ast.js';
import { ParseListener } from './parser/listener.js';
import type { ParseOptions } from './report.js';
import { runParser } from './parser/run-parser.js';
import { decodeDot, reportFor } from './source.js';

/** What {@link parse} returns. */
export interface ParseResult {
  /** After a syntax error, the statements that could be understood. */
  ast: AstFile;
  diagnostics: Diagnostic[];
  /** The decoded input, which the offsets refer to. */
  text: string;
}

/**
 * Parses DOT into a syntax tree with offsets and comments. Bad input gives diagnostics, never an exception.
 * @example
 * const { ast, diagnostics } = parse('digraph { a -> b; c -> }');
 * ast.graphs[0].body.statements[0].type; // 'EdgeStatement'
 * diagnostics[0].message; // "this edge has no node after '->'"
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  const ast: AstFile = { type: 'File', graphs: [], comments: [], start: 0, end: 0 };
  try {
    const report = reportFor(decodeDot(input, options), options);
    ast.end = report.text.length;
    runParser(report, new TreeBuilder(ast));
    return { ast, diagnostics: report.diagnostics(), text: report.text };
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    return { ast, diagnostics: error.diagnostics, text: '' };
  }
}

class TreeBuilder extends ParseListener {
  constructor(private readonly file: AstFile) {
    super();
  }

  override comment(comment: AstComment): void {
    this.file.comments.push(comment);
  }

  override openGraph(graph: AstGraph): void {
    this.file.graphs.push(graph);
  }

  override statement(statement: AstStatement, body: AstBody): void {
    const { statements } = body;
    // After a lost quote the parser goes back, and the statements from that text are discarded.
    while (statements.length > 0 && statements.at(-1)!.end > statement.start) statements.pop();
    statements.push(statement);
  }
}

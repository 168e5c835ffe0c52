// Parses up to a syntax error, and notes what the search for a repair needs to know.
import { beforeBlanks } from '../../source/lines.js';
import type { AstGraph, AstStatement } from '../../syntax/ast.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { type ParseOptions, Report, StopParsing } from '../../syntax/report.js';
import type { Problem } from '../../text/diagnostic.js';
import { limitOf } from '../../text/limits.js';

export interface Failure {
  /** What the parser made of it. */
  problem: Problem;
  /** Where reading could not go on. */
  offset: number;
  /** Errors that are noticed up to here were passed over. */
  after: number;
}

/** A place where parsing can start. */
export interface Checkpoint {
  offset: number;
  /** How many braces are open there. */
  depth: number;
  directed: boolean;
}

/** After so many characters any statement will do for a checkpoint, provided that it touches nothing. */
const LONGEST_DISTANCE = 2000;

const STATEMENT_END = /[ \t]*[;\r\n]/y;
const ENDS_IN_TAG = /(?:^|=\s*)<\/?(?:table|t[rd]|font|[bh]r|img|[biu])\b[^<>]*>$/i;

class FirstFailure extends Report {
  failure: Failure | null = null;

  constructor(
    text: string,
    options: ParseOptions,
    private readonly after: number,
  ) {
    super(text, options);
  }

  override error(problem: Problem, offset = problem.start): void {
    if (offset <= this.after) return;
    this.failure = { problem, offset, after: this.after };
    throw new StopParsing();
  }
}

/** The first syntax error that is noticed beyond the offset `after`. */
export function probe(text: string, options: ParseOptions, listener: ParseListener, after: number): Failure | null {
  const report = new FirstFailure(text, { maxNesting: limitOf(options, 'maxNesting') }, after);
  runParser(report, listener);
  return report.failure;
}

/** What must stand before a checkpoint's text for it to parse on its own. */
export function preamble({ depth, directed }: Checkpoint): string {
  return depth === 0 ? '' : `${directed ? 'digraph' : 'graph'} ${'{'.repeat(depth)}\n`;
}

/**
 * Keeps the last place that is safely before any slip to come: a statement that starts a line. After a lost quote
 * none does, since the line breaks are inside what seem to be strings.
 */
export class CheckpointFinder extends ParseListener {
  checkpoint: Checkpoint = { offset: 0, depth: 0, directed: true };
  directed = true;
  /** The end of the last statement that has plainly ended. No slip before it causes a later error. */
  soundEnd = 0;
  /** Where the text between two graphs starts, or null inside one. */
  outsideStart: number | null = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    super();
  }

  override openGraph({ start, directed }: AstGraph): void {
    this.directed = directed;
    this.checkpoint = { offset: start, depth: 0, directed };
    this.depth = 1;
    this.outsideStart = null;
  }

  override closeGraph({ end }: AstGraph): void {
    this.outsideStart = end;
  }

  override openSubgraph(): void {
    this.depth++;
  }

  override closeSubgraph(): void {
    this.depth--;
  }

  override statement({ type, start, end }: AstStatement): void {
    // HTML without its outer brackets parses as a run of nodes.
    if (this.text[end - 1] === '>' && ENDS_IN_TAG.test(this.text.slice(start, end))) return;
    STATEMENT_END.lastIndex = end;
    if (STATEMENT_END.test(this.text)) this.soundEnd = end;
    const distance = start - this.checkpoint.offset;
    if (distance <= 0) return;
    const separator = this.text.charAt(beforeBlanks(this.text, start) - 1);
    // A run of attributes may be a list that has lost its '['.
    const startsLine = separator === '\n' && type !== 'Attribute';
    const isOverdue = distance > LONGEST_DISTANCE && /[\n;\]}]/.test(separator);
    if (startsLine || isOverdue) this.checkpoint = { offset: start, depth: this.depth, directed: this.directed };
  }
}

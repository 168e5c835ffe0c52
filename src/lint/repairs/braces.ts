// Any place would do for a missing '}' as far as the parser cares, so the indentation decides, or what a block holds.
import type { AstBody, AstGraph, AstStatement, AstSubgraph } from '../../syntax/ast.js';
import { unclosedPair } from '../../syntax/mistakes/grammar-mistakes.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { type ParseOptions, Report } from '../../syntax/report.js';
import { indentBefore, newlineOf } from '../../source/lines.js';
import { insertion } from '../../source/text-edits.js';
import type { Slip } from '../../source/slips/problems.js';
import { indentationAt } from './indentation.js';
import { likelyEnd } from './inline-blocks.js';
import { withEdit, wordBefore } from './context.js';

/** Braces and comments up to the end of the text. */
const ONLY_BRACES = /(?:[\s;}]|(?:#|\/\/).*$|\/\*(?:(?!\*\/)[^])*\*\/){0,500}(?![^])/my;

interface Block {
  body: AstBody;
  indentation: string;
  /** The first statement that starts a line and is indented no more than the block's header. */
  outdent: number | null;
  /** Whether a statement before that is indented, or on the header's line. If none is, indentation says nothing. */
  isIndented: boolean;
  /** Those on the line of its opening brace. */
  firstStatements: AstStatement[];
  isPastFirstLine: boolean;
}

/** A block that has lost its '}', the offset before which that belongs, and whether the indentation says so. */
interface Unclosed {
  block: Block;
  before: number;
  isByIndentation: boolean;
}

class BlockFinder extends ParseListener {
  /** The first block to end that seems to have taken the brace of the one around it, and where it should end. */
  unclosed: Unclosed | null = null;
  /** The same among the blocks whose brace, on their first line, is followed by nothing but braces. */
  unclosedInline: Unclosed | null = null;
  private readonly blocks: Block[] = [];

  constructor(private readonly text: string) {
    super();
  }

  override openGraph(graph: AstGraph): void {
    // An earlier graph was closed, however it is indented.
    this.unclosed = null;
    this.unclosedInline = null;
    this.openSubgraph(graph);
  }

  override openSubgraph({ start, body }: AstSubgraph | AstGraph): void {
    this.blocks.push({
      body,
      indentation: indentationAt(this.text, start),
      outdent: null,
      isIndented: false,
      firstStatements: [],
      isPastFirstLine: false,
    });
  }

  override statement(statement: AstStatement): void {
    const { start } = statement;
    const block = this.blocks.at(-1)!;
    const previousEnd = block.firstStatements.at(-1)?.end ?? block.body.start;
    block.isPastFirstLine ||= this.blocks.length === 1 || this.text.slice(previousEnd, start).includes('\n');
    if (!block.isPastFirstLine) block.firstStatements.push(statement);
    if (block.outdent !== null) return;
    if (!this.startsLineWithin(start, block.indentation.length)) block.isIndented = true;
    else if (block.isIndented) block.outdent = start;
  }

  override closeSubgraph(subgraph: AstSubgraph): void {
    const block = this.blocks.pop()!;
    const brace = block.body.end - 1;
    const isClosed = this.text[brace] === '}';
    const hasTakenBrace = isClosed && this.startsLineWithin(brace, block.indentation.length - 1);
    // Where nothing is indented, `{ rank=same; a; b` still shows that it was meant to end with its line.
    const isFlush = block.indentation === this.blocks.at(-1)?.indentation;
    const hasOverrun = block.outdent !== null && (isFlush || !isClosed);
    const inlineEnd = likelyEnd(this.text, subgraph, block.firstStatements);
    const inline = inlineEnd === null ? null : { block, before: inlineEnd, isByIndentation: false };
    if (hasTakenBrace || hasOverrun) {
      this.unclosed ??= inline ?? { block, before: block.outdent ?? brace, isByIndentation: true };
    }
    ONLY_BRACES.lastIndex = block.body.end;
    const isLast = ONLY_BRACES.test(this.text);
    if (inline && isLast) this.unclosedInline ??= inline;
    // A lost brace makes the outermost block around it take the graph's. One that ends earlier has lost none.
    if (this.blocks.length === 1 && !isLast) this.unclosed = null;
  }

  private startsLineWithin(offset: number, columns: number): boolean {
    const indentation = indentBefore(this.text, offset);
    return indentation !== null && indentation.length <= columns;
  }
}

/** Closes one block of a text that ends with the brace at `innermost` still open. */
export function missingClosingBrace(text: string, options: ParseOptions, innermost: number): Slip {
  const finder = new BlockFinder(text);
  runParser(new Report(text, options), finder);
  const unclosed = finder.unclosed ?? finder.unclosedInline;
  const { block, before } = unclosed ?? { block: null, before: text.length };
  const start = block?.body.start ?? innermost;
  const end = text.slice(0, before).trimEnd().length;
  const lastLine = text.slice(text.lastIndexOf('\n', end - 1) + 1, end);
  const mayEndInComment = unclosed?.isByIndentation !== false && /#|\/\//.test(lastLine.replace(/"[^"]*"/g, ''));
  const staysOnLine = end - lastLine.length <= start && !mayEndInComment;
  const brace = staysOnLine ? ' }' : `${newlineOf(text)}${block?.indentation ?? indentationAt(text, start)}}`;
  const why = unclosed?.isByIndentation ? ', where its indentation ends' : '';
  const help = `add '}' after ${block ? wordBefore(text, end) : 'its last statement'}${why}`;
  return withEdit({ ...unclosedPair('{', start), help }, insertion(end, brace), "Add the '}'");
}

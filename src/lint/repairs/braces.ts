// Any place would do for a missing '}' as far as the parser cares, so the indentation decides.
import type { AstBody, AstGraph, AstStatement, AstSubgraph } from '../../syntax/ast.js';
import { unclosedPair } from '../../syntax/mistakes/grammar-mistakes.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { type ParseOptions, Report } from '../../syntax/report.js';
import { insertion } from '../edits.js';
import type { Slip } from '../slips/problems.js';
import { indentationAt } from './indentation.js';
import { characterBeforeBlanks } from './probe.js';
import { withEdit, wordBefore } from './scene.js';

interface Block {
  body: AstBody;
  indentation: string;
  /** The first statement that starts a line and is indented no more than the block's header. */
  outdent: number | null;
  /** Whether a statement before that is indented, or on the header's line. If none is, indentation says nothing. */
  isIndented: boolean;
}

class BlockFinder extends ParseListener {
  /** The first block to end that seems to have taken the brace of the one around it, and where it should end. */
  unclosed: { block: Block; before: number } | null = null;
  private readonly blocks: Block[] = [];

  constructor(private readonly text: string) {
    super();
  }

  override openGraph(graph: AstGraph): void {
    // An earlier graph was closed, however it is indented.
    this.unclosed = null;
    this.openSubgraph(graph);
  }

  override openSubgraph({ start, body }: AstSubgraph | AstGraph): void {
    this.blocks.push({ body, indentation: indentationAt(this.text, start), outdent: null, isIndented: false });
  }

  override statement({ start }: AstStatement): void {
    const block = this.blocks.at(-1)!;
    if (block.outdent !== null) return;
    if (!this.startsLineWithin(start, block.indentation.length)) block.isIndented = true;
    else if (block.isIndented) block.outdent = start;
  }

  override closeSubgraph(): void {
    const block = this.blocks.pop()!;
    const brace = block.body.end - 1;
    const isClosed = this.text[brace] === '}';
    const hasTakenBrace = isClosed && this.startsLineWithin(brace, block.indentation.length - 1);
    // Where nothing is indented, `{ rank=same; a; b` still shows that it was meant to end with its line.
    const isFlush = block.indentation === this.blocks.at(-1)?.indentation;
    const hasOverrun = block.outdent !== null && (isFlush || !isClosed);
    if (hasTakenBrace || hasOverrun) this.unclosed ??= { block, before: block.outdent ?? brace };
  }

  private startsLineWithin(offset: number, columns: number): boolean {
    return characterBeforeBlanks(this.text, offset) === '\n' && indentationAt(this.text, offset).length <= columns;
  }
}

/** Closes one block of a text that ends with the brace at `innermost` still open. */
export function missingClosingBrace(text: string, options: ParseOptions, innermost: number): Slip {
  const finder = new BlockFinder(text);
  runParser(new Report(text, options), finder);
  const { block, before } = finder.unclosed ?? { block: null, before: text.length };
  const start = block?.body.start ?? innermost;
  const end = text.slice(0, before).trimEnd().length;
  const lastLine = text.slice(text.lastIndexOf('\n', end - 1) + 1, end);
  const staysOnLine = end - lastLine.length <= start && !/#|\/\//.test(lastLine);
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  const brace = staysOnLine ? ' }' : `${lineBreak}${block?.indentation ?? indentationAt(text, start)}}`;
  const help = block
    ? `add '}' after ${wordBefore(text, end)}, where its indentation ends`
    : "add '}' after its last statement";
  return withEdit({ ...unclosedPair('{', start), help }, insertion(end, brace), "Add the '}'");
}

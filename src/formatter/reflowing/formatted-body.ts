import type { AstBody, AstStatement } from '../../syntax/ast.js';
import { readGap } from '../../source/gap.js';
import type { FormatContext } from '../context.js';
import { isBareNodes } from '../semicolons.js';

/** Combining marks make text longer than it is wide, so only text this many times the width is sure not to fit. */
const FAR_TOO_LONG = 8;

/** The formatted statements of a subgraph. They are kept as text, which takes far less room than their syntax. */
export class FormattedBody {
  /** What goes between the braces when each statement has its own line. */
  lines = '';
  /** The statements, for as long as they might share a line. */
  private items: string[] | null;
  /** The items that get a `;` only if another follows on their line, by index. */
  private readonly needingSeparator: number[] = [];
  private itemsLength = 0;
  private hasOnlyNodes = true;
  /** What joins the next statement to the last, if anything does. */
  private joiningBlanks: string | null = null;

  constructor(
    private readonly context: FormatContext,
    { start }: AstBody,
    /** The body as it was written, if it is a template's placeholder. */
    readonly placeholder: string | null,
  ) {
    // A line break after the opening brace is the author's way to ask for a block.
    const startsOnSameLine = readGap(context.source, start + 1, context.source.length, false).breaks === 0;
    this.items = startsOnSameLine ? [] : null;
  }

  write(text: string): void {
    this.lines += text;
  }

  /** Keeps a formatted statement for the one-line form. */
  add(statement: AstStatement, text: string, joiningBlanks: string | null): void {
    if (!this.items) return;
    this.itemsLength += text.length;
    if (this.itemsLength > this.context.width * FAR_TOO_LONG || text.includes('\n')) {
      this.expand();
      return;
    }
    if (this.joiningBlanks === null) this.items.push(text);
    else this.items[this.items.length - 1] += this.joiningBlanks + text;
    this.joiningBlanks = joiningBlanks;
    this.hasOnlyNodes &&= isBareNodes(statement);
  }

  /** The latest statement has no `;`, but needs one between it and the next on a line. */
  separateFromNext(): void {
    if (this.items) this.needingSeparator.push(this.items.length - 1);
  }

  /** Rules out the one-line form. */
  expand(): void {
    this.items = null;
  }

  /** The body with its braces on one line, or null. Nodes at the end of an edge are a set, and need no `;`. */
  inline(isEdgeEnd: boolean): string | null {
    if (this.placeholder !== null) return this.placeholder;
    if (!this.items?.length) return null;
    const items = isEdgeEnd && this.hasOnlyNodes ? this.asSet(this.items) : this.asRow(this.items);
    return `{ ${items.join(' ')} }`;
  }

  private asSet(items: string[]): string[] {
    return this.context.semicolons === 'always' ? items.map((item) => item.slice(0, -1)) : items;
  }

  private asRow(items: string[]): string[] {
    if (this.needingSeparator.length === 0) return items;
    return items.map((item, i) => (i < items.length - 1 && this.needingSeparator.includes(i) ? `${item};` : item));
  }
}

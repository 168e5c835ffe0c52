import { OffsetMap } from '../source/offset-map.js';
import type { Span, TextEdit } from '../text/diagnostic.js';
import type { Engine } from '../vocabulary/engines.js';
import { type DocumentLine, textOfLines } from './lines.js';
import type { Region } from './region.js';
import { isWholeGraph } from './whole-graph.js';

/** The DOT of one fence, directive or comment. Its span is in the document, and takes in the host's own lines. */
export class DotBlock implements Span {
  readonly start: number;
  readonly end: number;
  /** As Graphviz gets it: without the host's prefixes, with line feeds, and with any header that the host supplies. */
  readonly dot: string;
  /** The text that the host puts before and after the block's lines. */
  readonly header: string;
  readonly footer: string;
  /** The one that the block's options name. */
  readonly engine: Engine | undefined;
  /** False for a fragment, a sketch or a template. */
  readonly isWholeGraph: boolean;
  /** From the document, counted from `origin`, to `dot`. */
  private readonly offsets: OffsetMap;
  private readonly origin: number;

  /** @param isIgnored Whether a comment turns agdot off for it. */
  constructor(
    readonly region: Region,
    readonly isIgnored: boolean,
  ) {
    const { lines, outer, header } = region;
    this.start = outer.start;
    this.end = outer.end;
    this.engine = region.engine;
    this.header = header ? `${header.keyword.text} ${header.name.text} {\n` : '';
    this.footer = header ? '}\n' : '';
    this.dot = this.header + textOfLines(lines) + this.footer;
    this.isWholeGraph = isWholeGraph(this.dot, region.references);
    this.origin = (header?.keyword ?? lines[0]!).start;
    this.offsets = new OffsetMap(this.editsBetweenPieces());
  }

  /** Whether lint and fmt have anything to say about it. */
  get isChecked(): boolean {
    return this.isWholeGraph && !this.isIgnored;
  }

  /** Where an offset of `dot` is in the document. Its end is at the end of the block's last line. */
  toDocument(offset: number): number {
    return Math.min(this.origin + this.offsets.before(offset), endOfText(this.region.lines.at(-1)!));
  }

  /** Where an offset of the document is in `dot`. Null if it is not within the text of a line of the block. */
  toDot(offset: number): number | null {
    const isInLine = this.region.lines.some((line) => line.start <= offset && offset <= endOfText(line));
    if (!isInLine) return null;
    // The map takes the end of a line past its line break.
    const after = this.offsets.after(offset - this.origin);
    return this.toDocument(after) === offset ? after : after - 1;
  }

  private editsBetweenPieces(): TextEdit[] {
    const { lines, header } = this.region;
    const pieces = header ? [header.keyword, header.name, ...lines] : lines;
    const headerJoints = header ? [' ', ' {\n'] : [];
    return pieces.slice(1).map((piece, i) => ({
      start: endOfText(pieces[i]!) - this.origin,
      end: piece.start - this.origin,
      text: headerJoints[i] ?? '\n',
    }));
  }
}

function endOfText({ start, text }: DocumentLine): number {
  return start + text.length;
}

import type { AstAttribute, AstAttributeList, AstId } from '../../syntax/ast.js';
import type { Margin } from '../context.js';
import { isMultilineLabel } from '../labels/parts.js';
import { blankBefore, blankInsideBracket, blanksAroundEquals, separatorAfter } from '../punctuation.js';
import { spelling } from '../spelling.js';
import { hangLines } from './hanging.js';
import { gapAt, type PieceWriter } from './piece-writer.js';

/** A word's last character, and the start of a name or a numeral. */
const TOUCHING_WORDS = /^[\w.\x80-\uffff](?:[\w.\x80-\uffff]|-[\d.])/;

/** Whether two tokens touch, as in `web-1`. They are laid out as one word, so that rows and columns get its width. */
export function wordsTouch(source: string, end: number, start: number): boolean {
  return end === start && TOUCHING_WORDS.test(source.slice(end - 1, end + 2));
}

export function printId(writer: PieceWriter, space: string, id: AstId, margin: Margin): void {
  const { context } = writer;
  if (!id.parts) {
    writer.token(space, spelling(context, id), margin, 'other', id.end - id.start);
    return;
  }
  let firstIndex = 0;
  for (const [i, part] of id.parts.entries()) {
    if (i > 0) writer.token(' ', '+', margin);
    writer.token(i > 0 ? ' ' : space, context.source.slice(part.start, part.end), margin);
    if (i === 0) firstIndex = writer.pieces.length - 1;
  }
  hangLines(writer, firstIndex, margin);
}

/** `margin` is for the further lines of a name. Those of the value go under the line that the name is on. */
export function printAttribute(writer: PieceWriter, attribute: AstAttribute, margin: Margin): void {
  const { name, value } = attribute;
  printId(writer, '', name, margin);
  const deeper = writer.lineMargin.deeper;
  const { before, after } = blanksAroundEquals(writer.context, attribute);
  writer.token(before, '=', deeper, 'equals');
  const isIndented = writer.context.indentsLabels && isMultilineLabel(attribute);
  if (isIndented) writer.token(after, `<${value.value}>`, deeper, 'label', value.end - value.start);
  else printId(writer, after, value, deeper);
}

/** `margin` is the statement's. */
export function printList(writer: PieceWriter, { start, end, attributes }: AstAttributeList, margin: Margin): void {
  const { context } = writer;
  const { source } = context;
  // A bracket alone on its line stands under the statement, as a brace does.
  const opensBlock = source.slice(start, attributes[0]?.start ?? start).includes('\n');
  writer.token(' ', '[', opensBlock ? margin : writer.continuation(margin), 'list');
  const outer = writer.lineMargin;
  const inner = outer.deeper;
  const firstIndex = writer.pieces.length;
  for (const [i, attribute] of attributes.entries()) {
    const isSeparated = i > 0 && !wordsTouch(source, writer.offset, attribute.start);
    if (isSeparated) printSeparator(writer, separatorAfter(context, attributes[i - 1]!, true), inner);
    if (i === 0) writer.open('attribute', blankInsideBracket(context, start + 1), inner);
    else writer.open('attribute', isSeparated ? blankBefore(context, attribute) : '', inner);
    printAttribute(writer, attribute, inner.deeper);
  }
  const gap = writer.nextGap();
  const hasTrailingComma = gap.separatorAt >= 0 && gap.breaks > 0;
  const last = attributes.at(-1);
  if (last) printSeparator(writer, separatorAfter(context, last, hasTrailingComma), inner);
  if (attributes.length > 1) hangLines(writer, firstIndex, inner);
  writer.close(last ? blankInsideBracket(context, end - 2) : '', ']', outer);
}

/** Writes what comes after an attribute. It stays behind the block comments that the author put before it on the line. */
function printSeparator(writer: PieceWriter, separator: string, margin: Margin): void {
  if (separator === '') return;
  const { source } = writer.context;
  const { comments, end } = gapAt(source, writer.offset, false);
  const isBehindComments = comments.length > 0 && ',;'.includes(source[end]!);
  if (isBehindComments && !source.slice(writer.offset, end).includes('\n')) writer.token('', separator, margin);
  else writer.separator(separator);
}

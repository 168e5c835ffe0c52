import type { AstAttribute, AstAttributeList, AstId } from '../../syntax/ast.js';
import type { Margin } from '../context.js';
import { isTallLabel } from '../labels/parts.js';
import { spelling } from '../spelling.js';
import { hangLines } from './hanging.js';
import { gapAt, type Tape } from './tape.js';

/** A word's last character, and the start of a name or a numeral. */
const TOUCHING_WORDS = /^[\w.\x80-\uffff](?:[\w.\x80-\uffff]|-[\d.])/;

/** Whether the token that ends at `end` touches a word that starts at `start`, as in `2nd` or `web-1`. */
export function isSplitWord(source: string, end: number, start: number): boolean {
  return end === start && TOUCHING_WORDS.test(source.slice(end - 1, end + 2));
}

export function printId(tape: Tape, space: string, id: AstId, margin: Margin): void {
  const { context } = tape;
  if (!id.parts) {
    tape.token(space, spelling(context, id), margin, 'other', id.end - id.start);
    return;
  }
  let firstIndex = 0;
  for (const [i, part] of id.parts.entries()) {
    if (i > 0) tape.token(' ', '+', margin);
    tape.token(i > 0 ? ' ' : space, context.source.slice(part.start, part.end), margin);
    if (i === 0) firstIndex = tape.pieces.length - 1;
  }
  hangLines(tape, firstIndex, margin);
}

/** `margin` is for the further lines of a name. Those of the value go under the line that the name is on. */
export function printAttribute(tape: Tape, attribute: AstAttribute, margin: Margin): void {
  const { name, value } = attribute;
  printId(tape, '', name, margin);
  const deeper = tape.lineMargin.deeper;
  tape.token('', '=', deeper, 'equals');
  const isIndented = tape.context.indentsLabels && isTallLabel(attribute);
  if (isIndented) tape.token('', `<${value.value}>`, deeper, 'label', value.end - value.start);
  else printId(tape, '', value, deeper);
}

/** `margin` is the statement's. */
export function printList(tape: Tape, { start, attributes }: AstAttributeList, margin: Margin): void {
  const { source } = tape.context;
  // A bracket alone on its line stands under the statement, as a brace does.
  const opensBlock = source.slice(start, attributes[0]?.start ?? start).includes('\n');
  tape.token(' ', '[', opensBlock ? margin : tape.continuation(margin), 'list');
  const outer = tape.lineMargin;
  const inner = outer.deeper;
  const firstIndex = tape.pieces.length;
  for (const [i, attribute] of attributes.entries()) {
    const isParted = i > 0 && !isSplitWord(source, tape.offset, attribute.start);
    if (isParted) printComma(tape, inner);
    tape.open('attribute', isParted ? ' ' : '', inner);
    printAttribute(tape, attribute, inner.deeper);
  }
  const gap = tape.nextGap();
  const hasTrailingComma = gap.separatorAt >= 0 && gap.breaks > 0;
  if (hasTrailingComma) printComma(tape, inner);
  if (attributes.length > 1) hangLines(tape, firstIndex, inner);
  tape.close('', ']', outer);
}

/** Writes the `,` after an attribute. It stays behind the block comments that the author put before it on the line. */
function printComma(tape: Tape, margin: Margin): void {
  const { source } = tape.context;
  const { comments, end } = gapAt(source, tape.offset, false);
  const isBehindComments = comments.length > 0 && ',;'.includes(source[end]!);
  if (isBehindComments && !source.slice(tape.offset, end).includes('\n')) tape.token('', ',', margin);
  else tape.separator(',');
}

import type { AstAttribute, AstAttributeList, AstId } from '../../syntax/ast.js';
import { SUPPRESSION } from '../../source/directives.js';
import { type Gap, readGap } from '../../source/gap.js';
import { indentLabel } from '../labels/indent.js';
import { isMultilineLabel } from '../labels/parts.js';
import { blankBefore, blankInsideBracket, blanksAroundEquals, separatorAfter } from '../punctuation.js';
import { LinePrinter } from './line-printer.js';
import { BlockPrinter } from './block-printer.js';

export function printAttribute(line: LinePrinter, before: '' | ' ', attribute: AstAttribute): void {
  const { name, value } = attribute;
  line.id(before, name);
  const blanks = blanksAroundEquals(line.context, attribute);
  line.token(blanks.before, '=');
  if (line.context.indentsLabels && isMultilineLabel(attribute)) printLabel(line, blanks.after, value);
  else line.id(blanks.after, value);
}

function printLabel(line: LinePrinter, before: '' | ' ', label: AstId): void {
  // A comment in front of it may push the label to a line with another margin.
  line.comments();
  const indentation = (line.pendingBreak ?? line.margin).text;
  line.token(before, `<${indentLabel(label.value, indentation, line.context)}>`, label.end - label.start);
}

/** On the current line if the list fits there with the statement's `;`, else one attribute a line. */
export function printList(line: LinePrinter, list: AstAttributeList): void {
  line.token(' ', '[');
  const trial = line.fork();
  const fits = printFlat(trial, list);
  if (fits) line.adopt(trial);
  else printBroken(line, list);
}

/** Prints the list on one line. Returns false, with `line` half written, if it does not fit there. */
function printFlat(line: LinePrinter, list: AstAttributeList): boolean {
  const { source, width } = line.context;
  const last = list.attributes.at(-1);
  let isFirst = true;
  let separator = '';
  for (const attribute of list.attributes) {
    const gap = readGap(source, line.offset, attribute.start, true);
    if (!fitsOnOneLine(gap)) return false;
    printGap(line, gap, separator);
    const blank = isFirst ? blankInsideBracket(line.context, list.start + 1) : blankBefore(line.context, attribute);
    printAttribute(line, blank, attribute);
    if (line.furthestColumn > width) return false;
    // A value of several lines, such as an HTML table, may end a list but would hide what follows it.
    if (attribute !== last && isMultiline(source, attribute)) return false;
    isFirst = false;
    separator = separatorAfter(line.context, attribute, attribute !== last);
  }
  const lastGap = readGap(source, line.offset, list.end, true);
  if (!fitsOnOneLine(lastGap)) return false;
  printGap(line, lastGap, separator);
  line.token(last ? blankInsideBracket(line.context, list.end - 2) : '', ']');
  const isEmpty = !last && lastGap.comments.length === 0;
  return isEmpty || (line.furthestColumn <= width && line.column + line.reserved <= width);
}

function isMultiline(source: string, { value }: AstAttribute): boolean {
  return value.kind !== 'name' && source.slice(value.start, value.end).includes('\n');
}

/** False if a comment ends its line. Also if one is a suppression, which would then cover the whole list. */
function fitsOnOneLine({ comments, breaks }: Gap): boolean {
  for (let i = 0; i < comments.length; i++) {
    const breaksAfter = comments[i + 1]?.breaks ?? breaks;
    if (breaksAfter > 0 || SUPPRESSION.test(comments[i]!.text)) return false;
  }
  return true;
}

/** Prints the comments, with `separator` where the author put one, or else after them. */
function printGap(line: LinePrinter, { comments, separatorAt, end }: Gap, separator: string): void {
  const countBefore = separatorAt < 0 ? comments.length : separatorAt;
  for (let i = 0; i < countBefore; i++) line.comment(comments[i]!);
  if (separator) line.put('', separator);
  for (let i = countBefore; i < comments.length; i++) line.comment(comments[i]!);
  line.offset = end;
}

function printBroken(line: LinePrinter, list: AstAttributeList): void {
  const { context, margin } = line;
  let lines = '';
  const block = new BlockPrinter(context, margin.deeper, line.offset, (text) => {
    lines += text;
  });
  for (const attribute of list.attributes) {
    block.begin(attribute.start);
    const item = new LinePrinter(context, block.margin, attribute.start);
    printAttribute(item, '', attribute);
    lines += item.text + separatorAfter(context, attribute, attribute !== list.attributes.at(-1));
    block.finish(attribute.end);
  }
  block.close(list.end - 1, margin);
  line.block(lines, ']', margin, list.end);
}

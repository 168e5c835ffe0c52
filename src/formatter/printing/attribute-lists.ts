import type { AstAttribute, AstAttributeList } from '../../syntax/ast.js';
import { SUPPRESSION } from '../directives.js';
import { type Gap, readGap } from '../gap.js';
import { Line } from './line.js';
import { Sequence } from './sequence.js';

export function printAttribute(line: Line, before: '' | ' ', { name, value }: AstAttribute): void {
  line.id(before, name);
  line.token('', '=');
  line.id('', value);
}

/** On the current line if the list fits there with one more character after it, else one attribute a line. */
export function printList(line: Line, list: AstAttributeList): void {
  line.token(' ', '[');
  const trial = line.fork();
  if (printFlat(trial, list)) line.adopt(trial);
  else printBroken(line, list);
}

function printFlat(line: Line, list: AstAttributeList): boolean {
  const { source, width } = line.page;
  const last = list.attributes.at(-1);
  let isFirst = true;
  for (const attribute of list.attributes) {
    if (!printGap(line, readGap(source, line.offset, attribute.start, true), isFirst ? '' : ',')) return false;
    printAttribute(line, isFirst ? '' : ' ', attribute);
    // A value of several lines, such as an HTML table, may end a list but would hide what follows it.
    if (line.reach > width || (attribute !== last && isMultiline(source, attribute))) return false;
    isFirst = false;
  }
  const gap = readGap(source, line.offset, list.end, true);
  if (!printGap(line, gap, '')) return false;
  line.token('', ']');
  return (!last && gap.comments.length === 0) || (line.reach <= width && line.column < width);
}

function isMultiline(source: string, { value }: AstAttribute): boolean {
  return value.kind !== 'name' && source.slice(value.start, value.end).includes('\n');
}

/** Returns false if a comment in the gap ends its line, or is a suppression, which one line for all would widen. */
function printGap(line: Line, { comments, separatorAt, breaks, end }: Gap, separator: string): boolean {
  const before = separatorAt < 0 ? comments.length : separatorAt;
  for (let i = 0; i <= comments.length; i++) {
    if (i === before && separator) line.put('', separator);
    if (i === comments.length) break;
    if ((comments[i + 1]?.breaks ?? breaks) > 0 || SUPPRESSION.test(comments[i]!.text)) return false;
    line.comment(comments[i]!);
  }
  line.offset = end;
  return true;
}

function printBroken(line: Line, list: AstAttributeList): void {
  const { page, margin } = line;
  let lines = '';
  const sequence = new Sequence(page, margin.deeper, line.offset, (text) => void (lines += text));
  for (const attribute of list.attributes) {
    sequence.begin(attribute.start);
    const item = new Line(page, sequence.margin, attribute.start);
    printAttribute(item, '', attribute);
    lines += attribute === list.attributes.at(-1) ? item.text : `${item.text},`;
    sequence.finish(attribute.end);
  }
  sequence.close(list.end - 1, margin);
  line.block(lines, ']', margin, list.end);
}

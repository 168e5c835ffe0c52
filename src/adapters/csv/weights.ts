// Weights as a spreadsheet shows them: `0,5`, `1.234,5` or `1,234.5`.
import { cite } from '../../text/display.js';
import { isNumber } from '../../vocabulary/types.js';
import type { Table } from './table.js';

type DecimalMark = ',' | '.';

const NOTATIONS: Record<DecimalMark, RegExp> = {
  ',': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i,
  '.': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.\d+)?(?:e[+-]?\d+)?$/i,
};

function marksThatFit(text: string): DecimalMark[] {
  return ([',', '.'] as const).filter((mark) => NOTATIONS[mark].test(text));
}

export function isNumberInAnyNotation(text: string): boolean {
  return isNumber(text) || marksThatFit(text).length > 0;
}

function withPoint(text: string, mark: DecimalMark): string {
  return mark === ',' ? text.replace(/[.\s'’]/g, '').replace(',', '.') : text.replace(/[,\s'’]/g, '');
}

/** Returns what spells the weights of a column as DOT does. Text that is no number stays as it is. */
export function weightReader(table: Table, column: number, given: DecimalMark | undefined): (text: string) => string {
  let columnMark: DecimalMark | null | undefined = given;
  return (text) => {
    if (/^\d+$/.test(text)) return text;
    const [mark, other] = marksThatFit(text);
    if (mark === undefined) return text;
    if (other === undefined || !/[.,]/.test(text)) return withPoint(text, mark);
    if (columnMark === undefined) columnMark = markOfColumn(table, column);
    if (columnMark !== null) return withPoint(text, columnMark);
    if (isNumber(text)) return text;
    // Spreadsheets separate with semicolons where the comma is the decimal mark.
    if (table.separator === ';') return withPoint(text, ',');
    const message = `the weight ${cite(text)} is ambiguous: it is ${withPoint(text, ',')} or ${withPoint(text, '.')}`;
    return table.fail(message, 'say which with --decimal , or --decimal . (the option decimal)');
  };
}

/** That of the first cell that can be read in only one way. */
function markOfColumn(table: Table, column: number): DecimalMark | null {
  for (const text of table.textsIn(column)) {
    const marks = marksThatFit(text);
    if (marks.length === 1) return marks[0]!;
  }
  return null;
}

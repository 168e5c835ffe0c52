// Says which attribute each column holds.
import type { NamedValue } from '../../graph/attributes/index.js';
import { EXACT_MARK } from './cells.js';
import { holdsNumbers } from './ends.js';
import { attributeCalled } from './names.js';
import type { Table } from './table.js';
import { weightReader } from './weights.js';

interface Column {
  index: number;
  attribute: string;
  read?: (text: string) => string;
}

/** The columns of a table that hold attributes. */
export class Columns {
  readonly width: number;
  private readonly columns: Column[] = [];

  /** @param others The columns that hold something else, such as an edge's ends. */
  constructor(
    private readonly table: Table,
    others: (number | undefined)[],
  ) {
    const names = table.hasHeader ? namesOfHeader(table) : namesWithoutHeader(table, others);
    this.width = names.length;
    const taken = new Set<string>();
    for (const [index, name] of names.entries()) {
      if (name === null || others.includes(index)) continue;
      const attribute = taken.has(name) ? `${name}_${index + 1}` : name;
      taken.add(attribute);
      const isWeight = attribute === 'weight' && !table.isExact;
      this.columns.push({
        index,
        attribute,
        ...(isWeight && { read: weightReader(table, index, table.options.decimal) }),
      });
    }
  }

  valuesIn(cells: string[]): NamedValue[] {
    const values: NamedValue[] = [];
    for (const { index, attribute, read } of this.columns) {
      if (index >= cells.length) break;
      const text = this.table.textOf(cells[index]);
      if (text !== undefined) values.push([attribute, read ? read(text) : text]);
    }
    return values;
  }
}

/** Null for agdot's mark, and for the numbers of the rows, which R and pandas put in a first column without a name. */
function namesOfHeader(table: Table): (string | null)[] {
  return table.firstCells.map((cell, index) => {
    const name = table.textOf(cell);
    if (name === undefined) return index === 0 && holdsNumbers(sampleOf(table).slice(1), 0) ? null : unnamed(index);
    if (table.isExact) return cell === EXACT_MARK ? null : name;
    return attributeCalled(name);
  });
}

/** The first column beside the ends is the weight, or the label if it holds text. */
function namesWithoutHeader(table: Table, ends: (number | undefined)[]): string[] {
  const names = Array.from({ length: Math.max(table.firstCells.length, 3) }, (_, index) => unnamed(index));
  const spare = names.findIndex((_, index) => !ends.includes(index));
  names[spare] = holdsNumbers(sampleOf(table), spare) ? 'weight' : 'label';
  return names;
}

function sampleOf(table: Table): string[][] {
  return table.head.rows.map(({ cells }) => cells);
}

function unnamed(index: number): string {
  return `column${index + 1}`;
}

import { cite } from '../../text/display.js';
import { typeName } from '../../text/type-name.js';
import { plainLabel } from './plain-label.js';

/** A field of a record: its text, its text and a port, or fields that are stacked the other way. */
export type RecordField =
  | string
  | number
  | { readonly port?: string | number | undefined; readonly text?: string | number | undefined }
  | readonly RecordField[];

/** Graphviz ends a port's name at a backslash, drops control characters and spare spaces, and mangles what is not ASCII. */
const UNFIT_FOR_A_PORT = /[^ -~]|\\|^ | $| {2}/;

/**
 * The label of a node whose shape is `record` or `Mrecord`. Each text is drawn as by {@link plainLabel}.
 * @throws RangeError for a port that no edge could name: not printable ASCII, or with a colon, a backslash or spare spaces.
 * @example
 * const label = recordLabel(['List<T>', { port: 'next', text: 'a|b' }, ['top', 'bottom']]);
 * graph.addNode('list', { shape: 'record', label });
 * graph.addEdge('list', 'item', { tailport: 'next' });
 */
export function recordLabel(fields: readonly RecordField[]): string {
  if (!isList(fields)) throw new TypeError(`recordLabel takes an array of fields, not ${typeName(fields)}`);
  return fields.map(fieldText).join('|');
}

function isList(field: RecordField): field is readonly RecordField[] {
  return Array.isArray(field);
}

function fieldText(field: RecordField): string {
  if (isList(field)) return `{${recordLabel(field)}}`;
  if (typeof field !== 'object' || field === null) return plainLabel(field);
  const { port, text = '', ...others } = field;
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) throw new TypeError(`a record's field has a port and a text, not ${cite(unknownKey)}`);
  return (port === undefined ? '' : portText(String(port))) + plainLabel(text);
}

function portText(port: string): string {
  if (port.includes(':')) {
    throw new RangeError(`the port ${cite(port)} must have no colon: to an edge, a compass point follows one`);
  }
  if (UNFIT_FOR_A_PORT.test(port)) {
    throw new RangeError(`the port ${cite(port)} must be printable ASCII, without a backslash or spare spaces`);
  }
  return `<${port.replace(/[{}|<>]/g, '\\$&')}>`;
}

// The text that Graphviz draws for a label.
import type { Value } from '../../text/value.js';
import { HTML_ENTITIES } from '../html.js';
import { isRecordShape } from '../shapes.js';

/** What a label's text depends on. `labelContextOf`, in graph/labels.ts, gives it for a graph, a node or an edge. */
export interface LabelContext {
  /** The name that each escape stands for, by its letter: `{ N: 'a' }` for `\N`. */
  names: Partial<Record<string, string>>;
  /** A node's shape, which says whether its label is a record. */
  shape?: string;
}

const ENTITY = /&(?:#(\d+|[xX][\da-fA-F]+)|(\w+));/g;
const LAST_CODE_POINT = 0x10ffff;

/** The lines of a plain, record or HTML label as they are drawn. Each field or table cell starts a new line. */
export function drawnLines(label: Value, context: LabelContext): string[] {
  if (typeof label === 'string') return linesWithEntities(label, context).flatMap((line) => decode(line).split('\n'));
  // In HTML, Graphviz drops tabs, and draws two backslashes as one that starts no escape.
  const markup = label.text.replaceAll('\t', '').replaceAll('\\\\', '&#92;');
  return htmlLines(markup, context, '\n').map(decode);
}

/** The lines for an output that has entities of its own. `cellSeparator` goes between the cells of a table's row. */
export function linesWithEntities(label: Value, context: LabelContext, cellSeparator = '\n'): string[] {
  if (typeof label !== 'string') return htmlLines(label.text, context, cellSeparator);
  if (hasFields(label, context)) return recordLines(label, context);
  // Graphviz reads the escapes in a name too.
  return plainLines(label === '\\N' ? (context.names.N ?? label) : label, context);
}

/** Whether a label that is not HTML is split into fields. A record's default label, its name, is not. */
export function hasFields(label: string, { shape = '' }: LabelContext): boolean {
  return isRecordShape(shape) && label !== '\\N';
}

function plainLines(label: string, { names }: LabelContext): string[] {
  const text = label.replace(/\\([^])/g, (_, letter: string) =>
    'nlr'.includes(letter) ? '\n' : (names[letter] ?? letter),
  );
  return text.replace(/\n$/, '').split(/\r?\n/);
}

function recordLines(label: string, context: LabelContext): string[] {
  const withoutPorts = label.replace(/\\[^]|<[^<>]*>/g, (part) => (part.startsWith('<') ? '' : part));
  const fields = withoutPorts.match(/(?:\\[^]|[^\\{}|])+/g) ?? [];
  return withoutBlanks(fields.flatMap((field) => plainLines(field, context)));
}

function htmlLines(markup: string, { names, shape = '' }: LabelContext, cellSeparator: string): string[] {
  const oneLine = markup.replace(/<!--[^]*?(?:-->|$)/g, '').replace(/[\r\n]/g, '');
  const text = (isRecordShape(shape) ? withFieldsAsLines(oneLine) : oneLine)
    .replace(/<\/td\s*>\s*<td\b[^<>]*>/gi, cellSeparator)
    .replace(/<(?:br|\/tr)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/\\([A-Z])/g, (escape, letter: string) => names[letter] ?? escape);
  return withoutBlanks(text.split('\n'));
}

/** A record splits an HTML label into fields too. */
function withFieldsAsLines(markup: string): string {
  return markup.replace(/\\([{}|])|[{}|]/g, (_, escaped: string | undefined) => escaped ?? '\n');
}

function withoutBlanks(lines: string[]): string[] {
  return lines.map((line) => line.trim()).filter((line) => line !== '');
}

/** An entity that stands for no character is drawn as it is written. */
function decode(text: string): string {
  return text.replace(ENTITY, (entity, number: string | undefined, name: string) => {
    // With a 0 before it, `x41` is a hexadecimal number to JavaScript too.
    const code = number === undefined ? parseInt(HTML_ENTITIES.get(name) ?? '', 16) : Number(`0${number}`);
    return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
  });
}

import { HtmlString } from '../../../text/value.js';
import { plainLabel } from '../../../vocabulary/builders/plain-label.js';
import { drawnLines } from '../../../vocabulary/labels/drawn-text.js';
import { labelShowing } from '../../foreign/label-text.js';
import type { Graphics, Label } from './graphics.js';

const HTML = /^<html\b/i;
const STYLE_SHEET = /<style\b[^<>]*>[^<]*/gi;
const BLOCK_BOUNDARY = /<\/?(?:hr|li|p|div|h\d|[uo]l|table)\b[^<>]*>/gi;

/** Several labels become the lines of one. */
export function labelOf(labels: Label[]): string {
  return labelShowing(labels.flatMap(({ text }) => linesOf(text)).join('\n'));
}

/** The compartments of a UML class or of an entity, as a record's label. Null for any other node. */
export function compartmentsOf({ uml, shape, labels }: Graphics): string | null {
  const isEntity = shape?.endsWith('.big_entity');
  if (!isEntity && (!uml || uml.stereotype + uml.attributes + uml.methods === '')) return null;
  const [title = [], ...others] = labels.map(({ text }) => linesOf(text));
  if (!uml) return `{${plainLabel(title.join('\n'))}|${flushLeft(others.flat())}}`;
  const heading = [...(uml.stereotype === '' ? [] : [`«${uml.stereotype}»`]), ...title, ...others.flat()];
  return `{${plainLabel(heading.join('\n'))}|${flushLeft(linesOf(uml.attributes))}|${flushLeft(linesOf(uml.methods))}}`;
}

function flushLeft(lines: string[]): string {
  return lines.map((line) => `${plainLabel(line.trim())}\\l`).join('');
}

/** yEd takes looser HTML than Graphviz does, so only its text is kept. */
function linesOf(text: string): string[] {
  if (!HTML.test(text)) return text === '' ? [] : text.split('\n');
  const markup = text.replace(STYLE_SHEET, '').replace(/\s+/g, ' ').replace(BLOCK_BOUNDARY, '<br>');
  return drawnLines(new HtmlString(markup.replaceAll('\\', '\\\\')), { names: {} });
}

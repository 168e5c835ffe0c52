import type { Value } from '../../text/value.js';
import { isRecordShape } from '../shapes.js';
import { readHtmlLabel } from './html-label.js';
import { readHtmlRecordLabel } from './html-record-label.js';
import type { Label } from './label.js';
import { readRecordLabel } from './record-label.js';

/** Whether Graphviz takes a node's label for more than text: for HTML, or for the fields of a record. */
export function hasStructure(label: Value, shape: string): boolean {
  return typeof label !== 'string' || isRecordShape(shape);
}

/** Reads a label that {@link hasStructure}, given the `shape` and the `colorscheme` of its owner. */
export function readStructure(label: Value, shape = '', scheme = ''): Label {
  if (typeof label === 'string') return readRecordLabel(label);
  return isRecordShape(shape) ? readHtmlRecordLabel(label.text, scheme) : readHtmlLabel(label.text, scheme);
}

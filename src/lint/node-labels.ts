import type { Agobj } from '../graph/graph.js';
import { readHtmlLabel } from '../vocabulary/labels/html-label.js';
import type { Label } from '../vocabulary/labels/label.js';
import { readRecordLabel } from '../vocabulary/labels/record-label.js';
import { type Setting, settingOf, textOn } from './setting.js';
import { isRecordShape } from '../vocabulary/shapes.js';

const NO_LABEL: Label = { ports: [], complaints: [] };

export function htmlLabelOf(setting: Setting): Label {
  return (setting.label ??= readHtmlLabel(setting.text));
}

/** What Graphviz makes of a node's label, given its shape. */
export function labelOf(node: Agobj): Label {
  const setting = settingOf(node, 'label');
  if (!setting) return NO_LABEL;
  if (setting.isHtml) return htmlLabelOf(setting);
  return isRecordShape(textOn(node, 'shape')) ? (setting.label ??= readRecordLabel(setting.text)) : NO_LABEL;
}

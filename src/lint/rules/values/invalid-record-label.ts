import { AGEDGE, AGNODE } from '../../../graph/kinds.js';
import type { Agnode } from '../../../graph/objects.js';
import { append } from '../../../text/grouping.js';
import { findingOf } from '../../findings.js';
import { isReadWhole } from '../../../vocabulary/labels/label.js';
import { readRecordLabel } from '../../../vocabulary/labels/record-label.js';
import { withRecordRepair } from '../../../vocabulary/labels/record-repairs.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { holdsHtml } from '../../../vocabulary/labels/quoted-html.js';
import { labelIn } from '../../values.js';
import type { Rule } from '../../rule.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import { isRecordShape } from '../../../vocabulary/shapes.js';
import { unquoting } from './quoted-html.js';

export const invalidRecordLabel: Rule = {
  code: 'invalid-record-label',
  level: 'error',
  summary: "A record's label whose fields or ports are not well formed",
  reason:
    'Checks the braces and ports in the label of a `record` or `Mrecord` node. A port must start its field: ' +
    'after text, as in `List<Item>`, Graphviz draws the field blank without a word, which is a warning. ' +
    'The fix completes or removes a bracket that belongs to the fields, and escapes one that is text.',
  example: {
    wrong: 'digraph { a [shape=record, label="{left|right"] }',
    right: 'digraph { a [shape=record, label="{left|right}"] }',
  },
  listen: ({ source, report }) => ({
    graph(origins) {
      if (!origins.settings.some(({ name, text }) => name === 'shape' && isRecordShape(text))) return;
      const checked = new Set<Setting>();
      let usedPorts: Map<Agnode, string[]> | undefined;
      origins.eachHolder(AGNODE, 'shape', (node, shape) => {
        if (!isRecordShape(shape.text)) return;
        const label = origins.settingOf(node, 'label');
        if (!label || checked.has(label)) return;
        checked.add(label);
        const complaints = complaintsOf(label, shape.text);
        if (complaints.length > 0 && !label.isHtml && holdsHtml(label.text, true)) {
          const isTolerated = complaints.every((complaint) => complaint.isTolerated);
          report({
            message: 'this HTML is in quotes, so its tags are read as ports',
            ...unquoting(label),
            isTolerated,
          });
          return;
        }
        for (const complaint of complaints) {
          usedPorts ??= portsThatEdgesUse(origins);
          const repaired = withRecordRepair(label.text, label.isHtml, complaint, usedPorts.get(node) ?? []);
          report(findingOf(source, label, repaired));
        }
      });
    },
  }),
};

function portsThatEdgesUse(origins: Origins): Map<Agnode, string[]> {
  const ports = new Map<Agnode, string[]>();
  for (const end of ['tail', 'head'] as const) {
    origins.eachHolder(AGEDGE, `${end}port`, (edge, { text }) => append(ports, edge[end], text.split(':', 1)[0]!));
  }
  return ports;
}

function complaintsOf(label: Setting, shape: string): Complaint[] {
  const read = labelIn(label, shape);
  if (!label.isHtml) return read.complaints;
  // Broken HTML is left to invalid-html-label, which also explains a brace inside an element.
  return isReadWhole(read) ? readRecordLabel(label.text, true).complaints : [];
}

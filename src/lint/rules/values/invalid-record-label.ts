import { AGNODE } from '../../../graph/kinds.js';
import { findingOf } from '../../findings.js';
import { readRecordLabel } from '../../../vocabulary/labels/record-label.js';
import { labelIn } from '../../values.js';
import type { Rule } from '../../rule.js';
import type { Setting } from '../../../reader/origins/index.js';
import { isRecordShape } from '../../../vocabulary/shapes.js';

export const invalidRecordLabel: Rule = {
  code: 'invalid-record-label',
  level: 'error',
  summary: "A record's label whose fields or ports are not well formed",
  reason: 'Checks the braces and ports in the label of a `record` or `Mrecord` node.',
  example: {
    wrong: 'digraph { a [shape=record, label="{left|right"] }',
    right: 'digraph { a [shape=record, label="{left|right}"] }',
  },
  listen: ({ source, report }) => ({
    graph(origins) {
      const checked = new Set<Setting>();
      origins.eachHolder(AGNODE, 'shape', (node, shape) => {
        if (!isRecordShape(shape.text)) return;
        const label = origins.settingOf(node, 'label');
        if (!label || checked.has(label)) return;
        checked.add(label);
        const { complaints } = label.isHtml ? readRecordLabel(label.text, true) : labelIn(label);
        for (const complaint of complaints) report(findingOf(source, label, complaint));
      });
    },
  }),
};

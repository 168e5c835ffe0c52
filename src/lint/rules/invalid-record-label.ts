import { AGNODE } from '../../graph/kinds.js';
import { findingOf } from '../findings.js';
import { readRecordLabel } from '../../vocabulary/labels/record-label.js';
import { labelOf } from '../node-labels.js';
import type { Rule } from '../rule.js';
import { eachHolder, type Setting, settingOf } from '../setting.js';
import { isRecordShape } from '../../vocabulary/shapes.js';

export const invalidRecordLabel: Rule = {
  code: 'invalid-record-label',
  level: 'error',
  summary: "A record's label whose fields or ports are not well formed",
  listen: ({ source, report }) => ({
    graph(root) {
      const checked = new Set<Setting>();
      eachHolder(root, AGNODE, 'shape', (node, shape) => {
        const label = isRecordShape(shape.text) && settingOf(node, 'label');
        if (!label || checked.has(label)) return;
        checked.add(label);
        const { complaints } = label.isHtml ? readRecordLabel(label.text, true) : labelOf(node);
        for (const complaint of complaints) report(findingOf(source, label, complaint));
      });
    },
  }),
};

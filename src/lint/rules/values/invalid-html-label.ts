import type { Setting } from '../../../reader/origins/index.js';
import type { Label } from '../../../vocabulary/labels/label.js';
import { tolerated } from '../../../vocabulary/types.js';
import { findingOf } from '../../findings.js';
import type { Rule } from '../../rule.js';
import { eachOwnerOf, isLabel, labelIn, schemeOn, shapeUnder } from '../../values.js';

export const invalidHtmlLabel: Rule = {
  code: 'invalid-html-label',
  level: 'error',
  summary: 'An HTML label that Graphviz refuses, or of which it ignores a part',
  reason:
    'Checks the balance and nesting of elements, their names and attributes, entities, a bare `&`, and spaces ' +
    'around an image or around the element that holds a table. On a record, `|`, `{` and `}` split the label ' +
    "first, and each field must be whole HTML. An attribute's wrong value, text outside a table's cells, and a " +
    'label that ends up on no object are warnings.',
  example: { wrong: 'digraph { a [label=<R & D>] }', right: 'digraph { a [label=<R &amp; D>] }' },
  listen({ source, report }) {
    const settings = new Set<Setting>();
    return {
      setting(setting) {
        if (setting.isHtml && isLabel(setting)) settings.add(setting);
      },
      // How a label is read depends on the shape and the colour scheme of its owner.
      graph(origins) {
        const labels = new Map<Setting, Label>();
        eachOwnerOf(origins, settings, (object, setting) => {
          const isFaulty = labels.get(setting)?.complaints.length;
          if (!isFaulty) labels.set(setting, labelIn(setting, shapeUnder(object, setting), schemeOn(object)));
        });
        for (const setting of settings) {
          const label = labels.get(setting);
          for (const complaint of (label ?? labelIn(setting)).complaints) {
            report(findingOf(source, setting, label ? complaint : tolerated(complaint)));
          }
        }
        settings.clear();
      },
    };
  },
};

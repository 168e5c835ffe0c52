import type { Setting } from '../../../source/origins/index.js';
import type { TextEdit } from '../../../text/diagnostic.js';
import { readHtmlLabel } from '../../../vocabulary/labels/html-label.js';
import type { Label } from '../../../vocabulary/labels/label.js';
import { tolerated } from '../../../vocabulary/types.js';
import { findingOf } from '../../findings.js';
import { oncePerMessage } from '../../recurring.js';
import type { Finding, Rule } from '../../rule.js';
import { eachOwnerOf, isLabel, labelIn, schemeOn, shapeUnder } from '../../values.js';

const MOST_SPACES = 20;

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
  listen: ({ source, report }) => ({
    // How a label is read depends on the shape and the colour scheme of its owner.
    graph(origins) {
      const settings = new Set(origins.settings.filter((setting) => setting.isHtml && isLabel(setting)));
      const labels = new Map<Setting, Label>();
      eachOwnerOf(origins, settings, (object, setting) => {
        const isFaulty = labels.get(setting)?.complaints.length;
        if (!isFaulty) labels.set(setting, labelIn(setting, shapeUnder(object, setting), schemeOn(object)));
      });
      for (const setting of settings) {
        const label = labels.get(setting);
        for (const complaint of (label ?? labelIn(setting)).complaints) {
          const finding = findingOf(source, setting, label ? complaint : tolerated(complaint));
          if (complaint.isStraySpace) report(withEverySpaceRemoved(source, setting, finding));
          else report(complaint.isAboutAttribute ? oncePerMessage(finding) : finding);
        }
      }
    },
  }),
};

/** Reading stops at the first stray space, and there is usually another on the far side of the element. */
function withEverySpaceRemoved(source: string, setting: Setting, finding: Finding): Finding {
  const edits: TextEdit[] = [];
  let { text } = setting;
  while (edits.length < MOST_SPACES) {
    const { from = 0, to = 0 } = readHtmlLabel(text, '').complaints.find(({ isStraySpace }) => isStraySpace) ?? {};
    const span = from < to && setting.spanOf(source, from, to);
    if (!span) break;
    edits.push({ ...span, text: '' });
    // Tabs keep the offsets of what follows.
    text = text.slice(0, from) + '\t'.repeat(to - from) + text.slice(to);
  }
  edits.sort((a, b) => a.start - b.start);
  return edits.length > 1 ? { ...finding, fix: { description: 'Remove the spaces', edits, safe: false } } : finding;
}

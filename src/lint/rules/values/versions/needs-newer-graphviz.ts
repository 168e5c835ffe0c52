import type { Agobj } from '../../../../graph/graph.js';
import type { Setting } from '../../../../source/origins/index.js';
import { replacement } from '../../../../text/diagnostic.js';
import { ATTRIBUTES } from '../../../../vocabulary/attributes.js';
import { isColourType } from '../../../../vocabulary/colours.js';
import { isRecordShape } from '../../../../vocabulary/shapes.js';
import { findingOf } from '../../../findings.js';
import type { Rule } from '../../../rule.js';
import { shapeUnder } from '../../../values.js';
import { engineNameOf, isCheckedOn } from '../value-usage.js';
import { visibleComplaints } from '../visible.js';
import { listenToLongRuns } from './long-runs.js';
import { mayHaveNewerValues, newerValuesIn } from './newer-values.js';

export const needsNewerGraphviz: Rule = {
  code: 'needs-newer-graphviz',
  level: 'warning',
  summary: 'Something that fails on Graphviz 2.42, which Debian and Ubuntu ship',
  reason:
    'Graphviz 16 takes all of these, and each cure works on both. Turn the rule off if nobody draws your files ' +
    'with 2.42, which calls itself 2.43.\n\n' +
    '- A name, a string, a line of HTML text or a line of a comment of over 16 KB is a syntax error. Join shorter ' +
    'strings with `+`, or break the line.\n' +
    '- A `]` alone between two tags is a syntax error, or is drawn in the wrong place. Write `&#93;`.\n' +
    '- A bare `&`, `<` or `"` in a link gives an SVG that no browser opens. Write `&amp;`, `%3C` and `%22`, and ' +
    'in the `href` of a tag `&amp;amp;`.\n' +
    '- A colour of three digits, such as `#f80`, is drawn in black. Write `#ff8800`.\n' +
    '- `label=<>` on a node is an error. Write `label=""`.\n\n' +
    'Each kind gets one finding in a file.',
  example: { wrong: 'digraph { a [color="#f80"] }', right: 'digraph { a [color="#ff8800"] }' },
  listen(context) {
    const { source, options, report } = context;
    const longRuns = listenToLongRuns(context);
    if (!mayHaveNewerValues(source)) return longRuns;
    return {
      ...longRuns,
      graph(origins, syntax) {
        longRuns.graph?.(origins, syntax);
        const engine = engineNameOf(origins.root, options);
        const complaints = visibleComplaints(origins, newerValuesIn, (object, setting) =>
          isUsed(object, setting, engine),
        );
        for (const [setting, complaint] of complaints) {
          const emptying = setting.text === '' && { fix: replacement(setting.valueSpan, '""', 'Write ""') };
          report({ ...findingOf(source, setting, complaint), ...emptying, topic: complaint.message });
        }
      },
    };
  },
};

function isUsed(object: Agobj, setting: Setting, engine: string): boolean {
  const { name, text } = setting;
  if (text === '') return !isRecordShape(shapeUnder(object, setting));
  return !isColourType(ATTRIBUTES.get(name)?.type) || isCheckedOn(object, name, engine);
}

import { splitNameAt } from '../../../source/slips/split-names.js';
import type { Rule } from '../../rule.js';
import { reportSlipsInIds } from './ids.js';

export const splitName: Rule = {
  code: 'split-name',
  level: 'warning',
  summary: 'A name with a dash, a dot or a quote in it, which Graphviz splits in silence',
  reason:
    'Outside quotes, `-1` and `.5` start a number, so `web-1`, `v1.2` and `2024-01-15` are each several nodes. Inside ' +
    'quotes, a quote ends the string unless it is written `\\"`. Graphviz says nothing, and draws each part. ' +
    'In `C#`, the `#` starts a comment.',
  example: { wrong: 'digraph { web-1 -> db }', right: 'digraph { "web-1" -> db }', isDrawn: true },
  listen: (context) => reportSlipsInIds(context, splitNameAt),
};

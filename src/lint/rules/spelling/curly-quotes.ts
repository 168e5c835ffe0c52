import { curlyStringAt } from '../../../source/slips/curly-quotes.js';
import type { Rule } from '../../rule.js';
import { reportSlipsInIds } from './ids.js';

export const curlyQuotes: Rule = {
  code: 'curly-quotes',
  level: 'warning',
  summary: 'Curly quotes in place of straight ones',
  reason:
    'Word processors and chat programs turn `"` into `“` and `”`. To Graphviz those are letters: they become part of ' +
    'the name or the value, and a blank between them starts another node.',
  example: { wrong: 'digraph { “web app” -> db }', right: 'digraph { "web app" -> db }', isDrawn: true },
  listen: (context) => reportSlipsInIds(context, curlyStringAt),
};

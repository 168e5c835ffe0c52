import type { Rule } from '../../rule.js';
import { curlyQuotesProblem } from '../../../source/slips/problems.js';
import { matchAt, watchIds } from './ids.js';

const CURLY_STRING = /[“”„‟][^“”‟"\n]{0,2000}[“”‟]|‘(?:[^‘’"\n]|’(?=\w)){0,2000}’/y;
/** The first and the last of the curly quotes, which are neighbours in Unicode. */
const FIRST_QUOTE = '‘'.charCodeAt(0);
const LAST_QUOTE = '‟'.charCodeAt(0);

export const curlyQuotes: Rule = {
  code: 'curly-quotes',
  level: 'warning',
  summary: 'Curly quotes in place of straight ones',
  reason:
    'Word processors and chat programs turn `"` into `“` and `”`. To Graphviz those are letters: they become part of ' +
    'the name or the value, and a blank between them starts another node.',
  example: { wrong: 'digraph { “web app” -> db }', right: 'digraph { "web app" -> db }', isDrawn: true },
  listen({ source, report }) {
    let reportedEnd = -1;
    return watchIds(({ start }) => {
      const first = source.charCodeAt(start);
      if (first < FIRST_QUOTE || first > LAST_QUOTE || start + 1 === reportedEnd) return;
      const { length } = matchAt(CURLY_STRING, source, start);
      if (length === 0) return;
      reportedEnd = start + length;
      const slip = curlyQuotesProblem(source, { start, end: reportedEnd });
      report({ ...slip, message: 'Graphviz takes curly quotes for letters, so this is not a string', isCause: true });
    });
  },
};

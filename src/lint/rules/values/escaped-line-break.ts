import { checkHtmlLineBreaks, checkLineBreaks } from '../../../vocabulary/labels/line-breaks.js';
import type { Rule } from '../../rule.js';
import { checkDrawnText } from './drawn-text.js';

export const escapedLineBreak: Rule = {
  code: 'escaped-line-break',
  level: 'warning',
  summary: 'A line break that is drawn as a backslash and a letter',
  reason:
    'A program that escapes a label twice writes `\\\\n` or `\\\\l`, which Graphviz draws as `\\n` and `\\l`. So it ' +
    'does with `\\n` in an HTML label, where a line ends with `<br/>`. Windows paths, TeX, quoted code and labels ' +
    'that also have real line breaks are left alone.',
  example: {
    wrong: String.raw`digraph { a [label="job 7\\ndone"] }`,
    right: String.raw`digraph { a [label="job 7\ndone"] }`,
    isDrawn: true,
  },
  listen: (context) =>
    checkDrawnText(context, 'Break the lines', (text, label) =>
      label?.isHtml ? checkHtmlLineBreaks(text) : checkLineBreaks(text),
    ),
};

import { endOfPlaceholder } from '../../../formatter/placeholders.js';
import type { Span } from '../../../text/diagnostic.js';
import type { Rule } from '../../rule.js';
import { isInvalidValue } from '../../../source/slips/attribute-types.js';
import { hasPlaceholder, isPlaceholder, templateProblem } from '../../../source/slips/templates.js';

const LONGEST_PLACEHOLDER = 250;

/** This finds the templates that happen to be valid DOT. The search for repairs finds the others. */
export const template: Rule = {
  code: 'template',
  level: 'warning',
  summary: 'A file that is a template for DOT, with placeholders that nothing has filled in',
  reason:
    'The file has placeholders of Jinja, Go, printf or a shell. It gets this one finding in place of one for each, as ' +
    'an error if it is not valid DOT as it stands. Check the text that it produces.',
  example: { wrong: 'digraph { a [color="{{ colour }}"] }', right: 'digraph { a [color="red"] }' },
  listen({ source, report }) {
    const placeholders: Span[] = [];
    return {
      node(_node, { id: { kind, start, end } }) {
        // ERB's `<% %>` is an HTML string.
        if (kind === 'html' && isPlaceholder(source.slice(start, end))) placeholders.push({ start, end });
      },
      subgraph(_subgraph, { keyword, start }) {
        if (keyword || source[start + 1] !== '{') return;
        const nearby = source.slice(start, start + LONGEST_PLACEHOLDER);
        const length = endOfPlaceholder(nearby, 0);
        if (length > 0 && isPlaceholder(nearby.slice(0, length))) placeholders.push({ start, end: start + length });
      },
      setting(setting) {
        const { name, text } = setting;
        if (!/[{$%]/.test(text)) return;
        // In free text, such as a label, what looks like a placeholder may well be meant.
        if (isInvalidValue(name, text) && hasPlaceholder(text)) placeholders.push(setting.valueSpan);
      },
      file() {
        const [first] = placeholders.sort((a, b) => a.start - b.start);
        if (first) report({ ...templateProblem(source, first), isCause: true, alsoExplains: placeholders });
      },
    };
  },
};

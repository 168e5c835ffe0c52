import { isInvalidValue } from '../../../source/slips/attribute-types.js';
import { matchAt } from '../../../source/slips/ids.js';
import { splitNameAt } from '../../../source/slips/split-names.js';
import { unquote } from '../../../syntax/quoting.js';
import type { Span } from '../../../text/diagnostic.js';
import type { Finding, Rule } from '../../rule.js';
import { reportSlipsInIds } from './ids.js';

const STRING = /"(?:[^"\\]|\\[^])*"/g;
const NEVER_AFTER_VALUE = /\s*(?:[=[:]|-[->])/y;
const NEARBY = 80;

export const splitName: Rule = {
  code: 'split-name',
  level: 'warning',
  summary: 'A name with a dash, a dot or a quote in it, which Graphviz splits in silence',
  reason:
    'Outside quotes, `-1` and `.5` start a number, so `web-1`, `v1.2` and `2024-01-15` are each several nodes. Inside ' +
    'quotes, a quote ends the string unless it is written `\\"`. Graphviz says nothing, and draws each part. ' +
    'In `C#`, the `#` starts a comment.',
  example: { wrong: 'digraph { web-1 -> db }', right: 'digraph { "web-1" -> db }', isDrawn: true },
  listen(context) {
    const report = (finding: Finding): void => {
      if (!areMeantApart(context.source, finding)) context.report(finding);
    };
    return reportSlipsInIds({ ...context, report }, splitNameAt);
  },
};

/** Whether the span holds strings that merely touch, as in `rank="same""a"`, and not one with doubled quotes. */
function areMeantApart(source: string, { start, end }: Span): boolean {
  const written = source.slice(start, end);
  const strings: string[] = written.match(STRING) ?? [];
  if (strings.length < 2 || strings.join('') !== written || strings.includes('""')) return false;
  const [, attribute] = /(\w+)"?\s*=\s*$/.exec(source.slice(Math.max(0, start - NEARBY), start)) ?? [];
  if (attribute === undefined) return areNames(source, strings);
  if (matchAt(NEVER_AFTER_VALUE, source, end) !== '') return true;
  return !isInvalidValue(attribute, unquote(strings[0]!)) && isInvalidValue(attribute, unquote(written));
}

/** Quotes inside a name come in pairs, but for an inch mark, and its pieces are not written anywhere else. */
function areNames(source: string, strings: string[]): boolean {
  const hasLoneQuote = strings.length === 2 && !/\d"$/.test(strings[0]!);
  return hasLoneQuote || strings.every((string) => source.indexOf(string) < source.lastIndexOf(string));
}

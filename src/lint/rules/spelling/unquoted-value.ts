import type { Agraph } from '../../../graph/graph.js';
import type { AstAttribute, AstId } from '../../../syntax/ast.js';
import { bareColour } from '../../../syntax/mistakes/lexical-mistakes.js';
import { isKeyword } from '../../../syntax/quoting.js';
import { cite } from '../../../text/display.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import type { Finding, Rule } from '../../rule.js';
import { isInvalidValue } from '../../../source/slips/attribute-types.js';
import { lengthOfMarkup } from '../../../source/slips/markup.js';
import { CURLY_QUOTE, missingBracketsProblem, missingQuotesProblem } from '../../../source/slips/problems.js';
import { matchAt, watchIds } from './ids.js';

/** Words up to the end of the statement or the next attribute, with no edge or list among them. */
const WORDS =
  /(?:[ \t,:]{0,9}(?:[\w.\x80-\uffff]|-(?=[\d.])|<[^<>\n]{0,99}>)){1,500}?(?=[ \t]*(?:[;}\r\n]|\/[/*]|$)|[ \t]+\w+[ \t]*=)/y;
const NUMBER_SIGN = /(?: \w+){0,20} ?#\d+(?: \w+){0,20}(?=[ \t]*(?:[;\r\n]|$))/y;
/** The attributes whose values are often several words. */
const PROSE = /label$|tooltip$|^(?:fontname|comment|class)$/;
/** What shows that `<b>` is a whole name or value, and spares a search for `</b>`. */
const END_OF_ID = /\s*(?:[[\],;}]|-[->]|\w+=)/y;
const LONGEST_MARKUP = 50_000;

export const unquotedValue: Rule = {
  code: 'unquoted-value',
  level: 'warning',
  summary: 'A value that ends early, for want of quotes or of its outer brackets',
  reason:
    'Without quotes a value ends at the first blank, and HTML without a `<` and a `>` around it ends with its first ' +
    'tag. In a list the rest is a syntax error, but after `label=` as a statement it is drawn as nodes.',
  example: {
    wrong: 'digraph { label=Site map; a -> b }',
    right: 'digraph { label="Site map"; a -> b }',
    isDrawn: true,
  },
  listen({ source, report }) {
    let markupEnd = 0;
    return {
      ...watchIds((id) => {
        const finding = id.kind === 'html' && id.start >= markupEnd ? bareMarkup(source, id) : null;
        if (!finding) return;
        markupEnd = finding.end;
        report({ ...finding, isCause: true });
      }),
      statement(statement, scope) {
        if (statement.type !== 'Attribute') return;
        const finding =
          hiddenColour(source, statement) ?? hiddenNumber(source, statement) ?? bareWords(source, statement, scope);
        if (finding) report({ ...finding, isCause: true });
      },
    };
  },
};

/** In `bgcolor=#fff` the colour is a comment, and the value is the first word of the next line. */
function hiddenColour(source: string, { name, value }: AstAttribute): Finding | null {
  const [lead] = /^\s*=[ \t]*(?=#)/.exec(source.slice(name.end, value.start)) ?? [];
  const problem = lead === undefined ? undefined : bareColour(source, name.end + lead.length)?.problem;
  return problem ?? null;
}

/** In `label=step #2;` the number is a comment. */
function hiddenNumber(source: string, { name, value: { kind, start, end } }: AstAttribute): Finding | null {
  const rest = kind === 'name' && PROSE.test(name.value) ? matchAt(NUMBER_SIGN, source, end) : '';
  if (rest === '') return null;
  return missingQuotesProblem(
    source,
    { start, end: end + rest.length },
    "this value ends at the '#', which starts a comment",
  );
}

function bareMarkup(source: string, { start, end }: AstId): Finding | null {
  if (matchAt(END_OF_ID, source, end) !== '') return null;
  const length = lengthOfMarkup(source.slice(start, start + LONGEST_MARKUP));
  // Two nodes `<b>` and `<i>` are no markup, but nobody names a node `</b>`.
  const hasClosingTag = /<\/|\/>/.test(source.slice(start, start + length));
  return start + length > end && hasClosingTag ? missingBracketsProblem(source, { start, end: start + length }) : null;
}

function bareWords(source: string, { name, value }: AstAttribute, scope: Agraph): Finding | null {
  const { kind, start, end } = value;
  const isTextInBrackets = kind === 'html' && /^\w+$/.test(value.value) && /^ *</.test(source.slice(end, end + 9));
  if (kind !== 'name' && kind !== 'numeral' && !isTextInBrackets) return null;
  const rest = matchAt(WORDS, source, end);
  if (!/^[ \t<]/.test(rest) || rest.split(/\W+/).some((word) => isKeyword(word))) return null;
  const whole = source.slice(start, end) + rest;
  if (CURLY_QUOTE.test(whole.charAt(0)) || !takesWords(name.value, whole)) return null;
  // In `subgraph cluster_a { label=A x y }` the words are the cluster's nodes.
  const closesSubgraph = scope.parent !== null && matchAt(/[ \t]*\}/y, source, end + rest.length) !== '';
  if (closesSubgraph) return null;
  const message = `this value ends after ${cite(source.slice(start, end))}, and Graphviz makes nodes of the rest`;
  return missingQuotesProblem(source, { start, end: end + rest.length }, message);
}

/** Whether the attribute takes prose, or the words are numbers that it takes together, as a colour does. */
function takesWords(name: string, words: string): boolean {
  if (PROSE.test(name)) return true;
  return /^[\d. ,]+$/.test(words) && ATTRIBUTES.has(name) && !isInvalidValue(name, words);
}

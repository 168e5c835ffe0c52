// How a slip is worded and fixed, whether it breaks the syntax or Graphviz misreads it in silence.
import { quote } from '../../syntax/quoting.js';
import { type Fix, type Problem, replacement, type Span } from '../../text/diagnostic.js';
import { excerpt } from '../../text/display.js';
import { insertion } from '../text-edits.js';

export interface Slip extends Problem {
  fix: Fix;
}

export const CURLY_QUOTE = /[“”„‟]/;

/** Quotes what the user typed. Its escapes, such as `\"` and `\n`, keep their meaning. */
export function quoteAsTyped(typed: string): string {
  return quote(typed.replace(/\\[^]/g, (escape) => (escape === '\\"' ? '"' : escape)));
}

function rewritten(span: Span, text: string, description: string): Omit<Slip, 'code' | 'message'> {
  return { help: `write ${excerpt(text)}`, fix: replacement(span, text, description), ...span };
}

export function missingQuotesProblem(text: string, span: Span, message: string): Slip {
  const quoted = quoteAsTyped(text.slice(span.start, span.end));
  return { code: 'unquoted-name', message, ...rewritten(span, quoted, 'Add quotes') };
}

/** `span` includes both quotes, of which at least one is curly. */
export function curlyQuotesProblem(text: string, span: Span): Slip {
  const quoted = quoteAsTyped(text.slice(span.start + 1, span.end - 1));
  const message = 'strings in DOT take straight double quotes, not curly ones';
  return { code: 'single-quotes', message, ...rewritten(span, quoted, 'Use straight quotes') };
}

/** `span` is a string that was meant to hold the quotes inside it. */
export function innerQuotesProblem(text: string, span: Span): Slip {
  const inner = text.slice(span.start + 1, span.end - 1);
  const isDoubled = /^(?:[^"]|"")*$/.test(inner);
  const isQuotedTwice = /^"[^"]+"$/.test(inner);
  if (isQuotedTwice) {
    const message = 'this string is quoted twice, and "" is an empty string';
    return { code: 'unexpected-token', message, ...rewritten(span, inner, 'Remove the outer quotes') };
  }
  const quoted = quoteAsTyped(isDoubled ? inner.replaceAll('""', '"') : inner);
  const message = isDoubled
    ? 'a doubled quote ends the string: DOT writes a quote inside a string as \\"'
    : 'a quote inside this string ends it too early';
  return { code: 'unexpected-token', message, ...rewritten(span, quoted, 'Escape the inner quotes') };
}

/** `span` is markup such as `<b>text</b>`. */
export function missingBracketsProblem(text: string, span: Span): Slip {
  const markup = text.slice(span.start, span.end);
  const isShort = excerpt(markup) === markup;
  const edits = [insertion(span.start, '<'), insertion(span.end, '>')];
  return {
    code: 'unquoted-name',
    message: "HTML needs a '<' and a '>' of its own around it, or it ends with its first tag",
    help: isShort ? `write <${markup}>` : "add '<' before its first tag and '>' after its last",
    fix: { description: "Add the outer '<' and '>'", edits, safe: false },
    ...span,
  };
}

// Recognises the placeholders of the languages that people generate DOT with.
import type { Problem, Span } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';

/** The first that fits names the language. None runs over a line, or far along one. */
const LANGUAGES: [name: string, placeholder: RegExp][] = [
  ['a Jinja or Liquid template', /\{%[^\n]{0,200}?%\}|\{#[^\n]{0,200}?#\}/],
  ['a Go template', /\{\{-? *(?:[.$]|(?:range|if|with|end|else|define|template|printf)\b)[^\n]{0,200}?\}\}/],
  ['an ERB or EJS template', /<%[^\n]{0,200}?%>/],
  ['a template', /\{\{(?:[#/>] ?)?[a-zA-Z_][\w.]*\}\}|\{\{-? +[a-zA-Z_][\w.]*(?: *[|([][^\n{}]{0,200}?)? +-?\}\}/],
  ['a template', /\$\{[^\n{}]{1,200}\}|\$\(\w+\)|(?<![\w$])\$[a-zA-Z_]\w*/],
  ['a printf template', /%(?:\(\w+\))?[-+0]?\d*(?:\.\d+)?[sdifgqvx](?![a-zA-Z\d])/],
];

const PLACEHOLDER = LANGUAGES.map(([, { source }]) => source).join('|');
const WHOLE_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER})$`);
const ANY_PLACEHOLDER = new RegExp(PLACEHOLDER);
/** Strings, tags with the text between them, and comments: a placeholder in one does not break the syntax. */
const STRING_OR_COMMENT =
  /"(?:[^"\\]|\\[^]){0,2000}"|<(?![%-])[^<>]{0,2000}>(?:[^<>\][;]{0,500}(?=<))?|\/\/.*|#.*|\/\*[^]{0,5000}?\*\//;
const PLACEHOLDER_OR_SKIPPED = new RegExp(`(${PLACEHOLDER})|${STRING_OR_COMMENT.source}`, 'g');

export function isPlaceholder(text: string): boolean {
  return WHOLE_PLACEHOLDER.test(text);
}

export function hasPlaceholder(text: string): boolean {
  return ANY_PLACEHOLDER.test(text);
}

/** The first placeholder within a span that is in no string or comment. */
export function firstPlaceholder(text: string, { start, end }: Span): Span | null {
  for (const { 1: placeholder, index } of text.slice(start, end).matchAll(PLACEHOLDER_OR_SKIPPED)) {
    if (placeholder !== undefined) return { start: start + index, end: start + index + placeholder.length };
  }
  return null;
}

/** The one message for a file that has a placeholder in `span`. */
export function templateProblem(text: string, span: Span): Problem {
  const written = text.slice(span.start, span.end);
  const [language] = LANGUAGES.find(([, placeholder]) => placeholder.test(written)) ?? ['a template'];
  return {
    code: 'template',
    message: `this file looks like ${language}: Graphviz does not fill in ${cite(written)}`,
    help: "check the text that the template produces, and list this file under 'ignore' in agdot.config.json",
    start: span.start,
    end: span.end,
  };
}

import { cite } from '../../text/display.js';
import { HtmlString } from '../../text/value.js';
import { escapeAttribute, escapeComment, escapeText } from './html-escapes.js';

/** What may stand in `${...}` in an {@link html} template. `false`, `null` and `undefined` are nothing. */
export type HtmlContent = string | number | bigint | boolean | HtmlString | null | undefined | readonly HtmlContent[];

/** The comment or the tag that is open at the end of some markup. Those before it match the first two choices. */
const COMMENT_OR_TAG = /<!--[^]*?-->|<(?!!--)[^>]*>|(<[^]*)/g;
/** The start of a tag up to an attribute's value, whose quote, if it has one, is still open. */
const OPEN_VALUE = /^(?:[^"']|"[^"]*"|'[^']*')*?\s([\w-]+)\s*=\s*("[^"]*|'[^']*)?$/;

/** Graphviz refuses a label in which one of these has no content. */
const EMPTY_ELEMENT = /<(b|font|i|o|s|sub|sup|u)(?:\s[^<>]*)?><\/\1\s*>/gi;
/** What is left of a label that had nothing else. It draws nothing, whereas Graphviz 2.42 refuses `<>`. */
const BLANK_LABEL = '<!-- blank --><br/>';

/**
 * As a template tag, makes an HTML label in which each value is drawn as it is, in text and in attributes: a string
 * is escaped, an HTML string is kept, and the items of an array are joined. A line break in text becomes `<br/>`.
 * Called with a string, it marks that as HTML and escapes nothing.
 * @throws TypeError for a string where a tag's or an attribute's name belongs.
 * @example
 * const rows = ['R&D', 'List<T>'].map((name) => html`<tr><td>${name}</td></tr>`);
 * node.set({ label: html`<table>${rows}</table>` });
 * node.set({ label: html('<b>x</b>') }); // written as label=<<b>x</b>>
 */
export function html(template: TemplateStringsArray, ...values: HtmlContent[]): HtmlString;
export function html(text: string): HtmlString;
export function html(first: TemplateStringsArray | string, ...values: HtmlContent[]): HtmlString {
  const isTemplate = Array.isArray(first) && 'raw' in first;
  return new HtmlString(isTemplate ? filled(first as TemplateStringsArray, values) : String(first));
}

function filled(template: TemplateStringsArray, values: HtmlContent[]): string {
  let markup = '';
  let openTag = '';
  const append = (piece: string): void => {
    markup += piece;
    openTag = openTagOf(openTag + piece);
  };
  for (const [i, raw] of template.raw.entries()) {
    // A part with an escape that JavaScript does not know has only its raw text.
    append(template[i] ?? raw);
    if (i < values.length) append(spelled(values[i], openTag));
  }
  return withoutEmptyElements(markup);
}

/** The tag or comment that `markup` ends in, or '' if it ends in text. */
function openTagOf(markup: string): string {
  return [...markup.matchAll(COMMENT_OR_TAG)].at(-1)?.[1] ?? '';
}

function spelled(value: HtmlContent, openTag: string): string {
  if (openTag === '') return joined(value, escapeText);
  if (openTag.startsWith('<!--')) return joined(value, escapeComment);
  const [, attribute, quoted] = OPEN_VALUE.exec(openTag) ?? [];
  if (attribute === undefined) return joined(value, refuseInTag);
  // `fixedsize="${false}"` is a value, and Graphviz would warn of an empty one.
  const isSwitchedOff = value === false && attribute.toLowerCase() === 'fixedsize';
  const text = isSwitchedOff ? 'false' : joined(value, (each) => escapeAttribute(attribute, each));
  return quoted === undefined ? `"${text}"` : text;
}

function joined(value: HtmlContent, escape: (text: string) => string): string {
  if (value === false || value === null || value === undefined) return '';
  if (value instanceof HtmlString) return value.text === BLANK_LABEL ? '' : value.text;
  if (Array.isArray(value)) return value.map((item: HtmlContent) => joined(item, escape)).join('');
  return escape(String(value));
}

function refuseInTag(text: string): string {
  if (text === '') return text;
  const help = "put it in text or in an attribute's value, or pass html(text) for markup that you trust";
  throw new TypeError(`${cite(text)} would be markup inside a tag: ${help}`);
}

function withoutEmptyElements(markup: string): string {
  const shorter = markup.replace(EMPTY_ELEMENT, '');
  if (shorter === markup) return markup;
  return shorter === '' ? BLANK_LABEL : withoutEmptyElements(shorter);
}

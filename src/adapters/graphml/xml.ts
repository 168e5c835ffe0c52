// What the reader and the writer agree on. docs/exchange.md describes agdot's additions to GraphML.
import { INDENT } from '../../text/text-sink.js';

export const GRAPHML_NAMESPACE = 'http://graphml.graphdrawing.org/xmlns';
export const AGDOT_NAMESPACE = 'urn:agdot:graphml';
export const GRAPHML_VERSION = 1;

/** XML 1.0 has no way to write these, not even as references. A surrogate matches only if it is alone. */
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;
// A parser turns a carriage return into a line feed, and in an attribute any blank into a space.
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function fitsXml(text: string): boolean {
  return text.search(FORBIDDEN) < 0;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(special, (c) => ENTITIES[c] ?? `&#${c.charCodeAt(0)};`);
}

/** What XML cannot hold becomes U+FFFD. */
export function xmlText(text: string): string {
  return escaped(text, SPECIAL_IN_TEXT);
}

/** With the space before it. */
export function xmlAttribute(name: string, value: string): string {
  return ` ${name}="${escaped(value, SPECIAL_IN_ATTRIBUTE)}"`;
}

/** An attribute that holds JSON, whose escapes can spell any character. */
export function jsonAttribute(name: string, value: unknown): string {
  const json = JSON.stringify(value).replace(FORBIDDEN, (c) => `\\u${c.charCodeAt(0).toString(16)}`);
  return xmlAttribute(name, json);
}

/** The attribute that gives a text, where XML cannot. */
export function exactText(text: string): string {
  return fitsXml(text) ? '' : jsonAttribute('agdot:text', text);
}

/** The lines of an element. */
export function element(tag: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return [`<${tag}${attributes}/>`];
  return [`<${tag}${attributes}>`, ...children.map((child) => INDENT + child), `</${tag}>`];
}

// What the methods take, and the checks for callers that TypeScript does not check.
import { cite } from '../../text/display.js';
import { typeName } from '../../text/type-name.js';
import { HtmlString, type Value } from '../../text/value.js';

/** The name of a graph or a node, or the key of an edge. A number stands for its digits. */
export type Name = Value | number;

/** What an attribute can be set to. A number or a boolean is stored as its text, and `undefined` unsets. */
export type AttributeValue = Value | number | boolean | undefined;

/** What may stand among an edge's attributes, as it may in DOT. */
export interface EdgeKey {
  /** Tells the edge from others between the same nodes. */
  key?: Name | undefined;
}

/** An attribute's name and its new value, once they are checked. */
export type Assignment = [name: string, value: Value | undefined];

/** The attributes that may have several colours, for a gradient, stripes or parallel lines. */
const COLOUR_LISTS: ReadonlySet<string> = new Set(['bgcolor', 'color', 'fillcolor']);

/** Whatever else is given in a node's place is checked as a node. */
export function isName(value: unknown): value is Name {
  return typeof value === 'string' || typeof value === 'number' || value instanceof HtmlString;
}

export function nameFrom(name: unknown, what: string): Value {
  if (typeof name === 'string' || name instanceof HtmlString) return name;
  if (Number.isFinite(name)) return String(name);
  if (typeof name === 'number') throw notFinite(name, what);
  throw new TypeError(`${what} must be a string, a number or an HTML string, not ${typeName(name)}`);
}

export function optionalName(name: unknown, what: string): Value | null {
  return name === undefined || name === null ? null : nameFrom(name, what);
}

function notFinite(number: number, what: string): RangeError {
  return new RangeError(`${what} must be a finite number, not ${number}`);
}

export function attributeName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw new TypeError(`an attribute's name must be a string, not ${typeName(name)}`);
}

export function assignment(name: string, value: unknown): Assignment {
  if (value === undefined || typeof value === 'string' || value instanceof HtmlString) return [name, value];
  if (typeof value === 'boolean') return [name, String(value)];
  if (typeof value === 'number' && Number.isFinite(value)) return [name, String(value)];
  // A graph's `name` and an edge's `key` may be null.
  if (value === null) return [name, undefined];
  if (name === 'style' && Array.isArray(value)) return [name, listItems(value, 'style').join(',')];
  if (COLOUR_LISTS.has(name) && Array.isArray(value)) return [name, listItems(value, 'colour').join(':')];
  if (isPoint(value)) return [name, value.join(',')];
  const what = `the value of ${cite(name)}`;
  if (typeof value === 'number') throw notFinite(value, what);
  const kinds = 'a string, a number, a boolean, an HTML string or undefined';
  throw new TypeError(`${what} must be ${kinds}, not ${typeName(value)}`);
}

/** Skips what `isUrgent && 'bold'` leaves when the condition fails. */
function listItems(items: unknown[], what: string): string[] {
  const given = items.filter((item) => item !== false && item !== null && item !== undefined && item !== '');
  const wrong = given.find((item) => typeof item !== 'string');
  if (wrong !== undefined) throw new TypeError(`each ${what} in a list must be a string, not ${typeName(wrong)}`);
  return given as string[];
}

function isPoint(value: unknown): value is number[] {
  return Array.isArray(value) && value.length > 1 && value.every(Number.isFinite);
}

/** Checks all the attributes first, so that a call with a bad one changes nothing. */
export function assignments(attributes: unknown): Assignment[] {
  const isObject = typeof attributes === 'object' && attributes !== null;
  // The entries of a Map or an array are not its properties, and would be lost without a word.
  if (!isObject || Array.isArray(attributes)) throw notAttributes(typeName(attributes));
  if (Symbol.iterator in attributes) throw notAttributes(`a ${attributes.constructor.name}`);
  if (attributes instanceof HtmlString) throw notAttributes('an HTML string');
  return Object.keys(attributes).map((name) => assignment(name, (attributes as Record<string, unknown>)[name]));
}

function notAttributes(actual: string): TypeError {
  return new TypeError(`attributes must be an object such as { color: 'red' }, not ${actual}`);
}

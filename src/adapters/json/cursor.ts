import { cite } from '../../text/display.js';
import { noteGrowth, OBJECT_BYTES } from '../../text/growth.js';
import { HtmlString, type Value } from '../../text/value.js';
import type { Fail } from '../common/text-input.js';
import type { Path } from './walker.js';

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The first object of a list. Empty if there is none. */
export function firstOf(list: unknown): Fields {
  return Array.isArray(list) && isFields(list[0]) ? list[0] : {};
}

/** `JSON.parse` cannot be stopped halfway, so the memory that it and the graph will take is announced first. */
export function parseJson(text: string): unknown {
  // Inside a string, a quote would be escaped.
  const objectStart = /\{\s*"/g;
  let objects = 0;
  while (objectStart.test(text)) objects++;
  noteGrowth(objects * OBJECT_BYTES);
  return JSON.parse(text);
}

/** A list whose items are parsed when they are asked for. */
export class LazyList {
  constructor(
    readonly length: number,
    readonly at: (index: number) => unknown,
  ) {}
}

export type List = unknown[] | LazyList;

/** Checks the types in parsed JSON, and keeps the path to the value that is being read, for errors. */
export class JsonCursor {
  private readonly path: Path = [];
  /** How many steps at the start of the path are not in the data: see `wrap`. */
  private addedSteps = 0;

  constructor(readonly fail: Fail) {}

  get place(): Path {
    return this.path.slice(this.addedSteps);
  }

  /** Puts the outermost list under a key, as which it can be read. */
  wrap(key: string, list: unknown[]): Fields {
    this.addedSteps = 1;
    return { [key]: list };
  }

  within<T>(key: string, work: () => T): T {
    this.path.push(key);
    const result = work();
    this.path.pop();
    return result;
  }

  eachOf(items: List, visit: (item: unknown, index: number) => void): void {
    const depth = this.path.length;
    this.path.push(0);
    for (let i = 0; i < items.length; i++) {
      this.path[depth] = i;
      visit(items.at(i), i);
    }
    this.path.pop();
  }

  /** Goes through the list under `key`, if there is one. */
  each(owner: Fields, key: string, visit: (item: unknown, index: number) => void): void {
    const items = this.list(owner, key);
    this.within(key, () => this.eachOf(items, visit));
  }

  // These are lazy: while the caller has an item, the path leads to it.

  *itemsOf<T>(items: List, read: (item: unknown, index: number) => T, key?: string): Generator<T> {
    const outer = this.path.length;
    if (key !== undefined) this.path.push(key);
    const depth = this.path.length;
    for (let i = 0; i < items.length; i++) {
      this.path[depth] = i;
      yield read(items.at(i), i);
    }
    this.path.length = outer;
  }

  items<T>(owner: Fields, key: string, read: (item: unknown, index: number) => T): Generator<T> {
    return this.itemsOf(this.list(owner, key), read, key);
  }

  objects<T>(owner: Fields, key: string, read: (item: Fields, index: number) => T): Generator<T> {
    return this.items(owner, key, (item, index) => read(this.object(item), index));
  }

  *entries<T>(fields: Fields, read: (key: string, value: unknown) => T): Generator<T> {
    for (const key of Object.keys(fields)) {
      this.path.push(key);
      yield read(key, fields[key]);
      this.path.pop();
    }
  }

  *inside<T>(key: string, items: () => Iterable<T>): Generator<T> {
    this.path.push(key);
    yield* items();
    this.path.pop();
  }

  object(value: unknown): Fields {
    return isFields(value) ? value : this.expected('an object', value);
  }

  id(owner: Fields, key: string): string {
    return this.optionalId(owner, key) ?? this.expected('a string or a number', owner[key], key);
  }

  optionalId(owner: Fields, key: string): string | undefined {
    const id = owner[key];
    return id === undefined || id === null ? undefined : this.text(id);
  }

  /** An object, or a list of its names and values as Python's `items` gives it. */
  fieldsOrPairs(owner: Fields, key: string): Fields {
    if (!Array.isArray(owner[key])) return this.fields(owner, key);
    const pairs = this.items(owner, key, (pair): [string, unknown] => {
      const isPair = Array.isArray(pair) && pair.length === 2;
      return isPair ? [this.text(pair[0]), pair[1]] : this.expected('a list of a name and a value', pair);
    });
    return Object.fromEntries(pairs);
  }

  /** Empty if it is missing. */
  list(owner: Fields, key: string): List {
    const value = owner[key] ?? [];
    return Array.isArray(value) || value instanceof LazyList ? value : this.expected('a list', value, key);
  }

  /** Empty if it is missing. */
  fields(owner: Fields, key: string): Fields {
    const value = owner[key] ?? {};
    return isFields(value) ? value : this.expected('an object', value, key);
  }

  flag(owner: Fields, key: string): boolean | undefined {
    const value = owner[key] ?? undefined;
    return value === undefined || typeof value === 'boolean' ? value : this.expected('true or false', value, key);
  }

  /** What `name` holds: see `JsonName`. */
  name({ name = null }: Fields): Value | null {
    if (name === null || typeof name === 'string') return name;
    if (isFields(name) && typeof name.html === 'string') return new HtmlString(name.html);
    return this.expected('a string, null or {"html": "…"}', name, 'name');
  }

  /** Any value as the text of a name or an attribute. NetworkX has numbers for both, and lists for tuples. */
  text(value: unknown): string {
    if (typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'bigint') return String(value);
    try {
      return JSON.stringify(value) ?? this.expected('JSON', value);
    } catch {
      return this.fail('this value is not JSON, or is nested too deeply');
    }
  }

  /** @param key Where the value is, under the current one. */
  expected(what: string, found: unknown, key?: string): never {
    if (key !== undefined) this.path.push(key);
    if (key !== undefined && found === undefined) return this.fail(`"${key}" is missing here`, `it must be ${what}`);
    return this.fail(`expected ${what}, not ${describeValue(found)}`);
  }
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isFields(value)) return 'an object';
  return typeof value === 'string' ? `the string ${cite(value)}` : String(value);
}

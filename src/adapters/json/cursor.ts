import { cite } from '../../text/display.js';
import { noteGrowth, OBJECT_BYTES } from '../../text/growth.js';
import { HtmlString, type Value } from '../../text/value.js';
import type { Fail } from '../common/text-input.js';
import type { Path } from './walker.js';

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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
  readonly path: Path = [];

  constructor(readonly fail: Fail) {}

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

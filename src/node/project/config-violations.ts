// Checks a configuration against its schema.
import { cite, listed } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { CONFIG_SCHEMA, type Schema } from './config-schema.js';
import { describeWholeNumber, isWholeNumber } from './whole-numbers.js';

export interface Violation {
  /** The keys that lead to the fault. */
  path: string[];
  message: string;
  help?: string;
}

export function violations(value: unknown, schema: Schema = CONFIG_SCHEMA, path: string[] = []): Violation[] {
  const place = path.join('.');
  if (!fits(value, schema)) return [{ path, message: `${place || 'the configuration'} must be ${describe(schema)}` }];
  if (schema.type !== 'object') return [];
  const knownKeys = Object.keys(schema.properties);
  return Object.entries(value as object).flatMap(([key, inner]) => {
    if (knownKeys.includes(key)) return violations(inner, schema.properties[key], [...path, key]);
    const message = place ? `unknown key ${cite(key)} in ${place}` : `unknown key ${cite(key)}`;
    return [{ path: [...path, key], message, help: helpForKey(key, knownKeys) }];
  });
}

function helpForKey(key: string, knownKeys: string[]): string {
  const meant = nearest(key, knownKeys);
  if (meant !== undefined) return `write ${cite(meant)}`;
  for (const [name, section] of Object.entries(CONFIG_SCHEMA.properties)) {
    const isItsSection = section.type === 'object' && Object.hasOwn(section.properties, key);
    if (isItsSection) return `it belongs inside "${name}": { ... }`;
  }
  return `the keys are ${listed(knownKeys, 'and')}`;
}

/** The keys of an object are not looked at. */
function fits(value: unknown, schema: Schema): boolean {
  switch (schema.type) {
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
    case 'array':
      return Array.isArray(value) && value.every((item) => fits(item, schema.items));
    case 'boolean':
      return typeof value === 'boolean';
    case 'string':
      return typeof value === 'string' && (schema.enum === undefined || schema.enum.includes(value));
    case 'integer':
      return isWholeNumber(value, schema.minimum, schema.maximum);
  }
}

/** What follows "must be". */
function describe(schema: Schema): string {
  switch (schema.type) {
    case 'object':
      return 'an object';
    case 'array':
      return 'a list of strings';
    case 'boolean':
      return 'true or false';
    case 'string': {
      const choices = schema.enum?.map((choice) => `"${choice}"`);
      return choices ? listed(choices, 'or') : 'a string';
    }
    case 'integer':
      return describeWholeNumber(schema.minimum, schema.maximum);
  }
}

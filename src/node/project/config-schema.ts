// The one description of agdot.config.json. Files are checked against it, and schema.json is a copy of it.
import { LINE_ENDS, MAX_INDENT, QUOTES } from '../../formatter/options.js';
import { RULE_LEVELS, RULES } from '../../lint/rules/index.js';
import { cite, listed } from '../../text/display.js';
import { DEFAULT_LIMITS, LIMIT_UNITS, type LimitName } from '../../text/limits.js';
import { nearest } from '../../text/nearest.js';

/** The part of JSON Schema that the configuration needs. */
type Schema = { description?: string; default?: unknown } & (
  | { type: 'object'; properties: Record<string, Schema>; additionalProperties: false }
  | { type: 'array'; items: Schema }
  | { type: 'string'; enum?: readonly string[] }
  | { type: 'integer'; minimum: number; maximum?: number }
  | { type: 'boolean' }
);

const section = (description: string, properties: Record<string, Schema>): Schema => ({
  description,
  type: 'object',
  properties,
  additionalProperties: false,
});
const strings = (description: string): Schema => ({ description, type: 'array', items: { type: 'string' } });

const FORMAT = section('The style of agdot fmt.', {
  indent: { description: 'Columns for each level.', type: 'integer', minimum: 0, maximum: MAX_INDENT, default: 2 },
  tabs: { description: 'Indent with tabs.', type: 'boolean', default: false },
  width: { description: 'The column past which lines break.', type: 'integer', minimum: 1, default: 100 },
  lineEnds: { description: "auto follows the file's first line.", type: 'string', enum: LINE_ENDS, default: 'auto' },
  quotes: { description: 'as-needed drops needless quotes.', type: 'string', enum: QUOTES, default: 'preserve' },
});

const LEVELS = RULES.map(({ code, summary, level }): [string, Schema] => [
  code,
  { description: `${summary}.`, type: 'string', enum: RULE_LEVELS, default: level },
]);

const LIMITS = (Object.keys(DEFAULT_LIMITS) as LimitName[]).map((name): [string, Schema] => [
  name,
  { description: `The most ${LIMIT_UNITS[name]}.`, type: 'integer', minimum: 0, default: DEFAULT_LIMITS[name] },
]);

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'agdot.config.json',
  ...section('The configuration of agdot fmt, agdot lint and agdot lsp.', {
    $schema: { description: 'Where an editor finds this schema.', type: 'string' },
    format: FORMAT,
    lint: section('The rules of agdot lint.', {
      rules: section('The level of each rule.', Object.fromEntries(LEVELS)),
      allowAttributes: strings('Attributes of your own. A * stands for any text.'),
    }),
    ignore: strings('Files to leave alone, as .gitignore patterns relative to this file.'),
    limits: section('Bounds on what one file may cost.', Object.fromEntries(LIMITS)),
  }),
};

export interface Violation {
  /** The keys that lead to the fault. */
  path: string[];
  message: string;
  help?: string;
}

export function violations(value: unknown, schema: Schema = CONFIG_SCHEMA, path: string[] = []): Violation[] {
  const expected = mismatch(value, schema);
  if (expected !== null) return [{ path, message: `${path.join('.') || 'the configuration'} must be ${expected}` }];
  if (schema.type !== 'object') return [];
  const known = Object.keys(schema.properties);
  return Object.entries(value as object).flatMap(([key, inner]) => {
    if (known.includes(key)) return violations(inner, schema.properties[key], [...path, key]);
    const message = `unknown key ${cite(key)}${path.length > 0 ? ` in ${path.join('.')}` : ''}`;
    return [{ path: [...path, key], message, help: helpForKey(key, known) }];
  });
}

function helpForKey(key: string, known: string[]): string {
  const meant = nearest(key, known);
  if (meant !== undefined) return `write ${cite(meant)}`;
  const sections = CONFIG_SCHEMA.type === 'object' ? Object.entries(CONFIG_SCHEMA.properties) : [];
  const home = sections.find(([, inner]) => inner.type === 'object' && Object.hasOwn(inner.properties, key));
  return home ? `it belongs inside "${home[0]}": { ... }` : `the keys are ${listed(known, 'and')}`;
}

/** What the value should have been, or null if it is that. */
function mismatch(value: unknown, schema: Schema): string | null {
  switch (schema.type) {
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value) ? null : 'an object';
    case 'array':
      return Array.isArray(value) && value.every((item) => !mismatch(item, schema.items)) ? null : 'a list of strings';
    case 'boolean':
      return typeof value === 'boolean' ? null : 'true or false';
    case 'string': {
      if (typeof value === 'string' && (schema.enum?.includes(value) ?? true)) return null;
      return listed(schema.enum?.map((choice) => `"${choice}"`) ?? ['a string'], 'or');
    }
    case 'integer': {
      const { minimum, maximum = Infinity } = schema;
      if (typeof value === 'number' && Number.isInteger(value) && value >= minimum && value <= maximum) return null;
      return `a whole number, ${maximum === Infinity ? `${minimum} or more` : `from ${minimum} to ${maximum}`}`;
    }
  }
}

// The one description of agdot.config.json. Files are checked against it, and schema.json is a copy of it.
import {
  BRACKETS,
  COMMAS,
  EQUALS,
  HTML_LABELS,
  LAYOUTS,
  LINE_ENDS,
  MAX_INDENT,
  QUOTES,
  SEMICOLONS,
} from '../../formatter/options.js';
import { RULE_LEVELS, RULES } from '../../lint/rules/index.js';
import { DEFAULT_LIMITS, LIMIT_NAMES, LIMIT_UNITS } from '../../text/limits.js';
import { ENGINES } from '../../vocabulary/engines.js';

/** The part of JSON Schema that the configuration needs. */
export type Schema = { description?: string; default?: unknown } & (
  | SectionSchema
  | { type: 'array'; items: Schema }
  | { type: 'string'; enum?: readonly string[] }
  | { type: 'integer'; minimum: number; maximum?: number }
  | { type: 'boolean' }
);

interface SectionSchema {
  description: string;
  type: 'object';
  properties: Record<string, Schema>;
  additionalProperties: false;
}

/** An object that has no keys but these. */
function section(description: string, properties: Record<string, Schema>): SectionSchema {
  return { description, type: 'object', properties, additionalProperties: false };
}

function listOfStrings(description: string): Schema {
  return { description, type: 'array', items: { type: 'string' } };
}

const FORMAT_SECTION = section('The style of agdot fmt.', {
  indent: { description: 'Columns for each level.', type: 'integer', minimum: 0, maximum: MAX_INDENT, default: 2 },
  tabs: { description: 'Indent with tabs.', type: 'boolean', default: false },
  width: { description: 'The column past which lines break.', type: 'integer', minimum: 1, default: 100 },
  lineEnds: { description: "auto follows the file's first line.", type: 'string', enum: LINE_ENDS, default: 'auto' },
  quotes: { description: 'as-needed drops needless quotes.', type: 'string', enum: QUOTES, default: 'preserve' },
  layout: {
    description: "preserve keeps the author's lines and aligned columns.",
    type: 'string',
    enum: LAYOUTS,
    default: 'reflow',
  },
  semicolons: {
    description: 'never has them only between statements on one line.',
    type: 'string',
    enum: SEMICOLONS,
    default: 'always',
  },
  equals: { description: 'tight is a=b, and spaced is a = b.', type: 'string', enum: EQUALS, default: 'tight' },
  commas: { description: 'Whether commas separate attributes.', type: 'string', enum: COMMAS, default: 'always' },
  brackets: { description: 'Whether to write [a=b] or [ a=b ].', type: 'string', enum: BRACKETS, default: 'tight' },
  htmlLabels: {
    description: 'indent indents HTML tables of several lines.',
    type: 'string',
    enum: HTML_LABELS,
    default: 'preserve',
  },
});

const LEVELS = RULES.map(({ code, summary, level }): [string, Schema] => [
  code,
  { description: `${summary}.`, type: 'string', enum: RULE_LEVELS, default: level },
]);

const LINT_SECTION = section('The rules of agdot lint.', {
  rules: section('The level of each rule.', Object.fromEntries(LEVELS)),
  allowAttributes: listOfStrings('Attributes of your own. A * stands for any text.'),
  engine: { description: 'The layout engine of graphs that name none.', type: 'string', enum: ENGINES },
});

const LIMITS = LIMIT_NAMES.map((name): [string, Schema] => [
  name,
  { description: `The most ${LIMIT_UNITS[name]}.`, type: 'integer', minimum: 0, default: DEFAULT_LIMITS[name] },
]);

const LIMITS_SECTION = section('Bounds on what one file may cost.', Object.fromEntries(LIMITS));

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'agdot.config.json',
  ...section('The configuration of agdot fmt, agdot lint and agdot lsp.', {
    $schema: { description: 'Where an editor finds this schema.', type: 'string' },
    format: FORMAT_SECTION,
    lint: LINT_SECTION,
    documents: {
      description: 'Whether folders and globs take the DOT in Markdown, comments and other documents too.',
      type: 'boolean',
      default: false,
    },
    ignore: listOfStrings('Files to leave alone, as .gitignore patterns relative to this file.'),
    limits: LIMITS_SECTION,
  }),
};

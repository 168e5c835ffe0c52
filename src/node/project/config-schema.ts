// The one description of agdot.config.json. Files are checked against it, and schema.json is a copy of it.
import { FORMAT_SECTION } from './schema/format.js';
import { listOfStrings, section } from './schema/json-schema.js';
import { LIMITS_SECTION } from './schema/limits.js';
import { LINT_SECTION } from './schema/lint.js';

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'agdot.config.json',
  ...section('The configuration of agdot fmt, agdot lint and agdot lsp.', {
    $schema: { description: 'Where an editor finds this schema.', type: 'string' },
    format: FORMAT_SECTION,
    lint: LINT_SECTION,
    ignore: listOfStrings('Files to leave alone, as .gitignore patterns relative to this file.'),
    limits: LIMITS_SECTION,
  }),
};

import { DEFAULT_LIMITS, LIMIT_UNITS, type LimitName } from '../../../text/limits.js';
import { type Schema, section } from './json-schema.js';

const LIMITS = (Object.keys(DEFAULT_LIMITS) as LimitName[]).map((name): [string, Schema] => [
  name,
  { description: `The most ${LIMIT_UNITS[name]}.`, type: 'integer', minimum: 0, default: DEFAULT_LIMITS[name] },
]);

export const LIMITS_SECTION = section('Bounds on what one file may cost.', Object.fromEntries(LIMITS));

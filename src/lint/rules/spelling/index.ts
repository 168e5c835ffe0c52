import type { Rule } from '../../rule.js';
import { ambiguousNumber } from './ambiguous-number.js';
import { duplicateAttribute } from './duplicate-attribute.js';
import { roundTrip } from './round-trip.js';
import { similarNames } from './similar-names.js';
import { unformatted } from './unformatted.js';

/** The rules about how the text is spelled. */
export const SPELLING_RULES: readonly Rule[] = [
  ambiguousNumber,
  similarNames,
  duplicateAttribute,
  roundTrip,
  unformatted,
];

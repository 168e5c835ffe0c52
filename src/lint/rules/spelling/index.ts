import type { Rule } from '../../rule.js';
import { ambiguousNumber } from './ambiguous-number.js';
import { curlyQuotes } from './curly-quotes.js';
import { duplicateAttribute } from './duplicate-attribute.js';
import { foreignArrow } from './foreign-arrow.js';
import { roundTrip } from './round-trip.js';
import { similarNames } from './similar-names.js';
import { splitName } from './split-name.js';
import { template } from './template.js';
import { unformatted } from './unformatted.js';
import { unquotedValue } from './unquoted-value.js';
import { unreadableEncoding } from './unreadable-encoding.js';

/** The rules about how the text is spelled. */
export const SPELLING_RULES: readonly Rule[] = [
  unreadableEncoding,
  template,
  splitName,
  ambiguousNumber,
  curlyQuotes,
  foreignArrow,
  unquotedValue,
  similarNames,
  duplicateAttribute,
  roundTrip,
  unformatted,
];

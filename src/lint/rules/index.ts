import type { Rule, RuleLevel } from '../rule.js';
import { ambiguousNumber } from './ambiguous-number.js';
import { duplicateAttribute } from './duplicate-attribute.js';
import { ineffectiveAttribute } from './ineffective-attribute.js';
import { invalidHtmlLabel } from './invalid-html-label.js';
import { invalidRecordLabel } from './invalid-record-label.js';
import { invalidValue } from './invalid-value.js';
import { mergedEdge } from './merged-edge.js';
import { misplacedAttribute } from './misplaced-attribute.js';
import { missingCluster } from './missing-cluster.js';
import { nodeInTwoClusters } from './node-in-two-clusters.js';
import { roundTrip } from './round-trip.js';
import { similarNames } from './similar-names.js';
import { unformatted } from './unformatted.js';
import { unknownAttribute } from './unknown-attribute.js';
import { unknownPort } from './unknown-port.js';
import { unusedDefault } from './unused-default.js';

export const RULES: readonly Rule[] = [
  unknownAttribute,
  misplacedAttribute,
  invalidValue,
  invalidHtmlLabel,
  invalidRecordLabel,
  unknownPort,
  missingCluster,
  nodeInTwoClusters,
  ineffectiveAttribute,
  duplicateAttribute,
  mergedEdge,
  unusedDefault,
  ambiguousNumber,
  similarNames,
  roundTrip,
  unformatted,
];

export const RULE_LEVELS: readonly RuleLevel[] = ['off', 'warning', 'error'];

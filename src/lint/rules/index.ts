import type { Rule, RuleLevel } from '../rule.js';
import { ambiguousNumber } from './spelling/ambiguous-number.js';
import { duplicateAttribute } from './spelling/duplicate-attribute.js';
import { ineffectiveAttribute } from './drawing/ineffective-attribute.js';
import { invalidHtmlLabel } from './values/invalid-html-label.js';
import { invalidRecordLabel } from './values/invalid-record-label.js';
import { invalidValue } from './values/invalid-value.js';
import { mergedEdge } from './drawing/merged-edge.js';
import { misplacedAttribute } from './drawing/misplaced-attribute.js';
import { missingCluster } from './drawing/missing-cluster.js';
import { nodeInTwoClusters } from './drawing/node-in-two-clusters.js';
import { roundTrip } from './spelling/round-trip.js';
import { similarNames } from './spelling/similar-names.js';
import { unformatted } from './spelling/unformatted.js';
import { unknownAttribute } from './values/unknown-attribute.js';
import { unknownPort } from './values/unknown-port.js';
import { unusedDefault } from './drawing/unused-default.js';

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

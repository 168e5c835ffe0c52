import type { Rule } from '../../rule.js';
import { edgeToSubgraph } from './clusters/edge-to-subgraph.js';
import { emptyCluster } from './clusters/empty-cluster.js';
import { inheritedTitle } from './clusters/inherited-title.js';
import { missingCluster } from './clusters/missing-cluster.js';
import { nodeInTwoClusters } from './clusters/node-in-two-clusters.js';
import { rankAgainstCluster } from './clusters/rank-against-cluster.js';
import { fractionalWeight } from './edges/fractional-weight.js';
import { hiddenArrow } from './edges/hidden-arrow.js';
import { lostRecordEdge } from './edges/lost-record-edge.js';
import { mergedEdge } from './edges/merged-edge.js';
import { splinesConflict } from './edges/splines-conflict.js';
import { ignoredByEngine } from './unread/ignored-by-engine.js';
import { ineffectiveAttribute } from './unread/ineffective-attribute.js';
import { leftover } from './unread/leftover.js';
import { misplacedAttribute } from './unread/misplaced-attribute.js';
import { missedDefault } from './unread/missed-default.js';
import { unusedDefault } from './unread/unused-default.js';
import { unusedFont } from './unread/unused-font.js';

/** The rules about what is valid, but not drawn as it was meant. */
export const DRAWING_RULES: readonly Rule[] = [
  misplacedAttribute,
  ineffectiveAttribute,
  ignoredByEngine,
  unusedDefault,
  missedDefault,
  unusedFont,
  leftover,
  emptyCluster,
  missingCluster,
  nodeInTwoClusters,
  edgeToSubgraph,
  inheritedTitle,
  rankAgainstCluster,
  mergedEdge,
  hiddenArrow,
  lostRecordEdge,
  splinesConflict,
  fractionalWeight,
];

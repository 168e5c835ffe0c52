import type { Rule } from '../../rule.js';
import { ineffectiveAttribute } from './ineffective-attribute.js';
import { mergedEdge } from './merged-edge.js';
import { misplacedAttribute } from './misplaced-attribute.js';
import { missingCluster } from './missing-cluster.js';
import { nodeInTwoClusters } from './node-in-two-clusters.js';
import { unusedDefault } from './unused-default.js';

/** The rules about what is valid, but not drawn as it was meant. */
export const DRAWING_RULES: readonly Rule[] = [
  misplacedAttribute,
  ineffectiveAttribute,
  missingCluster,
  nodeInTwoClusters,
  mergedEdge,
  unusedDefault,
];

// The entry `agdot/algorithms`.
export { components, stronglyConnected } from './components.js';
export { findCycle, topologicalSort } from './cycles.js';
export type { Direction } from './network/network.js';
export { reachable, type ReachableOptions } from './reachable.js';
export { type ClusterPatterns, type NodePatterns, select, type Selection } from './selection/select.js';

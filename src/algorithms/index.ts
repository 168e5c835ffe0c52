// The entry `agdot/algorithms`.
export { components, stronglyConnected } from './components.js';
export { findCycle, topologicalSort } from './cycles.js';
export type { Direction } from './network/network.js';
export { type CommonValue, type NodeSummary, type Overview, overview, type Ranking } from './overview/overview.js';
export type { Suggestion } from './overview/suggestions.js';
export { reachable, type ReachableOptions } from './reachable.js';
export { select } from './selection/select.js';
export type { ClusterPatterns, ListSelection, NodePatterns, Selection } from './selection/selection.js';

// Where each value of a graph, and each mention of its objects, is written. Plain reading uses none of this.
export { type EdgeMention, Mentions, type NodeMention, type SubgraphMention } from './mentions.js';
export { Origins } from './origins.js';
export { type Place, Setting } from './setting.js';
export { traceGraph, type TracedGraph } from './trace-graph.js';
export { type Connection, namesOneObject, type TraceListener, Tracer } from './tracer.js';
export {
  type Block,
  isEdgeEnd,
  type SourceIndex,
  outwardsFrom,
  type Statement,
  statementsBefore,
} from './source-index.js';
export { Indexer } from './indexer.js';
export { append } from './append.js';

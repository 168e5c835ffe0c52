// Where each value of a graph, and each mention of its objects, is written. Plain reading uses none of this.
export { Indexer, indexTree } from './indexer.js';
export type { Origins } from './origins.js';
export type { Setting } from './setting.js';
export type { EdgeMention, NodeMention, SourceIndex } from './source-index.js';
export {
  type Block,
  isEdgeEnd,
  outwardsFrom,
  parseStatements,
  type Statement,
  statementsBefore,
} from './statements.js';
export { type Connection, namesOneObject, type TraceListener, Tracer } from './tracer.js';

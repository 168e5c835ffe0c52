import type { Agraph } from '../../graph/graph.js';
import type { AstGraph } from '../../syntax/ast.js';
import { replay } from '../../syntax/parser/replay.js';
import { type Report, StopParsing } from '../../syntax/report.js';
import { Mentions } from './mentions.js';
import type { Origins } from './origins.js';
import { Tracer } from './tracer.js';

/** A graph, and the ways back from it to its source. */
export interface TracedGraph {
  root: Agraph;
  origins: Origins;
  mentions: Mentions;
}

/** Builds the graph of a syntax tree. Null if it is over a limit, and then the report says which. */
export function traceGraph(syntax: AstGraph, report: Report): TracedGraph | null {
  const mentions = new Mentions();
  let traced: TracedGraph | null = null;
  const keep = (origins: Origins): void => {
    traced = { root: origins.root, origins, mentions };
  };
  try {
    replay(syntax, new Tracer(report, [mentions.listener, { graph: keep }]));
  } catch (error) {
    if (!(error instanceof StopParsing)) throw error;
  }
  return traced;
}

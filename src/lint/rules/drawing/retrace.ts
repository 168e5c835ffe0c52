import type { AstGraph } from '../../../syntax/ast.js';
import { traceGraph, type TracedGraph } from '../../../source/origins/index.js';
import { parse } from '../../../syntax/parse.js';
import { Report } from '../../../syntax/report.js';
import type { DotSource } from '../../../syntax/source.js';
import type { RuleContext } from '../../rule.js';

/** The graphs of a file, by the offset where each starts. */
const graphsByFile = new WeakMap<DotSource, Map<number, AstGraph>>();

/**
 * Reads a graph again, with each place that names its objects. The linter keeps no syntax tree, so this is for a rule
 * that has a suspect already. The objects are new ones, which have the `seq` of those that the rule knows.
 * Null if a later part of the file is in error, and has kept the graph from being read again.
 */
export function retrace({ source, decoded, options }: RuleContext, { start }: AstGraph): TracedGraph | null {
  let graphs = graphsByFile.get(decoded);
  if (!graphs) {
    graphs = new Map(parse(source, options).ast.graphs.map((graph) => [graph.start, graph]));
    graphsByFile.set(decoded, graphs);
  }
  const graph = graphs.get(start);
  return graph ? traceGraph(graph, new Report(source, options)) : null;
}

import type { Agraph } from '../../../../graph/graph.js';
import { AGEDGE } from '../../../../graph/kinds.js';
import { describe } from '../../../../graph/liveness.js';
import type { Agedge } from '../../../../graph/objects.js';
import { allSubgraphs, isCluster, isTrue } from '../../../../graph/subgraphs.js';
import type { TextEdit } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';
import { nearest } from '../../../../text/nearest.js';
import { suggestion } from '../../../findings.js';
import type { Finding, Rule } from '../../../rule.js';
import type { Setting } from '../../../../source/origins/index.js';
import { textOn } from '../../../values.js';
import { switchedOn, unsafeFix } from '../../../edits.js';
import { mayBeDot } from '../engine.js';

/** Comparing every wrong name with every cluster would be quadratic. */
const CLUSTERS_SEARCHED = 200;

export const missingCluster: Rule = {
  code: 'missing-cluster',
  level: 'warning',
  summary: 'An lhead or ltail that cannot clip its edge at a cluster',
  reason:
    '`lhead` or `ltail` names no cluster, or `compound` is off, or the edge does not cross the border: the cluster ' +
    'must hold that end of the edge, and not the other.',
  example: {
    wrong: 'digraph { subgraph cluster_db { b } a -> b [lhead=cluster_db] }',
    right: 'digraph { compound=true; subgraph cluster_db { b } a -> b [lhead=cluster_db] }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins, syntax) {
      if (!mayBeDot(origins.root, context.options)) return;
      const compoundOn = (): TextEdit[] => switchedOn(context, origins, syntax, 'compound');
      let subgraphs: Subgraphs | undefined;
      const reported = new Set<Setting>();
      for (const end of ['tail', 'head'] as const) {
        origins.eachHolder(AGEDGE, `l${end}`, (edge, setting) => {
          if (setting.text === '' || reported.has(setting)) return;
          subgraphs ??= new Subgraphs(origins.root);
          const finding = check(edge, end, setting, subgraphs, compoundOn);
          if (!finding) return;
          reported.add(setting);
          context.report(finding);
        });
      }
    },
  }),
};

/** The subgraphs of a graph by name. Of two clusters with one name, the first counts. */
class Subgraphs {
  readonly clusters = new Map<string, Agraph>();
  readonly plain = new Set<string>();
  readonly candidates: string[];

  constructor(root: Agraph) {
    for (const graph of allSubgraphs(root)) {
      const name = String(graph.nameValue ?? '');
      if (!isCluster(graph)) this.plain.add(name);
      else if (name && !this.clusters.has(name)) this.clusters.set(name, graph);
    }
    this.candidates = [...this.clusters.keys()].slice(0, CLUSTERS_SEARCHED);
  }
}

function check(
  edge: Agedge,
  end: 'tail' | 'head',
  setting: Setting,
  subgraphs: Subgraphs,
  compoundOn: () => TextEdit[],
): Finding | null {
  const { text, name, valueSpan } = setting;
  const cluster = subgraphs.clusters.get(text);
  if (!cluster && subgraphs.plain.has(text)) {
    const help = "start its name with 'cluster', or set cluster=true in it";
    return { message: `the subgraph ${cite(text)} is not a cluster`, help, ...valueSpan };
  }
  if (!cluster) {
    const prefixed = [`cluster_${text}`, `cluster${text}`].find((candidate) => subgraphs.clusters.has(candidate));
    const meant = prefixed ?? nearest(text, subgraphs.candidates);
    const advice = meant !== undefined && suggestion(valueSpan, meant);
    return { message: `there is no cluster ${cite(text)}`, ...valueSpan, ...advice };
  }
  if (!isTrue(textOn(edge.root, 'compound'))) {
    const help = 'add compound=true to the root graph';
    const fix = unsafeFix('Set compound=true', compoundOn());
    return { message: `${cite(name)} has no effect while 'compound' is off`, help, ...setting.nameSpan, fix };
  }
  if (!cluster.nodeList.has(edge[end])) {
    const help = `let the edge's ${end} be a node inside the cluster`;
    return { message: `${describe(edge[end])} is not in the cluster ${cite(text)}`, help, ...valueSpan };
  }
  const otherEnd = end === 'head' ? 'tail' : 'head';
  if (!cluster.nodeList.has(edge[otherEnd])) return null;
  const message = `${describe(edge)} has both ends in the cluster ${cite(text)}, so it cannot stop at its border`;
  return { message, help: `remove ${name} from this edge, or move its ${otherEnd} out of the cluster`, ...valueSpan };
}

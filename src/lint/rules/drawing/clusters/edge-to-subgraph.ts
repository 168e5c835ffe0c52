import type { Agraph } from '../../../../graph/graph.js';
import type { Agnode } from '../../../../graph/objects.js';
import { allSubgraphs, isCluster, isClusterName, isTrue } from '../../../../graph/subgraphs.js';
import type { NodeMention, Origins, SourceIndex } from '../../../../source/origins/index.js';
import type { AstGraph, AstNodeRef } from '../../../../syntax/ast.js';
import { spell } from '../../../../syntax/quoting.js';
import type { Span, TextEdit } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { settingAt, switchedOn, unsafeFix } from '../../../edits.js';
import { mayBeDot, namedEngine } from '../engine.js';

/** A node, and the subgraph that has its name. */
interface NameClash {
  node: Agnode;
  subgraph: Agraph;
}

type Advice = Pick<Finding, 'help' | 'fix'>;

export const edgeToSubgraph: Rule = {
  code: 'edge-to-subgraph',
  level: 'warning',
  summary: "An edge to a cluster's or a subgraph's name, which makes a node of that name",
  reason:
    'A name at the end of an edge is always a node, except under fdp. To point at a cluster in dot, set ' +
    "`compound=true`, end the edge at a node inside, and give it `lhead` or `ltail`. To reach each of a subgraph's " +
    'nodes, write `subgraph name {}` as the end. A node that is declared on purpose is not reported.',
  example: {
    wrong: 'digraph { subgraph cluster_db { main; replica } app -> cluster_db }',
    right: 'digraph { compound=true; subgraph cluster_db { main; replica } app -> main [lhead=cluster_db] }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins, syntax) {
      if (nameClashesIn(origins.root, context).length === 0) return;
      const index = context.indexed().indexAt(syntax.start);
      for (const clash of nameClashesIn(index.root, context)) {
        const mentions = index.mentionsOfNode(clash.node);
        const ends = mentions.filter(({ statement, scope }) => statement.type === 'EdgeStatement' || isBareList(scope));
        if (ends.length === 0 || mentions.some((mention) => declares(mention, clash))) continue;
        const { subgraph } = clash;
        const { start, end, value } = ends[0]!.syntax.id;
        const isBox = isCluster(subgraph);
        context.report({
          message: `this makes a node named ${cite(value)}: it does not refer to the ${isBox ? 'cluster' : 'subgraph'}`,
          start,
          end,
          ...(isBox ? clusterAdvice(context, origins, syntax, clash, ends) : subgraphAdvice(index, subgraph, ends)),
        });
      }
    },
  }),
};

function nameClashesIn(root: Agraph, { options }: RuleContext): NameClash[] {
  const isFdp = namedEngine(root, options) === 'fdp';
  const found = new Map<Agnode, NameClash>();
  for (const subgraph of allSubgraphs(root)) {
    const name = subgraph.nameValue;
    if (name === null || subgraph.nodeList.size === 0) continue;
    const node = root.node(String(name));
    if (!node || found.has(node) || (isFdp && isEndInFdp(subgraph))) continue;
    // A group is often named after one of its members.
    const isMember = subgraph.nodeList.has(node) && !isClusterName(name);
    if (!isMember) found.set(node, { node, subgraph });
  }
  return [...found.values()];
}

/** fdp goes by the name alone, and in lower case. */
function isEndInFdp({ name }: Agraph): boolean {
  return name?.startsWith('cluster') === true;
}

/** As in `a -> { b c }` and `{ rank=same; b; c }`. */
function isBareList(scope: Agraph): boolean {
  return scope.parent !== null && scope.nameValue === null;
}

/** Whether the mention shows that the author means a node. */
function declares({ statement, scope }: NodeMention, { node, subgraph }: NameClash): boolean {
  if (statement.type !== 'NodeStatement') return false;
  return statement.attributeLists.length > 0 || scope === subgraph || !isClusterName(node.name);
}

function clusterAdvice(
  context: RuleContext,
  origins: Origins,
  syntax: AstGraph,
  { node, subgraph }: NameClash,
  ends: NodeMention[],
): Advice {
  const { root } = origins;
  if (!mayBeDot(root, context.options)) {
    return { help: "only fdp ends an edge at a cluster, if its name starts with 'cluster'; dot has lhead and ltail" };
  }
  if (ends.every(({ statement, scope }) => statement.type !== 'EdgeStatement' && textOn(scope, 'rank') !== '')) {
    return { help: 'to rank a cluster, name one of its nodes here, and add newrank=true to the root graph' };
  }
  const orFdp = isEndInFdp(subgraph) ? '; or set layout=fdp' : '';
  const help = `end the edge at a node inside, name the cluster in lhead or ltail, and set compound=true${orFdp}`;
  const member = subgraph.nodeList.first()!;
  const edits = ends.map((end) => clippedAt(context, end, subgraph, member));
  if (subgraph.nodeList.has(node) || edits.some((edit) => edit.length === 0)) return { help };
  if (!isTrue(textOn(root, 'compound'))) edits.push(switchedOn(context, origins, syntax, 'compound'));
  return { help, fix: unsafeFix('End the edge at the border of the cluster', edits.flat()) };
}

/** The edits for one end of an edge. There are none for a chain or a list, whose other edges would be clipped too. */
function clippedAt(context: RuleContext, mention: NodeMention, cluster: Agraph, member: Agnode): TextEdit[] {
  const { statement, syntax, scope } = mention;
  const side = sideOf(mention);
  // Naming the member inside another subgraph would put it there too.
  if (statement.type !== 'EdgeStatement' || statement.ends.length > 2 || !side || scope.parent) return [];
  const clipping = settingAt(context, statement.start, `l${side}`, cluster.nameValue!);
  return [replacing(syntax, spell(member.nameValue!)), ...clipping];
}

function subgraphAdvice(index: SourceIndex, subgraph: Agraph, ends: NodeMention[]): Advice {
  const reference = `subgraph ${spell(subgraph.nameValue!)} {}`;
  const completeAt = index.blocksOf(subgraph).at(-1)!.syntax.end;
  // Elsewhere the same words would open a new, empty subgraph.
  const canRefer = (end: NodeMention): boolean =>
    end.scope === subgraph.parent && end.syntax.start >= completeAt && sideOf(end) !== null;
  if (!ends.every(canRefer)) return { help: "list the subgraph's nodes in braces, for an edge to each" };
  const edits = ends.map(({ syntax }) => replacing(syntax, reference));
  return {
    help: `write ${cite(reference)} for an edge to each of its nodes`,
    fix: unsafeFix('Refer to the subgraph', edits),
  };
}

/** Whether the mention is all of its statement's first or last end, and has no port. */
function sideOf({ statement, syntax }: NodeMention): 'tail' | 'head' | null {
  if (statement.type !== 'EdgeStatement' || syntax.port) return null;
  const isAllOf = ({ start, end }: Span): boolean => start === syntax.start && end === syntax.end;
  if (isAllOf(statement.ends[0]!)) return 'tail';
  return isAllOf(statement.ends.at(-1)!) ? 'head' : null;
}

function replacing({ start, end }: AstNodeRef, text: string): TextEdit {
  return { start, end, text };
}

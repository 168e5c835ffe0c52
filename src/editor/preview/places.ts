// Where the objects of a graph are written.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { EdgeMention, Mentions, TracedGraph } from '../../source/origins/index.js';
import type { Span } from '../../text/diagnostic.js';
import type { Tie } from './ties.js';

type Places = Omit<Tie, 'mark'>;

export function placesOf(object: Agobj, mentions: Mentions): Places {
  if (object.kind === AGNODE) return placesOfNode(object, mentions);
  return object.kind === AGEDGE ? placesOfEdge(object, mentions) : placesOfCluster(object, mentions);
}

/** A span without the syntax tree behind it. */
export function bare({ start, end }: Span): Span {
  return { start, end };
}

/** A node's statement is the first of its own, or else its first mention. */
function placesOfNode(node: Agnode, mentions: Mentions): Places {
  const all = mentions.ofNode(node);
  const own = all.filter(({ statement }) => statement.type === 'NodeStatement').map(({ statement }) => bare(statement));
  const names = all.map(({ syntax }) => bare(syntax));
  return { statement: own[0] ?? names[0]!, places: [...names, ...own] };
}

function placesOfEdge(edge: Agedge, mentions: Mentions): Places {
  const all = mentions.ofEdge(edge);
  const statements = all.map(({ statement }) => bare(statement));
  return { statement: statements[0]!, places: [...statements, ...all.flatMap(linkOf)] };
}

/** One link of a chain, from its tail to its head. */
function linkOf({ tail, head }: EdgeMention): Span[] {
  return tail && head ? [{ start: tail.start, end: head.end }] : [];
}

/** A click leads to the cluster's heading, and not to all of its lines. */
function placesOfCluster(cluster: Agraph, mentions: Mentions): Places {
  const blocks = mentions.ofSubgraph(cluster).map(({ syntax }) => syntax);
  const { start, body } = blocks[0]!;
  return { statement: { start, end: body.start + 1 }, places: blocks.map(bare) };
}

/** The node that is named at the offset, or else the last one named before it, or else the first. */
export function nodeNear({ root, mentions }: TracedGraph, offset: number): Agnode | undefined {
  let nearest: Agnode | undefined;
  let nearestStart = -1;
  for (const node of root.nodes()) {
    nearest ??= node;
    const start = mentions.ofNode(node).findLast(({ syntax }) => syntax.start <= offset)?.syntax.start ?? -1;
    if (start <= nearestStart) continue;
    nearest = node;
    nearestStart = start;
  }
  return nearest;
}

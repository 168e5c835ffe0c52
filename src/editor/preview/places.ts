// Where the objects of a graph are written.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { EdgeMention, SourceIndex } from '../../source/origins/index.js';
import type { Span } from '../../text/diagnostic.js';
import { countWhile } from '../../text/searching.js';
import type { Tie } from './ties.js';

type Places = Omit<Tie, 'mark'>;

export function placesOf(object: Agobj, index: SourceIndex): Places {
  if (object.kind === AGNODE) return placesOfNode(object, index);
  return object.kind === AGEDGE ? placesOfEdge(object, index) : placesOfCluster(object, index);
}

/** A span without the syntax tree behind it. */
export function bare({ start, end }: Span): Span {
  return { start, end };
}

/** A node's statement is the first of its own, or else its first mention. */
function placesOfNode(node: Agnode, index: SourceIndex): Places {
  const all = index.mentionsOfNode(node);
  const own = all.filter(({ statement }) => statement.type === 'NodeStatement').map(({ statement }) => bare(statement));
  const names = all.map(({ syntax }) => bare(syntax));
  return { statement: own[0] ?? names[0]!, places: [...names, ...own] };
}

function placesOfEdge(edge: Agedge, index: SourceIndex): Places {
  const all = index.mentionsOfEdge(edge);
  const statements = all.map(({ statement }) => bare(statement));
  return { statement: statements[0]!, places: [...statements, ...all.flatMap(linkOf)] };
}

/** One link of a chain, from its tail to its head. */
function linkOf({ start, end }: EdgeMention): Span[] {
  return start === null || end === null ? [] : [{ start, end }];
}

/** A click leads to the cluster's heading, and not to all of its lines. */
function placesOfCluster(cluster: Agraph, index: SourceIndex): Places {
  const blocks = index.blocksOf(cluster).map(({ syntax }) => syntax);
  const { start, body } = blocks[0]!;
  return { statement: { start, end: body.start + 1 }, places: blocks.map(bare) };
}

/** The node that is named at the offset, or else the last one named before it, or else the first. */
export function nodeNear({ mentionedNodes, mentionOffsets }: SourceIndex, offset: number): Agnode | undefined {
  const count = countWhile(mentionOffsets, (start) => start <= offset);
  return mentionedNodes[Math.max(count - 1, 0)];
}

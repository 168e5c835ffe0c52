// Where the objects of a graph are written.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { EdgeMention, SourceIndex } from '../../source/origins/index.js';
import type { Span } from '../../text/diagnostic.js';
import { countWhile } from '../../text/searching.js';
import type { SourceLink } from './source-links.js';

type Spans = Omit<SourceLink, 'mark'>;

export function spansOf(object: Agobj, index: SourceIndex): Spans {
  if (object.kind === AGNODE) return spansOfNode(object, index);
  return object.kind === AGEDGE ? spansOfEdge(object, index) : spansOfCluster(object, index);
}

/** A span without the syntax tree behind it. */
export function plainSpan({ start, end }: Span): Span {
  return { start, end };
}

/** A node's statement is the first of its own, or else its first mention. */
function spansOfNode(node: Agnode, index: SourceIndex): Spans {
  const all = index.mentionsOfNode(node);
  const own = all.flatMap(({ statement }) => (statement.type === 'NodeStatement' ? plainSpan(statement) : []));
  const names = all.map(({ syntax }) => plainSpan(syntax));
  return { statement: own[0] ?? names[0]!, places: [...names, ...own] };
}

function spansOfEdge(edge: Agedge, index: SourceIndex): Spans {
  const all = index.mentionsOfEdge(edge);
  const statements = all.map(({ statement }) => plainSpan(statement));
  return { statement: statements[0]!, places: [...statements, ...all.flatMap(tailToHead)] };
}

/** One link of a chain, from its tail to its head. */
function tailToHead({ start, end }: EdgeMention): Span[] {
  return start === null || end === null ? [] : [{ start, end }];
}

/** A click leads to the cluster's heading, and not to all of its lines. */
function spansOfCluster(cluster: Agraph, index: SourceIndex): Spans {
  const blocks = index.blocksOf(cluster).map(({ syntax }) => syntax);
  const { start, body } = blocks[0]!;
  return { statement: { start, end: body.start + 1 }, places: blocks.map(plainSpan) };
}

/** The node that is named at the offset, or else the last one named before it, or else the first. */
export function nodeNear({ mentionedNodes, mentionOffsets }: SourceIndex, offset: number): Agnode | undefined {
  const count = countWhile(mentionOffsets, (start) => start <= offset);
  return mentionedNodes[Math.max(count - 1, 0)];
}

// A `node [...]` or an `edge [...]` starts a section of its block, whose members look alike.
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, KIND_NAMES } from '../../graph/kinds.js';
import { type Gap, gapAfter, offsetOf } from '../../source/editing/draft.js';
import { type Block, isEdgeEnd, type SourceIndex, type Statement } from '../../source/origins/index.js';
import { countWhile } from '../../text/searching.js';
import { isAttributeStatement } from '../attribute-statements.js';
import { memoize } from '../memoize.js';
import type { MemberKind } from './written-defaults.js';

/** The statements of a block between two that set defaults of one kind. */
interface Section {
  statements: Statement[];
  hasMembers: boolean;
  /** After its last statement about nodes, edges or subgraphs. */
  afterAny: Gap;
  /** After its last statement for that kind of member, if it has one. */
  afterAlike: Gap;
}

const STATEMENT_TYPES = { [AGNODE]: 'NodeStatement', [AGEDGE]: 'EdgeStatement' } as const;

/** The section that creates the most comes first, since a new member should look like most of the others. */
export function sectionsByUse(sourceIndex: SourceIndex, scope: Agraph, kind: MemberKind): Section[] {
  const blocks = sourceIndex.blocksOf(scope).filter((block) => !isEdgeEnd(block));
  const sections = blocks.flatMap((block) => sectionsIn(block, kind));
  const nodes = scope.nodeList.toArray();
  const nodesBefore = (offset: number): number => countWhile(nodes, (node) => sourceIndex.creationOf(node) < offset);
  const countCreated = memoize(({ statements }: Section) => {
    if (kind === AGNODE) return nodesBefore(statements.at(-1)!.end) - nodesBefore(statements[0]!.start);
    return statements.reduce((sum, each) => sum + each.connectionsEnd - each.connectionsStart, 0);
  });
  return usedFirst(sections, (a, b) => countCreated(b) - countCreated(a) || latestFirst(a, b));
}

function sectionsIn(block: Block, kind: MemberKind): Section[] {
  const sections: Section[] = [];
  const { statements } = block;
  let start = 0;
  for (let end = 0; end <= statements.length; end++) {
    if (end < statements.length && statements[end]!.type !== KIND_NAMES[kind]) continue;
    const part = statements.slice(start, end);
    const last = part.findLast((statement) => !isAttributeStatement(statement));
    const lastAlike = part.findLast(({ type }) => type === STATEMENT_TYPES[kind]);
    const afterAny = last ? gapAfter(last) : { block, index: end };
    const afterAlike = lastAlike ? gapAfter(lastAlike) : afterAny;
    sections.push({ statements: part, hasMembers: last !== undefined, afterAny, afterAlike });
    start = end + 1;
  }
  return sections;
}

/** A section with members comes before all those without. */
export function usedFirst(sections: Section[], compare: (a: Section, b: Section) => number): Section[] {
  const used = sections.filter(({ hasMembers }) => hasMembers);
  const unused = sections.filter(({ hasMembers }) => !hasMembers);
  return [...used.sort(compare), ...unused.sort(latestFirst)];
}

export function latestFirst(a: Section, b: Section): number {
  return offsetOf(b.afterAny) - offsetOf(a.afterAny);
}

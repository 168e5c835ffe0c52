// Moves the statements of nodes and edges that have left a subgraph out of its block, one level in each pass.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { describe } from '../../graph/liveness.js';
import type { Block, Statement } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import { spell } from '../../syntax/quoting.js';
import { makesEdges, outsideSet } from '../edges/parts.js';
import { Obstacle } from '../pairing.js';
import type { Pass } from '../pass.js';
import { gapAfter, gapBefore } from '../../source/editing/draft.js';
import { directivesOf, isDirective } from '../../source/directives.js';
import { copyComments, sharedSuppressionsOf } from '../split-layout.js';
import { endWithSeparator, indentBefore, indentOfLine, lineEndAfter, trailingComments } from '../../source/lines.js';
import { nameSubgraph } from './joining-edges.js';

export function moveOut(pass: Pass): void {
  const { sourceIndex, pairing } = pass;
  const hasNoSubgraph = ({ blocks }: Statement): boolean => blocks.every(({ graph }) => pairing.spelling.has(graph));
  // Inner subgraphs come first. Their parents wait for a later pass.
  const waiting = new Set<Agraph | null>();
  for (const subgraph of descendants(sourceIndex.root).slice(1).reverse()) {
    if (pairing.spelling.has(subgraph)) continue;
    const formerMembers = pairing.formerMembersOf(subgraph);
    if (formerMembers.length > 0 || waiting.has(subgraph)) waiting.add(subgraph.parent);
    if (formerMembers.length === 0 || waiting.has(subgraph)) continue;

    const statements = formerMembers.flatMap((member) => sourceIndex.statementsOf(member));
    const byBlock = new Map<Block, Statement[]>();
    for (const statement of new Set(statements.map((each) => outsideSet(pass, each)))) {
      if (statement.block.graph === subgraph) append(byBlock, statement.block, statement);
    }
    const isMovable = byBlock.size > 0 && [...byBlock.values()].flat().every(hasNoSubgraph);
    if (!isMovable) throw new Obstacle(subgraph, `${describe(formerMembers[0]!)} cannot be moved out of its subgraph`);
    for (const [block, moved] of byBlock) moveOutOf(pass, block, new Set(moved));
  }
}

function moveOutOf(pass: Pass, block: Block, moved: Set<Statement>): void {
  const owner = block.owner!;
  // Where the edges keep their order, one can leave at the top or the bottom only if no edge that stays is in its way.
  const stayingEdges = pass.natural ? [] : block.statements.filter((each) => makesEdges(each) && !moved.has(each));
  const firstStaying = stayingEdges[0]?.start ?? Infinity;
  const lastStaying = stayingEdges.at(-1)?.start ?? -1;
  const statements = block.statements.filter((statement) => moved.has(statement));
  const isBetweenEdges = (statement: Statement): boolean =>
    makesEdges(statement) && firstStaying < statement.start && statement.start < lastStaying;
  if (statements.some(isBetweenEdges) && block.graph.nameValue === null) return nameSubgraph(pass, block.graph);

  for (const statement of statements) {
    const goesLast = statement.start > lastStaying && (makesEdges(statement) || statement === block.statements.at(-1));
    if (isBetweenEdges(statement)) {
      splitSubgraphAt(pass, statement);
    } else {
      const line = pass.draft.cut(statement, { takesCommentsAbove: pass.natural !== null });
      pass.draft.linesAt(goesLast ? gapAfter(owner) : gapBefore(owner)).push(line);
    }
  }
}

/** Closes the subgraph before a statement, and opens it again after it. */
function splitSubgraphAt(pass: Pass, statement: Statement): void {
  const { source, draft } = pass;
  const { graph, owner, syntax } = statement.block;
  const end = endWithSeparator(source, statement);
  const indent = indentBefore(source.text, statement.start);
  const lineEnd = lineEndAfter(source, end);
  const hasOwnLine = indent !== null && lineEnd !== null;
  // A directive at the end of the line is the next statement's.
  const endsInDirective = trailingComments(source, end).some((comment) => isDirective(source.slice(comment)));
  const span = { start: statement.start, end: hasOwnLine && !endsInDirective ? lineEnd : end };

  const shared = hasOwnLine ? sharedSuppressionsOf(pass, owner!) : [];
  const directives = (item: Statement): string =>
    copyComments(pass, [...new Set([...shared, ...directivesOf(source, item)])], syntax);
  const opening = `${directives(owner!)}subgraph ${spell(graph.nameValue!)} {`;
  const parts = ['}', directives(statement) + source.slice(span), opening];
  draft.removeDirectives(statement);
  const lines = indentOfLine(source.text, syntax.start) + parts.join(draft.lineBreakAt(syntax.start));
  if (hasOwnLine) draft.overwrite({ ...span, start: span.start - indent.length }, lines);
  else draft.overwrite(span, parts.join(' '));
}

// Moves the statements of nodes and edges that have left a subgraph out of its block, one level in each pass.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { describe } from '../../graph/liveness.js';
import { append, type Block, type Statement } from '../../source/origins/index.js';
import { spell } from '../../syntax/quoting.js';
import { makesEdges } from '../edges/anatomy.js';
import { Obstacle } from '../pairing.js';
import type { Pass } from '../pass.js';
import { gapAfter, gapBefore } from '../../source/editing/draft.js';
import { endWithSeparator, indentBefore, lineEndAfter } from '../../source/lines.js';
import { nameSubgraph } from './identities.js';

export function moveOut(pass: Pass): void {
  const { sourceIndex, pairing } = pass;
  // Inner subgraphs come first. Their parents wait for a later pass.
  const waiting = new Set<Agraph | null>();
  for (const subgraph of descendants(sourceIndex.root).slice(1).reverse()) {
    const leavers = pairing.leaversOf(subgraph);
    if (leavers.length > 0 || waiting.has(subgraph)) waiting.add(subgraph.parent);
    if (leavers.length === 0 || waiting.has(subgraph)) continue;

    const statements = leavers.flatMap((member) => sourceIndex.statementsOf(member));
    const byBlock = new Map<Block, Statement[]>();
    for (const statement of new Set(statements)) {
      if (statement.block.graph === subgraph) append(byBlock, statement.block, statement);
    }
    const isMovable = byBlock.size > 0 && [...byBlock.values()].flat().every(({ blocks }) => blocks.length === 0);
    if (!isMovable) throw new Obstacle(subgraph, `${describe(leavers[0]!)} cannot be moved out of its subgraph`);
    for (const [block, leaving] of byBlock) moveOutOf(pass, block, new Set(leaving));
  }
}

function moveOutOf(pass: Pass, block: Block, leaving: Set<Statement>): void {
  const owner = block.owner!;
  // The edges keep their order, so one can leave at the top or the bottom only if no edge that stays is in its way.
  const stayingEdges = block.statements.filter((statement) => makesEdges(statement) && !leaving.has(statement));
  const firstStaying = stayingEdges[0]?.start ?? Infinity;
  const lastStaying = stayingEdges.at(-1)?.start ?? -1;
  const statements = block.statements.filter((statement) => leaving.has(statement));
  const isHemmedIn = (statement: Statement): boolean =>
    makesEdges(statement) && firstStaying < statement.start && statement.start < lastStaying;
  if (statements.some(isHemmedIn) && block.graph.nameValue === null) return nameSubgraph(pass, block.graph);

  for (const statement of statements) {
    const goesLast = statement.start > lastStaying && (makesEdges(statement) || isLast(statement));
    if (isHemmedIn(statement)) interrupt(pass, statement);
    else pass.draft.linesAt(goesLast ? gapAfter(owner) : gapBefore(owner)).push(pass.draft.cut(statement));
  }
}

function isLast(statement: Statement): boolean {
  return statement.block.statements.at(-1) === statement;
}

/** Closes the subgraph before a statement, and opens it again after it. */
function interrupt({ reading, draft }: Pass, statement: Statement): void {
  const { graph, syntax } = statement.block;
  const opening = `subgraph ${spell(graph.nameValue!)} {`;
  const end = endWithSeparator(reading, statement);
  const indent = indentBefore(reading.text, statement.start);
  const lineEnd = lineEndAfter(reading, end);
  if (indent === null || lineEnd === null) {
    draft.overwrite({ start: statement.start, end }, `} ${reading.slice({ start: statement.start, end })} ${opening}`);
    return;
  }
  const lineBreak = draft.lineBreakAt(syntax.start);
  const lines = ['}', reading.slice({ start: statement.start, end: lineEnd }), opening];
  const text = lines.map((line) => lineBreak + line).join('');
  draft.overwrite({ start: statement.start - indent.length, end: lineEnd }, text.slice(draft.habits.newline.length));
}

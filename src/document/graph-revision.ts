// How the text of one graph is brought up to date
//
// The program changes a graph of its own, the wanted one. The graph that the text reads as is the written one. A pass
// compares the two, and makes the edits of the first step that finds anything to do. The text is then read again, so
// each step sees what the earlier ones really did, and the pass that finds no difference is the check of the result.
import { descendants } from '../graph/descendants.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { isWithin } from '../graph/membership.js';
import { type Block, type SourceIndex, outwardsFrom } from '../source/origins/index.js';
import type { TextEdit } from '../text/diagnostic.js';
import { refusal } from '../text/dot-error.js';
import { sameValue } from '../text/value.js';
import { Obstacle, pairByNumber, pairByPlace, pairEdges, type Pairing } from './pairing.js';
import type { Step } from './pass.js';
import type { Reading } from '../source/origins/reading.js';
import { rewriteBlock } from './rewrite.js';
import { addMissing } from './steps/additions.js';
import { creationOf } from './steps/heirs.js';
import { prepareJoiningEdges } from './steps/identities.js';
import { moveOut } from './steps/leaving.js';
import { restoreNodeOrder } from './steps/node-order.js';
import { editObjectValues } from './steps/object-values.js';
import { editScopeValues } from './steps/scope-values.js';
import { editStructure } from './steps/structure.js';
import { Draft } from '../source/editing/draft.js';
import { Habits } from '../source/habits.js';

/** What follows `editStructure`. Each step counts on those before it having nothing to do. */
const STEPS: Step[] = [
  restoreNodeOrder,
  ({ pairing }) => pairEdges(pairing),
  moveOut,
  prepareJoiningEdges,
  addMissing,
  editScopeValues,
  editObjectValues,
];

/** The passes that each step may take, besides one for each level of subgraphs. More means that it goes in circles. */
const SPARE_PASSES = 4;

/** A part that had to be written anew. */
export interface Rewriting {
  wanted: Agraph;
  reason: string;
}

export class GraphRevision {
  rewriting: Rewriting | null = null;
  private readonly habits: Habits;
  private readonly passesAllowed: number;
  private readonly passesTaken = new Map<Step, number>();
  private isStarted = false;
  private isDone = false;

  constructor(
    original: Reading,
    private readonly index: number,
    private readonly wanted: Agraph,
  ) {
    this.habits = new Habits(original, original.indexes[index]!);
    this.passesAllowed = SPARE_PASSES + 2 * depthOf(wanted);
  }

  /** The edits of the next pass. There are none once the text reads as the wanted graph. */
  nextEdits(reading: Reading): TextEdit[] {
    if (this.isDone) return [];
    const sourceIndex = reading.indexes[this.index]!;
    const outcome = this.runSteps(reading, sourceIndex);
    this.isDone = isNothing(outcome);
    return outcome instanceof Obstacle ? this.rewrite(reading, sourceIndex, outcome) : outcome;
  }

  private runSteps(reading: Reading, sourceIndex: SourceIndex): TextEdit[] | Obstacle {
    const isFirst = !this.isStarted;
    this.isStarted = true;
    const pairing = isFirst ? pairByNumber(sourceIndex.root, this.wanted) : pairByPlace(sourceIndex.root, this.wanted);
    if (pairing instanceof Obstacle) return pairing;
    for (const step of isFirst ? [editStructure, ...STEPS] : STEPS) {
      const outcome = this.run(step, reading, pairing);
      if (!isNothing(outcome)) return outcome;
    }
    return [];
  }

  private run(step: Step, reading: Reading, pairing: Pairing): TextEdit[] | Obstacle {
    const sourceIndex = reading.indexes[this.index]!;
    const draft = new Draft(reading, this.habits);
    const obstacle = step({ reading, sourceIndex, pairing, draft });
    if (obstacle) return obstacle;
    const edits = draft.finish();
    if (edits.length === 0) return edits;
    const taken = (this.passesTaken.get(step) ?? 0) + 1;
    this.passesTaken.set(step, taken);
    return taken > this.passesAllowed ? new Obstacle(sourceIndex.root, 'each edit calls for another') : edits;
  }

  /** Writes the innermost block around an obstacle anew or, if that has been tried, the next one out. */
  private rewrite(reading: Reading, sourceIndex: SourceIndex, { written, reason }: Obstacle): TextEdit[] {
    const tried = this.rewriting?.wanted;
    if (tried === this.wanted) {
      const message = `the changed graph cannot be written as DOT: ${reason}`;
      throw refusal('unwritable', message, 'if writeDot can write it, this is a fault in agdot; please report it');
    }
    let part = { block: sourceIndex.rootBlock, wanted: this.wanted };
    for (const block of blocksAround(sourceIndex, written).reverse()) {
      const wanted = counterpartOf(block.graph, part.wanted);
      const isWhole = sourceIndex.blocksOf(block.graph).length === 1;
      if (!wanted || !isWhole || (tried && !isAbove(wanted, tried))) break;
      part = { block, wanted };
    }
    this.rewriting = { wanted: part.wanted, reason: this.rewriting?.reason ?? reason };
    this.passesTaken.clear();
    const draft = new Draft(reading, this.habits);
    rewriteBlock(draft, part.block, part.wanted);
    return draft.finish();
  }
}

function isNothing(outcome: TextEdit[] | Obstacle): boolean {
  return Array.isArray(outcome) && outcome.length === 0;
}

function isAbove(graph: Agraph, inner: Agraph): boolean {
  return inner.parent !== null && isWithin(inner.parent, graph);
}

function depthOf(root: Agraph): number {
  const depths = new Map<Agraph | null, number>([[null, 0]]);
  for (const graph of descendants(root)) depths.set(graph, depths.get(graph.parent)! + 1);
  return [...depths.values()].reduce((a, b) => Math.max(a, b));
}

/** The blocks of the subgraphs in which a written object is created, from the inside out. */
function blocksAround(sourceIndex: SourceIndex, written: Obstacle['written']): Block[] {
  if (written === sourceIndex.root) return [];
  const statements = outwardsFrom(sourceIndex.statementAt(creationOf(sourceIndex, written)));
  const blocks = statements.map(({ block }) => block).slice(0, -1);
  return written.kind === AGRAPH ? [sourceIndex.blocksOf(written)[0]!, ...blocks] : blocks;
}

/** The subgraph that has the same place and name in the wanted parent. */
function counterpartOf(written: Agraph, wantedParent: Agraph): Agraph | undefined {
  const wanted = wantedParent.children.toArray()[written.parent!.children.toArray().indexOf(written)];
  return sameValue(wanted?.nameValue, written.nameValue) ? wanted : undefined;
}

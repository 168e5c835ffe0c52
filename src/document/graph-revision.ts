// How the text of one graph is brought up to date
//
// The program changes a graph of its own, the wanted one. The graph that the text reads as is the written one. A pass
// compares the two, and makes the edits of the first step that finds anything to do. The text is then read again, so
// each step sees what the earlier ones really did, and the pass that finds no difference is the check of the result.
import { descendants } from '../graph/descendants.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive, describe } from '../graph/liveness.js';
import { isWithin } from '../graph/membership.js';
import { subgraphNamed } from '../graph/subgraphs.js';
import { type Block, type SourceIndex, outwardsFrom } from '../source/origins/index.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { refusal } from '../text/dot-error.js';
import { sameValue } from '../text/value.js';
import type { DefaultHistory } from './default-history.js';
import { addInNaturalPlaces } from './natural/additions.js';
import { pairInAnyOrder, setSpellingAside } from './natural/pairing.js';
import { nameUnlabelledNodesEarlier } from './natural/unlabelled-nodes.js';
import { Obstacle, pairByPlace, pairEdges, pairWithSource, type ObjectPairing } from './pairing.js';
import { creationOf, type IndexedGraph, type NaturalOrder, type Step } from './pass.js';
import type { IndexedSource } from '../source/origins/indexed-source.js';
import { rewriteBlock } from './rewrite.js';
import { addMissing } from './steps/additions.js';
import { prepareJoiningEdges } from './steps/joining-edges.js';
import { moveOut } from './steps/move-out.js';
import { restoreNodeOrder } from './steps/node-order.js';
import { editObjectValues } from './steps/object-values.js';
import { editReplacedDefaults } from './steps/replaced-defaults.js';
import { editDefaults, editGraphValues, editScopeValues } from './steps/scope-values.js';
import { editStructure } from './steps/structure.js';
import { Draft } from '../source/editing/draft.js';
import { withBlankLinesOfParagraphs } from '../source/editing/paragraphs.js';
import { Habits } from '../source/habits.js';

/** What is noted of one of the program's graphs before any change. */
export interface GraphAsRead {
  /** What `allObjectsOf` gave. */
  objects: Agobj[];
  history: DefaultHistory;
  /** Null where the order of creation must be kept. */
  placer: NaturalOrder | null;
}

// Each step counts on those before it having nothing to do. On the source, deleting and renaming come before them all.
const COMMON_EXACT_STEPS: Step[] = [moveOut, prepareJoiningEdges, addMissing, editScopeValues, editObjectValues];
// In the source, every edge is paired from the start, so there `pairEdges` is only a check, and comes last.
const EXACT_STEPS_ON_SOURCE: Step[] = [restoreNodeOrder, ...COMMON_EXACT_STEPS, pairEdges];
const EXACT_STEPS_ON_EDITED_TEXT: Step[] = [restoreNodeOrder, pairEdges, ...COMMON_EXACT_STEPS];
// A new statement looks for the defaults that it has, so those come first. One that has left a subgraph is taken along
// by the subgraph that it has joined, before `moveOut` finds it.
const NATURAL_STEPS: Step[] = [
  editDefaults,
  addInNaturalPlaces,
  moveOut,
  prepareJoiningEdges,
  editGraphValues,
  nameUnlabelledNodesEarlier,
  editObjectValues,
];

/** The passes that each step may take, besides two for each level of subgraphs. More means an endless loop. */
const BASE_PASSES = 4;

export class GraphRevision {
  /** The graph or subgraph that had to be written anew, and the first reason for that. */
  private rewritten: { wanted: Agraph; reason: string } | null = null;
  private readonly wanted: Agraph;
  private readonly sourcePairing: ObjectPairing;
  /** Null where the order of creation must be kept. */
  private readonly natural: NaturalOrder | null;
  private readonly habits: Habits;
  private readonly passesAllowed: number;
  private readonly passesTaken = new Map<Step, number>();
  private isDone = false;

  constructor(
    private readonly original: IndexedSource,
    private readonly index: number,
    private readonly asRead: GraphAsRead,
  ) {
    const sourceIndex = original.indexes[index]!;
    this.sourcePairing = pairWithSource(sourceIndex.root, asRead.objects);
    this.wanted = assertLive(this.sourcePairing.wantedRoot);
    this.natural = asRead.placer && !hasReorderedNodes(this.sourcePairing) ? asRead.placer : null;
    if (this.natural) setSpellingAside({ source: original, sourceIndex }, this.sourcePairing);
    this.habits = new Habits(original, sourceIndex);
    this.passesAllowed = BASE_PASSES + 2 * depthOf(this.wanted);
  }

  /** The edits of the next pass. There are none once the text reads as the wanted graph. */
  nextEdits(source: IndexedSource): TextEdit[] {
    try {
      return this.isDone ? [] : this.runSteps(source);
    } catch (error) {
      if (error instanceof Obstacle) return this.rewrite(source, error);
      throw error;
    }
  }

  get warning(): Problem | null {
    if (!this.rewritten) return null;
    const { wanted, reason } = this.rewritten;
    const written = this.sourcePairing.written(wanted) ?? this.sourcePairing.writtenRoot;
    const { start, body } = this.original.indexes[this.index]!.blocksOf(written)[0]!.syntax;
    const message = `${describe(wanted)} is written anew, since no small edit can say the change: ${reason}`;
    const help = 'its comments are kept; check that they stand where they belong';
    return { code: 'rewritten-text', message, help, start, end: body.start + 1 };
  }

  private runSteps(source: IndexedSource): TextEdit[] {
    const sourceIndex = source.indexes[this.index]!;
    const pairing = this.pairingWith({ source, sourceIndex });
    for (const step of this.stepsFor(source)) {
      const draft = new Draft(source, this.habits);
      step({ source, sourceIndex, pairing, draft, natural: this.natural });
      const edits = draft.finish();
      if (edits.length === 0) continue;
      const taken = (this.passesTaken.get(step) ?? 0) + 1;
      if (taken > this.passesAllowed) throw new Obstacle(sourceIndex.root, 'each edit calls for another');
      this.passesTaken.set(step, taken);
      return this.natural ? withBlankLinesOfParagraphs(source.text, edits) : edits;
    }
    this.isDone = true;
    return [];
  }

  private pairingWith(text: IndexedGraph): ObjectPairing {
    if (text.source === this.original) return this.sourcePairing;
    const { root } = text.sourceIndex;
    if (!sameValue(root.nameValue, this.wanted.nameValue)) throw new Obstacle(root, 'its name cannot be changed');
    return this.natural ? pairInAnyOrder(text, this.sourcePairing) : pairByPlace(root, this.wanted);
  }

  private stepsFor(source: IndexedSource): Step[] {
    if (source !== this.original) return this.natural ? NATURAL_STEPS : EXACT_STEPS_ON_EDITED_TEXT;
    // These two need the source's own offsets and names, so they share the first pass.
    const editInPlace: Step = (pass) => {
      editStructure(pass);
      editReplacedDefaults(pass, this.asRead.history);
    };
    return [editInPlace, ...(this.natural ? NATURAL_STEPS : EXACT_STEPS_ON_SOURCE)];
  }

  /** Writes the innermost block around an obstacle anew or, if that has been tried, the next one out. */
  private rewrite(source: IndexedSource, { written, message: reason }: Obstacle): TextEdit[] {
    const sourceIndex = source.indexes[this.index]!;
    const tried = this.rewritten?.wanted;
    if (tried === this.wanted) {
      const message = `the changed graph cannot be written as DOT: ${reason}`;
      throw refusal('unwritable', message, 'if writeDot can write it, this is a fault in agdot; please report it');
    }
    let part = { block: sourceIndex.rootBlock, wanted: this.wanted };
    for (const block of blocksAround(sourceIndex, written).reverse()) {
      const wanted = counterpartOf(block.graph, part.wanted, this.natural !== null);
      const isWhole = sourceIndex.blocksOf(block.graph).length === 1;
      if (!wanted || !isWhole || (tried && !isWithin(tried.parent!, wanted))) break;
      part = { block, wanted };
    }
    this.rewritten = { wanted: part.wanted, reason: this.rewritten?.reason ?? reason };
    this.passesTaken.clear();
    const draft = new Draft(source, this.habits);
    rewriteBlock(draft, part.block, part.wanted);
    return draft.finish();
  }
}

/** A program that has called `agnodebefore` has asked for an order. Nothing else changes a node's number. */
function hasReorderedNodes(pairing: ObjectPairing): boolean {
  return pairing.writtenRoot.nodeList.toArray().some((node) => (pairing.wanted(node) ?? node).seq !== node.seq);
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

/** The subgraph of the wanted parent that has the same name or, where all keep their order, the same place. */
function counterpartOf(written: Agraph, wantedParent: Agraph, isNatural: boolean): Agraph | null | undefined {
  if (isNatural) return written.nameValue === null ? null : subgraphNamed(wantedParent, written.nameValue);
  const wanted = wantedParent.children.toArray()[written.parent!.children.toArray().indexOf(written)];
  return sameValue(wanted?.nameValue, written.nameValue) ? wanted : undefined;
}

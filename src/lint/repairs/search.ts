// Chooses among the ways to mend one syntax error, by trying each on the text around it.
import * as T from '../../syntax/lexer/tokens.js';
import type { ParseOptions } from '../../syntax/report.js';
import type { TextEdit } from '../../text/diagnostic.js';
import { lineEnd } from '../../text/line-index.js';
import { movedProblem, OffsetMap } from '../../source/offset-map.js';
import { applyEdits } from '../../source/text-edits.js';
import type { Slip } from '../../source/slips/problems.js';
import { htmlRepairs, missingHtmlOpeners } from './candidates/html.js';
import {
  backwardArrows,
  foreignArrows,
  missingClosingBrackets,
  missingOpeningBraces,
  missingOpeningBrackets,
} from './candidates/punctuation.js';
import {
  brokenOffValues,
  innerQuotes,
  missingClosingQuotes,
  missingCommentEnds,
  missingOpeningQuotes,
} from './candidates/strings.js';
import { costOfQuoting, curlyStrings, unquotedNames, unquotedValues } from './candidates/unquoted.js';
import { COST, Oddness } from './costs.js';
import { type CheckpointFinder, type Failure, preamble, probe } from './probe.js';
import type { Candidate, Scene } from './scene.js';

/** Of two candidates with the same cost, the earlier wins. */
const SOURCES: ((scene: Scene) => Iterable<Candidate>)[] = [
  parsersOwnFix,
  curlyStrings,
  backwardArrows,
  htmlRepairs,
  missingHtmlOpeners,
  missingClosingBrackets,
  missingClosingQuotes,
  unquotedValues,
  innerQuotes,
  missingOpeningQuotes,
  missingOpeningBrackets,
  foreignArrows,
  unquotedNames,
  missingOpeningBraces,
  brokenOffValues,
  missingCommentEnds,
];

/** In characters: the longest scene, how far a trial reads past the error and the repair, and a trial's overhead. */
const LONGEST_SCENE = 50_000;
const LOOKAHEAD = 2000;
const TRIAL_OVERHEAD = 2000;

/** The slips that are believed even if their line has another error. A guessed bracket might only move the error. */
const SELF_EVIDENT: ReadonlySet<string> = new Set([
  'unquoted-name',
  'single-quotes',
  'unclosed-string',
  'wrong-edge-operator',
]);

/** How many characters may still be parsed for one file. */
export interface Budget {
  characters: number;
}

interface Outcome {
  oddness: number;
  symptoms: number;
  /** Where reading stops, as an offset of the text without the edits. */
  failure: number | null;
}

function parsersOwnFix({ text, surroundings, problem }: Scene): Candidate[] {
  const { code, fix, start, end } = problem;
  if (!fix) return [];
  const slip = { ...problem, fix };
  if (code === 'unquoted-name') return [{ slip, cost: costOfQuoting(surroundings, text.slice(start, end)) }];
  // Removing a token or inventing a value nearly always parses, so that says little.
  const isLastResort = code === 'missing-value' || code === 'unexpected-token';
  return [{ slip, cost: isLastResort ? COST.unusual : 0 }];
}

/** The repair that is most likely what was meant, if any gets the parser past the failure. */
export function bestRepair(
  text: string,
  failure: Failure,
  { checkpoint, directed, settled }: CheckpointFinder,
  options: ParseOptions,
  budget: Budget,
): Slip | null {
  const opening = preamble(checkpoint);
  const shift = checkpoint.offset - opening.length;
  const sceneText = opening + text.slice(checkpoint.offset, checkpoint.offset + LONGEST_SCENE);
  const stop = failure.offset - shift;
  const scene: Scene = {
    text: sceneText,
    surroundings: text.slice(Math.max(0, checkpoint.offset - LOOKAHEAD), checkpoint.offset + 2 * LOOKAHEAD),
    settled: Math.max(settled, failure.after) - shift,
    after: failure.after - shift,
    tokens: T.tokenize(sceneText).filter(({ startOffset }) => startOffset >= opening.length && startOffset <= stop),
    failure: stop,
    problem: movedProblem(failure.problem, (offset) => offset - shift),
    directed,
  };
  budget.characters -= sceneText.length;
  const isWhole = shift + sceneText.length === text.length;
  const slip = new Search(scene, isWhole, options, budget).best();
  return slip && movedProblem(slip, (offset) => offset + shift);
}

class Search {
  /** Where the statements that a repair may change end. */
  private readonly reach: number;
  private readonly unrepaired: Outcome;

  constructor(
    private readonly scene: Scene,
    /** Whether the scene runs to the end of the file. */
    private readonly isWhole: boolean,
    private readonly options: ParseOptions,
    private readonly budget: Budget,
  ) {
    this.reach = lineEnd(scene.text, scene.failure);
    this.unrepaired = this.trial([]);
  }

  best(): Slip | null {
    const { scene, budget } = this;
    const candidates = SOURCES.flatMap((source) => [...source(scene)])
      .filter(({ slip, cost }) => cost < COST.absurd && this.isInPlay(slip))
      .sort((a, b) => a.cost - b.cost);
    let best: Slip | null = null;
    // With the error out of sight, a repair must at least make the text less odd.
    let lowest = scene.failure > scene.text.length ? this.unrepaired.oddness - COST.absurd : Infinity;
    for (const { slip, cost } of candidates) {
      // A trial only adds to the cost, so no later candidate can win.
      if (cost >= lowest) break;
      if (budget.characters <= 0) return null;
      const total = cost + this.costOfResult(slip);
      if (total >= lowest) continue;
      best = slip;
      lowest = total;
    }
    return best;
  }

  private isInPlay({ code, fix }: Slip): boolean {
    // Attributes that have lost their '[' parse as statements.
    const from = code === 'unclosed-bracket' ? 0 : Math.max(0, this.scene.settled);
    return fix.edits.every(({ start, end }) => start >= from && end <= this.scene.text.length);
  }

  private costOfResult({ code, fix: { edits } }: Slip): number {
    const { oddness, symptoms, failure } = this.trial(edits);
    if (failure === null) return oddness;
    const editEnd = edits.at(-1)!.end;
    const hasAdvanced = failure > this.scene.failure && failure >= editEnd;
    // A quote in the wrong place gets past any error, by making a string of it.
    if (!hasAdvanced || symptoms > this.unrepaired.symptoms) return Infinity;
    const isOnLine = failure <= Math.max(this.reach, lineEnd(this.scene.text, editEnd));
    if (!isOnLine) return oddness + COST.laterError;
    const isParsersOwn = edits === this.scene.problem.fix?.edits;
    if (isParsersOwn) return oddness + COST.errorOnLine - COST.odd;
    return SELF_EVIDENT.has(code) ? oddness + COST.errorOnLine : Infinity;
  }

  /** Parses the scene with the edits. */
  private trial(edits: TextEdit[]): Outcome {
    const { scene } = this;
    const text = applyEdits(scene.text, edits);
    const horizon = Math.max(scene.failure, edits.at(-1)?.end ?? 0) + LOOKAHEAD;
    const oddness = new Oddness(text, new OffsetMap(edits).after(this.reach), horizon);
    const offset = probe(text, this.options, oddness, scene.after)?.offset ?? Infinity;
    this.budget.characters -= Math.min(offset, horizon) + TRIAL_OVERHEAD;
    const comesOfCut = !this.isWhole && offset > text.length - LOOKAHEAD;
    const isClean = offset === Infinity || comesOfCut;
    return {
      oddness: oddness.cost,
      symptoms: oddness.symptoms,
      failure: isClean ? null : new OffsetMap(edits).before(offset),
    };
  }
}

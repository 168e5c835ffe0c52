// Chooses among the ways to mend one syntax error, by trying each on the text around it.
import * as T from '../../syntax/lexer/tokens.js';
import type { ParseOptions } from '../../syntax/report.js';
import type { TextEdit } from '../../text/diagnostic.js';
import { lineEnd } from '../../text/line-index.js';
import { movedProblem, OffsetMap } from '../../source/offset-map.js';
import { applyEdits } from '../../source/text-edits.js';
import type { Slip } from '../../source/slips/problems.js';
import { joinedAttributes, loneWords, splitAttributeNames } from './candidates/attributes.js';
import { foreignComments, webEscapes } from './candidates/foreign-text.js';
import { htmlRepairs, missingHtmlOpeners } from './candidates/html.js';
import {
  backwardArrows,
  foreignArrows,
  missingClosingBrackets,
  missingOpeningBraces,
  missingOpeningBrackets,
  subgraphsWithoutBody,
} from './candidates/punctuation.js';
import {
  brokenOffValues,
  innerQuotes,
  missingClosingQuotes,
  missingCommentEnds,
  missingOpeningQuotes,
} from './candidates/strings.js';
import {
  costOfQuoting,
  curlyStrings,
  namesSplitAtColons,
  unquotedNames,
  unquotedValues,
} from './candidates/unquoted.js';
import { COST, RepairScorer } from './costs.js';
import { type CheckpointFinder, type Failure, preamble, probe } from './probe.js';
import type { Candidate, ErrorContext } from './context.js';

/** Of two candidates with the same cost, the earlier wins. */
const CANDIDATE_FINDERS: ((context: ErrorContext) => Iterable<Candidate>)[] = [
  foreignComments,
  webEscapes,
  splitAttributeNames,
  joinedAttributes,
  loneWords,
  namesSplitAtColons,
  subgraphsWithoutBody,
  fixSuggestedByParser,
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

/** In characters: the longest context, how far a trial reads past the error and the repair, and a trial's overhead. */
const LONGEST_CONTEXT = 50_000;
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
  resultCost: number;
  symptoms: number;
  /** Where reading stops, as an offset of the text without the edits. */
  failure: number | null;
}

function fixSuggestedByParser({ text, nearbyText, problem }: ErrorContext): Candidate[] {
  const { code, fix, start, end } = problem;
  if (!fix) return [];
  const slip = { ...problem, fix };
  if (code === 'unquoted-name') return [{ slip, cost: costOfQuoting(nearbyText, text.slice(start, end)) }];
  // Removing a token or inventing a value nearly always parses, so that says little.
  const isLastResort = code === 'missing-value' || code === 'unexpected-token';
  return [{ slip, cost: isLastResort ? COST.unusual : 0 }];
}

/** The repair that is most likely what was meant, if any gets the parser past the failure. */
export function bestRepair(
  text: string,
  failure: Failure,
  { checkpoint, directed, soundEnd }: CheckpointFinder,
  options: ParseOptions,
  budget: Budget,
): Slip | null {
  const opening = preamble(checkpoint);
  const shift = checkpoint.offset - opening.length;
  const contextText = opening + text.slice(checkpoint.offset, checkpoint.offset + LONGEST_CONTEXT);
  const stop = failure.offset - shift;
  const context: ErrorContext = {
    text: contextText,
    nearbyText: text.slice(Math.max(0, checkpoint.offset - LOOKAHEAD), checkpoint.offset + 2 * LOOKAHEAD),
    soundEnd: Math.max(soundEnd, failure.after) - shift,
    after: failure.after - shift,
    tokens: T.tokenize(contextText).filter(({ startOffset }) => startOffset >= opening.length && startOffset <= stop),
    failure: stop,
    problem: movedProblem(failure.problem, (offset) => offset - shift),
    directed,
  };
  budget.characters -= contextText.length;
  const isWhole = shift + contextText.length === text.length;
  const slip = new Search(context, isWhole, options, budget).best();
  return slip && movedProblem(slip, (offset) => offset + shift);
}

class Search {
  /** Where the statements that a repair may change end. */
  private readonly reach: number;
  private readonly unrepaired: Outcome;

  constructor(
    private readonly context: ErrorContext,
    /** Whether the context runs to the end of the file. */
    private readonly isWhole: boolean,
    private readonly options: ParseOptions,
    private readonly budget: Budget,
  ) {
    this.reach = lineEnd(context.text, context.failure);
    this.unrepaired = this.trial([]);
  }

  best(): Slip | null {
    const { context, budget } = this;
    const candidates = CANDIDATE_FINDERS.flatMap((find) => [...find(context)])
      .filter(({ slip, cost }) => cost < COST.absurd && this.isInRange(slip))
      .sort((a, b) => a.cost - b.cost);
    let best: Slip | null = null;
    // With the error out of sight, a repair must at least make the text less odd.
    let lowest = context.failure > context.text.length ? this.unrepaired.resultCost - COST.absurd : Infinity;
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

  private isInRange({ code, fix }: Slip): boolean {
    // Attributes that have lost their '[' parse as statements.
    const from = code === 'unclosed-bracket' ? 0 : Math.max(0, this.context.soundEnd);
    return fix.edits.every(({ start, end }) => start >= from && end <= this.context.text.length);
  }

  private costOfResult({ code, fix: { edits } }: Slip): number {
    const { resultCost, symptoms, failure } = this.trial(edits);
    if (failure === null) return resultCost;
    const editEnd = edits.at(-1)!.end;
    const hasAdvanced = failure > this.context.failure && failure >= editEnd;
    // A quote in the wrong place gets past any error, by making a string of it.
    if (!hasAdvanced || symptoms > this.unrepaired.symptoms) return Infinity;
    const isOnLine = failure <= Math.max(this.reach, lineEnd(this.context.text, editEnd));
    if (!isOnLine) return resultCost + COST.laterError;
    const isSuggestedByParser = edits === this.context.problem.fix?.edits;
    if (isSuggestedByParser) return resultCost + COST.errorOnLine - COST.odd;
    return SELF_EVIDENT.has(code) ? resultCost + COST.errorOnLine : Infinity;
  }

  /** Parses the context with the edits. */
  private trial(edits: TextEdit[]): Outcome {
    const { context } = this;
    const text = applyEdits(context.text, edits);
    const stopOffset = Math.max(context.failure, edits.at(-1)?.end ?? 0) + LOOKAHEAD;
    const scorer = new RepairScorer(text, new OffsetMap(edits).after(this.reach), stopOffset);
    const offset = probe(text, this.options, scorer, context.after)?.offset ?? Infinity;
    this.budget.characters -= Math.min(offset, stopOffset) + TRIAL_OVERHEAD;
    const isTruncationError = !this.isWhole && offset > text.length - LOOKAHEAD;
    const isClean = offset === Infinity || isTruncationError;
    return {
      resultCost: scorer.cost,
      symptoms: scorer.symptoms,
      failure: isClean ? null : new OffsetMap(edits).before(offset),
    };
  }
}

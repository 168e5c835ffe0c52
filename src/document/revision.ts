import type { Agraph } from '../graph/graph.js';
import { assertLive, describe } from '../graph/liveness.js';
import type { ParseOptions } from '../syntax/report.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { GraphRevision, type Rewriting } from './graph-revision.js';
import { pairByNumber } from './pairing.js';
import { readEdited, type Reading } from '../source/origins/reading.js';
import { applyEdits, composeEdits, narrowed } from '../source/text-edits.js';

/** The source, brought up to date with its graphs. Offsets refer to the source. */
export interface Revision {
  text: string;
  edits: TextEdit[];
  warnings: Problem[];
}

export function revise(original: Reading, graphs: readonly Agraph[], options: ParseOptions): Revision {
  const revisions = graphs.map((graph, index) => new GraphRevision(original, index, assertLive(graph)));
  let reading = original;
  let edits: TextEdit[] = [];
  for (;;) {
    const next = revisions.flatMap((revision) => revision.nextEdits(reading));
    if (next.length === 0) break;
    edits = composeEdits(edits, reading.text, next);
    reading = readEdited(applyEdits(reading.text, next), options);
  }

  const smallest = edits.map((edit) => narrowed(original.text, edit));
  return {
    text: reading.text,
    edits: smallest.filter(({ start, end, text }) => start < end || text !== ''),
    warnings: revisions.flatMap(({ rewriting }, index) => (rewriting ? [warningOf(original, index, rewriting)] : [])),
  };
}

function warningOf(original: Reading, index: number, { wanted, reason }: Rewriting): Problem {
  const sourceIndex = original.indexes[index]!;
  const written = pairByNumber(sourceIndex.root, wanted.root).written(wanted) ?? sourceIndex.root;
  const { start, body } = sourceIndex.blocksOf(written)[0]!.syntax;
  return {
    code: 'rewritten-text',
    message: `${describe(wanted)} is written anew, since no small edit can say the change: ${reason}`,
    help: 'its comments are kept; check that they stand where they belong',
    start,
    end: body.start + 1,
  };
}

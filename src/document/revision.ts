import type { Agobj } from '../graph/graph.js';
import type { ParseOptions } from '../syntax/report.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { GraphRevision } from './graph-revision.js';
import { pairWithSource } from './pairing.js';
import { readEdited, type Reading } from '../source/origins/reading.js';
import { applyEdits, composeEdits, narrowed } from '../source/text-edits.js';

/** The source, brought up to date with its graphs. Offsets refer to the source. */
export interface Revision {
  text: string;
  edits: TextEdit[];
  warnings: Problem[];
}

/** @param objectsAsRead For each of the program's graphs, what `allObjectsOf` gave before any change. */
export function revise(original: Reading, objectsAsRead: Agobj[][], options: ParseOptions): Revision {
  const pairings = original.indexes.map(({ root }, index) => pairWithSource(root, objectsAsRead[index]!));
  const revisions = pairings.map((pairing, index) => new GraphRevision(original, index, pairing));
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
    warnings: revisions.flatMap((revision) => revision.warning ?? []),
  };
}

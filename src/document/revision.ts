import type { Agobj } from '../graph/graph.js';
import type { ParseOptions } from '../syntax/report.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { GraphRevision } from './graph-revision.js';
import { pairWithSource } from './pairing.js';
import { readEdited, type IndexedSource } from '../source/origins/indexed-source.js';
import { applyEdits, composeEdits, narrowed } from '../source/text-edits.js';

/** The source, brought up to date with its graphs. Offsets refer to the source. */
export interface Revision {
  text: string;
  edits: TextEdit[];
  warnings: Problem[];
}

/** @param objectsAsRead For each of the program's graphs, what `allObjectsOf` gave before any change. */
export function revise(original: IndexedSource, objectsAsRead: Agobj[][], options: ParseOptions): Revision {
  const pairings = original.indexes.map(({ root }, index) => pairWithSource(root, objectsAsRead[index]!));
  const revisions = pairings.map((pairing, index) => new GraphRevision(original, index, pairing));
  let source = original;
  let edits: TextEdit[] = [];
  for (;;) {
    const next = revisions.flatMap((revision) => revision.nextEdits(source));
    if (next.length === 0) break;
    edits = composeEdits(edits, source.text, next);
    source = readEdited(applyEdits(source.text, next), options);
  }

  const smallest = edits.map((edit) => narrowed(original.text, edit));
  return {
    text: source.text,
    edits: smallest.filter(({ start, end, text }) => start < end || text !== ''),
    warnings: revisions.flatMap((revision) => revision.warning ?? []),
  };
}

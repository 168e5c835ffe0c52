import type { ParseOptions } from '../syntax/report.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { type GraphAsRead, GraphRevision } from './graph-revision.js';
import { readEdited, type IndexedSource } from '../source/origins/indexed-source.js';
import { applyEdits, composeEdits, narrowed } from '../source/text-edits.js';

/** The source, brought up to date with its graphs. Offsets refer to the source. */
export interface Revision {
  text: string;
  edits: TextEdit[];
  warnings: Problem[];
}

export function revise(original: IndexedSource, graphs: GraphAsRead[], options: ParseOptions): Revision {
  const revisions = graphs.map((asRead, index) => new GraphRevision(original, index, asRead));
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

import { readDot } from '../../reader/read.js';
import { streamDot } from '../../writer/write.js';
import { firstDifference } from '../../graph/compare.js';
import type { Agraph } from '../../graph/graph.js';
import { DotError } from '../../text/dot-error.js';
import { checkInputSize } from '../../text/limits.js';
import { collectText } from '../../text/text-sink.js';
import type { LintOptions, Rule } from '../rule.js';

export const roundTrip: Rule = {
  code: 'round-trip',
  level: 'off',
  summary: 'A graph that is not the same after it is written canonically and read again',
  listen: ({ source, options, report }) => ({
    graph(_root, { start, end, body }) {
      const difference = differenceAfterWriting(source.slice(start, end), options);
      if (difference !== null)
        report({ message: `this graph does not survive writing: ${difference}`, start, end: body.start + 1 });
    },
  }),
};

function differenceAfterWriting(text: string, options: LintOptions): string | null {
  try {
    // The linter's own graph holds settings in place of values, so the text is read once more.
    const [graph] = readDot(text, options);
    return firstDifference(graph!, readDot(written(graph!, options), options)[0]!);
  } catch (error) {
    if (error instanceof DotError) return error.diagnostics[0]!.message;
    throw error;
  }
}

/** Canonical text can be far longer than its source, so writing stops where it could no longer be read. */
function written(graph: Agraph, options: LintOptions): string {
  let length = 0;
  return collectText((emit) => {
    const emitWithinLimit = (piece: string): void => {
      checkInputSize((length += piece.length), options);
      emit(piece);
    };
    streamDot(graph, emitWithinLimit, options);
  });
}

import { readDot } from '../../../reader/read.js';
import { streamDot } from '../../../writer/write.js';
import { firstDifference } from '../../../graph/compare.js';
import type { Agraph } from '../../../graph/graph.js';
import { DotError } from '../../../text/dot-error.js';
import { checkInputSize } from '../../../text/limits.js';
import { collectText } from '../../../text/text-sink.js';
import type { LintOptions, Rule } from '../../rule.js';

export const roundTrip: Rule = {
  code: 'round-trip',
  level: 'off',
  summary: 'A graph that is not the same after it is written canonically and read again',
  reason: 'The graph is not the same after it is written canonically and read again, or that text is over a limit.',
  listen: ({ options, report }) => ({
    graph({ root }, { start, body }) {
      const difference = differenceAfterWriting(root, options);
      if (difference === null) return;
      report({ message: `this graph does not survive writing: ${difference}`, start, end: body.start + 1 });
    },
  }),
};

function differenceAfterWriting(graph: Agraph, options: LintOptions): string | null {
  try {
    const [reread] = readDot(written(graph, options), options);
    return firstDifference(graph, reread!);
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
      length += piece.length;
      checkInputSize(length, options);
      emit(piece);
    };
    streamDot(graph, emitWithinLimit, options);
  });
}

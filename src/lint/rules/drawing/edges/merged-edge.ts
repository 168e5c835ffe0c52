import type { Agraph } from '../../../../graph/graph.js';
import { describe } from '../../../../graph/liveness.js';
import { removal } from '../../../edits.js';
import { type Connection, namesOneObject } from '../../../../source/origins/index.js';
import type { Rule } from '../../../rule.js';

export const mergedEdge: Rule = {
  code: 'merged-edge',
  level: 'warning',
  summary: 'An edge that a strict graph already has',
  reason:
    'A strict graph keeps one edge for each tail and head, so a second only sets attributes on the first. `--fix` removes a repetition that adds nothing.',
  example: { wrong: 'strict graph { a -- b; b -- a }', right: 'graph { a -- b; b -- a }', isDrawn: true },
  listen(context) {
    /** The sequence number of the latest edge. An edge with a higher one is new. */
    let newest = 0;
    let reportedAt = -1;
    return {
      edge(connection, scope) {
        const { edge, statement, tail, head } = connection;
        if (!scope.desc.strict) return;
        if (edge && edge.seq > newest) {
          newest = edge.seq;
          return;
        }
        const start = tail?.start ?? statement.start;
        if (start === reportedAt) return;
        reportedAt = start;
        context.report({
          message: `${edge ? describe(edge) : 'this edge'} exists already, and a strict graph keeps only one`,
          help: "give the first its attributes and remove this one, or remove 'strict' to have both",
          start,
          end: head?.end ?? statement.ends.at(-1)!.end,
          ...(addsNothing(connection, scope) && removal(context, statement, 'Remove the repeated edge', true)),
        });
      },
      graph() {
        newest = 0;
      },
    };
  },
};

/** In a subgraph, or with a port or an attribute, the repetition changes the graph. */
function addsNothing({ statement, tail, head }: Connection, scope: Agraph): boolean {
  const hasPort = Boolean(tail?.port ?? head?.port);
  return namesOneObject(statement) && !scope.parent && statement.attributeLists.length === 0 && !hasPort;
}

import { EffectiveValues } from '../../../../graph/attributes/index.js';
import type { Agraph } from '../../../../graph/graph.js';
import { describe } from '../../../../graph/liveness.js';
import type { Connection } from '../../../../source/origins/index.js';
import { cite } from '../../../../text/display.js';
import { textOf } from '../../../../text/value.js';
import type { Rule } from '../../../rule.js';
import { attributesOf } from '../../../../syntax/attributes.js';

type EdgeHandler = (connection: Connection, scope: Agraph) => void;

export const mergedEdge: Rule = {
  code: 'merged-edge',
  level: 'warning',
  summary: 'An edge that overwrites another in a strict graph',
  reason:
    'A strict graph keeps one edge for each tail and head, so a second only sets attributes on the first, and ' +
    'replaces the values that it had. A repetition that loses nothing is what `strict` is for, and is not reported.',
  example: {
    wrong: 'strict graph { a -- b [label=rail]; b -- a [label=road] }',
    right: 'graph { a -- b [label=rail]; b -- a [label=road] }',
    isDrawn: true,
  },
  listen({ report }) {
    let reportedAt = -1;
    return onRepeatedEdge((connection) => {
      const { edge, statement, tail, head } = connection;
      const start = tail?.start ?? statement.start;
      const loss = lossAt(connection);
      if (start === reportedAt || loss === null) return;
      reportedAt = start;
      report({
        message: `${edge ? describe(edge) : 'this edge'} exists already, and a strict graph keeps only one, so ${loss}`,
        help: "remove 'strict' to have both, or keep one",
        start,
        end: head?.end ?? statement.ends.at(-1)!.end,
        ...(edge && { topic: `repeated ${describe(edge)}` }),
      });
    });
  },
};

/** Listens for each edge that a strict graph has already, before it gets its values. */
export function onRepeatedEdge(handle: EdgeHandler): { edge: EdgeHandler; graph: () => void } {
  /** The sequence number of the latest edge. An edge with a higher one is new. */
  let newest = 0;
  return {
    edge(connection, scope) {
      if (!scope.desc.strict) return;
      const { edge } = connection;
      if (edge && edge.seq > newest) newest = edge.seq;
      else handle(connection, scope);
    },
    graph() {
      newest = 0;
    },
  };
}

function lossAt({ edge, statement, tail, head }: Connection): string | null {
  if (!edge) return 'this one is dropped';
  if (edge.values === null) return null;
  const earlier = new EffectiveValues().ownOf(edge);
  for (const { name, value } of attributesOf(statement)) {
    const text = textOf(earlier.get(name.value) ?? value.value);
    if (text !== value.value) return `its ${name.value} ${cite(text)} is lost`;
  }
  const ports = ['tailport', 'headport'].map((name) => textOf(earlier.get(name) ?? '').split(':')[0]);
  const isMoved = ports.some(Boolean) && [tail, head].some((end) => end?.port && !ports.includes(end.port.value));
  return isMoved ? 'it moves to these ports' : null;
}

import type { Agnode } from '../../../graph/objects.js';
import type { Rule } from '../../rule.js';
import { arrowIn, FOREIGN_ARROW, foreignArrowProblem } from '../../../source/slips/arrows.js';

/** This finds the arrows that happen to be valid DOT. The search for repairs finds the others. */
export const foreignArrow: Rule = {
  code: 'foreign-arrow',
  level: 'warning',
  summary: 'An arrow that DOT lacks, which Graphviz draws as a node',
  reason:
    'DOT has only `->` and `--`. To Graphviz `→` and `—` are letters, and `<->` is an HTML string, as is all from ' +
    'a `<-` to the next `->`. So it draws a node and no edge. For two arrowheads, write `a -> b [dir=both]`.',
  example: { wrong: 'digraph { a <-> b }', right: 'digraph { a -> b [dir=both] }', isDrawn: true },
  listen({ source, report }) {
    if (!FOREIGN_ARROW.test(source)) return {};
    let suspects: { node: Agnode; offset: number }[] = [];
    return {
      node(node, { id }) {
        const offset = arrowIn(source, id);
        if (offset !== null) suspects.push({ node, offset });
      },
      graph({ root }) {
        if (suspects.length === 0) return;
        // A name such as `S→aB` is meant if an edge leads to it.
        const joined = new Set(root.edgeList.toArray().flatMap(({ tail, head }) => [tail, head]));
        for (const { node, offset } of suspects) {
          const problem = joined.has(node) ? null : foreignArrowProblem(source, offset, Boolean(root.desc.directed));
          if (!problem) continue;
          report({ ...problem, message: `${problem.message}, so Graphviz draws a node and no edge`, isCause: true });
        }
        suspects = [];
      },
    };
  },
};

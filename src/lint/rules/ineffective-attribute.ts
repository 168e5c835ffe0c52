import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../graph/kinds.js';
import { isCluster } from '../../graph/subgraphs.js';
import { replacement } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { mayHoldComment } from '../findings.js';
import type { Rule } from '../rule.js';
import { eachHolder, type Setting, settingOf, textOn } from '../setting.js';
import { wantsCluster, watchStranded } from '../stranded.js';
import { fills } from '../../vocabulary/compound-types.js';

export const ineffectiveAttribute: Rule = {
  code: 'ineffective-attribute',
  level: 'warning',
  summary: 'An attribute that has no effect where it stands',
  listen({ source, report }) {
    const stranded = watchStranded((setting, known, scope) => {
      if (!wantsCluster(known, scope)) return;
      const message = `${cite(setting.name)} has no effect, because this subgraph is not a cluster`;
      report({ message, help: "start its name with 'cluster', or set cluster=true in it", ...setting.nameSpan });
    });
    return {
      setting: stranded.setting,
      statement(statement) {
        if (statement.type !== 'SubgraphStatement' || statement.attributeLists.length === 0) return;
        const tail = { start: statement.subgraph.end, end: statement.end };
        report({
          message: 'attributes after a subgraph are set on nothing',
          help: 'write node [...] at the start of the subgraph, or name=value for the subgraph itself',
          start: statement.attributeLists[0]!.start,
          end: statement.end,
          // Not safe: it would throw away what the author meant to say.
          ...(!mayHoldComment(source, tail) && { fix: replacement(tail, '', 'Remove the attributes') }),
        });
      },
      graph(root, syntax) {
        stranded.graph(root, syntax);
        for (const { nameSpan } of unseenFills(root)) {
          report({
            message: "'fillcolor' has no effect without a filled style",
            help: 'add style=filled',
            ...nameSpan,
          });
        }
      },
    };
  },
};

/** The fill colours that reach only nodes and clusters that are not filled. */
function unseenFills(root: Agraph): Setting[] {
  const unseen = new Set<Setting>();
  const seen = new Set<Setting>();
  // Any number of objects may share one long style.
  const filling = new Map<Setting, boolean>();
  const isFilled = (object: Agobj): boolean => {
    const style = settingOf(object, 'style');
    if (style && !filling.has(style)) filling.set(style, fills(style.text));
    return style !== undefined && filling.get(style)!;
  };
  const note = (object: Agobj, setting: Setting): void => {
    if (setting.text === '' || (object.kind === AGRAPH && !isCluster(object))) return;
    (isFilled(object) || textOn(object, 'shape') === 'point' ? seen : unseen).add(setting);
  };
  eachHolder(root, AGNODE, 'fillcolor', note);
  eachHolder(root, AGRAPH, 'fillcolor', note);
  return [...unseen].filter((setting) => !seen.has(setting));
}

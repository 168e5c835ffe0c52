import type { Agobj } from '../../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../../graph/kinds.js';
import { isCluster } from '../../../graph/subgraphs.js';
import { replacement } from '../../../text/diagnostic.js';
import { cite } from '../../../text/display.js';
import { mayHoldComment } from '../../findings.js';
import type { Rule } from '../../rule.js';
import type { Origins, Setting } from '../../../reader/origins/index.js';
import { wantsCluster, watchUnreadGraphAttributes } from '../../places.js';
import { textOn } from '../../values.js';
import { fills } from '../../../vocabulary/compound-types.js';

export const ineffectiveAttribute: Rule = {
  code: 'ineffective-attribute',
  level: 'warning',
  summary: 'An attribute that has no effect where it stands',
  reason:
    '`fillcolor` reaches no object with a filled style; an attribute list follows a bare subgraph; or an ' +
    'attribute for clusters is on a subgraph that is not one.',
  example: { wrong: 'digraph { { a b } [color=red] }', right: 'digraph { a, b [color=red] }' },
  listen({ source, report }) {
    const unread = watchUnreadGraphAttributes((setting, known) => {
      if (!wantsCluster(known, setting.scope)) return;
      const message = `${cite(setting.name)} has no effect, because this subgraph is not a cluster`;
      report({ message, help: "start its name with 'cluster', or set cluster=true in it", ...setting.nameSpan });
    });
    return {
      setting: unread.setting,
      statement(statement) {
        if (statement.type !== 'SubgraphStatement') return;
        const [firstList] = statement.attributeLists;
        if (!firstList) return;
        const tail = { start: statement.subgraph.end, end: statement.end };
        report({
          message: 'attributes after a subgraph are set on nothing',
          help: 'write node [...] at the start of the subgraph, or name=value for the subgraph itself',
          start: firstList.start,
          end: statement.end,
          // Not safe: it would throw away what the author meant to say.
          ...(!mayHoldComment(source, tail) && { fix: replacement(tail, '', 'Remove the attributes') }),
        });
      },
      graph(origins, syntax) {
        unread.graph(origins, syntax);
        for (const { nameSpan } of unseenFills(origins)) {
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
function unseenFills(origins: Origins): Setting[] {
  const unseen = new Set<Setting>();
  const seen = new Set<Setting>();
  // Any number of objects may share one long style, which is looked through once.
  const fillsByStyle = new Map<Setting, boolean>();
  const hasFilledStyle = (object: Agobj): boolean => {
    const style = origins.settingOf(object, 'style');
    if (!style) return false;
    const isFilled = fillsByStyle.get(style) ?? fills(style.text);
    fillsByStyle.set(style, isFilled);
    return isFilled;
  };
  const note = (object: Agobj, colour: Setting): void => {
    if (colour.text === '' || (object.kind === AGRAPH && !isCluster(object))) return;
    if (hasFilledStyle(object) || textOn(object, 'shape') === 'point') seen.add(colour);
    else unseen.add(colour);
  };
  origins.eachHolder(AGNODE, 'fillcolor', note);
  origins.eachHolder(AGRAPH, 'fillcolor', note);
  return [...unseen].filter((colour) => !seen.has(colour));
}

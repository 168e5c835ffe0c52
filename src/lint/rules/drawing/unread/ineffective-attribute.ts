import type { Agobj } from '../../../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../../../graph/kinds.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import { replacement } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';
import { spell } from '../../../../syntax/quoting.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { unreadGraphAttributes, wantsCluster } from '../../../places.js';
import { textOn } from '../../../values.js';
import { fills } from '../../../../vocabulary/compound-types.js';
import { settingAt, unsafeFix } from '../../../edits.js';
import { withoutRepeats } from '../repeats.js';
import { type Effect, missedSettings } from '../settings.js';

export const ineffectiveAttribute: Rule = {
  code: 'ineffective-attribute',
  level: 'warning',
  summary: 'An attribute that has no effect where it stands',
  reason:
    '`fillcolor` reaches no object with a filled style; an attribute list follows a bare subgraph; or an ' +
    'attribute for clusters is on a subgraph that is not one.',
  example: { wrong: 'digraph { { a b } [color=red] }', right: 'digraph { a, b [color=red] }', isDrawn: true },
  listen(context) {
    const { report, sourceText } = context;
    return {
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
          ...(sourceText.commentsIn(tail).length === 0 && { fix: replacement(tail, '', 'Remove the attributes') }),
        });
      },
      graph(origins) {
        for (const [setting, known] of unreadGraphAttributes(origins)) {
          if (!wantsCluster(known, setting.scope)) continue;
          const message = `${cite(setting.name)} has no effect, because this subgraph is not a cluster`;
          report({ message, help: "start its name with 'cluster', or set cluster=true in it", ...setting.nameSpan });
        }
        const fillFindings = unseenFills(origins).map(([colour, object]) =>
          unseenFill(context, origins, colour, object),
        );
        for (const finding of withoutRepeats(fillFindings)) report(finding);
      },
    };
  },
};

/** The fill colours that reach only nodes and clusters that are not filled, each with the first of those. */
function unseenFills(origins: Origins): [Setting, Agobj][] {
  // Any number of objects may share one long style, which is looked through once.
  const fillsByStyle = new Map<Setting, boolean>();
  const hasFilledStyle = (object: Agobj): boolean => {
    const style = origins.settingOf(object, 'style');
    if (!style) return false;
    const isFilled = fillsByStyle.get(style) ?? fills(style.text);
    fillsByStyle.set(style, isFilled);
    return isFilled;
  };
  const effectOn = (object: Agobj): Effect => {
    if (object.kind === AGRAPH && !isCluster(object)) return 'harmless';
    return hasFilledStyle(object) || textOn(object, 'shape') === 'point' ? 'read' : 'missed';
  };
  return [
    ...missedSettings(origins, AGNODE, 'fillcolor', effectOn),
    ...missedSettings(origins, AGRAPH, 'fillcolor', effectOn),
  ];
}

function unseenFill(context: RuleContext, origins: Origins, colour: Setting, object: Agobj): Finding {
  const finding = { message: "'fillcolor' has no effect without a filled style", ...colour.nameSpan };
  const style = origins.settingOf(object, 'style');
  const isPlain = !style || style.text === '';
  const value = isPlain ? 'filled' : `${style.text},filled`;
  const filled = spell(value);
  const canSpell = isPlain || /^[\w ,]{1,40}$/.test(style.text);
  if (!canSpell) return { ...finding, help: 'add filled to the style, after a comma' };
  // A style from a default is overridden here, so that the other objects keep theirs.
  const isOwnStyle = style?.scope === colour.scope && style.place === colour.place;
  const edits = isOwnStyle ? [{ ...style.valueSpan, text: filled }] : settingAt(context, colour.start, 'style', value);
  const help = `${isPlain ? 'add' : 'write'} style=${filled}`;
  return { ...finding, help, fix: unsafeFix(`Set style=${filled}`, edits) };
}

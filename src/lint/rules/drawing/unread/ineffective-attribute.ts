import type { Agobj } from '../../../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../../../graph/kinds.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import { EditList } from '../../../../source/editing/edit-list.js';
import type { ListedStatement } from '../../../../source/origins/indexed-source.js';
import type { AstSubgraph } from '../../../../syntax/ast.js';
import { cite } from '../../../../text/display.js';
import { spell } from '../../../../syntax/quoting.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import type { Origins, Setting, Statement } from '../../../../source/origins/index.js';
import { unreadGraphAttributes, wantsCluster } from '../../../places.js';
import { hasAny, isHidden, textOn } from '../../../values.js';
import { fills } from '../../../../vocabulary/compound-types.js';
import { settingAt, unsafeFix } from '../../../edits.js';
import { hasValueOf } from '../effects.js';
import { oncePerMessage } from '../../../recurring.js';
import { type Effect, missedSettings } from '../settings.js';

export const ineffectiveAttribute: Rule = {
  code: 'ineffective-attribute',
  level: 'warning',
  summary: 'An attribute that has no effect where it stands',
  reason:
    '`fillcolor` reaches visible objects, but none with a filled style; an attribute list follows a bare subgraph; or an ' +
    'attribute for clusters is on a subgraph that is not one.',
  example: { wrong: 'digraph { { a b } [color=red] }', right: 'digraph { a, b [color=red] }', isDrawn: true },
  listen(context) {
    const { report } = context;
    return {
      statement(statement) {
        if (statement.type !== 'SubgraphStatement') return;
        const [firstList] = statement.attributeLists;
        if (!firstList) return;
        report({
          message: 'attributes after a subgraph are set on nothing',
          help: 'write node [...] at the start of the subgraph, or name=value for the subgraph itself',
          start: firstList.start,
          end: statement.end,
          ...asNodeList(context, statement.subgraph),
        });
      },
      graph(origins, syntax) {
        for (const [setting, known] of unreadGraphAttributes(origins)) {
          const { name, scope, nameSpan } = setting;
          if (!wantsCluster(known, scope) || !wouldShow(setting)) continue;
          report({
            message: `${cite(name)} has no effect, because this subgraph is not a cluster`,
            help: "start its name with 'cluster', or set cluster=true in it",
            ...nameSpan,
            topic: `subgraph ${scope.seq} of the graph at ${syntax.start}`,
          });
        }
        const fillFindings = unseenFills(origins).map(([colour, object]) =>
          unseenFill(context, origins, colour, object),
        );
        for (const finding of fillFindings) report(oncePerMessage(finding));
      },
    };
  },
};

/** `{ a b } [color=red]` is meant as `a, b [color=red]`. The body's statements are gone, so they are read again. */
function asNodeList(context: RuleContext, subgraph: AstSubgraph): Pick<Finding, 'fix'> {
  if (subgraph.id || context.sourceText.commentsIn(subgraph).length > 0) return {};
  const indexed = context.indexed();
  const [block] = indexed.indexAt(subgraph.start).statementAt(subgraph.start).blocks;
  const { statements } = block!;
  const isBareNode = (statement: Statement): boolean =>
    statement.type === 'NodeStatement' && indexed.syntaxOf<ListedStatement>(statement).attributeLists.length === 0;
  if (statements.length === 0 || !statements.every(isBareNode)) return {};
  const edits = new EditList(indexed);
  edits.overwrite(subgraph, statements.map((statement) => indexed.slice(statement)).join(', '));
  return { fix: unsafeFix('Set them on the nodes', edits.finish()) };
}

/** Whether a cluster with this setting would show more than the subgraph does. */
function wouldShow(setting: Setting): boolean {
  const { name, text, scope } = setting;
  // Generators repeat the root's attributes in each subgraph.
  if (hasAny(scope.root, name) && hasValueOf(scope.root, setting)) return false;
  const isBorderless = (name === 'peripheries' || name === 'penwidth') && text === '0';
  return scope.nodeList.size > 0 && !isHidden(scope) && !isBorderless && !isBlank(scope, text);
}

/** Whether the colour cannot be told from the page. */
function isBlank(object: Agobj, colour: string): boolean {
  if (/^(?:none|transparent|invis)$/i.test(colour)) return true;
  return /^(?:white|#ffffff)$/i.test(colour) && !hasAny(object.root, 'bgcolor');
}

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
  const effectOn = (object: Agobj, colour: Setting): Effect => {
    if (object.kind === AGRAPH && !isCluster(object)) return 'harmless';
    if (hasFilledStyle(object) || textOn(object, 'shape') === 'point') return 'read';
    const isUnseen = /\binvis/.test(textOn(object, 'style')) || isBlank(object, colour.text);
    return isUnseen ? 'harmless' : 'missed';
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
  const outranksColour =
    !!style && colour.place === 'default' && (style.place !== 'default' || style.start > colour.start);
  const edits =
    isOwnStyle || outranksColour
      ? [{ ...style.valueSpan, text: filled }]
      : settingAt(context, colour.start, 'style', value);
  const help = `${isPlain ? 'add' : 'write'} style=${filled}`;
  return { ...finding, help, fix: unsafeFix(`Set style=${filled}`, edits) };
}

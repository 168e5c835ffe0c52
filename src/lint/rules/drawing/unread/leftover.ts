import { ownEngineOf, type UnreadCause, whyUnread } from '../../../../graph/drawn/unread.js';
import type { Agraph } from '../../../../graph/graph.js';
import { AGRAPH, KIND_NAMES } from '../../../../graph/kinds.js';
import { describe } from '../../../../graph/liveness.js';
import { type Connection, namesOneObject, type Origins, type Setting } from '../../../../source/origins/index.js';
import type { AstStatement } from '../../../../syntax/ast.js';
import type { RuleCode } from '../../../../text/codes.js';
import { cite } from '../../../../text/display.js';
import { groupBy } from '../../../../text/grouping.js';
import { MATTER_WHEN_EMPTY } from '../../../../vocabulary/attributes.js';
import type { Engine } from '../../../../vocabulary/engines.js';
import { attributeRemoval, removal } from '../../../edits.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { onRepeatedEdge } from '../edges/merged-edge.js';
import { likelyEngine } from '../engine.js';
import { citeNames } from '../settings.js';
import { attributesOf } from '../../../../syntax/attributes.js';

type Cause = UnreadCause | 'unused' | 'replaced';

/** How each cause is put, and the rule that reports it where it seems to be a mistake. */
const CAUSES: Record<Cause, [explanation: string, relatedRule: RuleCode]> = {
  unused: ['nothing takes this default', 'unused-default'],
  replaced: ['a later value replaces it', 'duplicate-attribute'],
  misplaced: ['it is for another kind of object', 'misplaced-attribute'],
  'other-engine': ['it is for another layout engine', 'ignored-by-engine'],
  'no-fill': ['no fill is drawn', 'ineffective-attribute'],
  'no-arrow': ['that end has no arrow', 'hidden-arrow'],
  'no-label': ['there is no label for it to style', 'unused-font'],
};

export const leftover: Rule = {
  code: 'leftover',
  level: 'off',
  summary: 'Text that changes nothing, and is no sign of a mistake',
  reason:
    'The drawing is the same without it: a default that nothing takes, a value that a later one replaces, an ' +
    'attribute that nothing reads where it stands, or an edge that a strict graph has already. An editor shows it ' +
    'faded, unless the configuration gives this rule a level. With the rule on, `--fix` removes it. What another ' +
    'rule reports is no leftover, and turning a rule off turns off the leftovers of its kind too.',
  example: { wrong: 'digraph { edge [fontname=Arial]; a }', right: 'digraph { a }' },
  listen(context) {
    const repeatedEdges = onRepeatedEdge((connection, scope) => {
      if (addsNothing(connection, scope)) context.report(repeatedEdge(context, connection));
    });
    return {
      edge: repeatedEdges.edge,
      graph(origins, syntax) {
        repeatedEdges.graph();
        const causes = spareSettings(context, origins);
        if (causes.size === 0) return;
        const indexed = context.indexed();
        const index = indexed.indexAt(syntax.start);
        for (const [statement, spare] of groupBy([...causes.keys()], ({ start }) => index.statementAt(start))) {
          for (const finding of findingsIn(context, indexed.syntaxOf(statement), spare, causes))
            context.report(finding);
        }
      },
    };
  },
};

/** In a subgraph, or with a port or an attribute, the repetition changes the graph. */
function addsNothing({ edge, statement, tail, head }: Connection, scope: Agraph): boolean {
  const hasPort = Boolean(tail?.port ?? head?.port);
  return !!edge && namesOneObject(statement) && !scope.parent && statement.attributeLists.length === 0 && !hasPort;
}

function repeatedEdge(context: RuleContext, { edge, statement }: Connection): Finding {
  return {
    message: `${describe(edge!)} exists already, and a strict graph keeps only one`,
    help: 'remove it',
    start: statement.start,
    end: statement.end,
    relatedRule: 'merged-edge',
    ...removal(context, statement, 'Remove the repeated edge', true),
  };
}

/** The settings that no object reads, each with the cause. */
function spareSettings(context: RuleContext, origins: Origins): Map<Setting, Cause> {
  const candidates = new Set(origins.settings.filter((setting) => mayGo(context, origins, setting)));
  const engine = certainEngine(context, origins);
  const causes = new Map<Setting, Cause>();
  const read = new Set<Setting>();
  origins.eachHolderOf(candidates, (object, setting) => {
    if (read.has(setting)) return;
    const cause = whyUnread(object, setting.name, engine);
    if (cause === null) read.add(setting);
    else causes.set(setting, cause);
  });

  const spare = new Map<Setting, Cause>();
  for (const setting of candidates) {
    if (read.has(setting)) continue;
    const cause = causes.get(setting) ?? causeWithoutHolder(setting);
    if (cause) spare.set(setting, cause);
  }
  return spare;
}

function mayGo(context: RuleContext, origins: Origins, setting: Setting): boolean {
  const { name, text, kind, place } = setting;
  if (text === '' || place === 'port' || context.isAllowed(setting)) return false;
  if (!MATTER_WHEN_EMPTY[KIND_NAMES[kind]].includes(name)) return true;
  // The mere mention gives "" to the objects that have no value.
  const { root } = origins;
  const objects = [[root], root.nodeList.toArray(), root.edgeList.toArray()][kind]!;
  return objects.every((object) => origins.settingOf(object, name));
}

/** The check before a fix is saved knows the file alone, so an engine that only an option names does not count. */
function certainEngine({ options }: RuleContext, origins: Origins): Engine | undefined {
  const engine = likelyEngine(origins, options);
  return engine === ownEngineOf(origins.root) ? engine : undefined;
}

function causeWithoutHolder({ place, kind, scope }: Setting): Cause | null {
  if (place === 'default') return 'unused';
  // Its statement may make no edge at all, as in `a -> {}`.
  if (place === 'shared-list') return null;
  // Setting a graph attribute a second time changes what the subgraphs that exist hand on.
  return kind === AGRAPH && scope.children.size > 0 ? null : 'replaced';
}

/** One finding for a statement that does nothing else, and otherwise one for each of its spare settings. */
function findingsIn(
  context: RuleContext,
  statement: AstStatement,
  spare: Setting[],
  causes: Map<Setting, Cause>,
): Finding[] {
  const complaintAbout = (settings: Setting[]): Pick<Finding, 'message' | 'help' | 'relatedRule'> => {
    const reasons = [...new Set(settings.map((setting) => CAUSES[causes.get(setting)!]))];
    const explanation = reasons.map(([text]) => text).join(', or ');
    const verb = settings.length > 1 ? 'change' : 'changes';
    return {
      message: `${citeNames(settings)} ${verb} nothing: ${explanation}`,
      help: 'remove it',
      relatedRule: reasons[0]![1],
    };
  };
  const isWhole =
    statement.type === 'Attribute' ||
    (statement.type === 'DefaultsStatement' && attributesOf(statement).length === spare.length);
  if (isWhole) {
    const { start, end } = statement;
    return [{ ...complaintAbout(spare), start, end, ...removal(context, statement, 'Remove the statement', true) }];
  }
  return spare.map((setting) => ({
    ...complaintAbout([setting]),
    start: setting.start,
    end: setting.end,
    ...attributeRemoval(context, setting, `Remove ${cite(setting.name)}`),
  }));
}

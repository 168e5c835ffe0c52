import { describe } from '../../../../graph/liveness.js';
import type { Agnode } from '../../../../graph/objects.js';
import type { Setting } from '../../../../source/origins/index.js';
import { counted } from '../../../../text/display.js';
import { groupBy } from '../../../../text/grouping.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { hasAny } from '../../../values.js';
import { clusterAround } from '../clusters/nesting.js';
import { isDeclaration, isDeclared, isRankBlock } from '../declarations.js';
import { citeNames } from '../settings.js';
import { type LateListing, LateListings, missesAmong, setOnEach } from './late-listings.js';

export const missedDefault: Rule = {
  code: 'missed-default',
  level: 'warning',
  summary: 'A node that is listed below a default, but exists already',
  reason:
    'A node takes the defaults that are in force where it first appears, which may be in an edge. Listing it again ' +
    'below `node [...]` puts it in that subgraph, and leaves its look as it is. So does an edge in a cluster. A node that has another default on ' +
    'purpose is not reported, as where a rank set names it.',
  example: {
    wrong: 'digraph { a -> b; { node [color=red]; a; c } }',
    right: 'digraph { { node [color=red]; a; c } a -> b }',
    isDrawn: true,
  },
  listen(context) {
    const listings = new LateListings();
    return {
      setting: listings.setting,
      statement: listings.statement,
      graph(origins) {
        const suspects = missesAmong(origins, listings.take(), (setting) => !context.isAllowed(setting));
        if (suspects.length === 0) return;
        // A default that no node takes is for unused-default.
        const taken = origins.inheritedDefaults();
        const isMistake = (setting: Setting, node: Agnode): boolean =>
          taken.has(setting) && !isDeliberate(context, setting, node);
        const members = suspects.filter((listing) => !belongsElsewhere(context, listing));
        const misses = missesAmong(origins, members, isMistake);
        for (const group of groupBy(misses, ({ defaults }) => defaults[0]).values()) {
          context.report(findingOf(context, group));
        }
      },
    };
  },
};

/** An edge in a cluster may lead to a node that is described elsewhere, or that lies in another cluster. */
function belongsElsewhere(context: RuleContext, { node, statement }: LateListing): boolean {
  if (statement.type !== 'EdgeStatement') return false;
  const index = context.indexed().indexAt(statement.start);
  return isDeclared(index, node) || clusterAround(index.statementAt(index.creationOf(node)).block.graph) !== null;
}

/** An automaton lists all its states below its final ones, and a rank set names styled nodes beside a new one. */
function isDeliberate(context: RuleContext, { name, text, scope, start }: Setting, node: Agnode): boolean {
  // A spacer among the visible nodes.
  if (name === 'style' && text === 'invis' && scope.parent) return true;
  if (!hasAny(node, name)) return false;
  if (scope.parent) return isRankBlock(scope);
  const index = context.indexed().indexAt(start);
  return isDeclaration(index, index.creationOf(node));
}

function findingOf(context: RuleContext, misses: LateListing[]): Finding {
  const { node, ref, defaults } = misses[0]!;
  const otherCount = new Set(misses.map((miss) => miss.node)).size - 1;
  const others = otherCount > 0 ? `, and ${counted(otherCount, 'more node')} likewise` : '';
  return {
    message: `${describe(node)} exists already, so it misses the default for ${citeNames(defaults)}${others}`,
    help: 'a default applies only to the nodes that first appear after it; move these lines up, or set it on the node',
    start: ref.id.start,
    end: ref.id.end,
    ...setOnEach(context, misses),
  };
}

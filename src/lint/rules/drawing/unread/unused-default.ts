import type { Agraph } from '../../../../graph/graph.js';
import { AGNODE, KIND_NAMES, type ObjectKind } from '../../../../graph/kinds.js';
import type { Origins, Setting, SourceIndex } from '../../../../source/origins/index.js';
import { groupBy } from '../../../../text/grouping.js';
import type { Span } from '../../../../text/diagnostic.js';
import { cite, listed } from '../../../../text/display.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { movedToTop, removal, unsafeFix } from '../../../edits.js';
import { byStart } from '../settings.js';

const NAMES_CITED = 4;

/** The unused defaults of a statement `node [...]` or `edge [...]`. */
interface UnusedDefaults {
  statement: Span;
  unused: Setting[];
  /** Whether the statement has no others. */
  isWhole: boolean;
  /** Whether it is the first of its kind in its scope, so that it can move up without passing another. */
  isFirst: boolean;
}

type Advice = Pick<Finding, 'help' | 'fix'>;

export const unusedDefault: Rule = {
  code: 'unused-default',
  level: 'warning',
  summary: 'A node or edge default that no later object takes',
  reason:
    'A default applies to the nodes or edges that first appear after it, up to the closing brace of its graph or ' +
    'subgraph. So one that stands below them all changes nothing.',
  example: {
    wrong: 'digraph { a -> b; node [shape=box] }',
    right: 'digraph { node [shape=box]; a -> b }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins, syntax) {
      const defaults = origins.settings.filter(({ place }) => place === 'default');
      if (defaults.every((setting) => isOnLastObject(origins, setting))) return;
      const taken = origins.inheritedDefaults();
      // An empty default only declares or resets the attribute.
      const isUnused = (setting: Setting): boolean => setting.text !== '' && !taken.has(setting);
      if (!defaults.some(isUnused)) return;
      const index = context.indexed().indexAt(syntax.start);
      const scopesSeen = new Set<string>();
      for (const [statement, written] of groupBy(defaults, ({ start }) => index.statementAt(start))) {
        // The latest of each name counts: twice in one statement is a duplicate, which has a rule of its own.
        const settings = new Map(written.map((setting) => [setting.name, setting]));
        const unused = [...settings.values()].filter(isUnused);
        const scope = `${statement.type} ${statement.block.graph.seq}`;
        const found = { statement, unused, isWhole: unused.length === settings.size, isFirst: !scopesSeen.has(scope) };
        scopesSeen.add(scope);
        if (unused.length > 0)
          context.report({ ...complaintAbout(unused), ...adviceOn(context, origins, index, found) });
      }
    },
  }),
};

/** Most defaults are, and that spares a walk over all objects. */
function isOnLastObject(origins: Origins, setting: Setting): boolean {
  const last = membersOf(setting.scope, setting.kind).last();
  return !!last && origins.settingOf(last, setting.name) === setting;
}

function complaintAbout(unused: Setting[]): Finding {
  const names = unused.map(({ name }) => cite(name));
  const cited =
    names.length > NAMES_CITED ? [...names.slice(0, NAMES_CITED), `${names.length - NAMES_CITED} more`] : names;
  const inOrder = unused.toSorted(byStart);
  const { kind, start } = inOrder[0]!;
  const subject = unused.length > 1 ? 'these defaults' : 'this default';
  const message = `no ${KIND_NAMES[kind]} takes ${subject} for ${listed(cited, 'and')}`;
  return { message, start, end: inOrder.at(-1)!.nameEnd };
}

function adviceOn(context: RuleContext, origins: Origins, index: SourceIndex, found: UnusedDefaults): Advice {
  const { statement, unused, isWhole, isFirst } = found;
  const { kind, scope } = unused[0]!;
  const plural = `${KIND_NAMES[kind]}s`;
  const pronoun = unused.length > 1 ? 'them' : 'it';
  const removed = (): Advice => (isWhole ? removal(context, statement, 'Remove the statement', false) : {});

  if (membersOf(scope.root, kind).size === 0)
    return { help: `remove ${pronoun}: the graph has no ${plural}`, ...removed() };
  const isReplaced = unused.every((setting) => origins.defaultIn(scope, kind, setting.name) !== setting);
  if (isReplaced) return { help: `remove ${pronoun}: a later default replaces ${pronoun}`, ...removed() };
  if (membersOf(scope, kind).size === 0) {
    return {
      help: `a default ends with its subgraph, which has no ${plural}; move it out, above the ${plural} it is for`,
    };
  }
  const rule = `a default applies only to the ${plural} that first appear after it`;
  if (kind === AGNODE && index.creationOf(scope.nodeList.last()!) < index.blocksOf(scope)[0]!.syntax.start) {
    return { help: `${rule}, and these appear before the subgraph; move the subgraph up, or set it on each` };
  }
  const help = `${rule}; move it above them`;
  if (!isFirst || !isWhole) return { help };
  return { help, fix: unsafeFix('Move the statement up', movedToTop(context, statement.start)) };
}

function membersOf(graph: Agraph, kind: ObjectKind): Agraph['nodeList' | 'edgeList'] {
  return kind === AGNODE ? graph.nodeList : graph.edgeList;
}

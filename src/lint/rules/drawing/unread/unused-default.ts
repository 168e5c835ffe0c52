import type { Agraph } from '../../../../graph/graph.js';
import { AGNODE, KIND_NAMES, type ObjectKind } from '../../../../graph/kinds.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import type { AstStatement } from '../../../../syntax/ast.js';
import { cite, listed } from '../../../../text/display.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { movedToTop, removal, unsafeFix } from '../../../edits.js';
import { byStart } from '../settings.js';

const NAMES_CITED = 4;

/** A statement `node [...]` or `edge [...]`. */
interface Defaults {
  statement: AstStatement;
  /** The latest for each name: twice in one statement is a duplicate, which has a rule of its own. */
  settings: Map<string, Setting>;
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
  listen(context) {
    let statements: Defaults[] = [];
    const scopesSeen = new Set<string>();
    /** How many nodes the root had when each subgraph first opened. */
    const nodesBefore = new Map<Agraph, number>();
    return {
      subgraph(subgraph) {
        if (!nodesBefore.has(subgraph)) nodesBefore.set(subgraph, subgraph.root.nodeList.size);
      },
      setting(setting, statement) {
        if (setting.place !== 'default') return;
        if (statements.at(-1)?.statement !== statement) {
          const scope = `${setting.kind} ${setting.scope.seq}`;
          statements.push({ statement, settings: new Map(), isFirst: !scopesSeen.has(scope) });
          scopesSeen.add(scope);
        }
        statements.at(-1)!.settings.set(setting.name, setting);
      },
      graph(origins) {
        const taken = new Set<Setting>();
        if (statements.length > 0) origins.eachInheritedDefault((setting) => taken.add(setting));
        for (const defaults of statements) {
          // An empty default only declares or resets the attribute.
          const unused = [...defaults.settings.values()].filter((it) => it.text !== '' && !taken.has(it));
          if (unused.length === 0) continue;
          context.report({
            ...complaintAbout(unused),
            ...adviceOn(context, origins, defaults, unused, nodesBefore.get(unused[0]!.scope) ?? 0),
          });
        }
        statements = [];
        scopesSeen.clear();
        nodesBefore.clear();
      },
    };
  },
};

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

function adviceOn(
  context: RuleContext,
  origins: Origins,
  { statement, settings, isFirst }: Defaults,
  unused: Setting[],
  nodesBefore: number,
): Advice {
  const { kind, scope } = unused[0]!;
  const plural = `${KIND_NAMES[kind]}s`;
  const pronoun = unused.length > 1 ? 'them' : 'it';
  const isWhole = unused.length === settings.size;
  const removed = (): Advice => (isWhole ? removal(context, statement, 'Remove the statement', false) : {});

  if (countIn(scope.root, kind) === 0) return { help: `remove ${pronoun}: the graph has no ${plural}`, ...removed() };
  const isReplaced = unused.every((setting) => origins.defaultIn(scope, kind, setting.name) !== setting);
  if (isReplaced) return { help: `remove ${pronoun}: a later default replaces ${pronoun}`, ...removed() };
  if (countIn(scope, kind) === 0) {
    return {
      help: `a default ends with its subgraph, which has no ${plural}; move it out, above the ${plural} it is for`,
    };
  }
  const rule = `a default applies only to the ${plural} that first appear after it`;
  if (kind === AGNODE && scope.nodeList.last()!.seq <= nodesBefore) {
    return { help: `${rule}, and these appear before the subgraph; move the subgraph up, or set it on each` };
  }
  const help = `${rule}; move it above them`;
  if (!isFirst || !isWhole) return { help };
  return { help, fix: unsafeFix('Move the statement up', movedToTop(context, statement.start)) };
}

function countIn(graph: Agraph, kind: ObjectKind): number {
  return kind === AGNODE ? graph.nodeList.size : graph.edgeList.size;
}

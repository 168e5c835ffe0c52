import type { Agraph } from '../../../../graph/graph.js';
import { AGNODE, KIND_NAMES, type ObjectKind } from '../../../../graph/kinds.js';
import { describe } from '../../../../graph/liveness.js';
import { isWithin } from '../../../../graph/membership.js';
import type { Agedge, Agnode } from '../../../../graph/objects.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting, SourceIndex, Statement } from '../../../../source/origins/index.js';
import { groupBy } from '../../../../text/grouping.js';
import { movedToTop, unsafeFix } from '../../../edits.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { hasAny } from '../../../values.js';
import { edgesAmong } from '../clusters/nesting.js';
import { isDeclared } from '../declarations.js';
import { wouldChange } from '../effects.js';
import { oncePerMessage } from '../../../recurring.js';
import { byStart, citeNames } from '../settings.js';
import { type LateListing, LateListings, missesAmong, setOnEach } from './late-listings.js';

const EDGE_OR_LIST = /[\w"]\s*-[->]\s*["\w[{]|\[\s*\w+\s*=/;

type Member = Agnode | Agedge;
type Advice = Pick<Finding, 'help' | 'fix'>;

/** The unused defaults of a statement `node [...]` or `edge [...]`. */
interface UnusedDefaults {
  statement: Statement;
  unused: Setting[];
  /** Whether the statement has no others, and is the first of its kind in its scope, so that it would pass none. */
  canMoveUp: boolean;
}

export const unusedDefault: Rule = {
  code: 'unused-default',
  level: 'warning',
  summary: 'A default that stands below the nodes or edges that it was meant for',
  reason:
    'A default applies to the nodes or edges that first appear after it, up to the closing brace of its graph or ' +
    'subgraph. So one that stands below them all changes nothing. One that was meant for nothing, such as an empty ' +
    'section of a palette, is a `leftover`.',
  example: {
    wrong: 'digraph { a -> b; node [shape=box] }',
    right: 'digraph { node [shape=box]; a -> b }',
    isDrawn: true,
  },
  listen(context) {
    const listings = new LateListings();
    return {
      setting: listings.setting,
      statement: listings.statement,
      graph(origins, syntax) {
        const listed = listings.take().filter(({ statement }) => statement.type === 'NodeStatement');
        const defaults = origins.settings.filter(({ place }) => place === 'default');
        if (defaults.every((setting) => isOnLastObject(origins, setting))) return;
        const taken = origins.inheritedDefaults();
        // An empty default only declares or resets the attribute.
        const isUnused = (setting: Setting): boolean =>
          setting.text !== '' && !taken.has(setting) && !context.isAllowed(setting);
        if (!defaults.some((setting) => isUnused(setting) && membersOf(origins.root, setting.kind).size > 0)) return;

        const index = context.indexed().indexAt(syntax.start);
        const misses = groupBy(missesAmong(origins, listed, isUnused), (miss) =>
          index.statementAt(miss.defaults[0]!.start),
        );
        const findings: Finding[] = [];
        for (const found of unusedByStatement(index, defaults, isUnused)) {
          const listedBelow = misses.get(found.statement);
          const advice = listedBelow ? adviceOnListed(context, listedBelow) : adviceOn(context, origins, index, found);
          if (advice) findings.push({ ...complaintAbout(found), ...advice });
        }
        for (const finding of findings) context.report(oncePerMessage(finding));
      },
    };
  },
};

/** Most defaults are, and that spares a walk over all objects. */
function isOnLastObject(origins: Origins, setting: Setting): boolean {
  const last = membersOf(setting.scope, setting.kind).last();
  return !!last && origins.settingOf(last, setting.name) === setting;
}

function unusedByStatement(
  index: SourceIndex,
  defaults: Setting[],
  isUnused: (setting: Setting) => boolean,
): UnusedDefaults[] {
  const found: UnusedDefaults[] = [];
  const scopesSeen = new Set<string>();
  for (const [statement, written] of groupBy(defaults, ({ start }) => index.statementAt(start))) {
    // The latest of each name counts: twice in one statement is a duplicate, which has a rule of its own.
    const settings = new Map(written.map((setting) => [setting.name, setting]));
    const unused = [...settings.values()].filter(isUnused).sort(byStart);
    const scope = `${statement.type} ${statement.block.graph.seq}`;
    const canMoveUp = unused.length === settings.size && !scopesSeen.has(scope);
    scopesSeen.add(scope);
    if (unused.length > 0) found.push({ statement, unused, canMoveUp });
  }
  return found;
}

function complaintAbout({ statement, unused }: UnusedDefaults): Finding {
  const { kind, start } = unused[0]!;
  const subject = unused.length > 1 ? 'these defaults' : 'this default';
  const message = `no ${KIND_NAMES[kind]} takes ${subject} for ${citeNames(unused)}`;
  return { message, start, end: unused.at(-1)!.nameEnd, alsoExplains: [statement] };
}

function adviceOnListed(context: RuleContext, misses: LateListing[]): Advice {
  const cause = `${howDefaultsApply('nodes')}, and ${describe(misses[0]!.node)} exists already`;
  return { help: `${cause}; move these lines up, or set it on each`, ...setOnEach(context, misses) };
}

/** Null if no object seems to be meant. */
function adviceOn(context: RuleContext, origins: Origins, index: SourceIndex, found: UnusedDefaults): Advice | null {
  const { statement, unused, canMoveUp } = found;
  const { kind, scope } = unused[0]!;
  const plural = `${KIND_NAMES[kind]}s`;
  const lasting = unused.filter((setting) => origins.defaultIn(scope, kind, setting.name) === setting);
  if (lasting.length === 0 || headsCommentedOutLines(context, statement)) return null;

  const members: Member[] = membersOf(scope, kind).toArray();
  if (members.length === 0) {
    if (!isMeantForOutsiders(scope, kind, lasting)) return null;
    return {
      help: `a default ends with its subgraph, which has no ${plural}; move it out, above the ${plural} it is for`,
    };
  }
  if (!isMeantForAny(origins, members, lasting)) return null;
  if (kind === AGNODE && index.creationOf(scope.nodeList.last()!) < index.blocksOf(scope)[0]!.syntax.start) {
    // Such a block styles edges between nodes that are described elsewhere.
    if (!isCluster(scope) && scope.nodeList.toArray().every((node) => isDeclared(index, node))) return null;
    const cause = `${howDefaultsApply(plural)}, and these appear before the subgraph`;
    return { help: `${cause}; move the subgraph up, or set it on each` };
  }
  const help = `${howDefaultsApply(plural)}; move it above them`;
  return canMoveUp ? { help, fix: unsafeFix('Move the statement up', movedToTop(context, statement.start)) } : { help };
}

/** Such a default is for the statements in the comments below it. */
function headsCommentedOutLines({ sourceText }: RuleContext, { block, end }: Statement): boolean {
  const next = block.statements.find((other) => other.start >= end && other.type !== 'node' && other.type !== 'edge');
  const comments = sourceText.commentsIn({ start: end, end: next?.start ?? block.syntax.end });
  return comments.some((comment) => EDGE_OR_LIST.test(sourceText.slice(comment)));
}

function howDefaultsApply(plural: string): string {
  return `a default applies only to the ${plural} that first appear after it`;
}

function isMeantForAny(origins: Origins, members: Member[], defaults: Setting[]): boolean {
  let isMissed = false;
  for (const setting of defaults) {
    for (const member of members) {
      const given = origins.settingOf(member, setting.name);
      const isDefault = given?.place === 'default';
      // The author has used such a default in the right place, so this one starts a section that is empty.
      if (isDefault && given.scope === setting.scope) return false;
      const isOutranked = given !== undefined && (!isDefault || isWithin(given.scope, setting.scope));
      isMissed ||= !isOutranked && wouldChange(member, setting);
    }
  }
  return isMissed;
}

/** As in `{ node [shape=box] } a`, and in `{ edge [color=red]; a; b } a -> b`. */
function isMeantForOutsiders(scope: Agraph, kind: ObjectKind, defaults: Setting[]): boolean {
  const { root, nodeList } = scope;
  if (nodeList.size === 0 && (scope.parent !== root || isCluster(scope))) return false;
  const outsiders: Member[] = nodeList.size === 0 ? membersOf(root, kind).toArray() : edgesAmong(scope);
  const names = defaults.map(({ name }) => name);
  if (outsiders.some((outsider) => hasAny(outsider, ...names))) return false;
  return outsiders.some((outsider) => defaults.some((setting) => wouldChange(outsider, setting)));
}

function membersOf(graph: Agraph, kind: ObjectKind): Agraph['nodeList' | 'edgeList'] {
  return kind === AGNODE ? graph.nodeList : graph.edgeList;
}

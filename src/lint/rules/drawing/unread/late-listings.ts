// Statements that stand below a default, but name a node that exists already and so does not take it.
import type { Agraph } from '../../../../graph/graph.js';
import { AGNODE } from '../../../../graph/kinds.js';
import { nodeNamed } from '../../../../graph/nodes.js';
import type { Agnode } from '../../../../graph/objects.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import type { AstNodeRef, AstStatement } from '../../../../syntax/ast.js';
import { valueOfId } from '../../../../syntax/quoting.js';
import { groupBy } from '../../../../text/grouping.js';
import { settingsAt, unsafeFix } from '../../../edits.js';
import type { Finding, RuleContext } from '../../../rule.js';
import { hasValueOf, wouldChange } from '../effects.js';

export interface LateListing {
  node: Agnode;
  ref: AstNodeRef;
  statement: AstStatement;
  /** Defaults of the statement's own graph or subgraph. */
  defaults: Setting[];
}

interface ScopeDefaults {
  byName: Map<string, Setting>;
  /** How many nodes there were at the latest of them. */
  nodeCount: number;
}

export class LateListings {
  private readonly scopes = new Map<Agraph, ScopeDefaults>();
  private listings: LateListing[] = [];

  readonly setting = (setting: Setting): void => {
    const { place, kind, scope, name } = setting;
    if (place !== 'default' || kind !== AGNODE) return;
    const byName = this.scopes.get(scope)?.byName ?? new Map<string, Setting>();
    this.scopes.set(scope, { byName: byName.set(name, setting), nodeCount: scope.state.nodeCount });
  };

  readonly statement = (statement: AstStatement, scope: Agraph): void => {
    const defaults = this.scopes.get(scope);
    if (!defaults || defaults.nodeCount === 0) return;
    for (const ref of nodesListedBy(statement, scope)) {
      const node = nodeNamed(scope.root, valueOfId(ref.id));
      if (!node || node.seq > defaults.nodeCount) continue;
      this.listings.push({ node, ref, statement, defaults: [...defaults.byName.values()] });
    }
  };

  /** Those of the graph that has just been read. */
  take(): LateListing[] {
    const { listings } = this;
    this.listings = [];
    this.scopes.clear();
    return listings;
  }
}

/** A cluster's nodes are often named only in its edges. */
function nodesListedBy(statement: AstStatement, scope: Agraph): AstNodeRef[] {
  if (statement.type === 'NodeStatement') return statement.nodes;
  if (statement.type !== 'EdgeStatement' || !isCluster(scope)) return [];
  return statement.ends.flatMap((end) => (end.type === 'Subgraph' ? [] : end.nodes));
}

/** The listings whose nodes would look different with the defaults that count, each with the defaults that it lacks. */
export function missesAmong(
  origins: Origins,
  listings: LateListing[],
  counts: (setting: Setting, node: Agnode) => boolean,
): LateListing[] {
  return listings.flatMap((listing) => {
    const { node } = listing;
    const defaults = listing.defaults.filter((setting) => lacks(origins, node, setting) && counts(setting, node));
    return defaults.some((setting) => wouldChange(node, setting)) ? { ...listing, defaults } : [];
  });
}

/** A value of the node's own would outrank the default anyway. */
function lacks(origins: Origins, node: Agnode, setting: Setting): boolean {
  const place = origins.settingOf(node, setting.name)?.place ?? 'default';
  return place === 'default' && setting.text !== '' && !hasValueOf(node, setting);
}

/** Writes the missed values where the nodes are listed. There is no fix for an edge, or for `a, b`, whose list would reach both. */
export function setOnEach(context: RuleContext, misses: LateListing[]): Pick<Finding, 'fix'> {
  if (misses.some(({ statement }) => statement.type !== 'NodeStatement' || statement.nodes.length > 1)) return {};
  const edits = [...groupBy(misses, ({ node }) => node).values()].flatMap(([first]) => {
    const values = new Map(first!.defaults.map(({ name, value }) => [name, value]));
    return settingsAt(context, first!.statement.start, values);
  });
  return { fix: unsafeFix('Set it on each node that misses it', edits) };
}

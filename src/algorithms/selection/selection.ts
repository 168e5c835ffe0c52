// What can be asked of `select`.
import type { Agraph } from '../../graph/graph.js';
import type { Agnode } from '../../graph/objects.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { cite, listed } from '../../text/display.js';
import type { Limits } from '../../text/limits.js';
import { typeName } from '../../text/type-name.js';

/**
 * One or several nodes, names or globs. A string is tried on names, and then on labels; an exact match wins. A cluster,
 * or a string that matches only clusters, stands for their nodes.
 */
export type NodePatterns = Agnode | Agraph | string | readonly (Agnode | Agraph | string)[];

/** The same for clusters. `db` also finds `cluster_db`. */
export type ClusterPatterns = Agraph | string | readonly (Agraph | string)[];

/** What {@link select} keeps. The steps are taken in this order, and an empty list counts as not given. */
export interface Selection extends Pick<Limits, 'maxEdges' | 'maxObjects'> {
  /** Makes a cluster for each first capture of a node's name or label. The other keys can name these clusters. */
  group?: string | RegExp | readonly (string | RegExp)[];
  /** Drops these nodes, so that no path passes through them. */
  exclude?: NodePatterns;
  /** Drops the nodes that fail a condition such as `shape=box` or `color!=gr*`, in the same way. */
  where?: string | readonly string[];
  /** Drops the edges that fail such a condition. */
  whereEdge?: string | readonly string[];
  /** Drops these nodes, and keeps each connection through them as a dashed edge. `maxEdges` and `maxObjects` apply. */
  hide?: NodePatterns;
  /** Keeps these nodes and all that they lead to. With `upstream` too, only the paths from here to there. */
  downstream?: NodePatterns;
  /** Keeps these nodes and all that lead to them. */
  upstream?: NodePatterns;
  /** Keeps these nodes, and all that is upstream or downstream of them. */
  around?: NodePatterns;
  /** The most edges that those three follow in a row. Default: no limit. */
  depth?: number;
  /** Of the paths that those three follow, keeps only the shortest. */
  shortest?: boolean;
  /** Keeps only the nodes of these clusters. */
  cluster?: ClusterPatterns;
  /** Turns each of these clusters into one node, and merges its edges. */
  collapse?: ClusterPatterns;
  /** Keeps only the nodes and edges that lie on a cycle. */
  cycles?: boolean;
  /** Drops each edge that a longer path, or an earlier parallel edge, implies. For directed graphs only. */
  reduce?: boolean;
  /** Throws a {@link DotError} if anything remains. Left uncaught, that ends a script with status 1. */
  exitCode?: boolean;
  /** Gets the warnings, and advice on a walk that leads nowhere. Default: the warnings go to `console.warn`. */
  onWarning?: (warning: Diagnostic) => void;
}

/** With `list`, {@link select} gives names in place of a graph. */
export interface ListSelection extends Selection {
  list: true;
}

const KEYS: readonly string[] = [
  'exclude',
  'downstream',
  'upstream',
  'around',
  'depth',
  'shortest',
  'where',
  'whereEdge',
  'hide',
  'group',
  'cluster',
  'collapse',
  'cycles',
  'reduce',
  'list',
  'exitCode',
  'maxEdges',
  'maxObjects',
  'onWarning',
] satisfies (keyof ListSelection)[];

/** A misspelt key would select the whole graph without a word. */
export function checkedSelection(selection: Selection): Selection {
  const type = typeName(selection);
  if (type !== 'object') throw new TypeError(`a selection must be an object such as { around: 'db' }, not ${type}`);
  const unknown = Object.keys(selection).find((key) => !KEYS.includes(key));
  if (unknown === undefined) return selection;
  throw new TypeError(`a selection has no key ${cite(unknown)}; its keys are ${listed([...KEYS], 'and')}`);
}

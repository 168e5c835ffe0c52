// The edges that stand for paths through hidden nodes.
import { valueNamed } from '../../../graph/attributes/index.js';
import { findEdge, obtainEdge } from '../../../graph/edges.js';
import type { Agraph } from '../../../graph/graph.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { sameValue, type Value } from '../../../text/value.js';
import { clearValue } from '../../clear-value.js';
import { drawnName, withoutExpansions } from '../../names.js';
import type { HiddenPath } from '../hidden-paths.js';

/** The colour tells them from the dashed edges that CMake and others draw. */
const LOOK = { style: 'dashed', color: 'gray50', class: 'derived' };
/** The defaults that say something about the graph's own edges, which need not hold for a path. */
const NOT_INHERITED = ['label', 'xlabel', 'headlabel', 'taillabel', 'headport', 'tailport', 'lhead', 'ltail', 'dir'];

/** What a node of the original has become. */
export interface Counterpart {
  node: Agnode;
  isCollapsed: boolean;
}

export function addDerivedEdges(
  root: Agraph,
  paths: Iterable<HiddenPath>,
  counterpartOf: (original: Agnode) => Counterpart,
): void {
  let previous: { path: HiddenPath; edge: Agedge } | undefined;
  for (const path of paths) {
    const tail = counterpartOf(path.tail);
    const head = counterpartOf(path.head);
    const isMerged = tail.isCollapsed || head.isCollapsed;
    if (isMerged && (tail.node === head.node || findEdge(root, tail.node, head.node, null))) continue;
    const edge = obtainEdge(root, tail.node, head.node, null);
    // The graph may forbid loops.
    if (!edge) continue;
    if (previous && looksAlike(previous.path, path)) {
      // A hub can give millions of edges, which share their values.
      edge.defaults = previous.edge.defaults;
      edge.values = previous.edge.values;
    } else {
      styleAsDerived(edge, path);
    }
    previous = { path, edge };
  }
}

function styleAsDerived(edge: Agedge, path: HiddenPath): void {
  for (const name of NOT_INHERITED) {
    if (valueNamed(edge, name)) clearValue(edge, name);
  }
  for (const [name, value] of Object.entries(LOOK)) edge.set(name, value);
  const direction = directionOf(path);
  if (direction !== undefined) edge.set('dir', direction);
  edge.set('tooltip', `through ${withoutExpansions(drawnName(firstHidden(path)))}`);
}

function looksAlike(a: HiddenPath, b: HiddenPath): boolean {
  return firstHidden(a) === firstHidden(b) && sameValue(directionOf(a), directionOf(b));
}

function firstHidden({ tail, firstEdge }: HiddenPath): Agnode {
  return firstEdge.tail === tail ? firstEdge.head : firstEdge.tail;
}

/** Where the arrows of a path are drawn backwards, as Doxygen's are, so is the one that stands for it. */
function directionOf({ firstEdge, lastEdge }: HiddenPath): Value | undefined {
  if (!firstEdge.root.desc.directed) return undefined;
  const direction = valueNamed(firstEdge, 'dir');
  return direction && sameValue(direction, valueNamed(lastEdge, 'dir')) ? direction : undefined;
}

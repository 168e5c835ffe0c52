// What the VF formats can hold, but the loaders of VFLib and vf3 refuse or misread. Nothing is lost, so even with
// `strict` these are warnings.
import { describe } from '../../graph/liveness.js';
import type { Agedge } from '../../graph/objects.js';
import { unlocated } from '../../text/diagnostic.js';
import { counted } from '../../text/display.js';
import type { Adjacency, FlatGraph } from '../common/flat-graph.js';
import { warn, type WarningOptions } from '../options.js';

/** Warns of loops and parallel edges. */
export function warnUnlessSimple(flat: FlatGraph, { outEdges, heads }: Adjacency): void {
  const loops: Agedge[] = [];
  const parallels: Agedge[] = [];
  // For each node, the last one that was seen to have an edge to it.
  const lastTailOf = new Int32Array(outEdges.length).fill(-1);
  outEdges.forEach((edges, tail) => {
    for (const index of edges) {
      const head = heads[index]!;
      if (head === tail) loops.push(flat.edges[index]!);
      if (lastTailOf[head] === tail) parallels.push(flat.edges[index]!);
      lastTailOf[head] = tail;
    }
  });

  const faults: string[] = [];
  if (loops.length > 0) faults.push(`${summary(loops, 'loop')}, which vf3 refuses`);
  if (parallels.length > 0) faults.push(`${summary(parallels, 'parallel edge')}, on which VFLib aborts`);
  if (faults.length === 0) return;
  const message = `the ${flat.format.name} output has ${faults.join(', and ')}`;
  warn(unlocated('unportable-output', 'warning', message, 'remove them if the file is for that program'), flat.options);
}

/** Counts some edges, of which there is at least one, and names the first. */
function summary(edges: Agedge[], noun: string): string {
  const first = describe(edges[0]!);
  const example = edges.length > 1 ? `the first is ${first}` : first;
  return `${counted(edges.length, noun)} (${example})`;
}

export function warnOfLabelledLayout(options: WarningOptions): void {
  const message =
    "every node has a numeric label, so the output is vf-labelled, which VFLib's BinaryGraphLoader would read as another graph";
  const help = 'choose vf-binary or vf-labelled with --to, or with the option format';
  warn(unlocated('unportable-output', 'warning', message, help), options);
}

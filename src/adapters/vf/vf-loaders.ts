// What the VF formats can hold, but the loaders of VFLib and vf3 refuse or misread. Nothing is lost, so even with
// `strict` these are warnings.
import { describe } from '../../graph/liveness.js';
import { unlocated } from '../../text/diagnostic.js';
import { counted } from '../../text/display.js';
import type { FlatGraph } from '../common/flat-graph.js';
import { warn, type WarningOptions } from '../options.js';

/** Warns of loops and parallel edges. `lists` and `heads` are those of {@link FlatGraph.outLists}. */
export function warnUnlessSimple(flat: FlatGraph, lists: number[][], heads: number[]): void {
  const loops: number[] = [];
  const parallels: number[] = [];
  const lastTailOf = new Int32Array(lists.length).fill(-1);
  lists.forEach((edges, tail) => {
    for (const edge of edges) {
      const head = heads[edge]!;
      if (head === tail) loops.push(edge);
      if (lastTailOf[head] === tail) parallels.push(edge);
      lastTailOf[head] = tail;
    }
  });

  const faults: string[] = [];
  const summary = (edges: number[], noun: string): string =>
    `${counted(edges.length, noun)} (${edges.length > 1 ? 'the first is ' : ''}${describe(flat.edges[edges[0]!]!)})`;
  if (loops.length > 0) faults.push(`${summary(loops, 'loop')}, which vf3 refuses`);
  if (parallels.length > 0) faults.push(`${summary(parallels, 'parallel edge')}, on which VFLib aborts`);
  if (faults.length === 0) return;
  const message = `the ${flat.capacity.name} output has ${faults.join(', and ')}`;
  warn(unlocated('unportable-output', 'warning', message, 'remove them if the file is for that program'), flat.options);
}

export function warnOfLabelledLayout(options: WarningOptions): void {
  const message =
    "every node has a numeric label, so the output is vf-labelled, which VFLib's BinaryGraphLoader would read as another graph";
  const help = 'choose vf-binary or vf-labelled with --to, or with the option format';
  warn(unlocated('unportable-output', 'warning', message, help), options);
}

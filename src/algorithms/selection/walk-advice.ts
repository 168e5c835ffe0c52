// Says why a walk led nowhere.
import type { Agnode } from '../../graph/objects.js';
import { counted } from '../../text/display.js';
import type { GraphNetwork } from '../network/network.js';
import type { Mismatch } from './patterns/patterns.js';
import { walk, type WalkResult, type Walks } from './walks.js';

const BACKWARDS = 'edges are followed from tail to head, whichever end has the arrow';

/** Null if the walk went somewhere, or the other direction would do no better. */
export function adviceOnWalk(
  network: GraphNetwork,
  isHidden: Uint8Array,
  walks: Walks,
  walked: WalkResult,
): Mismatch | null {
  const { downstream, upstream, around, depth, shortest } = walks;
  const starts = downstream ?? upstream;
  if (!starts || around || !network.isDirected) return null;
  const hasTwoEnds = downstream !== null && upstream !== null;
  const foundBy = ({ keepsNode }: WalkResult): Agnode[] =>
    network.nodes.filter((node, number) => keepsNode(number) && !isHidden[number] && (hasTwoEnds || !starts.has(node)));
  if (foundBy(walked).length > 0) return null;

  const turned = { downstream: upstream, upstream: downstream, around, depth, shortest };
  const { length } = foundBy(walk(network, isHidden, turned));
  if (length === 0) return null;
  if (hasTwoEnds) {
    return {
      message: 'the paths between these nodes run the other way',
      help: `swap --downstream and --upstream to keep ${counted(length, 'node')}; ${BACKWARDS}`,
    };
  }
  const [asked, other] = downstream ? ['downstream', 'upstream'] : ['upstream', 'downstream'];
  return {
    message: `the walk keeps only its start, since nothing is ${asked} of it`,
    help: `--${other} would keep ${counted(length, 'more node')}; ${BACKWARDS}`,
  };
}

import { graphsHolding } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { groupBy } from '../../text/grouping.js';
import { sameValue } from '../../text/value.js';
import { hasSameName, holds, leftOver, type ObjectPairing } from '../pairing.js';

/** Nearly all edges are in the same order on both sides. Those that share a tail with one that is not are looked up. */
export function pairEdgesInAnyOrder(pairing: ObjectPairing): void {
  const writtenEdges = pairing.writtenRoot.edgeList.toArray();
  const wantedEdges = pairing.wantedRoot.edgeList.toArray();
  const areAlike = (written: Agedge, wanted: Agedge | undefined): boolean =>
    pairing.wanted(written.tail) === wanted?.tail &&
    pairing.wanted(written.head) === wanted?.head &&
    hasSameName(written, wanted!);

  const doubtfulTails = new Set<Agnode>();
  let next = 0;
  for (const written of writtenEdges) {
    if (!areAlike(written, wantedEdges[next])) {
      if (!areAlike(written, wantedEdges[next + 1])) {
        doubtfulTails.add(pairing.wanted(written.tail)!);
        continue;
      }
      doubtfulTails.add(wantedEdges[next]!.tail);
      next++;
    }
    const wanted = wantedEdges[next]!;
    if (pairing.wanted(written.defaults.scope) !== wanted.defaults.scope) doubtfulTails.add(wanted.tail);
    pairing.pair(written, wanted);
    next++;
  }
  for (const { tail } of wantedEdges.slice(next)) doubtfulTails.add(tail);
  if (doubtfulTails.size > 0) pairEdgesByEnds(pairing, doubtfulTails);
}

/** Pairs the edges of some wanted tails anew. */
function pairEdgesByEnds(pairing: ObjectPairing, tails: Set<Agnode>): void {
  const writtenTails = new Set([...tails].map((tail) => pairing.written(tail)));
  const written = pairing.writtenRoot.edgeList.toArray().filter(({ tail }) => writtenTails.has(tail));
  const wanted = pairing.wantedRoot.edgeList.toArray().filter(({ tail }) => tails.has(tail));
  for (const edge of written) pairing.unpair(edge);
  const wantedByEnds = groupBy(wanted, ({ tail, head }) => `${tail.seq} ${head.seq}`);
  const writtenByEnds = groupBy(
    written,
    ({ tail, head }) => `${pairing.wanted(tail)!.seq} ${pairing.wanted(head)!.seq}`,
  );
  for (const [ends, parallel] of writtenByEnds) pairParallelEdges(pairing, parallel, wantedByEnds.get(ends) ?? []);
}

/** By their keys, then by their subgraphs, and then by their order. */
function pairParallelEdges(pairing: ObjectPairing, writtenEdges: Agedge[], wantedLeft: Agedge[]): void {
  const haveSameKey = (written: Agedge, wanted: Agedge): boolean => sameValue(written.nameValue, wanted.nameValue);
  const haveSameHolders = (written: Agedge, wanted: Agedge): boolean => {
    if (wantedLeft.length === 1) return true;
    const holders = graphsHolding(written.root, written);
    const areAsMany = holders.length === graphsHolding(wanted.root, wanted).length;
    return areAsMany && holders.every((holder) => holds(pairing.wantedScope(holder), wanted));
  };
  const rounds: ((written: Agedge, wanted: Agedge) => boolean)[] = [
    (written, wanted) => haveSameKey(written, wanted) && wanted.nameValue !== null,
    (written, wanted) => hasSameName(written, wanted) && haveSameHolders(written, wanted),
    hasSameName,
  ];
  for (const match of rounds) {
    for (const written of writtenEdges.filter((edge) => !pairing.wanted(edge))) {
      const index = wantedLeft.findIndex((wanted) => match(written, wanted));
      if (index >= 0) pairing.pair(written, wantedLeft.splice(index, 1)[0]!);
    }
  }
  const extra = writtenEdges.find((edge) => !pairing.wanted(edge));
  if (extra) throw leftOver(extra);
}

// Pairing where the order of the text need not be that of the program's graph, and `{ b c }` may be only spelling.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { hasNoEffect, subgraphNamed } from '../../graph/subgraphs.js';
import { isEdgeEnd } from '../../source/origins/index.js';
import { isAnonymous, leftOver, type ObjectPairing, pairNodes } from '../pairing.js';
import type { IndexedGraph } from '../pass.js';
import { pairEdgesInAnyOrder } from './edge-pairing.js';

/** Whether a written subgraph is a set of names at the end of an edge, as in `a -> { b c }`. */
function isSetOfNames({ source, sourceIndex }: IndexedGraph, written: Agraph): boolean {
  const block = sourceIndex.blocksOf(written)[0]!;
  const areNames = block.statements.every(({ type, end }) => type === 'NodeStatement' && source.text[end - 1] !== ']');
  return isEdgeEnd(block) && block.statements.length > 0 && areNames && hasNoEffect(written);
}

/** Takes the sets of names out of the source's pairing, unless the program has given one a meaning. */
export function setSpellingAside(text: IndexedGraph, pairing: ObjectPairing): void {
  for (const written of descendants(pairing.writtenRoot)) {
    const wanted = pairing.wanted(written);
    if (!isSetOfNames(text, written) || (wanted && !hasNoEffect(wanted))) continue;
    pairing.unpair(written);
    pairing.spelling.add(written);
    if (wanted) pairing.spelling.add(wanted);
  }
}

/** For a text that has nothing left to delete or rename. Some objects may still be missing from it. */
export function pairInAnyOrder(text: IndexedGraph, sourcePairing: ObjectPairing): ObjectPairing {
  const pairing = pairNodes(text.sourceIndex.root, sourcePairing.wantedRoot);
  for (const parent of descendants(pairing.writtenRoot)) {
    if (pairing.wanted(parent)) pairChildren({ text, sourcePairing, pairing }, parent);
  }
  pairEdgesInAnyOrder(pairing);
  return pairing;
}

interface Pairings {
  text: IndexedGraph;
  sourcePairing: ObjectPairing;
  pairing: ObjectPairing;
}

function pairChildren(pairings: Pairings, parent: Agraph): void {
  const { pairing } = pairings;
  const wantedParent = pairing.wanted(parent)!;
  const anonymous: Agraph[] = [];
  for (const written of parent.children.toArray()) {
    const namesake = written.nameValue === null ? null : subgraphNamed(wantedParent, written.nameValue);
    if (namesake) pairing.pair(written, namesake);
    else if (isAnonymous(written)) anonymous.push(written);
    else throw leftOver(written);
  }
  const wanted = wantedParent.children.toArray().filter(({ nameValue }) => nameValue === null);
  pairAnonymous(pairings, anonymous, wanted);
}

/** Anonymous subgraphs keep their order. A set of names is skipped, unless it is all that the other side has. */
function pairAnonymous({ text, sourcePairing, pairing }: Pairings, allWritten: Agraph[], allWanted: Agraph[]): void {
  const isSet = (graph: Agraph): boolean =>
    graph.root === pairing.wantedRoot ? sourcePairing.spelling.has(graph) : isSetOfNames(text, graph);
  const haveSameNodes = (written: Agraph | undefined, wanted: Agraph | undefined): boolean => {
    if (!written || written.nodeList.size !== wanted?.nodeList.size) return false;
    return written.nodeList.toArray().every((node) => wanted.nodeList.has(pairing.wanted(node)!));
  };
  // A block that has been written anew has a statement for each of them.
  const isCounterpart = (written: Agraph, i: number): boolean =>
    !isSet(written) && haveSameNodes(written, allWanted[i]);
  if (allWritten.length === allWanted.length && allWritten.every(isCounterpart)) {
    allWritten.forEach((written, i) => pairing.pair(written, allWanted[i]!));
    return;
  }

  // The next of each is the last.
  const writtenLeft = allWritten.toReversed();
  const wantedLeft = allWanted.toReversed();
  const nextOther = (graphs: Agraph[]): Agraph | undefined => graphs.findLast((graph) => !isSet(graph));
  const belongTogether = (written: Agraph, wanted: Agraph): boolean => {
    if (isSet(written) === isSet(wanted)) return !isSet(written);
    if (!haveSameNodes(written, wanted)) return false;
    if (isSet(wanted)) return !haveSameNodes(written, nextOther(wantedLeft));
    return sourcePairing.written(wanted) !== undefined && !haveSameNodes(nextOther(writtenLeft), wanted);
  };

  while (writtenLeft.length > 0) {
    const written = writtenLeft.at(-1)!;
    const wanted = wantedLeft.at(-1);
    if (wanted && belongTogether(written, wanted)) pairing.pair(writtenLeft.pop()!, wantedLeft.pop()!);
    else if (wanted && isSet(wanted)) pairing.spelling.add(wantedLeft.pop()!);
    else if (isSet(written)) pairing.spelling.add(writtenLeft.pop()!);
    else throw leftOver(written);
  }
  for (const wanted of wantedLeft.filter(isSet)) pairing.spelling.add(wanted);
}

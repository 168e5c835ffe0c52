// The transitive reduction of a directed network.
import { type Partition, strongComponents } from './connectivity.js';
import { reduceWithinComponents } from './cycle-reduction.js';
import { type AdjacencyLists, Network, NONE, type ProgressListener } from './network.js';

const WORD_BITS = 32;
/** The table of which node reaches which takes at most 64 MB. A larger one is worked out a band of columns at a time. */
const TABLE_WORDS = 2 ** 24;

/**
 * Marks with 1 the edges to keep: each node still reaches all that it did, and no further edge could go. Of parallel
 * edges the first stays, and so does a node's first loop.
 */
export function reduction(network: Network, onProgress?: ProgressListener, tableWords = TABLE_WORDS): Uint8Array {
  const { tails, heads } = network;
  const components = strongComponents(network);
  const { componentOf } = components;
  const isKept = new Uint8Array(tails.length);
  const looped = new Set<number>();
  const within: number[] = [];
  const between: number[] = [];
  for (const [edge, tail] of tails.entries()) {
    const head = heads[edge]!;
    if (tail !== head) {
      (componentOf[tail] === componentOf[head] ? within : between).push(edge);
    } else if (!looped.has(tail)) {
      looped.add(tail);
      isKept[edge] = 1;
    }
  }

  // Each of the two steps has a share of the progress by its number of edges.
  const shareOf = (before: number, count: number): ProgressListener | undefined =>
    onProgress && ((done, total) => onProgress(before + (count * done) / total, tails.length));
  for (const index of reduceWithinComponents(network.withEdges(within), components, shareOf(0, within.length))) {
    isKept[within[index]!] = 1;
  }
  const links = linksBetween(components, network.withEdges(between));
  const isImplied = impliedLinks(links, tableWords, shareOf(within.length, between.length));
  for (const [index, edge] of links.edges.entries()) {
    if (!isImplied[index]) isKept[between[edge]!] = 1;
  }
  return isKept;
}

/** The edges as links from component to component. Those of each component are sorted by their targets. */
function linksBetween({ count, componentOf }: Partition, network: Network): AdjacencyLists {
  const tails = network.tails.map((node) => componentOf[node]!);
  const heads = network.heads.map((node) => componentOf[node]!);
  const condensed = new Network(count, tails, heads, true);
  const byHead = condensed.links('upstream').edges;
  const links = condensed.withEdges(byHead).links('downstream');
  return { ...links, edges: links.edges.map((index) => byHead[index]!) };
}

/**
 * Marks each link whose target an earlier link of the same node leads to as well. Every link must lead to a higher
 * number, and those of a node must be sorted by target: an indirect path then starts with an earlier link.
 */
function impliedLinks(
  { size, starts, targets }: AdjacencyLists,
  tableWords: number,
  onProgress?: ProgressListener,
): Uint8Array {
  const isImplied = new Uint8Array(targets.length);
  if (targets.length === 0) return isImplied;
  const rowWords = Math.min(Math.ceil(size / WORD_BITS), Math.ceil(tableWords / size));
  const bandWidth = rowWords * WORD_BITS;
  /** A row for each node, with a bit for each node of the band that it reaches. */
  const table = new Int32Array(size * rowWords);
  /** For each node, the first word of its row that is not zero, or `NONE`. Rows of a sparse graph are mostly empty. */
  const firstWords = new Int32Array(size);

  const fillRow = (node: number, first: number, end: number): void => {
    const row = node * rowWords;
    if (firstWords[node] !== NONE) table.fill(0, row, row + rowWords);
    let firstWord = rowWords;
    for (let index = starts[node]!; index < starts[node + 1]! && targets[index]! < end; index++) {
      if (isImplied[index]) continue;
      const target = targets[index]!;
      if (target >= first) {
        const word = Math.floor((target - first) / WORD_BITS);
        const bit = 1 << (target % WORD_BITS);
        if (table[row + word]! & bit) {
          isImplied[index] = 1;
          continue;
        }
        table[row + word]! |= bit;
        firstWord = Math.min(firstWord, word);
      }
      if (firstWords[target] === NONE) continue;
      firstWord = Math.min(firstWord, firstWords[target]!);
      const targetRow = target * rowWords;
      for (let word = firstWords[target]!; word < rowWords; word++) table[row + word]! |= table[targetRow + word]!;
    }
    firstWords[node] = firstWord < rowWords ? firstWord : NONE;
  };

  firstWords.fill(NONE);
  for (let first = 0; first < size; first += bandWidth) {
    const end = Math.min(size, first + bandWidth);
    for (let node = end - 1; node >= 0; node--) fillRow(node, first, end);
    // A band's work grows with the nodes before it.
    onProgress?.(end ** 2, size ** 2);
  }
  return isImplied;
}

// The two binary formats have no header, so a file is identified by the layout that consumes it exactly.
// grammar/vf-binary.ebnf has both.
import { type Diagnostic, inFile, type Problem, unlocated } from '../../text/diagnostic.js';
import { counted } from '../../text/display.js';
import { DotError, refusal } from '../../text/dot-error.js';
import { outOfRange } from '../common/numbered-graph-builder.js';
import { warn, type WarningOptions } from '../options.js';

export type BinaryFormat = 'vf-binary' | 'vf-labelled';

/** Every number is a word of two bytes, the low one first. */
export const WORD_SIZE = 2;

interface Fault {
  offset: number;
  message: string;
}

/** How many graphs the bytes are in one layout, or why they are none. */
type Fit = { graphs: number; fault: null } | { graphs: 0; fault: Fault };

/** What lies past the end of `bytes` counts as 0. */
export function wordAt(bytes: Uint8Array, offset: number): number {
  const low = bytes[offset] ?? 0;
  const high = bytes[offset + 1] ?? 0;
  return low | (high << 8);
}

export function fitOf(bytes: Uint8Array, format: BinaryFormat): Fit {
  const endOfFirst = endOfGraph(bytes, 0, format);
  if (typeof endOfFirst !== 'number') return { graphs: 0, fault: endOfFirst };
  let graphs = 1;
  let offset = endOfFirst;
  while (offset < bytes.length) {
    // Padding with zeros is not taken for graphs without nodes.
    const isPadding = wordAt(bytes, offset) === 0;
    const end = isPadding ? null : endOfGraph(bytes, offset, format);
    if (typeof end !== 'number') {
      const extra = counted(bytes.length - offset, 'more byte');
      return {
        graphs: 0,
        fault: { offset, message: `expected the end of the file, not ${extra}${oddLengthNote(bytes)}` },
      };
    }
    offset = end;
    graphs++;
  }
  return { graphs, fault: null };
}

function oddLengthNote(bytes: Uint8Array): string {
  return bytes.length % WORD_SIZE === 0 ? '' : '; its length is odd, but it is made of 16-bit words';
}

/** The offset after the graph that starts at `start`, or what is wrong with it. */
function endOfGraph(bytes: Uint8Array, start: number, format: BinaryFormat): number | Fault {
  const end = bytes.length - (bytes.length % WORD_SIZE);
  const cutShort = (expected: string): Fault => ({
    offset: end,
    message: `expected ${expected}, but the file ends${oddLengthNote(bytes)}`,
  });
  if (start >= end) return cutShort('the number of nodes');
  const nodeCount = wordAt(bytes, start);
  const labelSize = format === 'vf-labelled' ? WORD_SIZE : 0;
  const startOfLabels = start + WORD_SIZE;
  let at = startOfLabels + nodeCount * labelSize;
  if (at > end) return cutShort(`the label of node ${(end - startOfLabels) / WORD_SIZE}, of ${nodeCount} nodes`);
  for (let node = 0; node < nodeCount; node++) {
    if (at >= end) return cutShort(`the number of edges that leave node ${node}, of ${nodeCount} nodes`);
    const degree = wordAt(bytes, at);
    at += WORD_SIZE;
    for (let edge = 0; edge < degree; edge++) {
      if (at + labelSize >= end) return cutShort(`edge ${edge + 1} of the ${degree} that leave node ${node}`);
      const head = wordAt(bytes, at);
      if (head >= nodeCount) {
        const message = `expected the head of an edge from node ${node}, but ${outOfRange(head, nodeCount)}`;
        return { offset: at, message };
      }
      at += WORD_SIZE + labelSize;
    }
  }
  return at;
}

/** The layout that fits, or null. Throws where both fit alike. */
export function layoutOf(bytes: Uint8Array, options: WarningOptions): BinaryFormat | null {
  const plainGraphs = fitOf(bytes, 'vf-binary').graphs;
  const labelledGraphs = fitOf(bytes, 'vf-labelled').graphs;
  if (labelledGraphs === 0) return plainGraphs > 0 ? 'vf-binary' : null;
  if (plainGraphs === 0) return 'vf-labelled';
  // Without nodes, the two layouts are the same.
  if (bytes.length === WORD_SIZE) return 'vf-binary';
  const help = 'say which with --from, or with the option format';
  const isOnePlainGraph = plainGraphs === 1;
  const isOneLabelledGraph = labelledGraphs === 1;
  if (isOnePlainGraph === isOneLabelledGraph) {
    throw refusal('invalid-format', 'this file is valid both as vf-binary and as vf-labelled', help, options.file);
  }
  // One graph is far likelier than several that were appended.
  const layout = isOnePlainGraph ? 'vf-binary' : 'vf-labelled';
  const message = `this file is read as one graph in ${layout}, but is also valid as several in the other binary format`;
  warn(unlocated('invalid-format', 'warning', message, help), options);
  return layout;
}

/** For a file that fits neither: the layout whose first error comes later. */
export function likelierLayout(bytes: Uint8Array): BinaryFormat {
  const reach = (format: BinaryFormat): number => fitOf(bytes, format).fault?.offset ?? Infinity;
  return reach('vf-labelled') > reach('vf-binary') ? 'vf-labelled' : 'vf-binary';
}

export function errorAtByte(offset: number, problem: Omit<Problem, 'start' | 'end'>, file?: string): DotError {
  const place = { start: offset, end: offset, column: offset + 1, endColumn: offset + 1 };
  const message = `at byte ${offset}: ${problem.message}`;
  const diagnostic: Diagnostic = { ...unlocated(problem.code, 'error', message, problem.help), ...place };
  return new DotError([inFile(diagnostic, file)]);
}

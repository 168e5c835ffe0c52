// The two binary formats have no header, so a file is told by the layout that consumes it exactly.
// grammar/vf-binary.ebnf has both.
import { type Diagnostic, inFile, type Problem, unlocated } from '../../text/diagnostic.js';
import { counted } from '../../text/display.js';
import { DotError, refusal } from '../../text/dot-error.js';
import { outOfRange } from '../common/numbered-graph-builder.js';
import { warn, type WarningOptions } from '../options.js';

export type BinaryFormat = 'vf-binary' | 'vf-labelled';

interface Fault {
  offset: number;
  message: string;
}

/** How many graphs the bytes are in one layout, or why they are none. */
type Fit = { graphs: number; fault: null } | { graphs: 0; fault: Fault };

export function wordAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset]! | (bytes[offset + 1]! << 8);
}

export function fitOf(bytes: Uint8Array, format: BinaryFormat): Fit {
  const first = endOfGraph(bytes, 0, format);
  if (typeof first !== 'number') return { graphs: 0, fault: first };
  let graphs = 1;
  for (let end: number | Fault = first; end < bytes.length; graphs++) {
    const offset: number = end;
    // Padding with zeros is not taken for graphs without nodes.
    end = wordAt(bytes, offset) === 0 ? Infinity : endOfGraph(bytes, offset, format);
    if (typeof end === 'number' && end <= bytes.length) continue;
    const extra = counted(bytes.length - offset, 'more byte');
    return { graphs: 0, fault: { offset, message: `expected the end of the file, not ${extra}${oddness(bytes)}` } };
  }
  return { graphs, fault: null };
}

function oddness(bytes: Uint8Array): string {
  return bytes.length % 2 === 0 ? '' : '; its length is odd, but it is made of 16-bit words';
}

function endOfGraph(bytes: Uint8Array, start: number, format: BinaryFormat): number | Fault {
  const end = bytes.length - (bytes.length % 2);
  const cutShort = (expected: string): Fault => ({
    offset: end,
    message: `expected ${expected}, but the file ends${oddness(bytes)}`,
  });
  if (start >= end) return cutShort('the number of nodes');
  const nodeCount = wordAt(bytes, start);
  const labelSize = format === 'vf-labelled' ? 2 : 0;
  let at = start + 2 + nodeCount * labelSize;
  if (at > end) return cutShort(`the label of node ${(end - start - 2) / 2}, of ${nodeCount} nodes`);
  for (let node = 0; node < nodeCount; node++) {
    if (at >= end) return cutShort(`the number of edges that leave node ${node}, of ${nodeCount} nodes`);
    const degree = wordAt(bytes, at);
    at += 2;
    for (let edge = 0; edge < degree; edge++, at += 2 + labelSize) {
      if (at + labelSize >= end) return cutShort(`edge ${edge + 1} of the ${degree} that leave node ${node}`);
      const head = wordAt(bytes, at);
      if (head < nodeCount) continue;
      return {
        offset: at,
        message: `expected the head of an edge from node ${node}, but ${outOfRange(head, nodeCount)}`,
      };
    }
  }
  return at;
}

/** The layout that fits, or null. Throws where both fit alike. */
export function layoutOf(bytes: Uint8Array, options: WarningOptions): BinaryFormat | null {
  const [plain, labelled] = [fitOf(bytes, 'vf-binary').graphs, fitOf(bytes, 'vf-labelled').graphs];
  if (plain === 0 || labelled === 0) return plain > 0 ? 'vf-binary' : labelled > 0 ? 'vf-labelled' : null;
  // Without nodes, the two layouts are the same.
  if (bytes.length === 2) return 'vf-binary';
  const help = 'say which with --from, or with the option format';
  if ((plain === 1) === (labelled === 1)) {
    throw refusal('invalid-format', 'this file is valid both as vf-binary and as vf-labelled', help, options.file);
  }
  // One graph is far likelier than several that were appended.
  const layout = plain === 1 ? 'vf-binary' : 'vf-labelled';
  const message = `this file is read as one graph in ${layout}, but is also valid as several in the other binary format`;
  warn(unlocated('invalid-format', 'warning', message, help), options);
  return layout;
}

/** For a file that fits neither: the layout that it follows for longer, or more nearly ends with. */
export function likelierLayout(bytes: Uint8Array): BinaryFormat {
  const reach = (format: BinaryFormat): number => fitOf(bytes, format).fault?.offset ?? Infinity;
  return reach('vf-labelled') > reach('vf-binary') ? 'vf-labelled' : 'vf-binary';
}

export function errorAtByte(
  offset: number,
  problem: Pick<Problem, 'code' | 'message' | 'help'>,
  file?: string,
): DotError {
  const place = { start: offset, end: offset, column: offset + 1, endColumn: offset + 1 };
  const message = `at byte ${offset}: ${problem.message}`;
  const diagnostic: Diagnostic = { ...unlocated(problem.code, 'error', message, problem.help), ...place };
  return new DotError([inFile(diagnostic, file)]);
}

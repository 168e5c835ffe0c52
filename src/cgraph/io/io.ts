import { lower } from '../../reader/read.js';
import { encodingOf, streamDot } from '../../writer/write.js';
import type { Agdisc, Agiodisc } from '../../graph/disciplines/disciplines.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Report } from '../../syntax/report.js';
import { decodeDot, type DotSource, reportFor } from '../../syntax/source.js';
import { DotError } from '../../text/dot-error.js';
import type { Limits } from '../../text/limits.js';
import { checkedCount } from '../support/arguments.js';
import { ChannelReader } from './channel-reader.js';
import { AgIoDisc, type Channel, memoryChannel, textChannels } from './channels.js';
import { agerrorf, reportDiagnostics } from '../errors.js';
import { agclose, agopen } from '../graphs.js';

/** A discipline that can read from a channel of its own type. */
export type Agreaddisc<Chan> = Agdisc<Chan> & { io: Pick<Required<Agiodisc<Chan>>, 'fread'> };

const readers = new WeakMap<object, ChannelReader>();
/** For channels that are numbers or strings, such as file descriptors. An entry goes when its channel ends. */
const primitiveReaders = new Map<unknown, ChannelReader>();

// What agsetfile and agreadline have asked of the next read.
let nextFile: string | null | undefined;
let nextLine: number | undefined;

/** Sets the file name for errors in the channel that is read next, and starts its lines at 1. */
export function agsetfile(name: string | null): void {
  nextFile = name;
  nextLine = 1;
}

/** Sets the line number for errors in the channel that is read next. */
export function agreadline(line: number): void {
  nextLine = checkedCount(line, 'a line number');
}

/**
 * Reads the channel's next graph, and returns as soon as its closing brace has arrived. Returns null at the end of
 * the channel, and after reporting an error through `agerr`.
 */
export function agread(channel: Channel, disc?: Agdisc<Channel> | null, limits?: Limits): Agraph | null;
export function agread<Chan>(channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export function agread(channel: unknown, disc?: Agdisc | null, limits: Limits = {}): Agraph | null {
  const next = nextSource(channel, disc?.io, limits);
  if (!next) return null;
  const [graph] = lower(next.source, next.report, (name, kind) => agopen(name, kind, disc));
  if (next.settle()) return graph ?? null;
  if (graph) agclose(graph);
  return null;
}

/** Like `agread`, but merges the graph into `g` and returns `g`. After a syntax error, `g` is as it was. */
export function agconcat(
  g: Agraph | null,
  channel: Channel,
  disc?: Agdisc<Channel> | null,
  limits?: Limits,
): Agraph | null;
export function agconcat<Chan>(g: Agraph | null, channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export function agconcat(g: Agraph | null, channel: unknown, disc?: Agdisc | null, limits: Limits = {}): Agraph | null {
  if (g === null) return agread(channel as Channel, disc, limits);
  const next = nextSource(channel, disc?.io ?? assertLive(g, AGRAPH).state.disc.io, limits);
  if (!next) return null;
  // A trial on a graph of its own finds the errors before `g` changes or a callback fires.
  const found = lower(next.source, next.report).length > 0;
  if (!next.settle() || !found) return null;
  const options = { maxNesting: limits.maxNesting, maxNodes: Infinity, maxEdges: Infinity, maxObjects: Infinity };
  const report = reportFor(next.source, options, next.report.origin);
  lower(next.source, report, () => assertLive(g, AGRAPH));
  if (report.failed) next.announce(report);
  return report.failed ? null : g;
}

/** Reads the first graph of a text, as `agread` does. */
export function agmemread(text: string | Uint8Array, limits?: Limits): Agraph | null {
  return agread(memoryChannel(text), null, limits);
}

/** Merges the first graph of a text into `g`, as `agconcat` does. */
export function agmemconcat(g: Agraph | null, text: string | Uint8Array, limits?: Limits): Agraph | null {
  return agconcat(g, memoryChannel(text), { io: AgIoDisc }, limits);
}

/**
 * Writes canonical DOT through the graph's I/O discipline, or to a {@link Channel} if it has none.
 * Returns 0, or -1 after reporting through `agerr` why it failed.
 */
export function agwrite(g: Agraph, channel: unknown): number {
  const { io } = assertLive(g, AGRAPH).state.disc;
  const writer: Agiodisc = io?.putstr ? io : AgIoDisc;
  const encoding = encodingOf(g);
  const check = (result: number | undefined, method: string): void => {
    if (result !== undefined && result < 0) throw new Error(`the I/O discipline's ${method} failed`);
  };
  try {
    streamDot(g, (piece) => check(writer.putstr!(channel, piece, encoding), 'putstr'));
    check((io?.flush ? io : writer).flush?.(channel), 'flush');
    return 0;
  } catch (error) {
    reportFailure(error, 'write');
    return -1;
  }
}

interface NextSource {
  source: DotSource;
  report: Report;
  /** Passes on the report's diagnostics once it is complete, and returns whether there was no error. */
  settle(): boolean;
  /** Passes on the diagnostics of any parse of the source. */
  announce(report: Report): void;
}

function nextSource(channel: unknown, io: Agiodisc | null | undefined, limits: Limits): NextSource | null {
  const reader = readerOf(channel);
  const fill = (buffer: Uint8Array): number => {
    const count = (io?.fread ? io : (AgIoDisc as Agiodisc)).fread!(channel, buffer, buffer.length);
    if (!(count >= 0 && count <= buffer.length)) throw new Error(`the I/O discipline's fread returned ${count}`);
    if (count === 0) primitiveReaders.delete(channel);
    return count;
  };
  try {
    const options = { ...limits, file: reader.origin.file };
    const bytes = reader.nextGraph(fill, options);
    const isText = reader.isTranscoded || textChannels.has(channel as object);
    const source = decodeDot(isText ? new TextDecoder().decode(bytes) : bytes, options);
    const report = reportFor(source, options, reader.origin);
    const { lineSoFar } = reader;
    const announce = (parse: Report): void => {
      const diagnostics = parse.diagnostics().map((diagnostic) => lineSoFar.place(diagnostic, source.text));
      reportDiagnostics(diagnostics, lineSoFar.tail + source.text);
    };
    const settle = (): boolean => {
      reader.origin = report.originAfter();
      reader.lineSoFar = lineSoFar.after(source.text);
      announce(report);
      return !report.failed;
    };
    return { source, report, settle, announce };
  } catch (error) {
    reportFailure(error, 'read');
    return null;
  }
}

function readerOf(channel: unknown): ChannelReader {
  if (channel === null || channel === undefined) throw new TypeError(`expected a channel, not ${String(channel)}`);
  const known = typeof channel === 'object' ? readers : (primitiveReaders as WeakMap<object, ChannelReader>);
  let reader = known.get(channel);
  if (!reader) {
    known.set(channel, (reader = new ChannelReader()));
    const { name } = channel as Channel;
    if (typeof name === 'string') reader.origin.file = name;
  }
  if (nextFile !== undefined) reader.origin.file = nextFile ?? undefined;
  reader.origin.line = nextLine ?? reader.origin.line;
  nextFile = nextLine = undefined;
  return reader;
}

/** A channel fails by throwing. A `TypeError` is the program's own mistake, and is not swallowed. */
function reportFailure(error: unknown, verb: 'read' | 'write'): void {
  if (error instanceof TypeError) throw error;
  if (error instanceof DotError) reportDiagnostics(error.diagnostics, error.source);
  else agerrorf('cannot %s the graph: %s\n', verb, error instanceof Error ? error.message : error);
}

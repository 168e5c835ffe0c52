import { lower } from '../../reader/read.js';
import { encodingOf, streamDot } from '../../writer/write.js';
import type { Agdisc, Agiodisc } from '../../graph/disciplines/disciplines.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import { reportFor } from '../../syntax/source.js';
import type { Limits } from '../../text/limits.js';
import { checkedCount } from '../support/arguments.js';
import { AgIoDisc, type Channel, memoryChannel } from './channels.js';
import { concatArguments } from './concat-arguments.js';
import { reportFailure } from './failures.js';
import { nextOrigin, nextSource } from './sources.js';
import { agclose, agopen } from '../graphs.js';

/** A discipline that can read from a channel of its own type. */
export type Agreaddisc<Chan> = Agdisc<Chan> & {
  io: Pick<Required<Agiodisc<Chan>>, 'fread'> | Pick<Required<Agiodisc<Chan>>, 'afread'>;
};

/** Sets the file name for errors in the channel that is read next, and starts its lines at 1. */
export function agsetfile(name: string | null): void {
  nextOrigin.file = name;
  nextOrigin.line = 1;
}

/** Sets the line number for errors in the channel that is read next. */
export function agreadline(line: number): void {
  nextOrigin.line = checkedCount(line, 'a line number');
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
  next.finish();
  if (!next.report.failed) return graph ?? null;
  if (graph) agclose(graph);
  return null;
}

/**
 * Like `agread`, but merges the graph into `g` and returns `g`. After a syntax error, `g` is as it was. A file name
 * for the errors may come before the channel.
 */
export function agconcat(
  g: Agraph | null,
  file: string | null,
  channel: Channel,
  disc?: Agdisc<Channel> | null,
  limits?: Limits,
): Agraph | null;
export function agconcat<Chan>(
  g: Agraph | null,
  file: string | null,
  channel: Chan,
  disc: Agreaddisc<Chan>,
  limits?: Limits,
): Agraph | null;
export function agconcat(
  g: Agraph | null,
  channel: Channel,
  disc?: Agdisc<Channel> | null,
  limits?: Limits,
): Agraph | null;
export function agconcat<Chan>(g: Agraph | null, channel: Chan, disc: Agreaddisc<Chan>, limits?: Limits): Agraph | null;
export function agconcat(g: Agraph | null, ...rest: unknown[]): Agraph | null {
  const { file, channel, disc, limits } = concatArguments(rest);
  if (file !== null) nextOrigin.file = file;
  if (g === null) return agread(channel as Channel, disc, limits);
  const next = nextSource(channel, disc?.io ?? assertLive(g, AGRAPH).state.disc.io, limits);
  if (!next) return null;
  // A trial on a graph of its own finds the errors before `g` changes or a callback fires.
  const found = lower(next.source, next.report).length > 0;
  next.finish();
  if (next.report.failed || !found) return null;
  // The limits count what the text adds, and the trial has checked that.
  const options = { maxNesting: limits.maxNesting, maxNodes: Infinity, maxEdges: Infinity, maxObjects: Infinity };
  const report = reportFor(next.source, options, next.report.origin);
  lower(next.source, report, () => assertLive(g, AGRAPH));
  if (!report.failed) return g;
  next.announce(report);
  return null;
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
  const flusher = io?.flush ? io : writer;
  try {
    streamDot(g, (piece) => checkWritten(writer.putstr?.(channel, piece, encoding), 'putstr'));
    checkWritten(flusher.flush?.(channel), 'flush');
    return 0;
  } catch (error) {
    reportFailure(error, 'write');
    return -1;
  }
}

function checkWritten(result: number | undefined, method: string): void {
  if (result !== undefined && result < 0) throw new Error(`the I/O discipline's ${method} failed`);
}

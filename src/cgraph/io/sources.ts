// Takes the text of one graph after another from a channel, and keeps track of where in the channel each one is.
import type { Agiodisc } from '../../graph/disciplines/disciplines.js';
import type { Report } from '../../syntax/report.js';
import { decodeDot, type DotSource, reportFor } from '../../syntax/source.js';
import type { Limits } from '../../text/limits.js';
import { reportDiagnostics } from '../errors.js';
import { ChannelReader, type Fill } from './channel-reader.js';
import { type Channel, readWith, textChannels } from './channels.js';
import { reportFailure } from './failures.js';

const objectReaders = new WeakMap<object, ChannelReader>();
/** For channels that are numbers or strings, such as file descriptors. An entry goes when its channel ends. */
const primitiveReaders = new Map<unknown, ChannelReader>();

/** What `agsetfile` and `agreadline` have asked of the next read. A null file takes the name away. */
export const nextOrigin: { file: string | null | undefined; line: number | undefined } = {
  file: undefined,
  line: undefined,
};

/** The text of a channel's next graph. */
export interface NextSource {
  source: DotSource;
  /** For the first parse of the source. */
  report: Report;
  /** Call it after that parse. It moves the channel's position past the source, and passes the diagnostics on. */
  finish(): void;
  /** Passes the diagnostics of any parse of the source on to `agerr`. */
  announce(report: Report): void;
}

/** Null after a failure of the channel, which it reports. */
export function nextSource(channel: unknown, io: Agiodisc | null | undefined, limits: Limits): NextSource | null {
  const reader = readerOf(channel);
  applyNextOrigin(reader);
  try {
    const options = { ...limits, file: reader.origin.file };
    const bytes = reader.nextGraph(fillFrom(channel, io), options);
    const isText = reader.isTranscoded || textChannels.has(channel as object);
    const source = decodeDot(isText ? new TextDecoder().decode(bytes) : bytes, options);
    const report = reportFor(source, options, reader.origin);
    const { lineSoFar } = reader;
    const announce = (parse: Report): void => {
      const diagnostics = parse.diagnostics().map((diagnostic) => lineSoFar.place(diagnostic, source.text));
      reportDiagnostics(diagnostics, lineSoFar.tail + source.text);
    };
    const finish = (): void => {
      reader.origin = report.originAfter();
      reader.lineSoFar = lineSoFar.after(source.text);
      announce(report);
    };
    return { source, report, finish, announce };
  } catch (error) {
    reportFailure(error, 'read');
    return null;
  }
}

function fillFrom(channel: unknown, io: Agiodisc | null | undefined): Fill {
  return (buffer) => {
    const count = readWith(io, channel, buffer);
    const isValid = count >= 0 && count <= buffer.length;
    if (!isValid) throw new Error(`the I/O discipline's fread returned ${count}`);
    if (count === 0) primitiveReaders.delete(channel);
    return count;
  };
}

function readerOf(channel: unknown): ChannelReader {
  if (channel === null || channel === undefined) throw new TypeError(`expected a channel, not ${String(channel)}`);
  const known = typeof channel === 'object' ? objectReaders.get(channel) : primitiveReaders.get(channel);
  if (known) return known;
  const reader = new ChannelReader();
  if (typeof channel === 'object') objectReaders.set(channel, reader);
  else primitiveReaders.set(channel, reader);
  const { name } = channel as Channel;
  if (typeof name === 'string') reader.origin.file = name;
  return reader;
}

function applyNextOrigin({ origin }: ChannelReader): void {
  if (nextOrigin.file !== undefined) origin.file = nextOrigin.file ?? undefined;
  if (nextOrigin.line !== undefined) origin.line = nextOrigin.line;
  nextOrigin.file = undefined;
  nextOrigin.line = undefined;
}

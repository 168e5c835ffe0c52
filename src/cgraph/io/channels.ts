import type { Agiodisc } from '../../graph/disciplines/disciplines.js';
import { decodeUtf8OrLegacy } from '../../text/decode.js';
import { concatBytes, encode } from '../../text/encoding.js';

/** What `agread` and `agwrite` take in place of a `FILE *`. A method reports failure by throwing. */
export interface Channel {
  /** The file name that errors carry, unless `agsetfile` has set one. */
  readonly name?: string;
  /** Waits for input, puts some in `buffer` and returns how many bytes that was: 0 at the end. */
  read?(buffer: Uint8Array): number;
  write?(bytes: Uint8Array): void;
  flush?(): void;
}

/** A channel in memory: what is written to it can be read from it. */
export interface MemoryChannel extends Channel {
  read(buffer: Uint8Array): number;
  write(bytes: Uint8Array): void;
  /** All that it was given and all that was written, whether or not it has been read. */
  bytes(): Uint8Array;
  /** The same, decoded as UTF-8 or else as Windows-1252. */
  text(): string;
}

/** Channels that were made from a string, whose text no `charset` attribute may reinterpret. */
export const textChannels: WeakSet<object> = new WeakSet();

/**
 * Opens a channel in memory, to read `content` from or to write to.
 * @example
 * const g = agread(memoryChannel('graph { a -- b }'));
 * const output = memoryChannel();
 * if (g) agwrite(g, output);
 * output.text(); // 'graph {\n  a -- b;\n}\n'
 */
export function memoryChannel(content: string | Uint8Array = new Uint8Array()): MemoryChannel {
  const pieces = [typeof content === 'string' ? encode(content, 'utf-8') : content];
  let pieceAt = 0;
  let offset = 0;
  const channel: MemoryChannel = {
    read(buffer) {
      while (offset === pieces[pieceAt]!.length && pieceAt + 1 < pieces.length) {
        pieceAt++;
        offset = 0;
      }
      const chunk = pieces[pieceAt]!.subarray(offset, offset + buffer.length);
      buffer.set(chunk);
      offset += chunk.length;
      return chunk.length;
    },
    write(bytes) {
      // A copy, since the caller may use its buffer again.
      pieces.push(new Uint8Array(bytes));
    },
    bytes: () => concatBytes(pieces),
    text: () => decodeUtf8OrLegacy(concatBytes(pieces)).text,
  };
  if (typeof content === 'string' && content !== '') textChannels.add(channel);
  return channel;
}

function throwMissingMethod(verb: string): never {
  throw new TypeError(`the channel has no ${verb} method, and no I/O discipline stands in for it`);
}

function readChannel(channel: Channel, buffer: Uint8Array, size: number): number {
  if (!channel.read) throwMissingMethod('read');
  return channel.read(buffer.subarray(0, size));
}

/** Reads with the discipline's `fread` or `afread`. One that is built from `AgIoDisc` has both, and its own wins. */
export function readWith(io: Agiodisc | null | undefined, channel: unknown, buffer: Uint8Array): number {
  if (io?.fread && io.fread !== readChannel) return io.fread(channel, buffer, buffer.length);
  if (io?.afread) return io.afread(channel, buffer, buffer.length);
  return AgIoDisc.fread(channel as Channel, buffer, buffer.length);
}

/** The I/O discipline that is used when none is given. It works on a {@link Channel}. */
export const AgIoDisc: Required<Agiodisc<Channel>> = {
  fread: readChannel,
  afread: readChannel,
  putstr(channel, text, encoding) {
    if (!channel.write) throwMissingMethod('write');
    channel.write(encode(text, encoding));
    return 0;
  },
  flush(channel) {
    channel.flush?.();
    return 0;
  },
};

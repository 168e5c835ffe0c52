import { Framer } from '../../syntax/framer.js';
import type { Origin } from '../../syntax/report.js';
import { concatBytes, encode, sniffEncoding } from '../../text/encoding.js';
import { checkInputSize, type Limits } from '../../text/limits.js';
import { LineSoFar } from './line-so-far.js';

const CHUNK_SIZE = 65_536;
/** This many bytes tell the encoding, and no graph is shorter. */
const SNIFFED_BYTES = 4;
const NO_BYTES = new Uint8Array();

/** Puts the channel's next bytes in `buffer`, and returns how many: 0 at the end. */
export type Fill = (buffer: Uint8Array) => number;

/** What has been read from one channel and not yet used. Each channel has its own, so they do not interfere. */
export class ChannelReader {
  origin: Origin = { line: 1, file: undefined };
  lineSoFar: LineSoFar = new LineSoFar();
  private readonly framer = new Framer();
  private pending: Uint8Array = NO_BYTES;
  /** Undefined until the first bytes have shown whether the stream is UTF-16. */
  private utf16: InstanceType<typeof TextDecoder> | null | undefined;

  /** Whether the bytes that it returns are known to be UTF-8. */
  get isTranscoded(): boolean {
    return Boolean(this.utf16);
  }

  /** The bytes up to the next graph's closing brace, or else to the end of the channel. */
  nextGraph(fill: Fill, limits: Limits): Uint8Array {
    const pieces: Uint8Array[] = [];
    let scratch: Uint8Array | undefined;
    let size = 0;
    for (;;) {
      const end = this.framer.scan(this.pending);
      const isComplete = end >= 0;
      const piece = isComplete ? this.pending.subarray(0, end) : this.pending;
      this.pending = this.pending.subarray(piece.length);
      pieces.push(piece);
      size += piece.length;
      checkInputSize(size, limits);
      if (isComplete) break;
      scratch ??= new Uint8Array(CHUNK_SIZE);
      const chunk = this.readChunk(fill, scratch);
      if (!chunk) break;
      this.pending = chunk;
    }
    return concatBytes(pieces);
  }

  /** Null at the end. UTF-16 comes out as UTF-8. */
  private readChunk(fill: Fill, buffer: Uint8Array): Uint8Array | null {
    let chunk = readOnce(fill, buffer);
    if (chunk.length === 0) return null;
    if (this.utf16 === undefined) {
      while (chunk.length < SNIFFED_BYTES) {
        const more = readOnce(fill, buffer);
        if (more.length === 0) break;
        chunk = concatBytes([chunk, more]);
      }
      const { encoding } = sniffEncoding(chunk);
      this.utf16 = encoding === 'utf-8' ? null : new TextDecoder(encoding);
    }
    return this.utf16 ? encode(this.utf16.decode(chunk, { stream: true }), 'utf-8') : chunk;
  }
}

function readOnce(fill: Fill, buffer: Uint8Array): Uint8Array {
  const count = fill(buffer);
  return buffer.slice(0, count);
}

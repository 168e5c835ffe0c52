import { Framer } from '../../syntax/framer.js';
import type { Origin } from '../../syntax/report.js';
import { concatBytes, encode, sniffEncoding } from '../../text/encoding.js';
import { checkInputSize, type Limits } from '../../text/limits.js';
import { LineSoFar } from './line-so-far.js';

const CHUNK_SIZE = 65_536;
const NO_BYTES = new Uint8Array();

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
  nextGraph(fill: (buffer: Uint8Array) => number, limits: Limits): Uint8Array {
    const pieces: Uint8Array[] = [];
    let scratch: Uint8Array | undefined;
    for (let size = 0; ;) {
      const end = this.framer.scan(this.pending);
      const piece = end < 0 ? this.pending : this.pending.subarray(0, end);
      this.pending = this.pending.subarray(piece.length);
      pieces.push(piece);
      checkInputSize((size += piece.length), limits);
      const chunk = end < 0 ? this.readChunk(fill, (scratch ??= new Uint8Array(CHUNK_SIZE))) : null;
      if (!chunk) return concatBytes(pieces);
      this.pending = chunk;
    }
  }

  /** Null at the end. UTF-16 comes out as UTF-8. */
  private readChunk(fill: (buffer: Uint8Array) => number, buffer: Uint8Array): Uint8Array | null {
    let chunk: Uint8Array = buffer.slice(0, fill(buffer));
    if (chunk.length === 0) return null;
    if (this.utf16 === undefined) {
      // Four bytes tell the encoding, and no graph is shorter.
      for (let count; chunk.length < 4 && (count = fill(buffer)) > 0;) {
        chunk = concatBytes([chunk, buffer.slice(0, count)]);
      }
      const { encoding } = sniffEncoding(chunk);
      this.utf16 = encoding === 'utf-8' ? null : new TextDecoder(encoding);
    }
    return this.utf16 ? encode(this.utf16.decode(chunk, { stream: true }), 'utf-8') : chunk;
  }
}

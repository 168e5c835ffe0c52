type State = 'code' | 'slash' | 'line-comment' | 'block-comment' | 'block-star' | 'quoted' | 'escape' | 'html';

const LINE_FEED = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const STAR = 0x2a;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const BACKSLASH = 0x5c;
const OPEN = 0x7b;
const CLOSE = 0x7d;

/**
 * Finds where a graph ends in a stream of bytes, without waiting for what comes after it. It knows just enough of
 * DOT to tell a brace from one in a string or a comment.
 */
export class Framer {
  private state: State = 'code';
  private braces = 0;
  private angles = 0;

  /** Scans the next bytes. Returns how many of them belong to the graph if it ends among them, else -1. */
  scan(bytes: Uint8Array): number {
    for (let at = 0; at < bytes.length; at++) {
      this.state = this.step(bytes[at]!);
      if (bytes[at] === CLOSE && this.state === 'code' && this.braces <= 0) {
        this.braces = 0;
        return at + 1;
      }
    }
    return -1;
  }

  private step(byte: number): State {
    switch (this.state) {
      case 'code':
        return this.stepInCode(byte);
      case 'slash':
        return byte === SLASH ? 'line-comment' : byte === STAR ? 'block-comment' : this.stepInCode(byte);
      case 'line-comment':
        return byte === LINE_FEED ? 'code' : 'line-comment';
      case 'block-comment':
      case 'block-star':
        if (this.state === 'block-star' && byte === SLASH) return 'code';
        return byte === STAR ? 'block-star' : 'block-comment';
      case 'quoted':
        return byte === QUOTE ? 'code' : byte === BACKSLASH ? 'escape' : 'quoted';
      case 'escape':
        return 'quoted';
      case 'html':
        this.angles += byte === LESS ? 1 : byte === GREATER ? -1 : 0;
        return this.angles === 0 ? 'code' : 'html';
    }
  }

  private stepInCode(byte: number): State {
    if (byte === OPEN) this.braces++;
    else if (byte === CLOSE) this.braces--;
    else if (byte === QUOTE) return 'quoted';
    else if (byte === HASH) return 'line-comment';
    else if (byte === SLASH) return 'slash';
    else if (byte === LESS) this.angles = 1;
    return byte === LESS ? 'html' : 'code';
  }
}

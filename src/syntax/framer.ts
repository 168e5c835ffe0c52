import * as C from './characters.js';

type State = 'code' | 'slash' | 'line-comment' | 'block-comment' | 'block-star' | 'quoted' | 'escape' | 'html';

/**
 * Finds where a graph ends in a stream of bytes, without waiting for what comes after it. It knows just enough of
 * DOT to tell a brace from one in a string or a comment.
 */
export class Framer {
  private state: State = 'code';
  /** How many `{` are open, and how many `<` in the current HTML string. */
  private braces = 0;
  private angles = 0;

  /** Scans the next bytes. Returns how many of them belong to the graph if it ends among them, else -1. */
  scan(bytes: Uint8Array): number {
    for (let at = 0; at < bytes.length; at++) {
      this.state = this.step(bytes[at]!);
      if (bytes[at] === C.CLOSE_BRACE && this.state === 'code' && this.braces <= 0) {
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
        if (byte === C.SLASH) return 'line-comment';
        return byte === C.STAR ? 'block-comment' : this.stepInCode(byte);
      case 'line-comment':
        return byte === C.LINE_FEED ? 'code' : 'line-comment';
      case 'block-comment':
      case 'block-star':
        if (this.state === 'block-star' && byte === C.SLASH) return 'code';
        return byte === C.STAR ? 'block-star' : 'block-comment';
      case 'quoted':
        if (byte === C.QUOTE) return 'code';
        return byte === C.BACKSLASH ? 'escape' : 'quoted';
      case 'escape':
        return 'quoted';
      case 'html':
        if (byte === C.LESS) this.angles++;
        if (byte === C.GREATER) this.angles--;
        return this.angles === 0 ? 'code' : 'html';
    }
  }

  private stepInCode(byte: number): State {
    switch (byte) {
      case C.OPEN_BRACE:
        this.braces++;
        return 'code';
      case C.CLOSE_BRACE:
        this.braces--;
        return 'code';
      case C.QUOTE:
        return 'quoted';
      case C.HASH:
        return 'line-comment';
      case C.SLASH:
        return 'slash';
      case C.LESS:
        this.angles = 1;
        return 'html';
      default:
        return 'code';
    }
  }
}

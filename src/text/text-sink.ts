const PIECE_LENGTH = 1 << 16;

export const INDENT = '  ';

/** Gathers many small strings and hands them on in large pieces. */
export class TextSink {
  private buffer = '';
  private indent = '';

  constructor(private readonly emit: (piece: string) => void) {}

  write(text: string): void {
    this.buffer += text;
    if (this.buffer.length >= PIECE_LENGTH) this.flush();
  }

  line(text: string): void {
    this.write(`${this.indent}${text}\n`);
  }

  /** Writes a line, and indents those after it until `close`. */
  open(text: string): void {
    this.line(text);
    this.indent += INDENT;
  }

  close(text: string): void {
    this.indent = this.indent.slice(INDENT.length);
    this.line(text);
  }

  flush(): void {
    const piece = this.buffer;
    this.buffer = '';
    if (piece) this.emit(piece);
  }
}

/** Runs a streaming writer and returns all that it wrote. */
export function collectText(produce: (emit: (piece: string) => void) => void): string {
  const pieces: string[] = [];
  produce((piece) => {
    // Reading a character flattens the piece, which frees the many small strings that it was made of.
    if (piece.charCodeAt(0) >= 0) pieces.push(piece);
  });
  return pieces.join('');
}

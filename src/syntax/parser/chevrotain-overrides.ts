import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import type { TokenStream } from '../lexer/token-stream.js';

/**
 * Every override of a method that chevrotain calls from its own insides. Chevrotain expects all tokens in one array;
 * these make it read a {@link TokenStream} instead, so that a large file's tokens never exist at once.
 *
 * An upgrade may rename any of them without a compiler error, so test/syntax/chevrotain-overrides.test.ts checks that
 * chevrotain calls each. Chevrotain only looks at the stream and cannot advance it: a rule must take its tokens with
 * the `CONSUME` of `StreamParser`, never with `CONSUME1` or its like.
 */
export abstract class ChevrotainOverrides extends EmbeddedActionsParser {
  protected stream!: TokenStream;

  /** The next token, or at distance 0 the last one. An LL(1) parser asks for no other. */
  protected override LA(distance: number): IToken {
    return distance === 1 ? this.stream.peek() : this.stream.previous;
  }

  /** The next token, for the lookahead functions. */
  protected override LA_FAST(): IToken {
    return this.stream.peek();
  }

  /** The position in the input. Chevrotain ends a repetition when it does not grow. */
  protected exportLexerState(): number {
    return this.stream.consumed;
  }

  /** Chevrotain would keep every exception, and copy the list on each use. The report has the errors. */
  protected SAVE_ERROR(error: Error): Error {
    return error;
  }
}

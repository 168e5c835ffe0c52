import { displayWidth } from '../text/display.js';

/** A character of three bytes in UTF-8, or a numeric entity, which may stand for one. */
const CANDIDATE = /[\u0800-\uffff]|&#(\d{4,5}|x[\da-fA-F]{4});/gu;
const LAST_OF_THREE_BYTES = 0xffff;

/** Unicode has assigned nothing in these planes. */
const FIRST_STAND_IN = 0x50000;
const STAND_IN = /[\u{50000}-\u{dffff}]/gu;
/** It has no width. After the stand-in for an entity, it makes Graphviz write the quotes that the entity will need. */
const DELETE = '\x7f';

/**
 * The built-in Graphviz has no fonts, and takes each byte of a character outside ASCII to be as wide as a space, which is
 * a quarter of an em. A Chinese, Japanese or Korean character has three bytes and is one em wide. So Graphviz gets a
 * character of four bytes in its place, and the output gets the real one back.
 */
export class WideCharacters {
  private readonly standIns = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private readonly isOff: boolean;

  constructor(dot: string) {
    this.isOff = dot.search(STAND_IN) >= 0 || dot.includes(DELETE);
  }

  replace(text: string): string {
    if (this.isOff) return text;
    return text.replace(CANDIDATE, (written, number: string | undefined) => {
      // With a 0 before it, `x41` is a hexadecimal number to JavaScript too.
      const code = number === undefined ? written.codePointAt(0)! : Number(`0${number}`);
      const isWide = code <= LAST_OF_THREE_BYTES && displayWidth(String.fromCodePoint(code)) === 2;
      if (!isWide) return written;
      return this.standInFor(written) + (number === undefined ? '' : DELETE);
    });
  }

  restore(text: string): string {
    if (this.isOff) return text;
    return text.replaceAll(DELETE, '').replace(STAND_IN, (standIn) => this.originals.get(standIn) ?? standIn);
  }

  private standInFor(written: string): string {
    const standIn = this.standIns.get(written) ?? String.fromCodePoint(FIRST_STAND_IN + this.standIns.size);
    this.standIns.set(written, standIn);
    this.originals.set(standIn, written);
    return standIn;
  }
}

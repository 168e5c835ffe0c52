// The built-in Graphviz has no fonts. It takes each byte of a character outside ASCII to be as wide as a space, and
// measures a font that it does not know as Times. So it gets stand-ins that it measures better, and the output gets
// the originals back.
import { displayWidth } from '../text/display.js';
import { monospacedCharactersOf, UNKNOWN_MONOSPACE_FONT } from './monospace.js';

/** A character outside ASCII, or a numeric entity, which may stand for one. */
const CANDIDATE = /\P{ASCII}|&#(\d{3,7}|x[\da-fA-F]{2,6});/gu;
/** In common fonts these are about three quarters of an em wide. */
const BROAD_LETTER = /(?![ΙІЇЈ])(?=\p{Lu})[\p{Script=Cyrillic}\p{Script=Greek}]|[жмфшщыю]/u;
const LAST_OF_THREE_BYTES = 0xffff;

/** Where stand-ins come from, by their length in UTF-8. No named entity stands for any of these. */
const RANGES = {
  2: { first: 0x500, last: 0x7ff },
  3: { first: 0xe000, last: 0xf8ff },
  4: { first: 0x50000, last: 0xdfffd },
};
type ByteLength = keyof typeof RANGES;

/** It has no width. After a stand-in, it makes Graphviz write the quotes that the original will need. */
const DELETE = '\x7f';
/** Graphviz looks only at the letters of a font's name, so with any number this is Courier to it. */
const COURIER = 'cour__';
const STAND_IN = new RegExp(String.raw`\P{ASCII}|${COURIER}\d+__`, 'gu');

export class StandIns {
  private readonly standIns = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private readonly next = { 2: RANGES[2].first, 3: RANGES[3].first, 4: RANGES[4].first };
  /** The code points that the text itself has. */
  private readonly taken = new Set<number>();
  private readonly monospaced: ReadonlySet<string>;
  private readonly isOff: boolean;

  constructor(dot: string) {
    for (const [written, number] of dot.matchAll(CANDIDATE)) this.taken.add(codeOf(written, number));
    this.monospaced = this.taken.size > 0 ? monospacedCharactersOf(dot) : new Set();
    this.isOff = dot.includes(DELETE) || dot.includes(COURIER);
  }

  replace(text: string): string {
    if (this.isOff) return text;
    return text
      .replace(UNKNOWN_MONOSPACE_FONT, (_, before: string, font: string) => before + this.forFont(font))
      .replace(CANDIDATE, (written, number: string | undefined) => this.forCharacter(written, number));
  }

  restore(text: string): string {
    if (this.isOff) return text;
    return text.replaceAll(DELETE, '').replace(STAND_IN, (standIn) => this.originals.get(standIn) ?? standIn);
  }

  private forFont(font: string): string {
    const standIn = this.standIns.get(font) ?? this.remember(font, `${COURIER}${this.standIns.size}__`);
    return font.includes(' ') ? standIn + DELETE : standIn;
  }

  private forCharacter(written: string, number: string | undefined): string {
    const standIn = this.standIns.get(written) ?? this.newStandIn(written, codeOf(written, number));
    if (standIn === undefined) return written;
    return number === undefined ? standIn : standIn + DELETE;
  }

  /** Undefined if the character needs none, or none is left. */
  private newStandIn(written: string, code: number): string | undefined {
    const length = code <= LAST_OF_THREE_BYTES ? this.byteLengthFor(String.fromCodePoint(code)) : undefined;
    if (length === undefined) return undefined;
    while (this.taken.has(this.next[length])) this.next[length]++;
    if (this.next[length] > RANGES[length].last) return undefined;
    const standIn = String.fromCodePoint(this.next[length]);
    this.next[length]++;
    return this.remember(written, standIn);
  }

  /** A space is about a quarter of an em wide, or over half in a monospace font. A CJK character is one em wide. */
  private byteLengthFor(character: string): ByteLength | undefined {
    const isMonospaced = this.monospaced.has(character);
    if (displayWidth(character) === 2) return isMonospaced ? 2 : 4;
    return BROAD_LETTER.test(character) && !isMonospaced ? 3 : undefined;
  }

  private remember(original: string, standIn: string): string {
    this.standIns.set(original, standIn);
    this.originals.set(standIn, original);
    return standIn;
  }
}

function codeOf(written: string, number: string | undefined): number {
  // With a 0 before it, `x41` is a hexadecimal number to JavaScript too.
  return number === undefined ? written.codePointAt(0)! : Number(`0${number}`);
}

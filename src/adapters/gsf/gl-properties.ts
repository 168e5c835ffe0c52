// How CPP-GL spells a property, in GSF and in its listings.
import type { Column } from '../common/flat-graph.js';
import type { Codec } from '../options.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/**
 * What fills the gaps in a column of numbers, or '' for any other column.
 * C++ cannot read a number in quotes, so such a column must stay bare, and a bare property cannot be empty.
 */
export function fillerOfNumbers(column: NonNullable<Column>, codec: Codec<unknown> | undefined): string {
  const tokens = codec?.tokens ?? 1;
  const isNumeric = (text: string): boolean => {
    const words = text.split(' ');
    return words.length === tokens && words.every((word) => NUMBER.test(word));
  };
  const texts = column.map((value) => String(value ?? '')).filter((text) => text !== '');
  if (texts.length === 0 || !texts.every(isNumeric)) return '';
  return Array<string>(tokens).fill('1').join(' ');
}

/** A column of numbers, or of a codec's tokens, is written bare; any other as C++'s `std::quoted` does. */
export function spellColumn(column: Column, codec: Codec<unknown> | undefined): string[] | null {
  if (!column) return null;
  const texts = column.map((value) => String(value ?? ''));
  const bare = codec?.tokens === undefined ? NUMBER : patternOfWords(codec.tokens);
  return texts.every((text) => bare.test(text)) ? texts : texts.map(quoted);
}

/** Matches `count` words without quotes, with one space between each two. */
function patternOfWords(count: number): RegExp {
  const word = '[^\\s"]+';
  return new RegExp(`^${word}(?: ${word}){${count - 1}}$`);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

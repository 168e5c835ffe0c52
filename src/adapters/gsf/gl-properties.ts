// How CPP-GL spells a property, in GSF and in its listings.
import type { Column } from '../common/flat-graph.js';
import type { Codec } from '../options.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** C++ cannot read a number in quotes, so a column of numbers must stay bare, and can have no gap. */
export function fillerOfNumbers(column: NonNullable<Column>, codec: Codec<unknown> | undefined): string {
  const tokens = codec?.tokens ?? 1;
  const isNumeric = (text: string): boolean => {
    const words = text.split(' ');
    return words.length === tokens && words.every((word) => NUMBER.test(word));
  };
  const texts = column.map((value) => String(value ?? '')).filter((text) => text !== '');
  return texts.length > 0 && texts.every(isNumeric) ? Array<string>(tokens).fill('1').join(' ') : '';
}

/** A column of numbers, or of a codec's tokens, is written bare; any other as C++'s `std::quoted` does. */
export function spellColumn(column: Column, codec: Codec<unknown> | undefined): string[] | null {
  if (!column) return null;
  const texts = column.map((value) => String(value ?? ''));
  const tokens = codec?.tokens;
  const bare = tokens === undefined ? NUMBER : new RegExp(`^[^\\s"]+(?: [^\\s"]+){${tokens - 1}}$`);
  return texts.every((text) => bare.test(text)) ? texts : texts.map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`);
}

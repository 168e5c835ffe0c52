import { Framer } from '../syntax/framer.js';
import { concatBytes, encode } from '../text/encoding.js';

/**
 * Cuts DOT off after its first graph, and ends that with these attributes, whose values need no quotes. There they
 * outrank the graph's own, which Graphviz's options do not, and every line keeps its number.
 */
export function firstGraphWith(dot: Uint8Array, attributes: Record<string, string | undefined>): Uint8Array {
  const end = new Framer().scan(dot);
  if (end < 0) return dot;
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const statements = given.map(([name, value]) => ` ${name}=${value}`).join('');
  return concatBytes([dot.subarray(0, end - 1), encode(`${statements}}\n`, 'utf-8')]);
}

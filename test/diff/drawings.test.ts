import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { read } from '../support/graphs.js';
import { seeded } from '../support/programs.js';
import { respellings } from './respellings.js';

/** The IDs that Graphviz makes up for clusters count every pair of braces, and are not drawn. */
async function drawing(text: string) {
  const { output } = (await instance()).render(text, { format: 'svg' });
  return output?.replace(/(%|clust)\d+/g, '$1');
}

/** Graphviz crashes on some clusters that overlap, and then there is nothing to compare. */
const drawingIfAny = (text: string) => drawing(text).catch(() => undefined);

test('where diff finds no change even in order, Graphviz draws the same', { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(respellings, async ([before, after]) => {
    fc.pre(before !== after && diff(read(before), read(after), { order: true }).length === 0);
    const [old, current] = [await drawingIfAny(before), await drawingIfAny(after)];
    fc.pre(old !== undefined && current !== undefined);
    expect(current).toBe(old);
  });
  await fc.assert(property, seeded(25));
});

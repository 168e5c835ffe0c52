import { describe, expect, test } from 'vitest';
import { SortedList } from '../../../src/graph/collections/sorted-list.js';

/** Enough for several chunks. */
const COUNT = 2000;
const ASCENDING = Array.from({ length: COUNT }, (_, i) => i * 2);

function listOf(items: number[]) {
  const list = new SortedList<number>((a, b) => a - b);
  for (const item of items) list.add(item);
  return list;
}

describe.each([
  ['ascending', ASCENDING],
  ['descending', ASCENDING.toReversed()],
  ['scattered', ASCENDING.map((_, i) => ASCENDING[(i * 773) % COUNT])],
])('a list filled in %s order', (_, items) => {
  test('is sorted', () => {
    expect(listOf(items).toArray()).toEqual(ASCENDING);
  });

  test('is scanned forwards', () => {
    expect([...listOf(items).values()]).toEqual(ASCENDING);
  });

  test('is scanned backwards', () => {
    const list = listOf(items);
    expect(list.last()).toBe(ASCENDING.at(-1));
    expect(ASCENDING.map((item) => list.before(item))).toEqual([null, ...ASCENDING.slice(0, -1)]);
  });

  test('finds the neighbours of items that it lacks', () => {
    const list = listOf(items);
    expect(ASCENDING.map((item) => list.after(item - 1))).toEqual(ASCENDING);
    expect(ASCENDING.map((item) => list.before(item + 1))).toEqual(ASCENDING);
  });

  test('closes the gap where whole chunks are deleted', () => {
    const list = listOf(items);
    for (const item of ASCENDING.slice(1, -1)) list.delete(item);
    expect([...list.values()]).toEqual([0, ASCENDING.at(-1)]);
    expect(list.size).toBe(2);
  });
});

test('an item is held once', () => {
  const list = listOf([1, 2]);
  expect(list.add(2)).toBe(false);
  expect(list.size).toBe(2);
});

test('deleting an item that is not there changes nothing', () => {
  const list = listOf([1, 3]);
  expect(list.delete(2)).toBe(false);
  expect(list.toArray()).toEqual([1, 3]);
});

import { expect, test } from 'vitest';
import { StringArena } from '../../../src/graph/collections/string-arena.js';

test('each text is at its own place, and no other text is', () => {
  const texts = ['', 'web', 'wet', 'web2', 'w\u0165b', '\ud800', 'x'.repeat(3), 'x'.repeat(2 ** 16 + 3)];
  const arena = new StringArena();
  const places = texts.map((text) => arena.add(text));
  const found = places.map((place) => texts.filter((text) => arena.isAt(place, text)));
  expect(found).toEqual(texts.map((text) => [text]));
});

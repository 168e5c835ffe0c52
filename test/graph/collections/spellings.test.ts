import { expect, test } from 'vitest';
import { Spellings } from '../../../src/graph/collections/spellings.js';

test('each text is at its own place, and no other text is', () => {
  const texts = ['', 'web', 'wet', 'web2', 'w\u0165b', '\ud800', 'x'.repeat(3), 'x'.repeat(2 ** 16 + 3)];
  const spellings = new Spellings();
  const places = texts.map((text) => spellings.add(text));
  const found = places.map((place) => texts.filter((text) => spellings.isAt(place, text)));
  expect(found).toEqual(texts.map((text) => [text]));
});

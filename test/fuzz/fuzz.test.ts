import { expect, test } from 'vitest';
import { fuzz } from './fuzzer.mjs';

test('a mutated corpus file gives a graph or diagnostics', () => {
  const { valid, failures } = fuzz(1, 3000);
  expect(failures).toEqual([]);
  expect(valid).toBeGreaterThan(100);
});

import { expect, test, vi } from 'vitest';
import { writeDot } from '../../../src/dot/write.js';
import { findings } from '../../support/rules.js';

vi.mock('../../../src/dot/write.js', { spy: true });

test('is quiet on a graph that survives', () => {
  expect(findings('round-trip', 'a [label=""]; node [x=1]; subgraph s { b -> a [key=k] }')).toEqual([]);
});

test('fires, and says what differs, if the writer loses something', () => {
  vi.mocked(writeDot).mockReturnValueOnce('digraph { a }');
  expect(findings('round-trip', 'a [label=""]')).toMatchObject([
    { message: expect.stringContaining("'label' of node 'a'") },
  ]);
});

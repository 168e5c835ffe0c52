import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstDifference } from '../../src/graph/compare.js';
import * as ag from '../../src/index.js';
import { calls, changed, kinds } from '../support/built-graphs.js';
import { read, snapshot } from '../support/graphs.js';
import { programs, seeded } from '../support/programs.js';

function expectRoundTrip(graph: ag.Agraph) {
  const written = ag.writeDot(graph);
  const again = read(written);
  expect(snapshot(again), written).toEqual(snapshot(graph));
  expect(ag.writeDot(again)).toBe(written);
  return { written, again };
}

describe('writing and reading gives the same graph', () => {
  test('for generated programs, without a stand-in name', () => {
    fc.assert(
      fc.property(programs, (text) => {
        const graph = read(text);
        const { written, again } = expectRoundTrip(graph);
        expect(firstDifference(graph, again)).toBeNull();
        if (!ag.agisstrict(graph)) expect(written).not.toContain('%');
      }),
      seeded(600),
    );
  });

  test('for graphs built by random calls with arbitrary strings', () => {
    fc.assert(
      fc.property(kinds, calls, (desc, list) => {
        expectRoundTrip(changed(ag.agopen('G', desc), list));
      }),
      seeded(800),
    );
  });
});

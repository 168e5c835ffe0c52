import { expect, test } from 'vitest';
import { SizeGuard } from '../../src/reader/size-guard.js';
import { Report, StopParsing } from '../../src/syntax/report.js';

/** Enough unfinished operands to make the guard look ahead. */
const MANY = 600_000;

/** Tells a guard how far the reading has come, and gives the text from where it refuses, if it does. */
function refusedAt(text: string, limits: object, nodes: number, edges: number, offset: number) {
  const report = new Report(text, limits);
  const guard = new SizeGuard(report, { start: 0, desc: { directed: true } }, 0);
  try {
    guard.check(nodes, edges, MANY, { start: 0, end: offset });
  } catch (error) {
    if (!(error instanceof StopParsing)) throw error;
  }
  const [refusal] = report.diagnostics();
  return refusal ? text.slice(refusal.start) : null;
}

test('a large graph that is on course for too many nodes is refused before they are built', () => {
  expect(refusedAt('{ a b c d e }', { maxNodes: 3 }, 1, 0, 3)).toBe('d e }');
});

test('a large graph with too many operators is refused before its first edge', () => {
  expect(refusedAt('{ a; a->b; b->c; c->d }', { maxEdges: 2 }, 1, 0, 3)).toBe('c->d }');
});

test('operators in a string do not count as edges', () => {
  expect(refusedAt('{ a [label="-> -> ->"] }', { maxEdges: 2 }, 1, 0, 3)).toBeNull();
});

test('a large graph within the limits is read on', () => {
  expect(refusedAt('{ a -> b; c; d; e }', { maxEdges: 2 }, 1, 0, 3)).toBeNull();
});

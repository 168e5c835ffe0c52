import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';
import { node, read } from '../support/graphs.js';

const VISIT: ag.Agrecname<{ count: number }> = 'visit';

test('a record is made once, found again and deleted', () => {
  const a = node(read('graph { a }'), 'a');
  expect(ag.agbindrec(a, VISIT, 0)).toBeNull();
  ag.agbindrec(a, VISIT, { count: 1 }).count++;
  expect(ag.agbindrec(a, VISIT, { count: 0 })).toEqual({ count: 2 });
  expect([ag.agdelrec(a, VISIT), ag.aggetrec(a, VISIT), ag.agdelrec(a, VISIT)]).toEqual([0, null, -1]);
  expect(ag.agbindrec(a, 'raw', 3).bytes).toEqual(new Uint8Array(3));
});

test('aginit gives each object a record of its own, and agclean takes them away', () => {
  const g = read('graph { a b { { c } } }');
  const inner = ag.agfstsubg(ag.agfstsubg(g)!)!;
  ag.aginit(g, ag.AGNODE, VISIT, { count: 0 });
  ag.aggetrec(node(g, 'a'), VISIT)!.count++;
  expect([...g.nodes()].map((n) => ag.aggetrec(n, VISIT)!.count)).toEqual([1, 0, 0]);
  ag.aginit(g, ag.AGRAPH, 'top', 1);
  ag.aginit(g, ag.AGRAPH, 'all', -1);
  expect(['top', 'all'].map((name) => ag.aggetrec(inner, name) !== null)).toEqual([false, true]);
  ag.agclean(g, ag.AGRAPH, 'all');
  expect(ag.aggetrec(inner, 'all')).toBeNull();
});

test('moving to the front, with and without a lock', () => {
  const errors = captureErrors();
  const g = read('graph {}');
  const front = () => ag.AGDATA(g)!.name;
  ag.agbindrec(g, 'first', 1);
  ag.agbindrec(g, 'second', 1, ag.AG_MTF_FALSE);
  expect(front()).toBe('first');
  ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
  expect(front()).toBe('second');
  ag.aggetrec(g, 'first', ag.AG_MTF_HARD);
  expect(errors).toEqual([]);
  ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
  expect([front(), errors]).toEqual(['first', [expect.stringContaining('lock inconsistency')]]);
  ag.aggetrec(g, 'first', ag.AG_MTF_FALSE);
  ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
  expect(front()).toBe('second');
});

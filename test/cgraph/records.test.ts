import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';
import { node, read, subgraph } from '../support/graphs.js';

const VISIT: ag.Agrecname<{ count: number }> = 'visit';

test('a size of 0 makes no record', () => {
  expect(ag.agbindrec(read('graph {}'), VISIT, 0)).toBeNull();
});

test('a sized record has that many bytes', () => {
  expect(ag.agbindrec(read('graph {}'), 'raw', 3).bytes).toEqual(new Uint8Array(3));
});

test('a record is made once', () => {
  const g = read('graph {}');
  ag.agbindrec(g, VISIT, () => ({ count: 1 }));
  expect(ag.agbindrec(g, VISIT, { count: 0 })).toEqual({ count: 1 });
});

test('a record is deleted once', () => {
  const g = read('graph {}');
  ag.agbindrec(g, VISIT, { count: 0 });
  expect(ag.agdelrec(g, VISIT)).toBe(0);
  expect(ag.AGDATA(g)).toBeNull();
  expect(ag.agdelrec(g, VISIT)).toBe(-1);
});

test('aginit gives each node a record of its own', () => {
  const g = read('graph { a b }');
  ag.aginit(g, ag.AGNODE, VISIT, { count: 0 });
  ag.aggetrec(node(g, 'a'), VISIT)!.count++;
  expect(ag.aggetrec(node(g, 'b'), VISIT)).toEqual({ count: 0 });
});

test('aginit reaches subgraphs only with a negative size', () => {
  const g = read('graph { subgraph s {} }');
  ag.aginit(g, ag.AGRAPH, 'top', 1);
  ag.aginit(g, ag.AGRAPH, 'all', -1);
  expect(ag.aggetrec(subgraph(g, 's'), 'top')).toBeNull();
  expect(ag.aggetrec(subgraph(g, 's'), 'all')).not.toBeNull();
});

test('agclean takes the records of one kind away', () => {
  const g = read('graph { subgraph s { a -- b } }');
  const [edge] = g.edges();
  ag.aginit(g, ag.AGRAPH, 'r', -1);
  ag.aginit(g, ag.AGEDGE, 'r', 1);
  ag.agclean(g, ag.AGRAPH, 'r');
  expect(ag.aggetrec(subgraph(g, 's'), 'r')).toBeNull();
  expect(ag.aggetrec(edge, 'r')).not.toBeNull();
});

describe('the record at the front', () => {
  function withTwoRecords(firstMove: ag.Flag) {
    const g = read('graph g {}');
    ag.agbindrec(g, 'first', 1, firstMove);
    ag.agbindrec(g, 'second', 1);
    return g;
  }

  test('is the oldest, and AGDATA refuses to take it for another', () => {
    expect(() => ag.AGDATA(withTwoRecords(ag.AG_MTF_FALSE), 'second')).toThrow("is 'first', not 'second'");
  });

  test('gives way if it is not locked', () => {
    const g = withTwoRecords(ag.AG_MTF_SOFT);
    ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
    expect(ag.AGDATA(g)!.name).toBe('second');
  });

  test('stays if it is locked, and the attempt is reported', () => {
    const errors = captureErrors();
    const g = withTwoRecords(ag.AG_MTF_HARD);
    ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
    expect(ag.AGDATA(g)!.name).toBe('first');
    expect(errors).toEqual([expect.stringContaining("'first' is locked at the front of graph 'g'")]);
  });

  test('is unlocked by a look-up without a move', () => {
    const g = withTwoRecords(ag.AG_MTF_HARD);
    ag.aggetrec(g, 'first', ag.AG_MTF_FALSE);
    ag.aggetrec(g, 'second', ag.AG_MTF_SOFT);
    expect(ag.AGDATA(g)!.name).toBe('second');
  });

  test('takes its lock along when it is deleted', () => {
    const g = withTwoRecords(ag.AG_MTF_HARD);
    ag.agdelrec(g, 'first');
    ag.agbindrec(g, 'third', 1, ag.AG_MTF_SOFT);
    expect(ag.AGDATA(g)!.name).toBe('third');
  });
});

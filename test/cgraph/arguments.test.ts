import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { node, read } from '../support/graphs.js';

test("agdelrec deletes a record with the manual's three arguments", () => {
  const g = read('graph { a }');
  ag.agbindrec(node(g, 'a'), 'mark', 1);
  expect(ag.agdelrec(g, node(g, 'a'), 'mark')).toBe(0);
  expect(ag.aggetrec(node(g, 'a'), 'mark')).toBeNull();
});

test('agdelrec refuses an object of another graph than the one that it is given', () => {
  expect(() => ag.agdelrec(read('graph {}'), node(read('graph { a }'), 'a'), 'mark')).toThrow('another root graph');
});

test.each([
  [1, 0, 1],
  [0, 1, 2],
  [1, 1, 3],
])('agdegree(n, %i, %i), as the manual has it, is %i', (countIn, countOut, degree) => {
  expect(ag.agdegree(node(read('digraph { a -> b -> { c d } }'), 'b'), countIn, countOut)).toBe(degree);
});

const wrong = (value: unknown) => value as never;

test.each<[string, (g: ag.Agraph, a: ag.Agnode) => unknown, string]>([
  ['agdelrec(g, a)', (g, a) => ag.agdelrec(g, wrong(a)), "a record's name must be a string"],
  ['aggetrec(g, a, name)', (g, a) => ag.aggetrec(g, wrong(a), wrong('mark')), "a record's name must be a string"],
  ['agbindrec(g, a, 0)', (g, a) => ag.agbindrec(g, wrong(a), 0), "a record's name must be a string"],
  ['agidnode(g, name)', (g) => ag.agidnode(g, wrong('a')), 'an ID must be a number'],
  ['agidedge(g, a, a, null)', (g, a) => ag.agidedge(g, a, a, wrong(null)), 'an ID must be a number'],
  ['agidsubg(g, name)', (g) => ag.agidsubg(g, wrong('s')), 'an ID must be a number'],
])('%s throws rather than find nothing', (_, call, message) => {
  const g = read('graph { a }');
  expect(() => call(g, node(g, 'a'))).toThrow(message);
});

import { describe, expect, test } from 'vitest';
import { confirmSameContent } from '../../src/formatter/verify.js';
import { thrown } from '../support/graphs.js';

const MARK = '\ufeff';

const check =
  (before: string | Uint8Array, after: string | Uint8Array, options = {}) =>
  () =>
    confirmSameContent(before, after, options);

describe('the check before a rewrite', () => {
  test.each([
    ['graph { a -- b }', 'comment'],
    ['graph { b -- a /* c */ }', 'became'],
    ['graph { a -- b [x=1] /* c */ }', 'attribute'],
    ['graph { a -- /* c */ }', 'could not be read'],
  ])('refuses %j', (after, cause) => expect(check('graph { a -- b /* c */ }', after)).toThrow(cause));

  test.each([
    ['changed', 'graph { node [x=2]; a; node [x=0] }'],
    ['moved', 'graph { a; node [x=1]; node [x=0] }'],
  ])('sees a default that has %s', (_, after) => {
    expect(check('graph { node [x=1]; a; node [x=0] }', after)).toThrow("'x' of node 'a'");
  });

  test('refuses to let a mark touch the graph', () => {
    expect(check(Buffer.from(`${MARK} graph {}`), Buffer.from(`${MARK}graph {}`))).toThrow('byte-order mark');
  });
});

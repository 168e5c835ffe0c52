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

  test.each([
    ['a graph is lost', 'graph {} graph {}', 'graph {}', 'the number of graphs differs'],
    ['a graph is gained', 'graph {}', 'graph {} graph {}', 'the number of graphs differs'],
    ['a later graph changes', 'graph { a } graph { a }', 'graph { a } graph { b }', 'rewriting would change'],
    ['comments change places', 'graph { /* a */ /* b */ }', 'graph { /* b */ /* a */ }', "'/* a */' differs"],
    ['a comment is gained', 'graph {}', 'graph {} // new', 'it would gain a comment'],
    ['the words of a comment run together', 'graph {} // a b', 'graph {} // ab', "'// a b' differs"],
    ['the text after the last graph is lost', 'graph {} @end', 'graph {}', "'@end' differs"],
    ['a mark comes to touch the graph', `${MARK} graph {}`, `${MARK}graph {}`, 'byte-order mark'],
  ])('refuses when %s', (_, before, after, cause) => expect(check(before, after)).toThrow(cause));

  test('sees a mark that touches the graph in bytes too', () => {
    expect(check(Buffer.from(`${MARK} graph {}`), Buffer.from(`${MARK}graph {}`))).toThrow('byte-order mark');
  });

  test.each([
    ['several graphs in a new layout', 'graph{a}graph{b}', 'graph { a; }\ngraph { b; }\n'],
    ['a comment with new indentation', 'graph { /*\n * a\n */ }', 'graph { /*\n     * a\n     */ }'],
    ['a mark that touched the graph before', `${MARK}graph{}`, `${MARK}graph {}`],
  ])('accepts %s', (_, before, after) => expect(check(before, after)).not.toThrow());

  test('accepts a mark that touches the graph in UTF-16, which Graphviz never reads', () => {
    const utf16 = (text: string) => Buffer.from(MARK + text, 'utf16le');
    expect(check(utf16(' graph {}'), utf16('graph {}'))).not.toThrow();
  });

  describe('with tall labels', () => {
    const graph = (space: string, cell = 'x', name = 'label') =>
      `graph { a [${name}=<\n${space}<table><tr><td>${cell}</td></tr></table>>] }`;
    const indent = { htmlLabels: 'indent' };

    test('accepts new indentation if labels are to be indented', () => {
      expect(check(graph(''), graph('  '), indent)).not.toThrow();
    });

    test('refuses it otherwise', () => expect(check(graph(''), graph('  '))).toThrow("'label'"));

    test('refuses a blank in a cell', () => expect(check(graph(''), graph('', ' x'), indent)).toThrow("'label'"));

    test('refuses any change to what is no label', () => {
      expect(check(graph('', 'x', 'tooltip'), graph('  ', 'x', 'tooltip'), indent)).toThrow("'tooltip'");
    });
  });

  test('lets the result grow past maxInputBytes', () => {
    expect(check('graph{}', 'graph {}\n', { maxInputBytes: 7 })).not.toThrow();
  });

  test("reads both texts within the caller's limits", () => {
    const deep = `graph ${'{'.repeat(300)}${'}'.repeat(300)}`;
    expect(check(deep, deep, { maxNesting: 300 })).not.toThrow();
  });

  test("reports a mistake in the original as the user's, not as a fault in agdot", () => {
    expect(thrown(check('graph { a -> b }', 'graph {}')).diagnostics).toMatchObject([{ code: 'wrong-edge-operator' }]);
  });

  test('names the file that it leaves alone', () => {
    const { diagnostics } = thrown(check('graph { a }', 'graph {}', { file: 'a.gv' }));
    expect(diagnostics).toMatchObject([{ code: 'unwritable', file: 'a.gv' }]);
  });
});

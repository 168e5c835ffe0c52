import { describe, expect, test } from 'vitest';
import { changeLists } from '../../src/source/editing/attribute-lists.js';
import { Draft, gapAfter, gapBefore } from '../../src/source/editing/draft.js';
import { Habits } from '../../src/source/habits.js';
import { indexText } from '../../src/source/origins/indexed-source.js';
import { applyEdits } from '../../src/source/text-edits.js';
import { Report } from '../../src/syntax/report.js';

const OFF = '// agdot-disable-next-line';
const INLINE_OFF = '/* agdot-disable-next-line */';
const IGNORE = '// agdot-ignore';

/** Edits a graph's body. `at(word)` is the statement that starts with that word, outside comments. */
function edited(body, change) {
  const text = `digraph {\n${body}\n}`;
  const source = indexText(new Report(text, {}));
  const [index] = source.indexes;
  const draft = new Draft(source, new Habits(source, index));
  const at = (word) => index.rootBlock.statements.find((statement) => source.slice(statement).startsWith(word));
  change(draft, at);
  return applyEdits(text, draft.finish()).slice('digraph {\n'.length, -'\n}'.length);
}

describe('removing statements', () => {
  test.each([
    ['takes the line and its trailing comment', 'a; // about a\nb', ['a'], 'b'],
    ['leaves the comment above', '// section\na\nb', ['a'], '// section\nb'],
    ['takes a line that ends in CRLF', 'a\r\nb\r\nc', ['b'], 'a\r\nc'],
    ['takes the blank after it within a line', 'a; b; c', ['b'], 'a; c'],
    ['takes the blank before it at the end of a line', 'a; b\nc', ['b'], 'a;\nc'],
    ['takes a line whose statements all go', 'a; b\nc', ['a', 'b'], 'c'],
    ['keeps apart the words on either side', 'a"b"c', ['"b"'], 'a c'],
    ['takes a suppression above', `  ${OFF}\n  a\n  b`, ['a'], '  b'],
    ['takes agdot-ignore', `${IGNORE}\na\nb`, ['a'], 'b'],
    ['takes each of several directives', `${IGNORE}\n// why\n${OFF}\na\nb`, ['a'], '// why\nb'],
    ['takes a directive before it on its line', `  ${INLINE_OFF} a\n  b`, ['a'], '  b'],
    ['takes a directive at the end of the line before', `a ${OFF}\r\nb\r\nc`, ['b'], 'a\r\nc'],
    ['takes a directive before the last separator', `a ${OFF}\n; b\nc`, ['b'], 'a\n;\nc'],
    ['leaves the comment that follows a directive', `${INLINE_OFF} // why\na\nb`, ['a'], '// why\nb'],
    ['leaves the directive of an earlier statement', `${OFF}\na\nb\nc`, ['b'], `${OFF}\na\nc`],
    ['leaves the directive of the next statement', `a ${OFF}\nb`, ['a'], `${OFF}\nb`],
    ['takes that directive when the next goes too', `  a ${OFF}\n  b\n  c`, ['a', 'b'], '  c'],
    ['leaves a suppression that covers the rest of the line', `${OFF}\na; b`, ['a'], `${OFF}\nb`],
    ['takes that suppression when the whole line goes', `${OFF}\na; b\nc`, ['a', 'b'], 'c'],
    ['takes agdot-ignore, which covers no more of the line', `${IGNORE}\na; b`, ['a'], 'b'],
    ['pulls no # into column 1', 'a # agdot-ignore\nb', ['a'], ' # agdot-ignore\nb'],
  ])('%s', (_name, before, words, after) => {
    expect(edited(before, (draft, at) => words.forEach((word) => draft.remove(at(word))))).toBe(after);
  });

  test('can leave the trailing comment', () => {
    const change = (draft, at) => draft.remove(at('a'), { keepsTrailingComments: true });
    expect(edited('  a; // note\n  b', change)).toBe('  // note\n  b');
  });
});

describe('adding a statement', () => {
  test.each([
    ['follows the indentation and semicolon of its neighbour', '\ta;\n  b', '\ta;\n\tx;\n  b'],
    ['goes below a trailing comment', 'a // note\nb', 'a // note\nx\nb'],
    ['splits no CRLF after a comment', 'a // note\r\nb', 'a // note\nx\r\nb'],
    ['goes above a directive', `a\n${OFF}\nb`, `a\nx\n${OFF}\nb`],
    ['leaves a trailing directive to the next statement', `  a ${OFF}\n  b`, `  a\n  x\n  ${OFF}\n  b`],
    ['stays within a line', 'a; b', 'a; x; b'],
  ])('%s', (_name, before, after) => {
    expect(edited(before, (draft, at) => draft.linesAt(gapAfter(at('a'))).push('x'))).toBe(after);
  });
});

describe('moving a statement up', () => {
  test.each([
    ['takes its trailing comment', 'z\na\nb // note', 'z\nb // note\na'],
    ['takes its directive', `z\na\n${OFF}\nb`, `z\n${OFF}\nb\na`],
    ['takes its directive into a line', `z; a\n${INLINE_OFF} b\nc`, `z; ${INLINE_OFF} b; a\nc`],
    ['leaves the directive of the next statement', `z\na\nb ${OFF}\nc`, `z\nb\na\n${OFF}\nc`],
    ['loses no comment before its semicolon', 'z\na\nb /* note */;', 'z\n/* note */ b\na'],
  ])('%s', (_name, before, after) => {
    expect(edited(before, (draft, at) => draft.linesAt(gapBefore(at('a'))).push(draft.cut(at('b'))))).toBe(after);
  });
});

describe('changing an attribute list', () => {
  test.each([
    ['replaces the last of two values', 'a [x=1, x=2]', { x: '3' }, 'a [x=1, x=3]'],
    ['adds with the separator of the list', 'a [x=1 y=2]', { z: '3' }, 'a [x=1 y=2 z=3]'],
    ['adds a line to a tall list', 'a [\n  x=1,\n  y=2\n]', { z: '3' }, 'a [\n  x=1,\n  y=2,\n  z=3\n]'],
    ['removes the first with its comma', 'a [x=1, y=2]', { x: undefined }, 'a [y=2]'],
    ['removes the last with the comma before it', 'a [x=1, y=2]', { y: undefined }, 'a [x=1]'],
    ['removes a list that is left empty', 'a [x=1]', { x: undefined }, 'a'],
    ['keeps a trailing comment', 'a [\n  x=1 // note\n  y=2\n]', { x: undefined }, 'a [\n  // note\n  y=2\n]'],
    ['keeps an inner comment', 'a [x=/* note */1, y=2]', { x: undefined }, 'a [/* note */ y=2]'],
    ['removes a directive with its attribute', `a [\n  ${OFF}\n  x=1\n  y=2\n]`, { x: undefined }, 'a [\n  y=2\n]'],
    ['passes no directive to a new attribute', `a [${INLINE_OFF} x=1]`, { x: undefined, y: '2' }, 'a [y=2]'],
  ])('%s', (_name, before, changes, after) => {
    const change = (draft, at) => changeLists(draft, draft.source.syntaxOf(at('a')), new Map(Object.entries(changes)));
    expect(edited(before, change)).toBe(after);
  });
});

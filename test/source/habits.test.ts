import { expect, test } from 'vitest';
import { Habits } from '../../src/source/habits.js';
import { indexText } from '../../src/source/origins/indexed-source.js';
import { Report } from '../../src/syntax/report.js';

function habitsIn(text) {
  const source = indexText(new Report(text, {}));
  return new Habits(source, source.indexes[0]);
}

test.each([
  ['equals', 'a [x=1]\nb [x = 1]\nc [x = 1]', ' = '],
  ['equals', 'a [x = 1]\nb [x=1]', ' = '],
  ['equals', 'a [x    = 1]', ' = '],
  ['semicolon', 'a;\nb\nc', ''],
  ['semicolon', 'a; b; c; d\ne', ''],
  ['semicolon', '{ a b }', ''],
  ['semicolon', 'a -> { b c d };\ne;\n', ';'],
  ['semicolon', 'a; b; c; d;\ne\nf\n', ';'],
  ['indent', ' a\n\tb\n\tc', '\t'],
  ['indent', '    subgraph {\n        a\n    }', '    '],
  ['betweenAttributes', 'a [x=1 y=2]', ' '],
  ['insideList', 'a [ x=1 ]', ' '],
  ['beforeList', 'a[x=1]', ''],
  ['aroundOperator', 'a->b', ''],
])('the habit %s of %j is %j', (habit, body, way) => {
  expect(habitsIn(`digraph {\n${body}\n}`).of(habit)).toBe(way);
});

test('a graph without examples has the usual habits', () => {
  expect(
    habitsIn('graph {}').list([
      ['x', '1'],
      ['y', 'a b'],
    ]),
  ).toBe(' [x=1, y="a b"]');
});

test('a name that must be quoted says nothing of quoting', () => {
  expect(habitsIn('graph { "a b"; "c d"; e }').name('f')).toBe('f');
});

test('a value is quoted as the others of its attribute are', () => {
  const habits = habitsIn('graph { a [label="A", shape=box, color=red] }');
  expect([habits.value('label', 'B'), habits.value('style', 'bold')]).toEqual(['"B"', 'bold']);
});

test('the first line decides the line end', () => {
  expect([habitsIn('graph {\r\na\n}').newline, habitsIn('graph {\na\r\n}').newline]).toEqual(['\r\n', '\n']);
});

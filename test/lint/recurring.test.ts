import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { applyEdits } from '../../src/source/text-edits.js';

const graph = (lines: string[]) => `digraph {\n${lines.join('\n')}\n}\n`;
const times = (count: number, line: string) =>
  graph(Array.from({ length: count }, (_, index) => line.replace('N', `n${index}`)));
const outcomes = (text: string) => lint(text).map(({ fix }) => applyEdits(text, fix?.edits ?? []));

const SLIPS = [
  ['loop.0 -> N', '"loop.0" -> N'],
  ['N -> 2nd', 'N -> "2nd"'],
  ['N [colour=red]', 'N [color=red]'],
  ['N [shape=elipse]', 'N [shape=ellipse]'],
  ['my-app -> N', '"my-app" -> N'],
  ['N -> std::map;', 'N -> "std::map";'],
  ['N [label=two words]', 'N [label="two words"]'],
  ["N [color='red']", 'N [color="red"]'],
  ['a -- N', 'a -> N'],
  ['N -> edge;', 'N -> "edge";'],
];

test.each(SLIPS)('%j five times has one finding, whose fix mends them all', (typed, meant) => {
  expect(outcomes(times(5, typed))).toEqual([times(5, meant)]);
  expect(lint(times(5, typed))[0].message).toContain('(here and in 4 other places)');
});

test.each(SLIPS.slice(4))('%j more often than maxErrors is still one error', (typed, meant) => {
  expect(outcomes(times(300, typed))).toEqual([times(300, meant)]);
});

test('the same text in a string, a comment or a longer name is left alone', () => {
  const rest = ['x [label="my-app"] // my-app', '"my-app2" -> y'];
  const [typed, meant] = ['my-app', '"my-app"'].map((name) => graph([`${name} -> a`, `${name} -> b`, ...rest, name]));
  expect(outcomes(typed)).toEqual([meant]);
});

test('an operator is not changed in another graph, where it is right', () => {
  const text = 'digraph { a -- b; b -- c; c -- d }\ngraph { a -- b }';
  expect(outcomes(text)).toEqual(['digraph { a -> b; b -> c; c -> d }\ngraph { a -- b }']);
});

test('different slips keep their own findings', () => {
  expect(lint(graph(['loop.0 -> a', 'loop.1 -> a', 'loop.0 -> b']))).toHaveLength(2);
});

test('a place that a comment turns off is neither counted nor changed', () => {
  const off = ['// agdot-disable-next-line split-name', 'loop.0 -> a'];
  const text = graph([...off, 'loop.0 -> b', 'loop.0 -> c']);
  expect(lint(text)).toMatchObject([{ line: 4, message: expect.stringContaining('1 other place') }]);
  expect(outcomes(text)).toEqual([graph([...off, '"loop.0" -> b', '"loop.0" -> c'])]);
});

test.each(['N [shape=database]', 'N [label=<<table><tr border="1"><td>x</td></tr></table>>]'])(
  '%j, which has no fix, is reported once too',
  (line) => expect(lint(times(3, line))).toHaveLength(1),
);

test.each([
  ['a [pos="(1, 2)"]; b [pos="(3, 4)"]', 'a [pos="1,2"]; b [pos="3,4"]'],
  ['a -> node; node -> b', 'a -> "node"; "node" -> b'],
  ['a [fillcolor=red]; b [fillcolor=blue]', 'a [fillcolor=red, style=filled]; b [fillcolor=blue, style=filled]'],
])('%j is one mistake, though its places differ', (typed, meant) => {
  expect(outcomes(graph([typed]))).toEqual([graph([meant])]);
});

test.each(['a:p -> b; a:p -> c', 'a [shape=record, shape=box]; b [shape=record, shape=oval]'])(
  '%j has one cause, and so one finding',
  (line) => expect(lint(graph([line]))).toHaveLength(1),
);

test('a warning does not stand for an error that says the same', () => {
  const found = lint(graph(['{ node [color=nosuch] }', 'a [color=nosuch]']));
  expect(found.map(({ severity }) => severity)).toContain('error');
});

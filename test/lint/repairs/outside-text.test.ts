import { expect, test } from 'vitest';
import { lint } from '../../../src/index.js';
import { applyEdits } from '../../../src/source/text-edits.js';
import { runCommand } from '../../support/command.js';

const GRAPH = 'digraph G {\n  a -> b\n}\n';
const OUTPUTS = [
  'Building DAG of jobs...',
  '[info] 3 rules -> 2 jobs',
  'graph written to out.gv',
  'Building graph {nodes: 3}',
  'digraph follows',
  'Here\'s "the graph',
  '\x1b[32mINFO\x1b[0m 100%s of $HOME',
  '$ tool --dot',
  '```',
  '{"level":"info"}',
  "[('a', 'b-c')]",
  'None',
];

function explained(text: string) {
  return lint(text).map(({ code, message, fix }) => ({ code, message, fixed: applyEdits(text, fix?.edits ?? []) }));
}

function expectOneError(text: string, bounds: string, fixed: string) {
  expect(explained(text)).toEqual([
    { code: 'text-outside-graph', message: `this is not DOT: the graph ${bounds}`, fixed },
  ]);
}

test.each([...OUTPUTS, 'main -> util'])('%j before the graph is one error', (output) => {
  expectOneError(`${output}\n${GRAPH}`, 'starts at line 2', GRAPH);
});

test.each(OUTPUTS)('%j after the graph is one error', (output) => {
  expectOneError(`${GRAPH}${output}\n`, 'ends at line 3', GRAPH);
});

test.each([
  [
    'on both sides',
    `${OUTPUTS.join('\n')}\n${GRAPH}${OUTPUTS.join('\n')}`,
    'starts at line 13 and ends at line 15',
    GRAPH,
  ],
  ['with no line ends', 'Wait...digraph { a }me@host:~$ ', 'starts at line 1 and ends at line 1', 'digraph { a }'],
  ['in colour', `\x1b[0m${GRAPH}`, 'starts at line 1', GRAPH],
  ['between graphs', `${GRAPH}Next:\n${GRAPH}Done\n`, 'ends at line 3', GRAPH + GRAPH],
  ['with CRLF', 'Hi\r\ngraph {\r\n}\r\nBye\r\n', 'starts at line 2 and ends at line 3', 'graph {\r\n}\r\n'],
  [
    'among comments',
    `Hi\n/*\ngraph old {\n*/\nHo\n// x\n${GRAPH}`,
    'starts at line 7',
    `/*\ngraph old {\n*/\n// x\n${GRAPH}`,
  ],
  [
    'on each line',
    '[1] digraph {\n[2] a\n[3] }\n[4] ok\n',
    'starts at line 1 and ends at line 3',
    'digraph {\n a\n }\n',
  ],
])('output %s is one error', (_, text, bounds, fixed) => expectOneError(text, bounds, fixed));

test('a slip inside the graph is still found, at its own place', () => {
  const findings = lint('Hello\ndigraph my-app {\n  a\n}\nBye\n');
  expect(findings.map(({ code, line }) => [code, line])).toEqual([
    ['text-outside-graph', 1],
    ['unquoted-name', 2],
  ]);
});

test.each([
  'digraph { a } b -> c }',
  `${GRAPH}b -> c\n`,
  'digraph { a };',
  `rankdir=LR\n${GRAPH}`,
  `diagraph G { a }\n${GRAPH}`,
  `strickt ${GRAPH}`,
  'di graph G { a }',
  `{% set x = 1 %}\n${GRAPH}`,
  `/* licence\n${GRAPH}`,
  'digraph {{name}} { a }',
  'no graph at all',
])('%j is another mistake, and nothing is offered for removal', (text) => {
  expect(lint(text).map(({ code }) => code)).not.toContain('text-outside-graph');
});

test.each([
  String.raw`"graph {\n a [label=\"x\"]\n}"`,
  String.raw`b'graph {\n a [label="x"]\n}'`,
  String.raw`graph {\n a [label="x"]\n}`,
])("%s is a program's string", (text) =>
  expect(explained(text)).toMatchObject([{ fixed: 'graph {\n a [label="x"]\n}' }]),
);

test.each(['fmt', 'stat', 'canon'])('%s gives the same error', async (command) => {
  const { stderr } = await runCommand(command, { input: `[info] a -> b\n${GRAPH}` });
  expect(stderr.match(/^error.*/gm)).toEqual([
    'error[text-outside-graph]: this is not DOT: the graph starts at line 2',
  ]);
});

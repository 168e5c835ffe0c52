import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { PROJECT } from '../support/cli.js';
import { captureErrors } from '../support/errors.js';
import { ends, read } from '../support/graphs.js';

const nextName = (channel: ag.Channel) => ((g) => g && ag.agnameof(g))(ag.agread(channel));

test('channels that are read in turn each give their graphs, then null', () => {
  const [one, two] = [
    ag.memoryChannel('graph a {} graph b {}'),
    ag.memoryChannel(Buffer.from('\ufeffgraph c {}', 'utf16le')),
  ];
  expect([one, two, one, two, one].map(nextName)).toEqual(['a', 'c', 'b', null, null]);
});

test('a graph is returned while its pipe is still open', async () => {
  const program = `import { agread, agnameof } from 'agdot'; import { stdin } from 'agdot/node'; import fs from 'node:fs';
    for (let g; (g = agread(stdin)); ) fs.writeSync(1, agnameof(g));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', program], { cwd: PROJECT });
  for (const name of ['first', 'second']) {
    child.stdin.write(`graph ${name} { a }`);
    expect(String((await once(child.stdout, 'data'))[0])).toBe(name);
  }
  child.stdin.end();
  expect((await once(child, 'exit'))[0]).toBe(0);
});

test('agconcat merges, and after a syntax error leaves the graph as it was', () => {
  const [g, errors] = [read('digraph { a -> b }'), captureErrors()];
  expect(ag.agconcat(g, ag.memoryChannel('digraph { b -> c }'))).toBe(g);
  const before = ag.writeDot(g);
  expect(ag.agmemconcat(g, 'digraph { node [x=1]; c -> d; -> }')).toBeNull();
  expect([ends(g.edges()), ag.writeDot(g), errors.length]).toEqual([['a>b', 'b>c'], before, 1]);
});

test('errors carry the file and line of agsetfile and agreadline, through later graphs too', () => {
  const errors = captureErrors();
  const channel = ag.memoryChannel('graph {\n}\ngraph { -- }');
  ag.agsetfile('in.gv');
  ag.agreadline(10);
  expect([ag.agread(channel) !== null, ag.agread(channel), ag.agerrors()]).toEqual([true, null, ag.AGERR]);
  expect(errors[0]).toContain('in.gv:12:9');
});

test('readDot reports nothing through agerr', () => {
  const errors = captureErrors();
  expect(() => ag.readDot('graph { 2nd -- }')).toThrow(ag.DotError);
  expect([errors, ag.agerrors()]).toEqual([[], 0]);
});

function errorOfChannel(text: string) {
  const errors = captureErrors();
  const channel = ag.memoryChannel(text);
  while (ag.agread(channel));
  return errors[0];
}

test.each([
  ['graph a { x } graph b { -- }', '1:25'],
  ['graph a {} graph b {} graph c { -- }', '1:33'],
  ['graph a {\n é } graph b { -- }', '2:16'],
  ['graph a {} graph b {\n -- }', '2:2'],
  [`${'graph {} '.repeat(100)}graph { -- }`, '1:909'],
])('agread shows a mistake after other graphs as readDot does (%#)', (text, place) => {
  const error = errorOfChannel(text);
  expect(error).toContain(`<input>:${place}\n`);
  expect(() => ag.readDot(text)).toThrow(error!.trimEnd());
});

function concatWithCallback(ins: () => void) {
  const g = read('graph {}');
  ag.agpushdisc(g, { node: { ins } });
  ag.agmemconcat(g, 'graph { { a } }');
}

test("a callback's error reaches the caller, whatever its text", () => {
  const fail = () => {
    throw new RangeError('see the call stack');
  };
  expect(() => concatWithCallback(fail)).toThrow('see the call stack');
});

test("a callback's own endless recursion is not blamed on the file", () => {
  const recurse = (): number => recurse() + 1;
  expect(() => concatWithCallback(recurse)).toThrow(RangeError);
});

test('nesting that overflows the stack is reported as such', () => {
  const errors = captureErrors();
  ag.agmemread(`graph { ${'{'.repeat(20_000)}${'}'.repeat(20_000)} }`, { maxNesting: Infinity });
  expect(errors[0]).toContain('nested deeper than the JavaScript stack allows');
});

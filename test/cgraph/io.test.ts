import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { PROJECT } from '../support/cli.js';
import { captureErrors } from '../support/errors.js';
import { ends, read } from '../support/graphs.js';

function nextName(channel: ag.Channel) {
  const g = ag.agread(channel);
  return g && ag.agnameof(g);
}

test('channels that are read in turn each give their graphs, then null', () => {
  const one = ag.memoryChannel('graph a {} graph b {}');
  const two = ag.memoryChannel(Buffer.from('\ufeffgraph c {}', 'utf16le'));
  expect(nextName(one)).toBe('a');
  expect(nextName(two)).toBe('c');
  expect(nextName(one)).toBe('b');
  expect(nextName(two)).toBeNull();
  expect(nextName(one)).toBeNull();
});

test('what is written to a memory channel can be read from it', () => {
  const channel = ag.memoryChannel();
  ag.agwrite(read('graph é {}'), channel);
  expect(channel.text()).toBe('graph é {\n}\n');
  expect(Buffer.from(channel.bytes()).toString()).toBe('graph é {\n}\n');
  expect(nextName(channel)).toBe('é');
});

test('a channel that is a number keeps its place between reads', () => {
  const file = ag.memoryChannel('graph a {} graph b {}');
  const io = { fread: (_: number, buffer: Uint8Array, size: number) => ag.AgIoDisc.fread(file, buffer, size) };
  ag.agread(7, { io });
  expect(ag.agnameof(ag.agread(7, { io })!)).toBe('b');
});

test('a channel without the method that is needed throws', () => {
  expect(() => ag.agread({})).toThrow('the channel has no read method');
  expect(() => ag.agwrite(read('graph {}'), {})).toThrow('the channel has no write method');
});

function failingWith(error: unknown): ag.Channel {
  return {
    read() {
      throw error;
    },
  };
}

// Jest runs tests in a realm of their own, to which Node's errors are foreign.
test.each([
  ['an error', new Error('no disk')],
  ['an error of another realm', runInNewContext('new Error("no disk")')],
  ['a string', 'no disk'],
])('%s that a channel throws is reported by its message', (_, error) => {
  const errors = captureErrors();
  expect(ag.agread(failingWith(error))).toBeNull();
  expect(errors).toEqual(['Error: cannot read the graph: no disk\n']);
});

test('a TypeError of another realm reaches the caller', () => {
  const error = runInNewContext('new TypeError("a mistake")');
  expect(() => ag.agread(failingWith(error))).toThrow('a mistake');
});

test("an input over the size limit is reported under its channel's name", () => {
  const errors = captureErrors();
  const channel = { ...ag.memoryChannel('graph { a b c }'), name: 'big.gv' };
  expect(ag.agread(channel, null, { maxInputBytes: 4 })).toBeNull();
  expect(errors).toEqual([expect.stringContaining('big.gv')]);
});

test('a warning is reported, and the graph is still read', () => {
  const errors = captureErrors();
  expect(ag.agmemread('graph { 2nd }')).not.toBeNull();
  expect(errors).toEqual([expect.stringContaining('warning')]);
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

test('agconcat merges into the graph that it is given', () => {
  const g = read('digraph { a -> b }');
  expect(ag.agconcat(g, ag.memoryChannel('digraph { b -> c }'))).toBe(g);
  expect(ends(g.edges())).toEqual(['a>b', 'b>c']);
});

test('agconcat without a graph reads a new one', () => {
  expect(ends(ag.agmemconcat(null, 'digraph { b -> c }')!.edges())).toEqual(['b>c']);
});

test('after a syntax error, agconcat leaves the graph as it was', () => {
  const g = read('digraph { a -> b }');
  const errors = captureErrors();
  const before = ag.writeDot(g);
  expect(ag.agmemconcat(g, 'digraph { node [x=1]; c -> d; -> }')).toBeNull();
  expect(ag.writeDot(g)).toBe(before);
  expect(errors).toHaveLength(1);
});

test("agconcat reports what the graph's own ID discipline refuses", () => {
  const errors = captureErrors();
  const g = ag.agopen('g', ag.Agundirected, { id: { map: () => null } });
  expect(ag.agmemconcat(g, 'graph { a }')).toBeNull();
  expect(errors).toEqual([expect.stringContaining("refuses the node 'a'")]);
});

test('errors carry the file and line of agsetfile and agreadline, through later graphs too', () => {
  const errors = captureErrors();
  const channel = ag.memoryChannel('graph {\n}\ngraph { -- }');
  ag.agsetfile('in.gv');
  ag.agreadline(10);
  expect(ag.agread(channel)).not.toBeNull();
  expect(ag.agread(channel)).toBeNull();
  expect(ag.agerrors()).toBe(ag.AGERR);
  expect(errors[0]).toContain('in.gv:12:9');
});

test('readDot reports nothing through agerr', () => {
  const errors = captureErrors();
  expect(() => ag.readDot('graph { 2nd -- }')).toThrow(ag.DotError);
  expect(errors).toEqual([]);
  expect(ag.agerrors()).toBe(0);
});

function errorOfChannel(text: string) {
  const errors = captureErrors();
  const channel = ag.memoryChannel(text);
  let graph = ag.agread(channel);
  while (graph) graph = ag.agread(channel);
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

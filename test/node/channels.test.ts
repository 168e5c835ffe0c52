import { spawnSync } from 'node:child_process';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { agread, agwrite, writeDot } from '../../src/index.js';
import { descriptorChannel, fileChannel, stderr, stdin, stdout } from '../../src/node/index.js';
import { folder, PROJECT } from '../support/cli.js';
import { MESSY, textOf, TIDY } from '../support/files.js';
import { read } from '../support/graphs.js';

const fileWith = (content: string) => join(folder({ 'g.gv': content }), 'g.gv');

test('a file channel gives its graphs, and then null', () => {
  const channel = fileChannel(fileWith(MESSY));
  expect(writeDot(agread(channel)!)).toBe(TIDY);
  expect(agread(channel)).toBeNull();
  channel.close();
});

test.each([
  ['w', TIDY],
  ['a', `// old\n${TIDY}`],
] as const)('a file channel with the mode %s leaves %j', (mode, expected) => {
  const path = fileWith('// old\n');
  const channel = fileChannel(path, mode);
  agwrite(read(MESSY), channel);
  channel.close();
  expect(textOf(path)).toBe(expected);
});

test('a descriptor channel is named for its number', () => {
  const descriptor = openSync(fileWith(''), 'r');
  const channel = descriptorChannel(descriptor);
  channel.close();
  expect(channel.name).toBe(`<descriptor ${descriptor}>`);
});

test('a closed channel does not touch the file that has its number next', () => {
  const closed = fileChannel(fileWith(''), 'w');
  closed.close();
  const next = fileChannel(fileWith(MESSY));
  expect(() => closed.write(Uint8Array.of(1))).toThrow('g.gv is closed');
  closed.close();
  expect(writeDot(agread(next)!)).toBe(TIDY);
  next.close();
});

test('the standard channels are named as messages name them', () => {
  expect(stdin.name).toBe('<stdin>');
  expect(stdout.name).toBe('<stdout>');
  expect(stderr.name).toBe('<stderr>');
});

test("the standard channels are the process's own streams", () => {
  const script = `
    const { agread, agwrite } = require('agdot');
    const { stdin, stdout, stderr } = require('agdot/node');
    agwrite(agread(stdin), stdout);
    agwrite(agread(stdin), stderr);`;
  const result = spawnSync(process.execPath, ['-e', script], {
    cwd: PROJECT,
    input: `${MESSY} graph{c}`,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ stdout: TIDY, stderr: 'graph {\n  c;\n}\n' });
});

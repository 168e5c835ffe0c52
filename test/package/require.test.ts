import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/cli.js';

const node = (flags: string[], code: string) =>
  execFileSync(process.execPath, [...flags, '-e', code], { cwd: PROJECT, encoding: 'utf8' }).trim();

test.runIf('require_module' in process.features && process.features.require_module)(
  'require and import share one copy',
  () => {
    const code = `import('agdot').then(({ readDot }) => console.log(String(readDot === require('agdot').readDot)))`;
    expect(node([], code)).toBe('true');
  },
);

test('the entries share their classes where an ES module cannot be required', () => {
  const flags = ['--no-experimental-require-module'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));
  const code = `
    const [graph] = require('agdot/formats').readGsf('1 0 0 0 0');
    console.log(String(graph.constructor === require('agdot').readDot('graph {}')[0].constructor))`;
  expect(node(flags, code)).toBe('true');
});

test.each(['./dist/index.js', './dist/index.cjs'])('a stack trace from %s leads to the source', (path) => {
  const code = `import('${path}').then(({ readDot }) => readDot('{')).catch((error) => console.log(error.stack))`;
  expect(node(['--enable-source-maps'], code)).toMatch(/src.reader.read\.ts:\d+/);
});

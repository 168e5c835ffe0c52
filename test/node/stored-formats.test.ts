// JSON, GraphML and Mermaid as files: their extensions, what else may be under those, and appending.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeGraphml } from '../../src/adapters/index.js';
import { writeDot } from '../../src/index.js';
import { load, loadAll, save } from '../../src/node/index.js';
import { folder } from '../support/cli.js';
import { canon, read, thrown } from '../support/graphs.js';

const FIRST = 'digraph { 0 -> 1 }';
const SECOND = 'graph { 0 -- 0 }';
const GSF = '1 2 1 0 0\n0 1\n';
const fileWith = (name: string, content: string) => join(folder({ [name]: content }), name);
const allAsDot = (path: string) =>
  loadAll(path)
    .map((graph) => writeDot(graph))
    .join('');

describe.each([
  { name: 'g.json', format: 'json', start: '{' },
  { name: 'g.GraphML', format: 'graphml', start: '<' },
] as const)('$format', ({ name, format, start }) => {
  test('is written by the extension', () => {
    const path = join(folder(), name);
    save(read(FIRST), path);
    expect(readFileSync(path, 'utf8').charAt(0)).toBe(start);
  });

  test('is told by its content, and kept on overwriting', () => {
    const path = join(folder(), 'g.txt');
    save(read(FIRST), path, { format });
    save(read(SECOND), path, { mode: 'overwrite' });
    expect(readFileSync(path, 'utf8').charAt(0)).toBe(start);
    expect(allAsDot(path)).toBe(canon(SECOND));
  });

  test('takes appended graphs', () => {
    const path = fileWith(name, '');
    for (const dot of [FIRST, SECOND, FIRST]) save(read(dot), path, { mode: 'append' });
    expect(allAsDot(path)).toBe(canon(FIRST + SECOND + FIRST));
  });
});

describe.each(['g.json', 'g.graphml', 'g.mmd'])('under the name %s', (name) => {
  test('GSF is loaded', () => expect(allAsDot(fileWith(name, GSF))).toBe(canon(FIRST)));

  test('DOT is loaded', () => expect(allAsDot(fileWith(name, `// a\ngraph LR { a }`))).toBe(canon('graph LR { a }')));

  test('GSF is appended to GSF', () => {
    const path = fileWith(name, GSF);
    save(read(FIRST), path, { mode: 'append' });
    expect(readFileSync(path, 'utf8')).toBe(GSF + GSF);
  });
});

test("appending leaves another program's file as it is", () => {
  const content = '{"nodes": [], "viewport": 3}';
  const path = fileWith('g.json', content);
  expect(thrown(() => save(read(FIRST), path, { mode: 'append' })).message).toContain('could be lost');
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('a diagram takes no second graph', () => {
  const path = join(folder(), 'g.mmd');
  save(read(FIRST), path);
  expect(thrown(() => save(read(FIRST), path, { mode: 'append' })).message).toContain('it holds one graph');
});

test.each(['flowchart TB\n', 'graph TD\n  a --> b\n'])('the diagram %j is not loaded', (content) => {
  expect(thrown(() => load(fileWith('g.mmd', content))).message).toContain('writes mermaid, but does not read it');
});

test('broken text under .json is explained as JSON', () => {
  expect(thrown(() => load(fileWith('g.json', '{nodes: []}'))).message).toContain('a key in double quotes');
});

test.each(['node-link', 'graphml-flat', 'graphml-yed'] as const)('%s takes appended graphs', (format) => {
  const path = fileWith('g', '');
  for (const dot of [FIRST, SECOND]) save(read(dot), path, { mode: 'append', format });
  expect(allAsDot(path)).toBe(canon(FIRST + SECOND));
});

test("a release's GraphML, which calls numbers strings, takes an appended graph", () => {
  const dot = 'digraph { a [width=2] }';
  const path = fileWith('g.graphml', writeGraphml(read(dot)).replace('"int"', '"string"'));
  save(read(FIRST), path, { mode: 'append' });
  expect(allAsDot(path)).toBe(canon(dot + FIRST));
});

import { statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { editFile } from '../../src/node/index.js';
import { folder } from '../support/cli.js';
import { textOf } from '../support/files.js';

const SOURCE = 'graph {\n  a // first\n}\n';
const fileWith = (text: string) => join(folder({ 'g.gv': text }), 'g.gv');

test('the change is written, and the comment stays', () => {
  const path = fileWith(SOURCE);
  expect(editFile(pathToFileURL(path), (graph) => void graph.addNode('b'))).toBe(true);
  expect(textOf(path)).toBe('graph {\n  a // first\n  b\n}\n');
});

test('each graph of the file is handed over', () => {
  const path = fileWith('graph { a } graph { b }');
  editFile(path, (graph) => void graph.addNode('c'));
  expect(textOf(path)).toBe('graph { a c } graph { b c }');
});

test('nothing is written if nothing has changed', () => {
  const path = fileWith(SOURCE);
  utimesSync(path, 1, 1);
  expect(editFile(path, (graph) => void graph.addNode('a'))).toBe(false);
  expect(statSync(path).mtimeMs).toBe(1000);
});

test('a change that cannot be written leaves the file as it was', () => {
  const path = fileWith(SOURCE);
  expect(() => editFile(path, (graph) => void graph.addNode('\0'))).toThrow('NUL');
  expect(textOf(path)).toBe(SOURCE);
});

test('what another writer saved meanwhile is not overwritten', () => {
  const path = fileWith(SOURCE);
  const editing = () =>
    editFile(path, (graph) => {
      graph.addNode('b');
      writeFileSync(path, 'graph { theirs }');
    });
  expect(editing).toThrow('was changed while');
  expect(textOf(path)).toBe('graph { theirs }');
});

test('an async function is refused, since its later changes would be lost', () => {
  expect(() => editFile(fileWith(SOURCE), async () => {})).toThrow('async');
});

test('a syntax error names the file', () => {
  expect(() => editFile(fileWith('graph { a -> b }'), () => {})).toThrow('g.gv:1');
});

test('a file without a graph is refused', () => {
  expect(() => editFile(fileWith('// nothing'), () => {})).toThrow('holds no graph');
});

test('a folder is refused', () => {
  expect(() => editFile(folder(), () => {})).toThrow('cannot be edited');
});

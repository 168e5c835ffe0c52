import { expect, test } from 'vitest';
import { LoadError, renderBuiltIn, type Runner } from '../../src/draw/built-in.js';
import { readDrawable } from '../../src/draw/drawable.js';
import { outputOf } from '../../src/draw/rendering.js';
import { runInThisThread } from '../../src/draw/this-thread.js';

const crash = () => Promise.reject(new WebAssembly.RuntimeError('table index is out of bounds'));

test('a crash says what happened and what to try', async () => {
  const rendering = await renderBuiltIn('graph { a }', { format: 'svg' }, crash);
  await expect(outputOf(rendering, await readDrawable('graph { a }', {}), {})).rejects.toThrow(
    /the built-in Graphviz crashed on this graph \(table index[^]*try another engine/,
  );
});

test('after a crash, an empty first line of a label gets a space', async () => {
  const run: Runner = (dot, options) => (dot.includes('"\\n') ? crash() : runInThisThread(dot, options));
  const { output } = await renderBuiltIn('graph { label="\\ntitle" }', { format: 'svg' }, run);
  expect(output).toContain('>title</text>');
});

test("after a crash, an empty first line of a record's field gets a no-break space", async () => {
  const run: Runner = (dot, options) => (dot.includes('&nbsp;') ? runInThisThread(dot, options) : crash());
  const { output } = await renderBuiltIn('graph { a [shape=record, label="{A| \\\n \\l}"] }', { format: 'svg' }, run);
  expect(output).toMatch(/>A<\/text>[^]*>(?:\u00a0|&#160;)<\/text>/);
});

test('a Graphviz that does not load is not blamed on the graph', async () => {
  const run = () => Promise.reject(new LoadError('blocked'));
  await expect(renderBuiltIn('graph {}', { format: 'svg' }, run)).rejects.toThrow('blocked');
});

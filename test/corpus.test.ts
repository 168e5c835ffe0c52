import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { detectFormat } from '../src/adapters/index.js';
import { format, lint, parse } from '../src/index.js';
import { agdot } from './support/cli.js';
import { CORPUS, corpus } from './support/corpus.js';
import { canon } from './support/graphs.js';

const viz = await instance();

// Graphviz numbers a node whose name starts with % by the text around it.
const drawing = (dot: string) => viz.renderString(dot.replaceAll('"%3"', 'percent'), { format: 'svg' });

describe.each(corpus('valid'))('valid/$name', ({ name, bytes }) => {
  const { text } = parse(bytes);
  const expected = `${CORPUS}/valid/expected/${name.replace('.gv', '')}`;

  test('has the expected canonical text', async () => {
    await expect(canon(bytes)).toMatchFileSnapshot(`${expected}.canon.gv`);
  });

  test('is formatted as expected', async () => {
    await expect(format(text, { lineEnds: 'lf' })).toMatchFileSnapshot(`${expected}.fmt.gv`);
  });

  test('has no findings', () => {
    expect(lint(bytes, { rules: { 'round-trip': 'error', 'missed-default': 'off' } })).toEqual([]);
  });

  test('is drawn the same from its canonical text', () => expect(drawing(canon(bytes))).toBe(drawing(text)));
});

test.each(corpus('invalid'))('invalid/$name is refused with the expected errors', async ({ name }) => {
  const { status, stdout, stderr } = agdot(['canon', name], { cwd: `${CORPUS}/invalid` });
  expect(status).toBe(1);
  expect(stdout).toBe('');
  await expect(stderr).toMatchFileSnapshot(`${CORPUS}/invalid/expected/${name.replace('.gv', '.txt')}`);
});

test.each(corpus('formats'))('formats/$name converts to the expected DOT and back', async ({ name, bytes }) => {
  const { stdout } = agdot(['convert', '-'], { input: bytes });
  await expect(stdout).toMatchFileSnapshot(`${CORPUS}/formats/expected/${name}.gv`);
  const back = agdot(['convert', '--strict', '--to', detectFormat(bytes, { file: name })], { input: stdout });
  expect(back.bytes).toEqual(bytes);
});

test.each(corpus('foreign'))('foreign/$name converts to the expected DOT', async ({ name, bytes }) => {
  const { stdout, stderr } = agdot(['convert', '-'], { input: bytes });
  await expect(stderr.replace(/^(?=.)/gm, '// ') + stdout).toMatchFileSnapshot(`${CORPUS}/foreign/expected/${name}.gv`);
});

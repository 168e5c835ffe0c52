import { describe, expect, test } from 'vitest';
import { renderDiagnostic } from '../../src/text/code-frame.js';
import { inFile, messageWithHelp, unlocated } from '../../src/text/diagnostic.js';
import { counted, displayWidth, excerpt, listed } from '../../src/text/display.js';
import { nearest } from '../../src/text/nearest.js';

test('an excerpt is not cut inside a surrogate pair', () => {
  expect(excerpt(`${'x'.repeat(59)}😀`)).toBe(`${'x'.repeat(59)}…`);
});

test.each([
  ['e\u0301', 1],
  ['é', 1],
  ['東', 2],
])('%s takes %d cells', (text, cells) => expect(displayWidth(text)).toBe(cells));

test.each([
  [1, '1 node'],
  [1200, '1,200 nodes'],
])('%d is counted as %s', (count, text) => expect(counted(count, 'node')).toBe(text));

test.each([
  [['a'], 'a'],
  [['a', 'b', 'c'], 'a, b or c'],
])('%j is listed as %s', (items, text) => expect(listed(items, 'or')).toBe(text));

test.each([
  ['colour', 'color'],
  ['lable', 'label'],
  ['shpe', 'shape'],
  ['LABEL', 'label'],
  ['weight', undefined],
])('the nearest word to %s is %s', (word, meant) => expect(nearest(word, ['color', 'label', 'shape'])).toBe(meant));

describe('a diagnostic', () => {
  const diagnostic = unlocated('unwritable', 'error', 'it failed', 'try again');

  test('without a source shows only its file', () => {
    expect(renderDiagnostic(inFile(diagnostic, 'a.gv'))).toBe(
      'error[unwritable]: it failed\n  ┌─ a.gv\n  = help: try again\n',
    );
  });

  test('on a long line shows 70 characters to each side', () => {
    const source = `${'a'.repeat(100)}!${'b'.repeat(100)}`;
    const rendered = renderDiagnostic({ ...diagnostic, start: 100, end: 101 }, source);
    expect(rendered).toContain(`│ …${'a'.repeat(70)}!${'b'.repeat(70)}…\n`);
  });

  test('has its help on a second line where one field holds both', () => {
    expect(messageWithHelp(diagnostic)).toBe('it failed\nhelp: try again');
  });
});

import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { body } from '../support/formatting.js';

describe.each(['reflow', 'preserve'] as const)('under layout %s', (layout) => {
  test.each([
    ['tight', '  a [x=1, y=2, z=3];'],
    ['spaced', '  a [x = 1, y = 2, z = 3];'],
    ['preserve', '  a [x=1, y = 2, z= 3];'],
  ] as const)('equals %s gives %j', (equals, expected) => {
    expect(body('a [x=1, y  =  2, z= 3]', { layout, equals })).toBe(expected);
  });

  test('equals applies to a statement too', () => {
    expect(body('rankdir=LR', { layout, equals: 'spaced' })).toBe('  rankdir = LR;');
  });

  test.each([
    ['always', '  a, b [v=0, w=1, x=2, y=3, z=4];'],
    ['never', '  a, b [v=0 w=1 x=2 y=3 z=4];'],
    ['preserve', '  a, b [v=0, w=1 x=2; y=3,z=4,];'],
  ] as const)('commas %s gives %j', (commas, expected) => {
    expect(body('a, b [v=0 , w=1  x=2; y=3,z=4,]', { layout, commas })).toBe(expected);
  });

  test.each([
    ['tight', '  a [x=1] [y=2] [z=3] [];'],
    ['spaced', '  a [ x=1 ] [ y=2 ] [ z=3 ] [];'],
    ['preserve', '  a [x=1] [ y=2 ] [ z=3] [];'],
  ] as const)('brackets %s gives %j', (brackets, expected) => {
    expect(body('a [x=1] [  y=2  ] [ z=3] [ ]', { layout, brackets })).toBe(expected);
  });

  test.each(['never', 'preserve'] as const)('commas %s adds none to a broken list', (commas) => {
    const text = '  a [\n    x=1\n    y=2\n  ];';
    expect(body(text, { layout, commas, width: 10 })).toBe(text);
  });
});

test('equals preserve keeps a column without blanks after it', () => {
  const text = '  label    =x;\n  fontsize =9;';
  expect(body(text, { layout: 'preserve', equals: 'preserve' })).toBe(text);
});

test.each(['equals', 'commas', 'brackets'])('a wrong value of %s is refused', (option) => {
  expect(() => format('graph {}', { [option]: 'yes' })).toThrow(`${option} must be`);
});

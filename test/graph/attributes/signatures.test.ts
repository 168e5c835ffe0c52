import { describe, expect, test } from 'vitest';
import * as ag from '../../../src/index.js';
import { type NamedValue, Signatures, ValueSet } from '../../../src/graph/attributes/index.js';

describe.each([0, 100])('beside %i other values', (count) => {
  const others = Array.from({ length: count }, (_, i): NamedValue => [`a${i}`, 'x']);
  const signatures = new Signatures();
  const sign = (...values: NamedValue[]) => signatures.of(ValueSet.of([...others, ...values]));

  test('equal sets have one signature, in whatever order they were made', () => {
    expect(sign(['p', '1'], ['q', '2'])).toBe(sign(['q', '2'], ['p', '1']));
  });

  test.each<[string, NamedValue]>([
    ['another value', ['p', '2']],
    ['another name', ['q', '1']],
    ['the same text as HTML', ['p', ag.html('1')]],
    ['the same characters split elsewhere', ['p1', '']],
  ])('%s gives another signature', (_, value) => {
    expect(sign(value)).not.toBe(sign(['p', '1']));
  });
});

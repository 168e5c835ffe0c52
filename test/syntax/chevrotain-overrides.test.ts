import { EmbeddedActionsParser } from 'chevrotain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from '../../src/index.js';
import { ChevrotainOverrides } from '../../src/syntax/parser/chevrotain-overrides.js';

const overrides = ChevrotainOverrides.prototype as unknown as Record<string, () => unknown>;
const names = Object.getOwnPropertyNames(overrides).filter((name) => name !== 'constructor');

describe.each(names)('the override of %s', (name) => {
  test('replaces a method that chevrotain has', () => {
    expect(EmbeddedActionsParser.prototype).toHaveProperty(name, expect.any(Function));
  });

  test('is called during a parse', () => {
    const spy = vi.spyOn(overrides, name);
    onTestFinished(() => spy.mockRestore());
    parse('digraph { a -> b [color=red]; c -> ; }');
    expect(spy).toHaveBeenCalled();
  });
});

import { createRequire } from 'node:module';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { MESSY, TIDY } from '../support/files.js';

// The declarations for `require` have no default export, so the named ones must do alone.
test('the named exports of agdot/prettier are a whole plugin', async () => {
  const { defaultOptions, languages, parsers, printers } = createRequire(import.meta.url)('agdot/prettier');
  const plugins = [{ defaultOptions, languages, parsers, printers }];
  expect(await format(MESSY, { filepath: 'a.gv', plugins })).toBe(TIDY);
});

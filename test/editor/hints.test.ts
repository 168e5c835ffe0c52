import { expect, test } from 'vitest';
import { withHints } from '../../src/editor/hints.js';
import { lint } from '../../src/index.js';

const shown = (leftover?: 'off' | 'error') => {
  const settings = { format: {}, limits: {}, lint: { rules: { leftover } }, isIgnored: false };
  const findings = withHints(settings, (all) => lint('graph { edge [color=red]; a }', all.lint));
  return findings.map(({ severity, isHint }) => (isHint ? 'hint' : severity));
};

test('a leftover is a hint where the configuration gives it no level', () => expect(shown()).toEqual(['hint']));

test('a leftover has the level that the configuration gives it', () => expect(shown('error')).toEqual(['error']));

test('the configuration can turn the hints off', () => expect(shown('off')).toEqual([]));

// These run the built command.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { agdot, BIN, folder } from '../../support/cli.js';
import { runCommand } from '../../support/command.js';
import { MESSY, TIDY } from '../../support/files.js';

const FORMATTED = { status: 0, stdout: TIDY, stderr: '' };

function withCache() {
  const XDG_CACHE_HOME = folder();
  const env = { XDG_CACHE_HOME, AGDOT_NO_CACHE: '', NODE_DISABLE_COMPILE_CACHE: '', NODE_V8_COVERAGE: '' };
  const place = join(XDG_CACHE_HOME, 'agdot');
  return {
    fmt: (NODE_OPTIONS = '') => agdot(['fmt'], { input: MESSY, env: { ...env, NODE_OPTIONS } }),
    timesWritten: () => readdirSync(place).map((name) => statSync(join(place, name)).mtimeMs),
  };
}

describe.skipIf(process.platform === 'win32')('with the code cache', () => {
  test('a second run gives the same result from what the first one wrote', () => {
    const { fmt, timesWritten } = withCache();
    expect(fmt()).toMatchObject(FORMATTED);
    const written = timesWritten();
    expect(written).not.toEqual([]);
    expect(fmt()).toMatchObject(FORMATTED);
    expect(timesWritten()).toEqual(written);
  });

  test('a run with other flags of V8 compiles the code anew', () => {
    const { fmt, timesWritten } = withCache();
    fmt();
    const written = timesWritten();
    expect(fmt('--max-old-space-size=300')).toMatchObject(FORMATTED);
    expect(timesWritten()).not.toEqual(written);
  });

  test('--enable-source-maps still gives stack traces of the sources', () => {
    const fault = join(folder({ 'fault.cjs': 'process.exit = () => { throw new Error() }' }), 'fault.cjs');
    const { stderr } = withCache().fmt(`--enable-source-maps --require "${fault}"`);
    expect(stderr).toContain('src/cli/bundles/exit.ts:');
  });
});

test.each(['fmt', 'lint', 'stat'])('the bundle of %s has the same help as the whole program', async (name) => {
  const { stdout } = await runCommand([name, '--help']);
  expect(agdot([name, '--help']).stdout).toBe(stdout);
});

test.each([
  ['fmt', 'lint/rules'],
  ['fmt', 'adapters/table'],
  ['lint', 'adapters/table'],
  ['lint', 'editor'],
  ['stat', 'editor'],
])('the bundle of %s holds nothing of src/%s', (name, part) => {
  const sourcesOf = (bundle: string) => readFileSync(join(dirname(BIN), `${bundle}.cjs.map`), 'utf8');
  expect(sourcesOf('all').includes(`src/${part}`)).toBe(true);
  expect(sourcesOf(name).includes(`src/${part}`)).toBe(false);
});

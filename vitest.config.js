import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';

const ROOT = fileURLToPath(new URL('.', import.meta.url));
const TESTS = 'test/**/*.test.ts';

// The peers' check installs packages under test/, and some ship tests of their own.
const PACKAGES = '**/node_modules/**';

const REPLACES_A_MODULE = /\bvi\.(?:mock|doMock|resetModules)\(/;
// As in C, the error log, the name and line of the input, and the defaults of new graphs belong to the process.
const USES_CGRAPH_GLOBALS = /\bag(?:seterr|setfile|readline|lasterr|errors|attr\w*\(\s*null)/;

function needsFreshModules(path) {
  const code = readFileSync(ROOT + path, 'utf8');
  return path.startsWith('test/cgraph/') || REPLACES_A_MODULE.test(code) || USES_CGRAPH_GLOBALS.test(code);
}

// Loading src takes longer than most files' tests do, so files share a process unless they need their own.
const isolated = globSync(TESTS, { cwd: ROOT, ignore: PACKAGES }).filter(needsFreshModules);

function project(options) {
  return {
    define: {
      AGDOT_VERSION: JSON.stringify('0.0.0-test'),
      AGDOT_GRAPHVIZ: JSON.stringify('@viz-js/viz'),
      AGDOT_PAGE: JSON.stringify(new URL('dist/page', import.meta.url)),
    },
    test: {
      // The command's tests change folder, which a thread cannot do.
      pool: 'forks',
      env: { AGDOT_NO_CACHE: '1' },
      restoreMocks: true,
      unstubEnvs: true,
      unstubGlobals: true,
      // Generous, because a test that starts processes may share a slow machine. No test asserts a time.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      ...options,
    },
  };
}

export default defineConfig({
  test: {
    // Set in a project, this would outrank --maxWorkers.
    maxWorkers: '100%',
    projects: [
      project({ name: 'shared', include: [TESTS], exclude: [PACKAGES, ...isolated], isolate: false }),
      project({ name: 'isolated', include: isolated }),
    ],
    coverage: {
      include: ['src/**/*.ts'],
      // It needs a browser, and test/browser runs it in one.
      exclude: ['src/page/**'],
      reporter: [['text', { skipFull: true }], 'html'],
      thresholds: { lines: 95, branches: 90 },
    },
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  define: { AGDOT_VERSION: JSON.stringify('0.0.0-test') },
  // Generous, because a test that starts processes may share a slow machine. No test asserts a time.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(PROJECT, 'dist/cli/agdot.cjs');

/** A folder with these files in it, which is removed when the test ends. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'agdot-')));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** Runs the built command. */
export function agdot(args: string[], options: { cwd?: string; input?: string | Uint8Array; env?: object } = {}) {
  const env = { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { input: '', ...options, env });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(PROJECT, 'dist/cli/agdot.cjs');

// No command that a test starts touches the user's code cache.
process.env.AGDOT_NO_CACHE = '1';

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

export const isRoot = process.getuid?.() === 0;

/** The user and group of `agdotUnprivileged` when the tests run as root. */
export const STRANGER = 54321;

/** Runs the built command as a user whom permissions bind, which they do not root. */
export function agdotUnprivileged(args: string[], cwd: string) {
  if (!isRoot) return agdot(args, { cwd });
  // The project may be in a folder that only root can enter.
  const copy = folder();
  cpSync(dirname(BIN), copy, { recursive: true });
  for (const path of [copy, cwd]) chmodSync(path, 0o755);
  const options = {
    cwd,
    uid: STRANGER,
    gid: STRANGER,
    encoding: 'utf8',
    env: { NO_COLOR: '1', AGDOT_NO_CACHE: '1' },
  } as const;
  const runWith = (node: string) => spawnSync(node, [join(copy, 'agdot.cjs'), ...args], options);
  const result = runWith(process.execPath);
  if (!result.error) return result;
  // So may Node.
  cpSync(process.execPath, join(copy, 'node'));
  return runWith(join(copy, 'node'));
}

/** Whether this machine can run a command with success. */
export function canRun(command: string, ...args: string[]) {
  return spawnSync(command, args).status === 0;
}

/** Runs the built command in a process of its own. For all that needs no process, `runCommand` is quicker. */
export function agdot(args: string[], options: { cwd?: string; input?: string | Uint8Array; env?: object } = {}) {
  const env = { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { input: '', ...options, env });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

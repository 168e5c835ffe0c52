import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../text/version.js';
import { isOwn, WRITABLE_BY_OTHERS } from './cache-folder.js';

const SUFFIX = '.v8';
const DAYS_KEPT = 30;
const MILLISECONDS_A_DAY = 86_400_000;

/**
 * V8's compiled code, in a file for each script. A failure to read or write one only loses it.
 *
 * V8 refuses code from another V8 or other flags. But it runs damaged code, and code from any source of the same length.
 * So a file holds the source and then the code twice, to compare: that is quicker than loading a module that can hash.
 */
export class CodeCache {
  /** @param use Keeps apart the files of runs that call different parts of one script. */
  constructor(
    private readonly folder: string,
    private readonly use: string,
  ) {}

  /** The code that was compiled from exactly this source, if it is here and whole. */
  read(name: string, source: Buffer): Buffer | undefined {
    const stored = readOwnFile(this.pathOf(name));
    if (!stored?.subarray(0, source.length).equals(source)) return undefined;
    const copies = stored.subarray(source.length);
    const code = copies.subarray(0, copies.length / 2);
    const isWhole = code.length > 0 && code.equals(copies.subarray(code.length));
    return isWhole ? code : undefined;
  }

  write(name: string, source: Buffer, code: Buffer): void {
    // The file gets its name only when it is whole, as another run may be reading.
    const draft = this.pathOf(`${name}-${process.pid}`);
    quietly(() => {
      try {
        writeFileSync(draft, Buffer.concat([source, code, code]), { flag: 'wx', mode: 0o600 });
        renameSync(draft, this.pathOf(name));
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  /** Keeps the files of past versions from piling up. One that is still in use is written again. */
  removeOldFiles(): void {
    const oldest = Date.now() - DAYS_KEPT * MILLISECONDS_A_DAY;
    quietly(() => {
      for (const name of readdirSync(this.folder)) {
        const path = join(this.folder, name);
        if (name.endsWith(SUFFIX) && lstatSync(path).mtimeMs < oldest) rmSync(path);
      }
    });
  }

  private pathOf(name: string): string {
    return `${this.folder}/${VERSION}-${process.version}-${process.arch}-${this.use}-${name}${SUFFIX}`;
  }
}

function readOwnFile(path: string): Buffer | undefined {
  return quietly(() => {
    const descriptor = openSync(path, 'r');
    try {
      return isOwn(fstatSync(descriptor), WRITABLE_BY_OTHERS) ? readFileSync(descriptor) : undefined;
    } finally {
      closeSync(descriptor);
    }
  });
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

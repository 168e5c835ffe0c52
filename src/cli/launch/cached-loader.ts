import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { Script } from 'node:vm';
import type { CodeCache } from './code-cache.js';

type Require = (specifier: string) => unknown;

interface Module {
  exports: unknown;
}

type ModuleBody = (exports: unknown, require: Require, module: Module, filename: string, dirname: string) => void;

interface LoadedFile {
  source: Buffer;
  script: Script;
  wasCached: boolean;
  module: Module;
}

/** Loads the CommonJS files of one folder through a code cache, which Node's `require` cannot do before Node 22. */
export class CachedLoader {
  private readonly loaded = new Map<string, LoadedFile>();

  /** @param requireBuiltIn Loads all that is not in the folder. */
  constructor(
    private readonly folder: string,
    private readonly cache: CodeCache,
    private readonly requireBuiltIn: Require,
  ) {}

  readonly require: Require = (specifier) => {
    if (!specifier.startsWith('./')) return this.requireBuiltIn(specifier);
    const name = specifier.slice('./'.length);
    const file = this.loaded.get(name) ?? this.load(name);
    return file.module.exports;
  };

  /**
   * Call this after the work, since V8 compiles a function at its first call. A file that was not cached means a new
   * kind of work, which has called more of the other files too, so all are saved.
   */
  save(): void {
    if ([...this.loaded.values()].every(({ wasCached }) => wasCached)) return;
    this.cache.removeOldFiles();
    for (const [name, { source, script }] of this.loaded) this.cache.write(name, source, script.createCachedData());
  }

  private load(name: string): LoadedFile {
    const filename = this.folder + sep + name;
    const source = readFileSync(filename);
    const cachedData = this.cache.read(name, source);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {\n${source.toString()}\n})`;
    const script = new Script(wrapped, { filename, lineOffset: -1, cachedData });
    const wasCached = cachedData !== undefined && !script.cachedDataRejected;
    const module = { exports: {} };
    const file = { source, script, wasCached, module };
    this.loaded.set(name, file);
    const body = script.runInThisContext() as ModuleBody;
    body.call(module.exports, module.exports, this.require, module, filename, this.folder);
    return file;
  }
}

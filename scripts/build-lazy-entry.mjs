// Builds dist/lazy.js, which is what Node gets for `agdot`. It has the exports of dist/index.js, from the same chunks,
// but loads the tools at the first call of one. They are half of the code, and most programs only read and write.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** Each tool's function, and the module that src/index.ts takes it from. */
const TOOLS = {
  diff: './diff/diff.js',
  editDot: './document/edit-dot.js',
  format: './formatter/format.js',
  lint: './lint/lint.js',
};

const LAZY_ENTRY = 'dist/lazy.js';
const TOOLS_ENTRY = 'dist/chunks/tools.js';

/** Two more entries for the build of the library, which are the two halves of src/index.ts. */
export const HALVES = { lazy: 'half:core', 'chunks/tools': 'half:tools' };

export const halvesPlugin = {
  name: 'halves',
  setup(bundler) {
    const isTool = (line) => Object.values(TOOLS).some((module) => line.includes(`'${module}'`));
    bundler.onResolve({ filter: /^half:/ }, ({ path }) => ({ path, namespace: 'half' }));
    bundler.onLoad({ filter: /./, namespace: 'half' }, ({ path }) => {
      const lines = readFileSync('src/index.ts', 'utf8').split('\n');
      const half = lines.filter((line) => isTool(line) === (path === 'half:tools'));
      return { contents: half.join('\n'), loader: 'ts', resolveDir: 'src' };
    });
  },
};

/** @param outputs Those of the library's metafile. */
export async function finishLazyEntry(outputs, target) {
  const chunksOf = (file) =>
    outputs[file].imports.filter(({ external }) => !external).map(({ path }) => basename(path));
  const coreChunks = chunksOf(TOOLS_ENTRY).filter((chunk) => chunksOf(LAZY_ENTRY).includes(chunk));
  await buildTools(coreChunks, target);
  // At the end of the code, the stubs leave its source map true.
  const core = readFileSync(LAZY_ENTRY, 'utf8');
  writeFileSync(LAZY_ENTRY, core.replace('//# sourceMappingURL', `${toolStubs(coreChunks)}$&`));
  for (const file of [TOOLS_ENTRY, `${TOOLS_ENTRY}.map`]) rmSync(file);
}

/**
 * The tools must load without waiting, so they are CommonJS. They are handed the chunks of the core, since `require` of
 * an ES module fails while an `import()` of it is under way.
 */
function buildTools(coreChunks, target) {
  return build({
    entryPoints: [TOOLS_ENTRY],
    outfile: 'dist/chunks/tools.cjs',
    bundle: true,
    external: coreChunks.map((chunk) => `./dist/chunks/${chunk}`),
    format: 'iife',
    globalName: 'tools',
    banner: { js: `module.exports = (require) => {\n'use strict';` },
    footer: { js: 'return tools;\n};' },
    target,
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'warning',
    logOverride: { 'ignored-bare-import': 'silent' },
  });
}

function toolStubs(coreChunks) {
  const imports = coreChunks.map((chunk, i) => `import * as coreChunk${i} from './chunks/${chunk}';`);
  const fields = coreChunks.map((chunk, i) => `'./${chunk}': coreChunk${i}`);
  const stubs = Object.keys(TOOLS).map(
    (name) =>
      `export function ${name}(...args) {\n  loadedTools ??= loadTools();\n  return loadedTools.${name}(...args);\n}`,
  );
  return `
import { createRequire } from 'node:module';
${imports.join('\n')}
let loadedTools;
function loadTools() {
  const require = createRequire(import.meta.url);
  const coreChunks = { ${fields.join(', ')} };
  return require('./chunks/tools.cjs')((chunk) => coreChunks[chunk]);
}
${stubs.join('\n')}
`;
}

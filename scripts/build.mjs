// Bundles src/ into dist/. With --no-types it skips the declarations, which take most of the time.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './build-command.mjs';
import { buildCommonJs, buildTools } from './build-commonjs.mjs';
import { buildGraphviz, graphvizPlugin } from './build-graphviz.mjs';
import { buildPage } from './build-page.mjs';
import { licencesOf } from './licences.mjs';

const ENTRIES = {
  index: 'src/index.ts',
  node: 'src/node/index.ts',
  formats: 'src/adapters/index.ts',
  algorithms: 'src/algorithms/index.ts',
  draw: 'src/draw/index.ts',
  prettier: 'src/editor/prettier/plugin.ts',
};

/**
 * A user's bundler leaves out an unused file whole, but keeps all that runs at the top of a used one. As entries, these
 * part the linter from the rest, and the writer from the parser. Each further file slows an import by a millisecond.
 */
const SEAMS = { 'chunks/lint': 'src/lint/lint.ts', 'chunks/write': 'src/writer/write.ts' };

/** The two halves of the main entry, for src/lazy.js. */
const HALVES = { core: 'src/core.ts', tools: 'src/tools.ts' };

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  target: 'node20',
  define: { AGDOT_VERSION: JSON.stringify(version) },
  // V8 checks each regular expression as it loads a file, and string-width's set of emoji takes milliseconds.
  // This turns such literals into `new RegExp`, which waits until it is reached.
  supported: { 'regexp-set-notation': false },
  legalComments: 'none',
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
const [library, commandFiles, graphviz] = await Promise.all([
  // The entries share chunks, so that a graph from one is the same class in another.
  build({
    ...common,
    entryPoints: { ...ENTRIES, ...SEAMS, ...HALVES },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    format: 'esm',
    splitting: true,
    // It puts constants in place, which a user's bundler cannot: to that, they are variables.
    minifySyntax: true,
    external: ['node:*'],
    plugins: [graphvizPlugin],
  }),
  buildCommand(common),
  buildGraphviz(common.target),
]);

const page = await buildPage(common, graphviz);

const modules = Object.keys(library.metafile.outputs).filter((path) => path.endsWith('.js'));
const halves = Object.keys(HALVES).map((name) => `dist/${name}.js`);
await buildCommonJs(
  modules.filter((path) => !halves.includes(path)),
  common.target,
);
await buildTools(library.metafile.outputs['dist/core.js'].imports, common.target);
for (const file of ['dist/tools.js', 'dist/tools.js.map']) rmSync(file);
copyFileSync('src/lazy.js', 'dist/lazy.js');
const bundledFiles = [library, graphviz, page, ...commandFiles].flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundledFiles));
if (!process.argv.includes('--no-types')) await writeDeclarations();

async function writeDeclarations() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const output = { noBanner: true, exportReferencedTypes: false };
  const entries = Object.values(ENTRIES).map((filePath) => ({ filePath, output }));
  const bundles = generateDtsBundle(entries, { preferredConfigPath: 'tsconfig.json' });
  for (const [i, name] of Object.keys(ENTRIES).entries()) {
    const values = await import(`../dist/${name}.js`);
    // A class that is exported as a type alone must not look like something that users can construct.
    const declarations = bundles[i].replace(/declare class (\w+) \{$[^]*?^\}/gm, (text, className) =>
      className in values ? text : text.replace('declare class', 'interface').replace(/^\tconstructor.*\n/m, ''),
    );
    writeFileSync(`dist/${name}.d.ts`, declarations);
    // Tools disagree on what a default export means to `require`, so it gets the named ones alone.
    writeFileSync(`dist/${name}.d.cts`, declarations.replace(/^\s*\w+ as default,$/m, ''));
  }
}

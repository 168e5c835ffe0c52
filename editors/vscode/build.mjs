// Gathers the extension in dist/, and packs that as agdot.vsix.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { schemaPlugin } from '../../scripts/build-command.mjs';
import { licencesOf } from '../../scripts/licences.mjs';

const COPIED = ['README.md', 'icon.png', 'language-configuration.json', 'snippets.json', 'syntaxes'];
// Findings link to docs/rules.md, which links to the other pages.
const COPIED_FROM_ROOT = ['LICENSE', 'schema.json', 'docs'];

process.chdir(import.meta.dirname);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  outdir: 'dist',
  platform: 'browser',
  target: 'es2022',
  define: { AGDOT_VERSION: JSON.stringify(manifest.version) },
  // Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  plugins: [await schemaPlugin()],
  metafile: true,
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
const bundles = await Promise.all([
  build({ ...common, entryPoints: ['src/extension.ts'], format: 'cjs', external: ['vscode'] }),
  // It differs from the other only in how it starts a worker.
  build({
    ...common,
    entryPoints: { 'extension-node': 'src/extension.ts' },
    format: 'cjs',
    conditions: ['node'],
    external: ['vscode', 'node:worker_threads'],
  }),
  build({
    ...common,
    entryPoints: {
      'server-worker': 'src/language/server-worker.ts',
      'layout-worker': 'src/preview/layout-worker.ts',
      'fence-element': 'src/markdown/fence-element.ts',
      page: 'src/page/page.ts',
      style: 'src/page/style.css',
    },
    // VS Code starts only classic workers. Graphviz is inside its script, and has no use for that script's address.
    format: 'iife',
    define: { ...common.define, 'import.meta.url': '""' },
  }),
]);

for (const path of COPIED) cpSync(path, `dist/${path}`, { recursive: true });
for (const path of COPIED_FROM_ROOT) cpSync(`../../${path}`, `dist/${path}`, { recursive: true });
const bundledFiles = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundledFiles));
// The bundle is CommonJS, and needs no packages.
const shipped = { ...manifest, type: undefined, imports: undefined, scripts: undefined, devDependencies: undefined };
writeFileSync('dist/package.json', JSON.stringify(shipped, null, 2));
writeFileSync('dist/.vscodeignore', 'docs/pictures/editor.png\n');

await createVSIX({ cwd: 'dist', packagePath: 'agdot.vsix', dependencies: false, allowMissingRepository: true });

// Bundles the command. It is CommonJS, which starts faster than a graph of ES modules.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { GRAPHVIZ_SCRIPT } from './build-graphviz.mjs';
import { PAGE_FOLDER } from './build-page.mjs';
import { loadSource } from './load-source.mjs';

const EXECUTABLES = ['agdot', 'agdot-hook'].map((name) => `src/cli/launch/${name}.ts`);
const BUNDLES = ['all', 'fmt', 'lint', 'stat'].map((name) => `src/cli/bundles/${name}.ts`);

/**
 * Heavy packages get files of their own, so that a command does not even parse those that it has no use for. They have
 * no source maps, which would lead to files that are not installed.
 */
const PARTS = {
  // Inside a bundle, all of it would be wrapped for lazy loading and none shaken out.
  chevrotain: {
    source: 'chevrotain',
    names: ['createToken', 'EmbeddedActionsParser', 'EOF', 'isRecognitionException', 'Lexer', 'LLkLookaheadStrategy'],
  },
  diff: { source: 'diff', names: ['diffArrays', 'structuredPatch'] },
  ignore: { source: 'ignore' },
  languageserver: { source: 'vscode-languageserver/node.js', alias: 'vscode-languageserver' },
  markdown: { source: '@lezer/markdown', names: ['parser'] },
  papaparse: { source: 'papaparse' },
  sax: { source: 'sax' },
  tinyglobby: { source: 'tinyglobby', names: ['globSync', 'isDynamicPattern'] },
};

/** Turns an import of a part's package into a `require` of the part's file. */
const partsPlugin = {
  name: 'parts',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      // Commander loads this for subcommands that are other programs, and agdot has none.
      if (path === 'node:child_process' && importer.includes('commander')) return { path, namespace: 'unused' };
      const name = Object.keys(PARTS).find((key) => [PARTS[key].source, PARTS[key].alias].includes(path));
      const isBuildingThePart = kind === 'entry-point' || importer === '<stdin>';
      if (!name || isBuildingThePart) return null;
      return { path: `./${name}.cjs`, external: true };
    });
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** What explains a syntax error is a file of its own, with its own parser, which only a failed parse loads. */
const REPAIRS = 'src/lint/repairs/repairs.ts';
const repairsPlugin = {
  name: 'repairs',
  setup(bundler) {
    bundler.onResolve({ filter: /lint\.js$/ }, ({ importer }) =>
      importer.endsWith('explained.ts') ? { path: './repairs.cjs', external: true } : null,
    );
  },
};

/** The schema of the configuration is plain data. Working it out as a program starts would load every lint rule. */
export async function schemaPlugin() {
  const { CONFIG_SCHEMA } = await loadSource(join(import.meta.dirname, '../src/node/project/config-schema.ts'));
  const contents = `export const CONFIG_SCHEMA = ${JSON.stringify(CONFIG_SCHEMA)};`;
  return {
    name: 'schema',
    setup(bundler) {
      bundler.onLoad({ filter: /project[\\/]config-schema\.ts$/ }, () => ({ contents }));
    },
  };
}

const SHEBANG = { js: '#!/usr/bin/env node' };

/** The hook hands over to the built command, and holds no copy of it. */
const commandPlugin = {
  name: 'command',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/agdot\.js$/ }, () => ({ path: './agdot.cjs', external: true }));
  },
};

/** What esbuild bundles for a part: the exports that it names, or else the whole package. */
function entryOf({ source, names }) {
  if (!names) return { entryPoints: [source] };
  return { stdin: { contents: `export { ${names.join(', ')} } from '${source}';`, resolveDir: 'src/cli' } };
}

export async function buildCommand(common) {
  const options = {
    ...common,
    format: 'cjs',
    platform: 'node',
    define: {
      ...common.define,
      'import.meta.url': 'importMetaUrl',
      AGDOT_GRAPHVIZ: JSON.stringify(`.${GRAPHVIZ_SCRIPT}`),
      AGDOT_PAGE: JSON.stringify(`.${PAGE_FOLDER}`),
    },
    inject: ['scripts/import-meta-url.mjs'],
    supported: { ...common.supported, 'dynamic-import': false },
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    // A stack trace needs only the positions, and the library's maps hold most of these sources.
    sourcesContent: false,
    plugins: [partsPlugin],
  };
  const intoFolder = { outdir: 'dist/cli', outExtension: { '.js': '.cjs' } };
  const results = await Promise.all([
    build({
      ...options,
      ...intoFolder,
      entryPoints: BUNDLES,
      plugins: [partsPlugin, repairsPlugin, await schemaPlugin()],
    }),
    build({ ...options, entryPoints: [REPAIRS], outfile: 'dist/cli/repairs.cjs' }),
    build({ ...options, ...intoFolder, entryPoints: EXECUTABLES, banner: SHEBANG, plugins: [commandPlugin] }),
    ...Object.entries(PARTS).map(([name, part]) =>
      build({ ...options, ...entryOf(part), outfile: `dist/cli/${name}.cjs`, sourcemap: false }),
    ),
  ]);
  chmodSync('dist/cli/agdot.cjs', 0o755);
  chmodSync('dist/cli/agdot-hook.cjs', 0o755);
  return results;
}

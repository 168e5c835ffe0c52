// Bundles the command. It is CommonJS, which starts faster than a graph of ES modules.
import { chmodSync, copyFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Heavy parts get files of their own, so that a command does not even parse those that it has no use for. */
const PARTS = {
  // Inside the main file, all of it would be wrapped for lazy loading and none shaken out.
  chevrotain: ['chevrotain', '{ createToken, EmbeddedActionsParser, EOF, isRecognitionException, Lexer }'],
  diff: ['diff', '{ structuredPatch }'],
  editorconfig: ['editorconfig', '{ parseSync }'],
  ignore: ['ignore'],
  languageserver: ['vscode-languageserver/node.js'],
  tinyglobby: ['tinyglobby', '{ globSync, isDynamicPattern }'],
};

const partsPlugin = {
  name: 'parts',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      // Commander loads this for subcommands that are other programs, and agdot has none.
      if (path === 'node:child_process' && importer.includes('commander')) return { path, namespace: 'unused' };
      const name = Object.keys(PARTS).find((key) => PARTS[key][0] === path);
      return name && kind !== 'entry-point' && importer !== '<stdin>'
        ? { path: `./${name}.cjs`, external: true }
        : null;
    });
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

const SHEBANG = { js: '#!/usr/bin/env node' };

/** The hook hands over to the built command, and holds no copy of it. */
const commandPlugin = {
  name: 'command',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/main\.js$/ }, () => ({ path: './agdot.cjs', external: true }));
  },
};

export async function buildCommand(common) {
  const options = {
    ...common,
    format: 'cjs',
    platform: 'node',
    // Some packages look for their own file through import.meta.url.
    define: { ...common.define, 'import.meta.url': '__filename' },
    supported: { 'dynamic-import': false },
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    plugins: [partsPlugin],
  };
  const results = await Promise.all([
    build({
      ...options,
      entryPoints: ['src/cli/main.ts'],
      outfile: 'dist/cli/agdot.cjs',
      banner: SHEBANG,
    }),
    build({
      ...options,
      entryPoints: ['src/cli/hook.ts'],
      outfile: 'dist/cli/agdot-hook.cjs',
      banner: SHEBANG,
      plugins: [commandPlugin, partsPlugin],
    }),
    ...Object.entries(PARTS).map(([name, [source, names]]) => {
      const stdin = { contents: `export ${names} from '${source}';`, resolveDir: 'src/cli' };
      return build({ ...options, ...(names ? { stdin } : { entryPoints: [source] }), outfile: `dist/cli/${name}.cjs` });
    }),
  ]);
  chmodSync('dist/cli/agdot.cjs', 0o755);
  chmodSync('dist/cli/agdot-hook.cjs', 0o755);
  // editorconfig's parser looks for this beside its own code.
  copyFileSync('node_modules/@one-ini/wasm/one_ini_bg.wasm', 'dist/cli/one_ini_bg.wasm');
  return results;
}

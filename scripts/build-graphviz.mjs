// The package holds Graphviz once, for the library's two kinds of module and for the command.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** From dist/. */
export const GRAPHVIZ_SCRIPT = './graphviz/graphviz.js';
const GLOBAL_NAME = 'agdotGraphviz';

/**
 * Node, Jest and bundlers load the script as CommonJS. A browser, which takes it for a module or a classic script,
 * finds it in a global.
 */
export async function buildGraphviz(target) {
  const result = await build({
    stdin: { contents: "export { instance } from '@viz-js/viz';", resolveDir: '.' },
    outfile: `dist/${GRAPHVIZ_SCRIPT}`,
    bundle: true,
    target,
    format: 'iife',
    globalName: GLOBAL_NAME,
    footer: {
      js: `if (typeof module === 'object') module.exports = ${GLOBAL_NAME}; else globalThis.${GLOBAL_NAME} = ${GLOBAL_NAME};`,
    },
    // The WebAssembly is a string inside the script, which has no use for its own address.
    define: { 'import.meta.url': '""' },
    charset: 'utf8',
    minifyWhitespace: true,
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync('dist/graphviz/package.json', '{ "type": "commonjs" }\n');
  return result;
}

const LOADER = `
export async function instance() {
  const loaded = await import('${GRAPHVIZ_SCRIPT}');
  return (loaded.default ?? globalThis.${GLOBAL_NAME}).instance();
}`;

/** Makes the library's import of @viz-js/viz load that script, at the first layout. */
export const graphvizPlugin = {
  name: 'graphviz',
  setup(bundler) {
    bundler.onResolve({ filter: /^@viz-js\/viz$/ }, () => ({ path: 'loader', namespace: 'graphviz' }));
    bundler.onResolve({ filter: /./, namespace: 'graphviz' }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: 'graphviz' }, () => ({ contents: LOADER }));
  },
};

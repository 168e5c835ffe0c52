// Makes CommonJS of the built ES modules.
import { build } from 'esbuild';
import { GRAPHVIZ_SCRIPT } from './build-graphviz.mjs';

const siblingsPlugin = {
  name: 'siblings',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) => (path === GRAPHVIZ_SCRIPT ? { path, external: true } : null));
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.js$/, '.cjs'), external: true },
    );
  },
};

const COMMON_JS = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  supported: { 'dynamic-import': false },
  sourcemap: true,
  // A stack trace needs only the positions, and the maps of the ES modules hold the sources.
  sourcesContent: false,
  logLevel: 'warning',
};

/**
 * For loaders that cannot require an ES module, such as Jest and Node before 22.12. The modules are converted one for
 * one: esbuild cannot split CommonJS, and the entries must share their classes.
 */
export function buildCommonJs(modules, target) {
  return build({
    ...COMMON_JS,
    entryPoints: modules,
    outdir: 'dist',
    outbase: 'dist',
    outExtension: { '.js': '.cjs' },
    target,
    plugins: [siblingsPlugin],
  });
}

/**
 * What src/lazy.js loads without waiting. It requires the chunks of the core, which have run by then, and holds a copy of
 * the others, since `require` of an ES module fails while an `import()` of it is under way.
 */
export function buildTools(coreImports, target) {
  return build({
    ...COMMON_JS,
    entryPoints: ['dist/tools.js'],
    outfile: 'dist/tools.cjs',
    external: coreImports.map(({ path }) => `./${path}`),
    target,
    logOverride: { 'ignored-bare-import': 'silent' },
  });
}

// Builds the library for loaders that cannot require an ES module, such as Jest and Node before 22.12.
import { build } from 'esbuild';

const siblingsPlugin = {
  name: 'siblings',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.js$/, '.cjs'), external: true },
    );
  },
};

/** Converts the built ES modules one for one. esbuild cannot split CommonJS, and the entries must share their classes. */
export function buildCommonJs(modules, target) {
  return build({
    entryPoints: modules,
    outdir: 'dist',
    outbase: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target,
    supported: { 'dynamic-import': false },
    sourcemap: true,
    // A stack trace needs only the positions, and the maps of the ES modules hold the sources.
    sourcesContent: false,
    logLevel: 'warning',
    plugins: [siblingsPlugin],
  });
}

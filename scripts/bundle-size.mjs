import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The bytes that `readDot` and `writeDot` of a built checkout add to a user's page, minified and gzipped. */
export async function bundleSize(checkout) {
  const { outputFiles } = await build({
    stdin: { contents: `export { readDot, writeDot } from 'agdot';`, resolveDir: checkout },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

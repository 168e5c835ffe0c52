// Bundles the script and the style sheet that `agdot draw` puts into each page.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

/** From dist/. */
export const PAGE_FOLDER = './page';

/** @param graphviz The result of its build. A page holds Graphviz too, and so the notices of both. */
export async function buildPage(common, graphviz) {
  const result = await build({
    ...common,
    entryPoints: { script: 'src/page/viewer/main.ts', style: 'src/page/viewer/style.css' },
    outdir: `dist/${PAGE_FOLDER}`,
    format: 'iife',
    target: 'es2022',
    minify: true,
    sourcemap: false,
  });
  const files = [result, graphviz].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(`dist/${PAGE_FOLDER}/notices.txt`, licencesOf(files, 'This page bundles these packages.'));
  return result;
}

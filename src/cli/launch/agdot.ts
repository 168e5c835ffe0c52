// The executable. It loads one of the built src/cli/bundles/, through the code cache if it can.
import { cacheFolder } from './cache-folder.js';
import { CachedLoader } from './cached-loader.js';
import { CodeCache } from './code-cache.js';

/** V8 drops the code of functions that have long been idle, so a longer run would save too little. */
const LONGEST_SAVED_SECONDS = 20;

/** Editors, hooks and scripts run these all day, so each has a bundle without the other commands. */
const OWN_BUNDLES = ['fmt', 'lint', 'stat'];

function chooseLoader(bundle: string): (specifier: string) => unknown {
  // Node reads source maps only for the files that it loads itself.
  const needsSourceMaps = process.sourceMapsEnabled || process.env.NODE_V8_COVERAGE;
  const folder = needsSourceMaps ? null : cacheFolder(process.env);
  if (folder === null) return require;

  const loader = new CachedLoader(__dirname, new CodeCache(folder, bundle), require);
  process.once('exit', () => {
    if (process.uptime() < LONGEST_SAVED_SECONDS) loader.save();
  });
  return loader.require;
}

const bundle = OWN_BUNDLES.find((name) => name === process.argv[2]) ?? 'all';
const load = chooseLoader(bundle);
load(`./${bundle}.cjs`);

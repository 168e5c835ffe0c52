// What Node gets for `agdot`; the build copies it as it is. The tools are half of the code, and most programs only read
// and write, so they load at the first call of one.
import { createRequire } from 'node:module';

export * from './core.js';

export const diff = (...args) => tools().diff(...args);
export const editDot = (...args) => tools().editDot(...args);
export const format = (...args) => tools().format(...args);
export const lint = (...args) => tools().lint(...args);

let loaded;

function tools() {
  // A bundler follows only a bare `require`, which Node does not give to an ES module.
  const isBundled = !import.meta.url?.includes('/dist/lazy.js');
  loaded ??= isBundled ? require('./tools.cjs') : requireInNode();
  return loaded;
}

/** In the form that file tracers know. */
function requireInNode() {
  const require = createRequire(import.meta.url);
  return require('./tools.cjs');
}

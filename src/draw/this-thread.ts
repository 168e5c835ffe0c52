// In the package, the build makes this import wait until `instance` is called.
import { instance } from '@viz-js/viz';
import { LoadError, type Runner } from './built-in.js';

/** Nothing else runs in the thread until the layout is done. */
export const runInThisThread: Runner = async (dot, options) => {
  const graphviz = await instance().catch((cause: Error) => {
    throw new LoadError(`the built-in Graphviz could not be loaded: ${cause.message}`, { cause });
  });
  return graphviz.render(dot, options);
};

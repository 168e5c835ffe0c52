import { instance } from '@viz-js/viz';

/** What Graphviz draws, or null if it refuses, and what it says. A layout leaves state behind, so each gets an instance. */
export async function drawn(dot: string, engine = 'dot') {
  const graphviz = await instance();
  const { output, errors } = graphviz.render(dot, { format: 'svg', engine });
  return { svg: output ?? null, complaints: errors.map(({ message }) => message) };
}

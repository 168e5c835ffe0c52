import { words } from './words.js';

export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi', 'osage', 'patchwork'] as const;

/** One of Graphviz's layout engines. */
export type Engine = (typeof ENGINES)[number];

const SPRING_ENGINES = 'neato fdp sfdp';
const OVERLAP_ENGINES = `${SPRING_ENGINES} circo twopi`;

const ATTRIBUTES_BY_READERS: Record<string, string> = {
  dot:
    'clusterrank compound constraint group lhead ltail mclimit minlen newrank nodesep nslimit nslimit1 ordering rank ' +
    'rankdir remincross samehead sametail searchsize TBbalance',
  'dot twopi': 'ranksep',
  neato: 'Damping defaultdist diredgeconstraints epsilon levelsgap model notranslate',
  'neato fdp': 'inputscale len maxiter pin pos',
  'neato sfdp': 'mode',
  'fdp sfdp': 'K',
  sfdp: 'beautify label_scheme levels quadtree repulsiveforce rotation smoothing',
  [SPRING_ENGINES]: 'dim dimen start',
  [OVERLAP_ENGINES]: 'normalize overlap overlap_scaling overlap_shrink scale voro_margin',
  [`${OVERLAP_ENGINES} osage`]: 'esep sep',
  circo: 'mindist oneblock',
  'circo twopi': 'root',
  patchwork: 'area',
};

/** The attributes that only some engines read, each with those engines. */
export const READERS: ReadonlyMap<string, readonly Engine[]> = new Map(
  Object.entries(ATTRIBUTES_BY_READERS).flatMap(([readers, names]) =>
    words(names).map((name) => [name, words(readers) as Engine[]] as const),
  ),
);

/** The engines that draw a box around a cluster. neato does so for the outermost ones alone. */
export const CLUSTER_ENGINES: readonly Engine[] = ['dot', 'fdp', 'osage', 'neato', 'patchwork'];

/** The engine that a value of `layout` selects. `nop`, `nop1` and `nop2` are neato with given positions. */
export function engineNamed(layout: string): Engine | undefined {
  return /^nop[12]?$/.test(layout) ? 'neato' : ENGINES.find((engine) => engine === layout);
}

export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi', 'osage', 'patchwork'] as const;

/** One of Graphviz's layout engines. */
export type Engine = (typeof ENGINES)[number];

// libcgraph's API: a file for each section of its manual.
export * from './attributes.js';
export * from './callbacks.js';
export * from './disciplines.js';
export { AgIoDisc, type Channel, type MemoryChannel, memoryChannel } from './io/channels.js';
export * from './edges.js';
export {
  AGERR,
  agerr,
  type Agerrlevel,
  agerrno,
  agerrorf,
  agerrors,
  aglasterr,
  AGMAX,
  AGPREV,
  agreseterrors,
  agseterr,
  agseterrf,
  type Agusererrf,
  AGWARN,
  agwarningf,
} from './errors.js';
export * from './graphs.js';
export * from './io/io.js';
export * from './memory.js';
export * from './nodes.js';
export { agcontains, agdelete, AGID, agnameof, agobjkind, agraphof, agroot, AGSEQ, AGTYPE } from './objects.js';
export * from './records.js';
export * from './strings.js';
export * from './subgraphs.js';

export type { Agcbdisc, Agcbmethods, Agdisc, Agiddisc, Agiodisc, Agmemdisc } from '../graph/disciplines/disciplines.js';
export type { Agobj, Agraph } from '../graph/graph.js';
export {
  type Agdesc,
  AGEDGE,
  AGINEDGE,
  AGNODE,
  AGOUTEDGE,
  AGRAPH,
  type Flag,
  type ObjectKind,
} from '../graph/kinds.js';
export type { Agedge, Agnode } from '../graph/objects.js';
export type { Agsym } from '../graph/attributes/index.js';
export type * from './support/c-names.js';

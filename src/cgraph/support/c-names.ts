// The types under their C names, for ported code.
import type { Agcbdisc, Agdisc, Agiddisc, Agiodisc, Agmemdisc } from '../../graph/disciplines/disciplines.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import type { Agdesc } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Agsym } from '../../graph/attributes/index.js';
import type { Agerrlevel, Agusererrf } from '../errors.js';
import type { Agrec } from '../records.js';

/** The C name of {@link Agraph}. */
export type Agraph_t = Agraph;
/** The C name of {@link Agnode}. */
export type Agnode_t = Agnode;
/** The C name of {@link Agedge}. */
export type Agedge_t = Agedge;
/** The C name of {@link Agobj}. */
export type Agobj_t = Agobj;
/** The C name of {@link Agdesc}. */
export type Agdesc_t = Agdesc;
/** The C name of {@link Agsym}. */
export type Agsym_t = Agsym;
/** The C name of {@link Agrec}. */
export type Agrec_t = Agrec;
/** The C name of {@link Agdisc}. */
export type Agdisc_t<T = unknown> = Agdisc<T>;
/** The C name of {@link Agcbdisc}. */
export type Agcbdisc_t<T = unknown> = Agcbdisc<T>;
/** The C name of {@link Agiddisc}. */
export type Agiddisc_t<T = unknown> = Agiddisc<T>;
/** The C name of {@link Agiodisc}. */
export type Agiodisc_t<T = unknown> = Agiodisc<T>;
/** The C name of {@link Agmemdisc}. */
export type Agmemdisc_t<T = unknown> = Agmemdisc<T>;
/** The C name of {@link Agerrlevel}. */
export type agerrlevel_t = Agerrlevel;
/** The C name of {@link Agusererrf}. */
export type agusererrf = Agusererrf;

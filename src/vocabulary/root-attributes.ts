// Apart from the table of attributes, so that a program which only builds graphs does not bundle that.
import { words } from './words.js';

/** The graph attributes that are about the whole drawing: no subgraph or cluster has a use for its own. */
export const ROOT_ATTRIBUTES: ReadonlySet<string> = new Set(
  words(`
    _background beautify center charset clusterrank comment compound concentrate Damping defaultdist dim dimen
    diredgeconstraints dpi epsilon esep fontnames fontpath forcelabels imagepath inputscale label_scheme landscape
    layerlistsep layers layerselect layersep layout levels levelsgap linelength maxiter mclimit mindist mode model
    newrank nodesep normalize notranslate nslimit nslimit1 oneblock orientation outputorder overlap_scaling
    overlap_shrink pad page pagedir phase quadtree quantum rankdir ranksep ratio remincross repulsiveforce
    resolution root rotate rotation scale searchsize showboxes size smoothing splines start stylesheet T0 TBbalance
    truecolor viewport voro_margin xdotversion
  `),
);

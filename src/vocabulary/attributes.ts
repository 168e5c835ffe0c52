import { COLOUR, COLOUR_LIST, COLOUR_SCHEME } from './colours.js';
import {
  ARROW,
  NUMBER_OR_POINT,
  OVERLAP,
  PACK_MODE,
  POINT,
  POSITION,
  RANK_SEPARATION,
  RECTANGLE,
  SEPARATION,
} from './compound-types.js';
import { SHAPE } from './shapes.js';
import { BOOLEAN, either, initialOf, LABEL, oneOf, TEXT, type ValueType, withSynonyms } from './types.js';
import { extent, integer, real } from './values/numbers.js';
import { STYLE } from './values/styles.js';
import { words } from './words.js';

export interface KnownAttribute {
  /** Graphviz's used-by codes: G the root graph, S any subgraph, C a cluster, N a node, E an edge. */
  places: string;
  type: ValueType;
  byDefault: string | undefined;
}

const RANK_DIRECTION = withSynonyms(oneOf('TB LR BT RL'), 'td:TB ud:TB vertical:TB bu:BT du:BT dt:BT horizontal:LR');
const DIRECTION = withSynonyms(
  oneOf('forward back both none'),
  'normal:forward backward:back backwards:back reverse:back',
);

const TABLE: Record<string, [places: string, type: ValueType, byDefault?: string]> = {
  _background: ['G', TEXT],
  area: ['CN', real(0), '1.0'],
  arrowhead: ['E', ARROW, 'normal'],
  arrowsize: ['E', real(0), '1.0'],
  arrowtail: ['E', ARROW, 'normal'],
  bb: ['GC', RECTANGLE],
  beautify: ['G', BOOLEAN, 'false'],
  bgcolor: ['GC', COLOUR_LIST],
  center: ['G', BOOLEAN, 'false'],
  charset: ['G', TEXT, 'UTF-8'],
  class: ['GCNE', TEXT],
  cluster: ['SC', BOOLEAN, 'false'],
  clusterrank: ['G', oneOf('local global none'), 'local'],
  color: ['CNE', COLOUR_LIST, 'black'],
  colorscheme: ['GCNE', COLOUR_SCHEME],
  comment: ['GNE', TEXT],
  compact: ['S', BOOLEAN, 'false'],
  compound: ['G', BOOLEAN, 'false'],
  concentrate: ['G', BOOLEAN, 'false'],
  constraint: ['E', BOOLEAN, 'true'],
  Damping: ['G', real(0), '0.99'],
  decorate: ['E', BOOLEAN, 'false'],
  defaultdist: ['G', real(0)],
  dim: ['G', integer(2), '2'],
  dimen: ['G', integer(2), '2'],
  dir: ['E', DIRECTION, 'forward in a digraph, else none'],
  diredgeconstraints: ['G', either(BOOLEAN, oneOf('hier')), 'false'],
  distortion: ['N', real(-100), '0.0'],
  dpi: ['G', real(), '96'],
  edgehref: ['E', TEXT],
  edgetarget: ['E', TEXT],
  edgetooltip: ['E', TEXT],
  edgeURL: ['E', TEXT],
  epsilon: ['G', real()],
  esep: ['G', SEPARATION, '+3'],
  fillcolor: ['CNE', COLOUR_LIST, 'lightgrey on a node, else black'],
  fixedsize: ['N', either(BOOLEAN, oneOf('shape')), 'false'],
  fontcolor: ['GCNE', COLOUR, 'black'],
  fontname: ['GCNE', TEXT, 'Times-Roman'],
  fontnames: ['G', oneOf('svg ps gd hd')],
  fontpath: ['G', TEXT],
  fontsize: ['GCNE', real(1, 'pt'), '14.0'],
  forcelabels: ['G', BOOLEAN, 'true'],
  gradientangle: ['GCN', integer(), '0'],
  group: ['N', TEXT],
  head_lp: ['E', POINT],
  headclip: ['E', BOOLEAN, 'true'],
  headhref: ['E', TEXT],
  headlabel: ['E', LABEL],
  headport: ['E', TEXT, 'center'],
  headtarget: ['E', TEXT],
  headtooltip: ['E', TEXT],
  headURL: ['E', TEXT],
  height: ['N', real(0, 'in'), '0.5'],
  href: ['GCNE', TEXT],
  id: ['GCNE', TEXT],
  image: ['N', TEXT],
  imagepath: ['G', TEXT],
  imagepos: ['N', oneOf('tl tc tr ml mc mr bl bc br'), 'mc'],
  imagescale: ['N', either(BOOLEAN, oneOf('width height both', 'i')), 'false'],
  inputscale: ['G', real()],
  inset: ['GC', real(0)],
  K: ['GC', real(0), '0.3'],
  label: ['GCNE', LABEL, '\\N on a node'],
  label_scheme: ['G', integer(0), '0'],
  labelaligned: ['E', BOOLEAN, 'false'],
  labelangle: ['E', real(-180), '-25.0'],
  labeldistance: ['E', real(0), '1.0'],
  labelfloat: ['E', BOOLEAN, 'false'],
  labelfontcolor: ['E', COLOUR, 'black'],
  labelfontname: ['E', TEXT, 'Times-Roman'],
  labelfontsize: ['E', real(1, 'pt'), '14.0'],
  labelhref: ['E', TEXT],
  labeljust: ['GC', withSynonyms(initialOf('l c r'), 'middle:c m:c'), 'c'],
  labelloc: ['GCN', withSynonyms(initialOf('t c b'), 'middle:c m:c'), 'c on a node, t on a cluster, b on a graph'],
  labeltarget: ['E', TEXT],
  labeltooltip: ['E', TEXT],
  labelURL: ['E', TEXT],
  landscape: ['G', BOOLEAN, 'false'],
  layer: ['CNE', TEXT],
  layerlistsep: ['G', TEXT, ','],
  layers: ['G', TEXT],
  layerselect: ['G', TEXT],
  layersep: ['G', TEXT],
  layout: ['G', oneOf('dot neato fdp sfdp circo twopi osage patchwork nop nop1 nop2')],
  len: ['E', real(0, 'in'), '1 in neato, 0.3 in fdp'],
  levels: ['G', integer(0)],
  levelsgap: ['G', real(), '0.0'],
  lhead: ['E', TEXT],
  lheight: ['GC', real()],
  linelength: ['G', integer(0), '128'],
  lp: ['GCE', POINT],
  ltail: ['E', TEXT],
  lwidth: ['GC', real()],
  margin: ['GCN', NUMBER_OR_POINT],
  maxiter: ['G', integer()],
  mclimit: ['G', real(), '1.0'],
  mindist: ['G', real(0), '1.0'],
  minlen: ['E', integer(0), '1'],
  mode: ['G', oneOf('major KK sgd hier ipsep spring maxent'), 'major'],
  model: ['G', oneOf('shortpath circuit subset mds'), 'shortpath'],
  newrank: ['G', BOOLEAN, 'false'],
  nodesep: ['G', extent(0.02), '0.25'],
  nojustify: ['GCNE', BOOLEAN, 'false'],
  normalize: ['G', either(BOOLEAN, real()), 'false'],
  notranslate: ['G', BOOLEAN, 'false'],
  nslimit: ['G', real()],
  nslimit1: ['G', real()],
  oneblock: ['G', BOOLEAN, 'false'],
  ordering: ['GSN', oneOf('out in')],
  orientation: ['GN', either(real(), initialOf('landscape portrait', 'i')), '0'],
  outputorder: ['G', oneOf('breadthfirst nodesfirst edgesfirst'), 'breadthfirst'],
  overlap: ['GC', OVERLAP, 'true'],
  overlap_scaling: ['G', real(), '-4'],
  overlap_shrink: ['G', BOOLEAN, 'true'],
  pack: ['GC', BOOLEAN, 'false'],
  packmode: ['GC', PACK_MODE, 'node'],
  pad: ['G', NUMBER_OR_POINT, '0.0555'],
  page: ['G', NUMBER_OR_POINT],
  pagedir: ['G', oneOf('BL BR TL TR RB RT LB LT'), 'BL'],
  pencolor: ['CNE', COLOUR, 'black'],
  penwidth: ['CNE', real(0, 'pt'), '1.0'],
  peripheries: ['CN', integer(0)],
  phase: ['G', integer(0)],
  pin: ['N', BOOLEAN, 'false'],
  pos: ['NE', POSITION],
  quadtree: ['G', either(BOOLEAN, oneOf('normal fast none', 'i')), 'normal'],
  quantum: ['G', real(0), '0.0'],
  radius: ['E', real(0)],
  rank: ['S', oneOf('same min source max sink')],
  rankdir: ['G', RANK_DIRECTION, 'TB'],
  ranksep: ['G', RANK_SEPARATION, '0.5 in dot, 1 in twopi'],
  ratio: ['G', either(real(0), oneOf('fill compress expand auto'))],
  rects: ['N', TEXT],
  regular: ['N', BOOLEAN, 'false'],
  remincross: ['G', BOOLEAN, 'true'],
  repulsiveforce: ['G', real(0), '1.0'],
  resolution: ['G', real(), '96'],
  root: ['GN', TEXT],
  rotate: ['G', integer(), '0'],
  rotation: ['G', real(), '0'],
  samehead: ['E', TEXT],
  sametail: ['E', TEXT],
  samplepoints: ['N', integer(), '8'],
  scale: ['G', NUMBER_OR_POINT],
  searchsize: ['G', integer(), '30'],
  sep: ['GC', SEPARATION, '+4'],
  shape: ['N', SHAPE, 'ellipse'],
  shapefile: ['N', TEXT],
  showboxes: ['GNE', integer(0), '0'],
  sides: ['N', integer(0), '4'],
  size: ['G', NUMBER_OR_POINT],
  skew: ['N', real(-100), '0.0'],
  smoothing: ['G', oneOf('none avg_dist graph_dist power_dist rng spring triangle', 'i'), 'none'],
  sortv: ['GCN', integer(0), '0'],
  splines: [
    'G',
    withSynonyms(
      either(BOOLEAN, oneOf('none line polyline curved ortho spline compound', 'i')),
      'orthogonal:ortho straight:line bezier:spline',
    ),
  ],
  start: ['G', TEXT],
  style: ['GCNE', STYLE],
  stylesheet: ['G', TEXT],
  T0: ['G', real(0)],
  tail_lp: ['E', POINT],
  tailclip: ['E', BOOLEAN, 'true'],
  tailhref: ['E', TEXT],
  taillabel: ['E', LABEL],
  tailport: ['E', TEXT, 'center'],
  tailtarget: ['E', TEXT],
  tailtooltip: ['E', TEXT],
  tailURL: ['E', TEXT],
  target: ['GCNE', TEXT],
  TBbalance: ['G', oneOf('min max', 'i')],
  tooltip: ['GCNE', TEXT],
  truecolor: ['G', BOOLEAN],
  URL: ['GCNE', TEXT],
  vertices: ['N', TEXT],
  viewport: ['G', TEXT],
  voro_margin: ['G', real(0), '0.05'],
  weight: ['E', real(0), '1'],
  width: ['N', real(0, 'in'), '0.75'],
  xdotversion: ['G', TEXT],
  xlabel: ['NE', LABEL],
  xlp: ['NE', POINT],
  z: ['N', real(), '0.0'],
};

/** The used-by codes of the objects that `graph [...]`, `node [...]` and `edge [...]` can give a value. */
export const PLACES_OF_TARGET = { graph: 'GSC', node: 'N', edge: 'E' } as const;

/**
 * Once an attribute is mentioned anywhere, Graphviz gives it the value "" wherever it is unset. For most, that is as
 * good as no value. For these it changes what some engine draws: with `splines=""`, no edges.
 */
export const MATTER_WHEN_EMPTY = {
  graph: words('forcelabels layers layout maxiter nslimit nslimit1 ranksep searchsize sep splines'),
  node: ['fontsize'],
  edge: ['labelangle', 'labeldistance'],
};

/** What `dot -Txdot` writes. */
const DRAWING_OPERATIONS = words('_draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_');

export const ATTRIBUTES: ReadonlyMap<string, KnownAttribute> = new Map<string, KnownAttribute>([
  ...Object.entries(TABLE).map(([name, [places, type, byDefault]]) => [name, { places, type, byDefault }] as const),
  ...DRAWING_OPERATIONS.map((name) => [name, { places: 'GSCNE', type: TEXT, byDefault: undefined }] as const),
]);

/** The attributes that Graphviz reads on objects with any of these used-by codes. */
export function attributeNamesFor(places: string): string[] {
  return [...ATTRIBUTES].filter(([, known]) => appliesIn(known, places)).map(([name]) => name);
}

export function appliesIn(known: KnownAttribute, places: string): boolean {
  for (const place of places) if (known.places.includes(place)) return true;
  return false;
}

const PLACE_NAMES = { G: 'root graphs', S: 'subgraphs', C: 'clusters', N: 'nodes', E: 'edges' };

export function describePlaces({ places }: KnownAttribute): string[] {
  return Object.entries(PLACE_NAMES).flatMap(([place, name]) => (places.includes(place) ? [name] : []));
}

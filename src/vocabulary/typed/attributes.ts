// Generated from the vocabulary by scripts/write-attribute-types.mjs.
import type { HtmlString, Value } from '../../text/value.js';

/** An empty string stands for Graphviz's default, and `undefined` unsets. */
type Blank = '' | undefined;
type Numeric = number | `${number}`;
type Coordinates = `${number},${string}` | readonly number[];
type Colours = Colour | readonly (Extract<Colour, string> | false | null | undefined)[];
type Switch = boolean | 'true' | 'false';
type StyleList<S extends string> = S | `${S}${',' | ', '}${S}` | `${S},${string},${string}`;
/** In an array, `false`, `null` and `undefined` are skipped. */
type Styles<S extends string> = StyleList<S> | readonly (S | false | null | Blank)[];
/** One shape, perhaps open or halved, or several joined. */
type Arrows<S extends string> = `${'' | 'o'}${'' | 'l' | 'r'}${S}` | `${string}${S}${string}${S}`;

// prettier-ignore
type Colour =
  'aliceblue' | 'antiquewhite' | 'aqua' | 'aquamarine' | 'azure' | 'beige' | 'bisque' | 'black' | 'blanchedalmond'
  | 'blue' | 'blueviolet' | 'brown' | 'burlywood' | 'cadetblue' | 'chartreuse' | 'chocolate' | 'coral'
  | 'cornflowerblue' | 'cornsilk' | 'crimson' | 'cyan' | 'darkblue' | 'darkcyan' | 'darkgoldenrod' | 'darkgray'
  | 'darkgreen' | 'darkgrey' | 'darkkhaki' | 'darkmagenta' | 'darkolivegreen' | 'darkorange' | 'darkorchid'
  | 'darkred' | 'darksalmon' | 'darkseagreen' | 'darkslateblue' | 'darkslategray' | 'darkslategrey'
  | 'darkturquoise' | 'darkviolet' | 'deeppink' | 'deepskyblue' | 'dimgray' | 'dimgrey' | 'dodgerblue' | 'firebrick'
  | 'floralwhite' | 'forestgreen' | 'fuchsia' | 'gainsboro' | 'ghostwhite' | 'gold' | 'goldenrod' | 'gray' | 'grey'
  | 'green' | 'greenyellow' | 'honeydew' | 'hotpink' | 'indianred' | 'indigo' | 'ivory' | 'khaki' | 'lavender'
  | 'lavenderblush' | 'lawngreen' | 'lemonchiffon' | 'lightblue' | 'lightcoral' | 'lightcyan'
  | 'lightgoldenrodyellow' | 'lightgray' | 'lightgreen' | 'lightgrey' | 'lightpink' | 'lightsalmon'
  | 'lightseagreen' | 'lightskyblue' | 'lightslategray' | 'lightslategrey' | 'lightsteelblue' | 'lightyellow'
  | 'lime' | 'limegreen' | 'linen' | 'magenta' | 'maroon' | 'mediumaquamarine' | 'mediumblue' | 'mediumorchid'
  | 'mediumpurple' | 'mediumseagreen' | 'mediumslateblue' | 'mediumspringgreen' | 'mediumturquoise'
  | 'mediumvioletred' | 'midnightblue' | 'mintcream' | 'mistyrose' | 'moccasin' | 'navajowhite' | 'navy' | 'oldlace'
  | 'olive' | 'olivedrab' | 'orange' | 'orangered' | 'orchid' | 'palegoldenrod' | 'palegreen' | 'paleturquoise'
  | 'palevioletred' | 'papayawhip' | 'peachpuff' | 'peru' | 'pink' | 'plum' | 'powderblue' | 'purple' | 'red'
  | 'rosybrown' | 'royalblue' | 'saddlebrown' | 'salmon' | 'sandybrown' | 'seagreen' | 'seashell' | 'sienna'
  | 'silver' | 'skyblue' | 'slateblue' | 'slategray' | 'slategrey' | 'snow' | 'springgreen' | 'steelblue' | 'tan'
  | 'teal' | 'thistle' | 'tomato' | 'turquoise' | 'violet' | 'wheat' | 'white' | 'whitesmoke' | 'yellow'
  | 'yellowgreen' | 'invis' | 'lightgoldenrod' | 'lightslateblue' | 'navyblue' | 'none' | 'rebeccapurple'
  | 'transparent' | 'violetred' | 'webgray' | 'webgreen' | 'webgrey' | 'webmaroon' | 'webpurple' | (string & {})
  | HtmlString | number;

// prettier-ignore
type Colorscheme =
  'x11' | 'svg' | 'accent3' | 'accent4' | 'accent5' | 'accent6' | 'accent7' | 'accent8' | 'dark23' | 'dark24'
  | 'dark25' | 'dark26' | 'dark27' | 'dark28' | 'pastel23' | 'pastel24' | 'pastel25' | 'pastel26' | 'pastel27'
  | 'pastel28' | 'set23' | 'set24' | 'set25' | 'set26' | 'set27' | 'set28' | 'blues3' | 'blues4' | 'blues5'
  | 'blues6' | 'blues7' | 'blues8' | 'blues9' | 'bugn3' | 'bugn4' | 'bugn5' | 'bugn6' | 'bugn7' | 'bugn8' | 'bugn9'
  | 'bupu3' | 'bupu4' | 'bupu5' | 'bupu6' | 'bupu7' | 'bupu8' | 'bupu9' | 'gnbu3' | 'gnbu4' | 'gnbu5' | 'gnbu6'
  | 'gnbu7' | 'gnbu8' | 'gnbu9' | 'greens3' | 'greens4' | 'greens5' | 'greens6' | 'greens7' | 'greens8' | 'greens9'
  | 'greys3' | 'greys4' | 'greys5' | 'greys6' | 'greys7' | 'greys8' | 'greys9' | 'oranges3' | 'oranges4'
  | 'oranges5' | 'oranges6' | 'oranges7' | 'oranges8' | 'oranges9' | 'orrd3' | 'orrd4' | 'orrd5' | 'orrd6' | 'orrd7'
  | 'orrd8' | 'orrd9' | 'pastel13' | 'pastel14' | 'pastel15' | 'pastel16' | 'pastel17' | 'pastel18' | 'pastel19'
  | 'pubu3' | 'pubu4' | 'pubu5' | 'pubu6' | 'pubu7' | 'pubu8' | 'pubu9' | 'pubugn3' | 'pubugn4' | 'pubugn5'
  | 'pubugn6' | 'pubugn7' | 'pubugn8' | 'pubugn9' | 'purd3' | 'purd4' | 'purd5' | 'purd6' | 'purd7' | 'purd8'
  | 'purd9' | 'purples3' | 'purples4' | 'purples5' | 'purples6' | 'purples7' | 'purples8' | 'purples9' | 'rdpu3'
  | 'rdpu4' | 'rdpu5' | 'rdpu6' | 'rdpu7' | 'rdpu8' | 'rdpu9' | 'reds3' | 'reds4' | 'reds5' | 'reds6' | 'reds7'
  | 'reds8' | 'reds9' | 'set13' | 'set14' | 'set15' | 'set16' | 'set17' | 'set18' | 'set19' | 'ylgn3' | 'ylgn4'
  | 'ylgn5' | 'ylgn6' | 'ylgn7' | 'ylgn8' | 'ylgn9' | 'ylgnbu3' | 'ylgnbu4' | 'ylgnbu5' | 'ylgnbu6' | 'ylgnbu7'
  | 'ylgnbu8' | 'ylgnbu9' | 'ylorbr3' | 'ylorbr4' | 'ylorbr5' | 'ylorbr6' | 'ylorbr7' | 'ylorbr8' | 'ylorbr9'
  | 'ylorrd3' | 'ylorrd4' | 'ylorrd5' | 'ylorrd6' | 'ylorrd7' | 'ylorrd8' | 'ylorrd9' | 'brbg3' | 'brbg4' | 'brbg5'
  | 'brbg6' | 'brbg7' | 'brbg8' | 'brbg9' | 'brbg10' | 'brbg11' | 'piyg3' | 'piyg4' | 'piyg5' | 'piyg6' | 'piyg7'
  | 'piyg8' | 'piyg9' | 'piyg10' | 'piyg11' | 'prgn3' | 'prgn4' | 'prgn5' | 'prgn6' | 'prgn7' | 'prgn8' | 'prgn9'
  | 'prgn10' | 'prgn11' | 'puor3' | 'puor4' | 'puor5' | 'puor6' | 'puor7' | 'puor8' | 'puor9' | 'puor10' | 'puor11'
  | 'rdbu3' | 'rdbu4' | 'rdbu5' | 'rdbu6' | 'rdbu7' | 'rdbu8' | 'rdbu9' | 'rdbu10' | 'rdbu11' | 'rdgy3' | 'rdgy4'
  | 'rdgy5' | 'rdgy6' | 'rdgy7' | 'rdgy8' | 'rdgy9' | 'rdgy10' | 'rdgy11' | 'rdylbu3' | 'rdylbu4' | 'rdylbu5'
  | 'rdylbu6' | 'rdylbu7' | 'rdylbu8' | 'rdylbu9' | 'rdylbu10' | 'rdylbu11' | 'rdylgn3' | 'rdylgn4' | 'rdylgn5'
  | 'rdylgn6' | 'rdylgn7' | 'rdylgn8' | 'rdylgn9' | 'rdylgn10' | 'rdylgn11' | 'spectral3' | 'spectral4'
  | 'spectral5' | 'spectral6' | 'spectral7' | 'spectral8' | 'spectral9' | 'spectral10' | 'spectral11' | 'paired3'
  | 'paired4' | 'paired5' | 'paired6' | 'paired7' | 'paired8' | 'paired9' | 'paired10' | 'paired11' | 'paired12'
  | 'set33' | 'set34' | 'set35' | 'set36' | 'set37' | 'set38' | 'set39' | 'set310' | 'set311' | 'set312';

// prettier-ignore
type Shape =
  'box' | 'polygon' | 'ellipse' | 'oval' | 'circle' | 'point' | 'egg' | 'triangle' | 'plaintext' | 'plain'
  | 'diamond' | 'trapezium' | 'parallelogram' | 'house' | 'pentagon' | 'hexagon' | 'septagon' | 'octagon'
  | 'doublecircle' | 'doubleoctagon' | 'tripleoctagon' | 'invtriangle' | 'invtrapezium' | 'invhouse' | 'Mdiamond'
  | 'Msquare' | 'Mcircle' | 'rect' | 'rectangle' | 'square' | 'star' | 'none' | 'underline' | 'cylinder' | 'note'
  | 'tab' | 'folder' | 'box3d' | 'component' | 'promoter' | 'cds' | 'terminator' | 'utr' | 'primersite'
  | 'restrictionsite' | 'fivepoverhang' | 'threepoverhang' | 'noverhang' | 'assembly' | 'signature' | 'insulator'
  | 'ribosite' | 'rnastab' | 'proteasesite' | 'proteinstab' | 'rpromoter' | 'rarrow' | 'larrow' | 'lpromoter'
  | 'record' | 'Mrecord' | 'epsf' | 'custom';

// prettier-ignore
type Arrow =
  Arrows<'normal' | 'inv' | 'dot' | 'box' | 'crow' | 'curve' | 'icurve' | 'diamond' | 'none' | 'tee' | 'vee'
  | 'open' | 'empty' | 'halfopen'>;

/** The attributes that Graphviz reads on a root graph. */
export interface GraphAttributes {
  /** The box that the layout has filled, in points. */
  bb?: Coordinates | Blank;
  /** Whether sfdp spreads the leaves of a node evenly around it. Default: false. */
  beautify?: Switch | Blank;
  /** The colour behind everything else. Two, joined by a colon, make a gradient. */
  bgcolor?: Colours | undefined;
  /** Whether the drawing sits in the middle of the page. Default: false. */
  center?: Switch | Blank;
  /** The encoding of the file. Default: UTF-8. */
  charset?: Value | number | null | undefined;
  /** CSS classes for its element in an SVG, with spaces between them. */
  class?: Value | number | null | undefined;
  /** Anything but `local` makes dot treat clusters as plain subgraphs. Default: local. */
  clusterrank?: 'local' | 'global' | 'none' | Blank;
  /** The palette in which the names and numbers of colours are looked up. */
  colorscheme?: Colorscheme | Blank;
  /** Text that goes into the output as a comment. */
  comment?: Value | number | null | undefined;
  /** Lets edges stop at clusters in dot, through `lhead` and `ltail`. Default: false. */
  compound?: Switch | Blank;
  /** Whether edges that run side by side are drawn as one line. Default: false. */
  concentrate?: Switch | Blank;
  /** How much of its motion a node keeps from one step of neato to the next. Default: 0.99. */
  Damping?: Numeric | Blank;
  /** How far apart neato holds nodes that no path joins. */
  defaultdist?: Numeric | Blank;
  /** The number of dimensions that the layout is computed in. Default: 2. */
  dim?: Numeric | Blank;
  /** The number of dimensions that the output has. Default: 2. */
  dimen?: Numeric | Blank;
  /** Whether neato makes edges point downwards, when `mode` is `ipsep`. Default: false. */
  diredgeconstraints?: Switch | 'hier' | Blank;
  /** Pixels to the inch in the output. Default: 96. */
  dpi?: Numeric | Blank;
  /** How small a gain makes neato stop. */
  epsilon?: Numeric | Blank;
  /** The gap that routed edges leave around nodes, in points. Default: +3. */
  esep?: Numeric | Coordinates | Blank;
  /** The colour of the text. Default: black. */
  fontcolor?: Colour | undefined;
  /** The typeface of the text. Default: Times-Roman. */
  fontname?: Value | number | null | undefined;
  /** How the standard PostScript fonts are named in an SVG. */
  fontnames?: 'svg' | 'ps' | 'gd' | 'hd' | Blank;
  /** The folders in which libgd looks for fonts. */
  fontpath?: Value | number | null | undefined;
  /** The size of the text, in points. Default: 14.0. */
  fontsize?: Numeric | Blank;
  /** Whether an `xlabel` is drawn even where it covers something. Default: true. */
  forcelabels?: Switch | Blank;
  /** The direction of a gradient, in degrees. Default: 0. */
  gradientangle?: Numeric | Blank;
  /** Another name for `URL`. */
  href?: Value | number | null | undefined;
  /** The id of its element in an SVG or an image map. */
  id?: Value | number | null | undefined;
  /** The folders in which pictures are looked for. */
  imagepath?: Value | number | null | undefined;
  /** What neato and fdp divide each given `pos` by. */
  inputscale?: Numeric | Blank;
  /** The gap between a box and the boxes inside it, in patchwork. */
  inset?: Numeric | Blank;
  /** The length that fdp and sfdp aim at for an edge, in inches. Default: 0.3. */
  K?: Numeric | Blank;
  /** The text that is drawn. Make one from users' text with `plainLabel`, `recordLabel` or `html`. Default: \N on a node. */
  label?: Value | number | null | undefined;
  /** How sfdp places the nodes that stand for the labels of edges. Default: 0. */
  label_scheme?: Numeric | Blank;
  /** Puts the label at the left, in the centre or at the right. Default: c. */
  labeljust?: 'l' | 'c' | 'r' | 'left' | 'right' | 'center' | Blank;
  /** Puts the label at the top, in the centre or at the bottom. Default: c on a node, t on a cluster, b on a graph. */
  labelloc?: 't' | 'c' | 'b' | 'top' | 'bottom' | 'center' | Blank;
  /** Whether the drawing is turned by a quarter. Default: false. */
  landscape?: Switch | Blank;
  /** The characters that part one range of layers from the next. Default: , */
  layerlistsep?: Value | number | null | undefined;
  /** The names of the layers, in order. */
  layers?: Value | number | null | undefined;
  /** The layers that are drawn. */
  layerselect?: Value | number | null | undefined;
  /** The characters that part the names of layers. */
  layersep?: Value | number | null | undefined;
  /** The engine that lays the graph out. */
  layout?:
    'dot' | 'neato' | 'fdp' | 'sfdp' | 'circo' | 'twopi' | 'osage' | 'patchwork' | 'nop' | 'nop1' | 'nop2' | Blank;
  /** How many times sfdp may coarsen the graph. */
  levels?: Numeric | Blank;
  /** The least gap between levels in neato, when `mode` is `hier` or `ipsep`. Default: 0.0. */
  levelsgap?: Numeric | Blank;
  /** How high the label has come out, in inches. */
  lheight?: Numeric | Blank;
  /** The column at which Graphviz breaks lines when it writes DOT. Default: 128. */
  linelength?: Numeric | Blank;
  /** Where the layout has put the label, in points. */
  lp?: Coordinates | Blank;
  /** How wide the label has come out, in inches. */
  lwidth?: Numeric | Blank;
  /** Room around the drawing or a node's label, in inches; inside a cluster, in points. */
  margin?: Numeric | Coordinates | `${number}!` | Blank;
  /** The most steps that neato and fdp take. */
  maxiter?: Numeric | Blank;
  /** How many times the usual effort dot spends on avoiding crossings. Default: 1.0. */
  mclimit?: Numeric | Blank;
  /** The least gap between nodes in circo. Default: 1.0. */
  mindist?: Numeric | Blank;
  /** The method by which the layout is optimised. Default: major. */
  mode?: 'major' | 'KK' | 'sgd' | 'hier' | 'ipsep' | 'spring' | 'maxent' | Blank;
  /** How neato works out the distances that it aims at. Default: shortpath. */
  model?: 'shortpath' | 'circuit' | 'subset' | 'mds' | Blank;
  /** Makes dot rank all nodes at once, so that `rank` works across clusters. Default: false. */
  newrank?: Switch | Blank;
  /** The least gap between neighbours on a rank, in inches. Default: 0.25. */
  nodesep?: Numeric | Blank;
  /** Aligns a label's lines with one another, and not with the shape around them. Default: false. */
  nojustify?: Switch | Blank;
  /** Turns the layout so that the first edge has this angle. Default: false. */
  normalize?: Switch | Numeric | Blank;
  /** Keeps neato from moving the finished layout to the origin. Default: false. */
  notranslate?: Switch | Blank;
  /** Bounds dot's steps in placing nodes along the ranks, as a multiple of the number of nodes. */
  nslimit?: Numeric | Blank;
  /** Bounds dot's steps in ranking, as a multiple of the number of nodes. */
  nslimit1?: Numeric | Blank;
  /** Whether circo puts all nodes on one circle. Default: false. */
  oneblock?: Switch | Blank;
  /** Makes dot keep the edges out of, or into, a node in the order in which they were made. */
  ordering?: 'out' | 'in' | Blank;
  /** Turns a node's shape by so many degrees, or a drawing to landscape. Default: 0. */
  orientation?: 'landscape' | 'portrait' | Numeric | Blank;
  /** Whether nodes or edges are painted first. Default: breadthfirst. */
  outputorder?: 'breadthfirst' | 'nodesfirst' | 'edgesfirst' | Blank;
  /** Whether nodes may cover one another, or else how they are moved apart. Default: true. */
  overlap?:
    | Switch
    | 'prism'
    | 'voronoi'
    | 'scale'
    | 'scalexy'
    | 'compress'
    | 'vpsc'
    | 'ipsep'
    | 'oscale'
    | 'ortho'
    | 'orthoxy'
    | 'orthoyx'
    | 'ortho_yx'
    | `prism${number}`
    | Blank;
  /** How much the layout is enlarged before `prism` moves nodes apart. Default: -4. */
  overlap_scaling?: Numeric | Blank;
  /** Whether `prism` tightens the layout afterwards. Default: true. */
  overlap_shrink?: Switch | Blank;
  /** Lays each connected part out alone, and then fits the parts together. A number is the gap in points. Default: false. */
  pack?: Switch | Numeric | Blank;
  /** How the connected parts are fitted together. Default: node. */
  packmode?: 'node' | 'cluster' | 'graph' | 'array' | `array${string}` | Blank;
  /** How far the background reaches beyond the drawing, in inches. Default: 0.0555. */
  pad?: Numeric | Coordinates | `${number}!` | Blank;
  /** The size of the pages that a large drawing is split into, in inches. */
  page?: Numeric | Coordinates | `${number}!` | Blank;
  /** The order of the pages. Default: BL. */
  pagedir?: 'BL' | 'BR' | 'TL' | 'TR' | 'RB' | 'RT' | 'LB' | 'LT' | Blank;
  /** Stops dot after this stage of its layout. */
  phase?: Numeric | Blank;
  /** How sfdp approximates the forces between distant nodes. Default: normal. */
  quadtree?: Switch | 'normal' | 'fast' | 'none' | Blank;
  /** Rounds the sizes of labels up to a multiple of this, in inches. Default: 0.0. */
  quantum?: Numeric | Blank;
  /** The way that the ranks follow one another in dot, such as `LR` for left to right. Default: TB. */
  rankdir?: 'TB' | 'LR' | 'BT' | 'RL' | Blank;
  /** The gap between ranks, in inches. Default: 0.5 in dot, 1 in twopi. */
  ranksep?: Numeric | Coordinates | `${number}${' equally' | `:${string}`}` | Blank;
  /** The height of the drawing over its width, or how it is fitted to `size`. */
  ratio?: 'fill' | 'compress' | 'expand' | 'auto' | Numeric | Blank;
  /** Whether dot works on crossings once more, where there are clusters. Default: true. */
  remincross?: Switch | Blank;
  /** How strongly nodes push one another away in sfdp. Default: 1.0. */
  repulsiveforce?: Numeric | Blank;
  /** Another name for `dpi`. Default: 96. */
  resolution?: Numeric | Blank;
  /** The node in the middle, for twopi and circo: its name on a graph, or true on the node. */
  root?: Value | number | null | undefined;
  /** 90 turns the drawing to landscape. Default: 0. */
  rotate?: Numeric | Blank;
  /** Turns the layout of sfdp by so many degrees. Default: 0. */
  rotation?: Numeric | Blank;
  /** Multiplies the positions after the layout. */
  scale?: Numeric | Coordinates | `${number}!` | Blank;
  /** How many edges dot looks at for each step of ranking. Default: 30. */
  searchsize?: Numeric | Blank;
  /** The gap that is left around nodes when they are moved apart. Default: +4. */
  sep?: Numeric | Coordinates | Blank;
  /** Shows the boxes that dot routes edges through, in PostScript. Default: 0. */
  showboxes?: Numeric | Blank;
  /** The largest width and height of the drawing, in inches. With `!`, a smaller one is enlarged. */
  size?: Numeric | Coordinates | `${number}!` | Blank;
  /** How sfdp evens the layout out afterwards. Default: none. */
  smoothing?: 'none' | 'avg_dist' | 'graph_dist' | 'power_dist' | 'rng' | 'spring' | 'triangle' | Blank;
  /** Its place in the order in which parts are packed. Default: 0. */
  sortv?: Numeric | Blank;
  /** How edges are routed: straight, curved, at right angles or not at all. */
  splines?: Switch | 'none' | 'line' | 'polyline' | 'curved' | 'ortho' | 'spline' | 'compound' | Blank;
  /** The first positions, or the random seed, of a layout by forces. */
  start?: Value | number | null | undefined;
  /** How lines and the inside are painted. Several styles have commas between them. */
  style?:
    Styles<'solid' | 'dashed' | 'dotted' | 'bold' | 'invis' | 'filled' | 'rounded' | 'striped' | 'radial'> | Blank;
  /** The address of a style sheet for the SVG. */
  stylesheet?: Value | number | null | undefined;
  /** How far nodes may move in the first step of fdp. */
  T0?: Numeric | Blank;
  /** The browser window in which its link opens. */
  target?: Value | number | null | undefined;
  /** Moves the nodes that are free to move to the first or the last rank in dot. */
  TBbalance?: 'min' | 'max' | Blank;
  /** The text that shows while the pointer is over it. */
  tooltip?: Value | number | null | undefined;
  /** Whether a bitmap has full colour, and not a palette. */
  truecolor?: Switch | Blank;
  /** Where a click on it leads. */
  URL?: Value | number | null | undefined;
  /** The part of the drawing that is shown, and its zoom. */
  viewport?: Value | number | null | undefined;
  /** The room around the drawing when `overlap` is `voronoi`. Default: 0.05. */
  voro_margin?: Numeric | Blank;
  /** The version of the xdot format that is written. */
  xdotversion?: Value | number | null | undefined;
}

/** The attributes that Graphviz reads on a cluster. */
export interface ClusterAttributes {
  /** How much room patchwork gives it, relative to the others. Default: 1.0. */
  area?: Numeric | Blank;
  /** The box that the layout has filled, in points. */
  bb?: Coordinates | Blank;
  /** The colour behind everything else. Two, joined by a colon, make a gradient. */
  bgcolor?: Colours | undefined;
  /** CSS classes for its element in an SVG, with spaces between them. */
  class?: Value | number | null | undefined;
  /** Makes a subgraph a cluster whatever its name. Older versions of Graphviz ignore it. Default: false. */
  cluster?: Switch | Blank;
  /** The colour of lines and outlines, and of the inside where there is no `fillcolor`. Default: black. */
  color?: Colours | undefined;
  /** The palette in which the names and numbers of colours are looked up. */
  colorscheme?: Colorscheme | Blank;
  /** The colour of the inside when `style` has `filled`, and of solid arrows. Default: lightgrey on a node, else black. */
  fillcolor?: Colours | undefined;
  /** The colour of the text. Default: black. */
  fontcolor?: Colour | undefined;
  /** The typeface of the text. Default: Times-Roman. */
  fontname?: Value | number | null | undefined;
  /** The size of the text, in points. Default: 14.0. */
  fontsize?: Numeric | Blank;
  /** The direction of a gradient, in degrees. Default: 0. */
  gradientangle?: Numeric | Blank;
  /** Another name for `URL`. */
  href?: Value | number | null | undefined;
  /** The id of its element in an SVG or an image map. */
  id?: Value | number | null | undefined;
  /** The gap between a box and the boxes inside it, in patchwork. */
  inset?: Numeric | Blank;
  /** The length that fdp and sfdp aim at for an edge, in inches. Default: 0.3. */
  K?: Numeric | Blank;
  /** The text that is drawn. Make one from users' text with `plainLabel`, `recordLabel` or `html`. Default: \N on a node. */
  label?: Value | number | null | undefined;
  /** Puts the label at the left, in the centre or at the right. Default: c. */
  labeljust?: 'l' | 'c' | 'r' | 'left' | 'right' | 'center' | Blank;
  /** Puts the label at the top, in the centre or at the bottom. Default: c on a node, t on a cluster, b on a graph. */
  labelloc?: 't' | 'c' | 'b' | 'top' | 'bottom' | 'center' | Blank;
  /** The layers that it shows in. */
  layer?: Value | number | null | undefined;
  /** How high the label has come out, in inches. */
  lheight?: Numeric | Blank;
  /** Where the layout has put the label, in points. */
  lp?: Coordinates | Blank;
  /** How wide the label has come out, in inches. */
  lwidth?: Numeric | Blank;
  /** Room around the drawing or a node's label, in inches; inside a cluster, in points. */
  margin?: Numeric | Coordinates | `${number}!` | Blank;
  /** Aligns a label's lines with one another, and not with the shape around them. Default: false. */
  nojustify?: Switch | Blank;
  /** Whether nodes may cover one another, or else how they are moved apart. Default: true. */
  overlap?:
    | Switch
    | 'prism'
    | 'voronoi'
    | 'scale'
    | 'scalexy'
    | 'compress'
    | 'vpsc'
    | 'ipsep'
    | 'oscale'
    | 'ortho'
    | 'orthoxy'
    | 'orthoyx'
    | 'ortho_yx'
    | `prism${number}`
    | Blank;
  /** Lays each connected part out alone, and then fits the parts together. A number is the gap in points. Default: false. */
  pack?: Switch | Numeric | Blank;
  /** How the connected parts are fitted together. Default: node. */
  packmode?: 'node' | 'cluster' | 'graph' | 'array' | `array${string}` | Blank;
  /** The colour of the outline, in place of `color`. Default: black. */
  pencolor?: Colour | undefined;
  /** The thickness of lines, in points. Default: 1.0. */
  penwidth?: Numeric | Blank;
  /** The number of outlines. */
  peripheries?: Numeric | Blank;
  /** The gap that is left around nodes when they are moved apart. Default: +4. */
  sep?: Numeric | Coordinates | Blank;
  /** Its place in the order in which parts are packed. Default: 0. */
  sortv?: Numeric | Blank;
  /** How lines and the inside are painted. Several styles have commas between them. */
  style?:
    Styles<'solid' | 'dashed' | 'dotted' | 'bold' | 'invis' | 'filled' | 'rounded' | 'striped' | 'radial'> | Blank;
  /** The browser window in which its link opens. */
  target?: Value | number | null | undefined;
  /** The text that shows while the pointer is over it. */
  tooltip?: Value | number | null | undefined;
  /** Where a click on it leads. */
  URL?: Value | number | null | undefined;
}

/** The attributes that Graphviz reads on a subgraph, which may be a cluster. */
export interface SubgraphAttributes extends ClusterAttributes {
  /** Asks `newrank` to keep the subgraph on few ranks. Default: false. */
  compact?: Switch | Blank;
  /** Makes dot keep the edges out of, or into, a node in the order in which they were made. */
  ordering?: 'out' | 'in' | Blank;
  /** Puts the subgraph's nodes on one rank in dot: any, the first or the last. */
  rank?: 'same' | 'min' | 'source' | 'max' | 'sink' | Blank;
}

/** The attributes that Graphviz reads on a node. */
export interface NodeAttributes {
  /** How much room patchwork gives it, relative to the others. Default: 1.0. */
  area?: Numeric | Blank;
  /** CSS classes for its element in an SVG, with spaces between them. */
  class?: Value | number | null | undefined;
  /** The colour of lines and outlines, and of the inside where there is no `fillcolor`. Default: black. */
  color?: Colours | undefined;
  /** The palette in which the names and numbers of colours are looked up. */
  colorscheme?: Colorscheme | Blank;
  /** Text that goes into the output as a comment. */
  comment?: Value | number | null | undefined;
  /** Makes a polygon wider at the top or, if negative, at the bottom. Default: 0.0. */
  distortion?: Numeric | Blank;
  /** The colour of the inside when `style` has `filled`, and of solid arrows. Default: lightgrey on a node, else black. */
  fillcolor?: Colours | undefined;
  /** Holds the node to `width` and `height`, however large its label is. Default: false. */
  fixedsize?: Switch | 'shape' | Blank;
  /** The colour of the text. Default: black. */
  fontcolor?: Colour | undefined;
  /** The typeface of the text. Default: Times-Roman. */
  fontname?: Value | number | null | undefined;
  /** The size of the text, in points. Default: 14.0. */
  fontsize?: Numeric | Blank;
  /** The direction of a gradient, in degrees. Default: 0. */
  gradientangle?: Numeric | Blank;
  /** dot tries to keep the edges between nodes of one group straight. */
  group?: Value | number | null | undefined;
  /** The least height, in inches. Default: 0.5. */
  height?: Numeric | Blank;
  /** Another name for `URL`. */
  href?: Value | number | null | undefined;
  /** The id of its element in an SVG or an image map. */
  id?: Value | number | null | undefined;
  /** The file of a picture to show inside the node. */
  image?: Value | number | null | undefined;
  /** Where a picture sits in a node that is larger. Default: mc. */
  imagepos?: 'tl' | 'tc' | 'tr' | 'ml' | 'mc' | 'mr' | 'bl' | 'bc' | 'br' | Blank;
  /** Whether, and which way, a picture is stretched to fill its node. Default: false. */
  imagescale?: Switch | 'width' | 'height' | 'both' | Blank;
  /** The text that is drawn. Make one from users' text with `plainLabel`, `recordLabel` or `html`. Default: \N on a node. */
  label?: Value | number | null | undefined;
  /** Puts the label at the top, in the centre or at the bottom. Default: c on a node, t on a cluster, b on a graph. */
  labelloc?: 't' | 'c' | 'b' | 'top' | 'bottom' | 'center' | Blank;
  /** The layers that it shows in. */
  layer?: Value | number | null | undefined;
  /** Room around the drawing or a node's label, in inches; inside a cluster, in points. */
  margin?: Numeric | Coordinates | `${number}!` | Blank;
  /** Aligns a label's lines with one another, and not with the shape around them. Default: false. */
  nojustify?: Switch | Blank;
  /** Makes dot keep the edges out of, or into, a node in the order in which they were made. */
  ordering?: 'out' | 'in' | Blank;
  /** Turns a node's shape by so many degrees, or a drawing to landscape. Default: 0. */
  orientation?: 'landscape' | 'portrait' | Numeric | Blank;
  /** The colour of the outline, in place of `color`. Default: black. */
  pencolor?: Colour | undefined;
  /** The thickness of lines, in points. Default: 1.0. */
  penwidth?: Numeric | Blank;
  /** The number of outlines. */
  peripheries?: Numeric | Blank;
  /** Keeps the node at its `pos` in neato and fdp. Default: false. */
  pin?: Switch | Blank;
  /** A node's position, or the control points of an edge. */
  pos?: Coordinates | Blank;
  /** Where the layout has put a record's fields, in points. */
  rects?: Value | number | null | undefined;
  /** Gives a polygon equal sides and angles. Default: false. */
  regular?: Switch | Blank;
  /** The node in the middle, for twopi and circo: its name on a graph, or true on the node. */
  root?: Switch | Blank;
  /** How many points stand for a round outline in an image map. Default: 8. */
  samplepoints?: Numeric | Blank;
  /** The outline of the node. Default: ellipse. */
  shape?: Shape | Blank;
  /** The file that holds a shape of your own. */
  shapefile?: Value | number | null | undefined;
  /** Shows the boxes that dot routes edges through, in PostScript. Default: 0. */
  showboxes?: Numeric | Blank;
  /** The number of sides, when `shape` is `polygon`. Default: 4. */
  sides?: Numeric | Blank;
  /** Leans a polygon to the right or, if negative, to the left. Default: 0.0. */
  skew?: Numeric | Blank;
  /** Its place in the order in which parts are packed. Default: 0. */
  sortv?: Numeric | Blank;
  /** How lines and the inside are painted. Several styles have commas between them. */
  style?:
    | Styles<
        | 'solid'
        | 'dashed'
        | 'dotted'
        | 'bold'
        | 'invis'
        | 'filled'
        | 'rounded'
        | 'diagonals'
        | 'striped'
        | 'wedged'
        | 'radial'
      >
    | Blank;
  /** The browser window in which its link opens. */
  target?: Value | number | null | undefined;
  /** The text that shows while the pointer is over it. */
  tooltip?: Value | number | null | undefined;
  /** Where a click on it leads. */
  URL?: Value | number | null | undefined;
  /** Where the layout has put a polygon's corners, in inches. */
  vertices?: Value | number | null | undefined;
  /** The least width, in inches. Default: 0.75. */
  width?: Numeric | Blank;
  /** A label that is put nearby, once all else is laid out. */
  xlabel?: Value | number | null | undefined;
  /** Where the layout has put the `xlabel`, in points. */
  xlp?: Coordinates | Blank;
  /** The third coordinate, in output that has one. Default: 0.0. */
  z?: Numeric | Blank;
}

/** The attributes that Graphviz reads on an edge. */
export interface EdgeAttributes {
  /** The shape of the arrow at the head, if `dir` puts one there. Default: normal. */
  arrowhead?: Arrow | Blank;
  /** How many times the usual size the arrows are. Default: 1.0. */
  arrowsize?: Numeric | Blank;
  /** The shape of the arrow at the tail, if `dir` puts one there. Default: normal. */
  arrowtail?: Arrow | Blank;
  /** CSS classes for its element in an SVG, with spaces between them. */
  class?: Value | number | null | undefined;
  /** The colour of lines and outlines, and of the inside where there is no `fillcolor`. Default: black. */
  color?: Colours | undefined;
  /** The palette in which the names and numbers of colours are looked up. */
  colorscheme?: Colorscheme | Blank;
  /** Text that goes into the output as a comment. */
  comment?: Value | number | null | undefined;
  /** Whether dot counts the edge when it ranks the nodes. Default: true. */
  constraint?: Switch | Blank;
  /** Whether a line ties the label to its edge. Default: false. */
  decorate?: Switch | Blank;
  /** Which ends get an arrow. Default: forward in a digraph, else none. */
  dir?: 'forward' | 'back' | 'both' | 'none' | Blank;
  /** Another name for `edgeURL`. */
  edgehref?: Value | number | null | undefined;
  /** The browser window in which the link of the edge's line opens. */
  edgetarget?: Value | number | null | undefined;
  /** The text that shows while the pointer is over the edge's line. */
  edgetooltip?: Value | number | null | undefined;
  /** Where a click on the edge's line leads. */
  edgeURL?: Value | number | null | undefined;
  /** The colour of the inside when `style` has `filled`, and of solid arrows. Default: lightgrey on a node, else black. */
  fillcolor?: Colours | undefined;
  /** The colour of the text. Default: black. */
  fontcolor?: Colour | undefined;
  /** The typeface of the text. Default: Times-Roman. */
  fontname?: Value | number | null | undefined;
  /** The size of the text, in points. Default: 14.0. */
  fontsize?: Numeric | Blank;
  /** Where the layout has put the head label, in points. */
  head_lp?: Coordinates | Blank;
  /** Whether the line stops at the outline of the head node, and not at its centre. Default: true. */
  headclip?: Switch | Blank;
  /** Another name for `headURL`. */
  headhref?: Value | number | null | undefined;
  /** A label beside the head end. */
  headlabel?: Value | number | null | undefined;
  /** The port or compass point of the head node that the edge meets. Default: center. */
  headport?: Value | number | null | undefined;
  /** The browser window in which the link of the head label opens. */
  headtarget?: Value | number | null | undefined;
  /** The text that shows while the pointer is over the head label. */
  headtooltip?: Value | number | null | undefined;
  /** Where a click on the head label leads. */
  headURL?: Value | number | null | undefined;
  /** Another name for `URL`. */
  href?: Value | number | null | undefined;
  /** The id of its element in an SVG or an image map. */
  id?: Value | number | null | undefined;
  /** The text that is drawn. Make one from users' text with `plainLabel`, `recordLabel` or `html`. Default: \N on a node. */
  label?: Value | number | null | undefined;
  /** Whether the label follows the edge's curve in an SVG. Default: false. */
  labelaligned?: Switch | Blank;
  /** The angle between the edge and its head and tail labels, in degrees. Default: -25.0. */
  labelangle?: Numeric | Blank;
  /** How many times the usual distance the head and tail labels keep from their ends. Default: 1.0. */
  labeldistance?: Numeric | Blank;
  /** Whether the label may lie over other edges. Default: false. */
  labelfloat?: Switch | Blank;
  /** The colour of the head and tail labels. Default: black. */
  labelfontcolor?: Colour | undefined;
  /** The typeface of the head and tail labels. Default: Times-Roman. */
  labelfontname?: Value | number | null | undefined;
  /** The size of the head and tail labels, in points. Default: 14.0. */
  labelfontsize?: Numeric | Blank;
  /** Another name for `labelURL`. */
  labelhref?: Value | number | null | undefined;
  /** The browser window in which the link of the edge's label opens. */
  labeltarget?: Value | number | null | undefined;
  /** The text that shows while the pointer is over the edge's label. */
  labeltooltip?: Value | number | null | undefined;
  /** Where a click on the edge's label leads. */
  labelURL?: Value | number | null | undefined;
  /** The layers that it shows in. */
  layer?: Value | number | null | undefined;
  /** The length that neato and fdp aim at, in inches. Default: 1 in neato, 0.3 in fdp. */
  len?: Numeric | Blank;
  /** The cluster at whose border the head end stops. The graph needs `compound`. */
  lhead?: Value | number | null | undefined;
  /** Where the layout has put the label, in points. */
  lp?: Coordinates | Blank;
  /** The cluster at whose border the tail end stops. The graph needs `compound`. */
  ltail?: Value | number | null | undefined;
  /** The fewest ranks that the edge spans in dot. Default: 1. */
  minlen?: Numeric | Blank;
  /** Aligns a label's lines with one another, and not with the shape around them. Default: false. */
  nojustify?: Switch | Blank;
  /** The colour of the outline, in place of `color`. Default: black. */
  pencolor?: Colour | undefined;
  /** The thickness of lines, in points. Default: 1.0. */
  penwidth?: Numeric | Blank;
  /** A node's position, or the control points of an edge. */
  pos?: string | readonly number[] | undefined;
  /** How much the corners of an orthogonal edge are rounded, in points. */
  radius?: Numeric | Blank;
  /** In dot, edges with the same value meet their head node at one point. */
  samehead?: Value | number | null | undefined;
  /** In dot, edges with the same value meet their tail node at one point. */
  sametail?: Value | number | null | undefined;
  /** Shows the boxes that dot routes edges through, in PostScript. Default: 0. */
  showboxes?: Numeric | Blank;
  /** How lines and the inside are painted. Several styles have commas between them. */
  style?: Styles<'solid' | 'dashed' | 'dotted' | 'bold' | 'invis' | 'filled' | 'tapered'> | Blank;
  /** Where the layout has put the tail label, in points. */
  tail_lp?: Coordinates | Blank;
  /** Whether the line stops at the outline of the tail node, and not at its centre. Default: true. */
  tailclip?: Switch | Blank;
  /** Another name for `tailURL`. */
  tailhref?: Value | number | null | undefined;
  /** A label beside the tail end. */
  taillabel?: Value | number | null | undefined;
  /** The port or compass point of the tail node that the edge meets. Default: center. */
  tailport?: Value | number | null | undefined;
  /** The browser window in which the link of the tail label opens. */
  tailtarget?: Value | number | null | undefined;
  /** The text that shows while the pointer is over the tail label. */
  tailtooltip?: Value | number | null | undefined;
  /** Where a click on the tail label leads. */
  tailURL?: Value | number | null | undefined;
  /** The browser window in which its link opens. */
  target?: Value | number | null | undefined;
  /** The text that shows while the pointer is over it. */
  tooltip?: Value | number | null | undefined;
  /** Where a click on it leads. */
  URL?: Value | number | null | undefined;
  /** How much the layout cares to keep the edge short and straight. Default: 1. */
  weight?: Numeric | Blank;
  /** A label that is put nearby, once all else is laid out. */
  xlabel?: Value | number | null | undefined;
  /** Where the layout has put the `xlabel`, in points. */
  xlp?: Coordinates | Blank;
}

import { words } from './words.js';

export const SVG_COLOURS: ReadonlySet<string> = new Set(
  words(`
  aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown burlywood
  cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod darkgray
  darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen
  darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue
  firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray grey green greenyellow honeydew
  hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
  lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
  lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue
  mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred
  midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
  palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple red
  rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray
  slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow
  yellowgreen
`),
);

const X11_ONLY = words(`
  invis lightgoldenrod lightslateblue navyblue none rebeccapurple transparent violetred webgray webgreen webgrey
  webmaroon webpurple x11gray x11green x11grey x11maroon x11purple
`);

/** These also come in the shades 1 to 4. */
const SHADED = words(`
  antiquewhite aquamarine azure bisque blue brown burlywood cadetblue chartreuse chocolate coral cornsilk cyan
  darkgoldenrod darkolivegreen darkorange darkorchid darkseagreen darkslategray deeppink deepskyblue dodgerblue
  firebrick gold goldenrod green honeydew hotpink indianred ivory khaki lavenderblush lemonchiffon lightblue lightcyan
  lightgoldenrod lightpink lightsalmon lightskyblue lightsteelblue lightyellow magenta maroon mediumorchid
  mediumpurple mistyrose navajowhite olivedrab orange orangered orchid palegreen paleturquoise palevioletred peachpuff
  pink plum purple red rosybrown royalblue salmon seagreen seashell sienna skyblue slateblue slategray snow
  springgreen steelblue tan thistle tomato turquoise violetred wheat yellow
`);

export const X11_COLOURS: ReadonlySet<string> = new Set([
  ...SVG_COLOURS,
  ...X11_ONLY,
  ...SHADED.flatMap((name) => range(1, 4).map((shade) => `${name}${shade}`)),
  ...range(0, 100).flatMap((percent) => [`gray${percent}`, `grey${percent}`]),
]);

/** Each family has a scheme for each number of colours from 3 up to its largest. */
const BREWER_FAMILIES: [largest: number, families: string][] = [
  [8, 'accent dark2 pastel2 set2'],
  [
    9,
    'blues bugn bupu gnbu greens greys oranges orrd pastel1 pubu pubugn purd purples rdpu reds set1 ylgn ylgnbu ylorbr ylorrd',
  ],
  [11, 'brbg piyg prgn puor rdbu rdgy rdylbu rdylgn spectral'],
  [12, 'paired set3'],
];

/** How many colours each Brewer scheme has. They are named by number, from 1. */
export const BREWER_SCHEMES: ReadonlyMap<string, number> = new Map(
  BREWER_FAMILIES.flatMap(([largest, families]) =>
    words(families).flatMap((family) => range(3, largest).map((size) => [`${family}${size}`, size] as const)),
  ),
);

/** `#rgb`, `#rrggbb` or `#rrggbbaa`. */
export const HEX_COLOUR = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

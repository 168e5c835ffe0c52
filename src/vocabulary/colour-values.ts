// The red, green and blue of each colour that Graphviz knows by name, as Graphviz 16 draws it. The linter needs only
// the names, and does not load this.
import { BREWER_SCHEMES, SVG_COLOURS } from './colour-names.js';
import { NUMBER } from './types.js';
import { words } from './words.js';

/** Each name has its own value, and then those of its shades 1 to 4 if it has any. */
const X11_TABLE = `
  aliceblue:f0f8ff antiquewhite:faebd7,ffefdb,eedfcc,cdc0b0,8b8378 aqua:00ffff
  aquamarine:7fffd4,7fffd4,76eec6,66cdaa,458b74 azure:f0ffff,f0ffff,e0eeee,c1cdcd,838b8b beige:f5f5dc
  bisque:ffe4c4,ffe4c4,eed5b7,cdb79e,8b7d6b black:000000 blanchedalmond:ffebcd blue:0000ff,0000ff,0000ee,0000cd,00008b
  blueviolet:8a2be2 brown:a52a2a,ff4040,ee3b3b,cd3333,8b2323 burlywood:deb887,ffd39b,eec591,cdaa7d,8b7355
  cadetblue:5f9ea0,98f5ff,8ee5ee,7ac5cd,53868b chartreuse:7fff00,7fff00,76ee00,66cd00,458b00
  chocolate:d2691e,ff7f24,ee7621,cd661d,8b4513 coral:ff7f50,ff7256,ee6a50,cd5b45,8b3e2f cornflowerblue:6495ed
  cornsilk:fff8dc,fff8dc,eee8cd,cdc8b1,8b8878 crimson:dc143c cyan:00ffff,00ffff,00eeee,00cdcd,008b8b darkblue:00008b
  darkcyan:008b8b darkgoldenrod:b8860b,ffb90f,eead0e,cd950c,8b6508 darkgray:a9a9a9 darkgreen:006400 darkgrey:a9a9a9
  darkkhaki:bdb76b darkmagenta:8b008b darkolivegreen:556b2f,caff70,bcee68,a2cd5a,6e8b3d
  darkorange:ff8c00,ff7f00,ee7600,cd6600,8b4500 darkorchid:9932cc,bf3eff,b23aee,9a32cd,68228b darkred:8b0000
  darksalmon:e9967a darkseagreen:8fbc8f,c1ffc1,b4eeb4,9bcd9b,698b69 darkslateblue:483d8b
  darkslategray:2f4f4f,97ffff,8deeee,79cdcd,528b8b darkslategrey:2f4f4f darkturquoise:00ced1 darkviolet:9400d3
  deeppink:ff1493,ff1493,ee1289,cd1076,8b0a50 deepskyblue:00bfff,00bfff,00b2ee,009acd,00688b dimgray:696969
  dimgrey:696969 dodgerblue:1e90ff,1e90ff,1c86ee,1874cd,104e8b firebrick:b22222,ff3030,ee2c2c,cd2626,8b1a1a
  floralwhite:fffaf0 forestgreen:228b22 fuchsia:ff00ff gainsboro:dcdcdc ghostwhite:f8f8ff
  gold:ffd700,ffd700,eec900,cdad00,8b7500 goldenrod:daa520,ffc125,eeb422,cd9b1d,8b6914 gray:c0c0c0
  green:00ff00,00ff00,00ee00,00cd00,008b00 greenyellow:adff2f grey:c0c0c0 honeydew:f0fff0,f0fff0,e0eee0,c1cdc1,838b83
  hotpink:ff69b4,ff6eb4,ee6aa7,cd6090,8b3a62 indianred:cd5c5c,ff6a6a,ee6363,cd5555,8b3a3a indigo:4b0082
  ivory:fffff0,fffff0,eeeee0,cdcdc1,8b8b83 khaki:f0e68c,fff68f,eee685,cdc673,8b864e lavender:e6e6fa
  lavenderblush:fff0f5,fff0f5,eee0e5,cdc1c5,8b8386 lawngreen:7cfc00 lemonchiffon:fffacd,fffacd,eee9bf,cdc9a5,8b8970
  lightblue:add8e6,bfefff,b2dfee,9ac0cd,68838b lightcoral:f08080 lightcyan:e0ffff,e0ffff,d1eeee,b4cdcd,7a8b8b
  lightgoldenrod:eedd82,ffec8b,eedc82,cdbe70,8b814c lightgoldenrodyellow:fafad2 lightgray:d3d3d3 lightgreen:90ee90
  lightgrey:d3d3d3 lightpink:ffb6c1,ffaeb9,eea2ad,cd8c95,8b5f65 lightsalmon:ffa07a,ffa07a,ee9572,cd8162,8b5742
  lightseagreen:20b2aa lightskyblue:87cefa,b0e2ff,a4d3ee,8db6cd,607b8b lightslateblue:8470ff lightslategray:778899
  lightslategrey:778899 lightsteelblue:b0c4de,cae1ff,bcd2ee,a2b5cd,6e7b8b
  lightyellow:ffffe0,ffffe0,eeeed1,cdcdb4,8b8b7a lime:00ff00 limegreen:32cd32 linen:faf0e6
  magenta:ff00ff,ff00ff,ee00ee,cd00cd,8b008b maroon:b03060,ff34b3,ee30a7,cd2990,8b1c62 mediumaquamarine:66cdaa
  mediumblue:0000cd mediumorchid:ba55d3,e066ff,d15fee,b452cd,7a378b mediumpurple:9370db,ab82ff,9f79ee,8968cd,5d478b
  mediumseagreen:3cb371 mediumslateblue:7b68ee mediumspringgreen:00fa9a mediumturquoise:48d1cc mediumvioletred:c71585
  midnightblue:191970 mintcream:f5fffa mistyrose:ffe4e1,ffe4e1,eed5d2,cdb7b5,8b7d7b moccasin:ffe4b5
  navajowhite:ffdead,ffdead,eecfa1,cdb38b,8b795e navy:000080 navyblue:000080 oldlace:fdf5e6 olive:808000
  olivedrab:6b8e23,c0ff3e,b3ee3a,9acd32,698b22 orange:ffa500,ffa500,ee9a00,cd8500,8b5a00
  orangered:ff4500,ff4500,ee4000,cd3700,8b2500 orchid:da70d6,ff83fa,ee7ae9,cd69c9,8b4789 palegoldenrod:eee8aa
  palegreen:98fb98,9aff9a,90ee90,7ccd7c,548b54 paleturquoise:afeeee,bbffff,aeeeee,96cdcd,668b8b
  palevioletred:db7093,ff82ab,ee799f,cd6889,8b475d papayawhip:ffefd5 peachpuff:ffdab9,ffdab9,eecbad,cdaf95,8b7765
  peru:cd853f pink:ffc0cb,ffb5c5,eea9b8,cd919e,8b636c plum:dda0dd,ffbbff,eeaeee,cd96cd,8b668b powderblue:b0e0e6
  purple:a020f0,9b30ff,912cee,7d26cd,551a8b rebeccapurple:663399 red:ff0000,ff0000,ee0000,cd0000,8b0000
  rosybrown:bc8f8f,ffc1c1,eeb4b4,cd9b9b,8b6969 royalblue:4169e1,4876ff,436eee,3a5fcd,27408b saddlebrown:8b4513
  salmon:fa8072,ff8c69,ee8262,cd7054,8b4c39 sandybrown:f4a460 seagreen:2e8b57,54ff9f,4eee94,43cd80,2e8b57
  seashell:fff5ee,fff5ee,eee5de,cdc5bf,8b8682 sienna:a0522d,ff8247,ee7942,cd6839,8b4726 silver:c0c0c0
  skyblue:87ceeb,87ceff,7ec0ee,6ca6cd,4a708b slateblue:6a5acd,836fff,7a67ee,6959cd,473c8b
  slategray:708090,c6e2ff,b9d3ee,9fb6cd,6c7b8b slategrey:708090 snow:fffafa,fffafa,eee9e9,cdc9c9,8b8989
  springgreen:00ff7f,00ff7f,00ee76,00cd66,008b45 steelblue:4682b4,63b8ff,5cacee,4f94cd,36648b
  tan:d2b48c,ffa54f,ee9a49,cd853f,8b5a2b teal:008080 thistle:d8bfd8,ffe1ff,eed2ee,cdb5cd,8b7b8b
  tomato:ff6347,ff6347,ee5c42,cd4f39,8b3626 turquoise:40e0d0,00f5ff,00e5ee,00c5cd,00868b violet:ee82ee
  violetred:d02090,ff3e96,ee3a8c,cd3278,8b2252 webgray:808080 webgreen:008000 webgrey:808080 webmaroon:800000
  webpurple:800080 wheat:f5deb3,ffe7ba,eed8ae,cdba96,8b7e66 white:ffffff whitesmoke:f5f5f5 x11gray:bebebe
  x11green:00ff00 x11grey:bebebe x11maroon:b03060 x11purple:a020f0 yellow:ffff00,ffff00,eeee00,cdcd00,8b8b00
  yellowgreen:9acd32
`;

/** Where the SVG scheme differs from X11. */
const SVG_VALUES = new Map(
  Object.entries({ gray: '808080', grey: '808080', green: '008000', maroon: '800000', purple: '800080' }),
);

/**
 * The schemes of a family draw on one palette, of six digits for each colour. Each word of `picks` is a scheme, from
 * that of three colours up, and each of its characters is a place in the palette, in base 36.
 */
// prettier-ignore
const BREWER_TABLE: Record<string, [palette: string, picks: string]> = {
  accent: ['7fc97fbeaed4fdc086ffff99386cb0f0027fbf5b17666666', '012 0123 01234 012345 0123456 01234567'],
  dark2: ['1b9e77d95f027570b3e7298a66a61ee6ab02a6761d666666', '012 0123 01234 012345 0123456 01234567'],
  pastel2: ['b3e2cdfdcdaccbd5e8f4cae4e6f5c9fff2aef1e2cccccccc', '012 0123 01234 012345 0123456 01234567'],
  set2: ['66c2a5fc8d628da0cbe78ac3a6d854ffd92fe5c494b3b3b3', '012 0123 01234 012345 0123456 01234567'],
  blues: ['f7fbffdeebf7c6dbef9ecae16baed64292c62171b508519c08306b084594eff3ff3182bdbdd7e7', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  bugn: ['f7fcfde5f5f9ccece699d8c966c2a441ae76238b45006d2c00441b005824edf8fb2ca25fb2e2e2', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  bupu: ['f7fcfde0ecf4bfd3e69ebcda8c96c68c6bb188419d810f7c4d004b6e016bedf8fb8856a7b3cde3', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  gnbu: ['f7fcf0e0f3dbccebc5a8ddb57bccc44eb3d32b8cbe0868ac08408108589ef0f9e843a2cabae4bc', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  greens: ['f7fcf5e5f5e0c7e9c0a1d99b74c47641ab5d238b45006d2c00441b005a32edf8e931a354bae4b3', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  greys: ['fffffff0f0f0d9d9d9bdbdbd969696737373525252252525000000f7f7f7636363cccccc', '13a 9b46 9b4a7 9234a7 9234567 01234567 012345678'],
  oranges: ['fff5ebfee6cefdd0a2fdae6bfd8d3cf16913d94801a636037f27048c2d04feeddee6550dfdbe85d94701', '13b ac4d ac4b7 a234b7 a234569 01234569 012345678'],
  orrd: ['fff7ecfee8c8fdd49efdbb84fc8d59ef6548d7301fb300007f0000990000fef0d9e34a33fdcc8a', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  pastel1: ['fbb4aeb3cde3ccebc5decbe4fed9a6ffffcce5d8bdfddaecf2f2f2', '012 0123 01234 012345 0123456 01234567 012345678'],
  pubu: ['fff7fbece7f2d0d1e6a6bddb74a9cf3690c00570b0045a8d023858034e7bf1eef62b8cbebdc9e1', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  pubugn: ['fff7fbece2f0d0d1e6a6bddb67a9cf3690c002818a016c59014636016450f6eff71c9099bdc9e1', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  purd: ['f7f4f9e7e1efd4b9dac994c7df65b0e7298ace125698004367001f91003ff1eef6dd1c77d7b5d8', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  purples: ['fcfbfdefedf5dadaebbcbddc9e9ac8807dba6a51a354278f3f007d4a1486f2f0f7756bb1cbc9e2', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  rdpu: ['fff7f3fde0ddfcc5c0fa9fb5f768a1dd3497ae017e7a017749006afeebe2c51b8afbb4b9', '13a 9b46 9b4a7 9234a7 9234567 01234567 012345678'],
  reds: ['fff5f0fee0d2fcbba1fc9272fb6a4aef3b2ccb181da50f1567000d99000dfee5d9de2d26fcae91', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  set1: ['e41a1c377eb84daf4a984ea3ff7f00ffff33a65628f781bf999999', '012 0123 01234 012345 0123456 01234567 012345678'],
  ylgn: ['ffffe5f7fcb9d9f0a3addd8e78c67941ab5d238443006837004529005a32ffffcc31a354c2e699', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  ylgnbu: ['ffffd9edf8b1c7e9b47fcdbb41b6c41d91c0225ea8253494081d580c2c84ffffcc2c7fb8a1dab4', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  ylorbr: ['ffffe5fff7bcfee391fec44ffe9929ec7014cc4c029934046625068c2d04ffffd4d95f0efed98e', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  ylorrd: ['ffffccffeda0fed976feb24cfd8d3cfc4e2ae31a1cbd0026800026b10026ffffb2f03b20fecc5c', '13b ac46 ac4b7 a234b7 a234569 01234569 012345678'],
  brbg: ['5430058c510abf812ddfc27df6e8c3f5f5f5c7eae580cdc135978f01665e003c30d8b3655ab4aca6611a018571', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  piyg: ['8e0152c51b7dde77aef1b6dafde0eff7f7f7e6f5d0b8e1867fbc414d9221276419e9a3c9a1d76ad01c8b4dac26', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  prgn: ['40004b762a839970abc2a5cfe7d4e8f7f7f7d9f0d3a6dba05aae611b783700441baf8dc37fbf7b7b3294008837', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  puor: ['7f3b08b35806e08214fdb863fee0b6f7f7f7d8daebb2abd28073ac5427882d004bf1a340998ec3e661015e3c99', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  rdbu: ['67001fb2182bd6604df4a582fddbc7f7f7f7d1e5f092c5de4393c32166ac053061ef8a6267a9cfca00200571b0', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  rdgy: ['67001fb2182bd6604df4a582fddbc7ffffffe0e0e0bababa8787874d4d4d1a1a1aef8a62999999ca0020404040', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  rdylbu: ['a50026d73027f46d43fdae61fee090ffffbfe0f3f8abd9e974add14575b4313695fc8d5991bfdbd7191c2c7bb6', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  rdylgn: ['a50026d73027f46d43fdae61fee08bffffbfd9ef8ba6d96a66bd631a9850006837fc8d5991cf60d7191c1a9641', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  spectral: ['9e0142d53e4ff46d43fdae61fee08bffffbfe6f598abdda466c2a53288bd5e4fa2fc8d5999d594d7191c2b83ba', 'b5c d37e d357e 1b46c9 1b456c9 12346789 123456789 012346789a 0123456789a'],
  paired: ['a6cee31f78b4b2df8a33a02cfb9a99e31a1cfdbf6fff7f00cab2d66a3d9affff99b15928', '012 0123 01234 012345 0123456 01234567 012345678 0123456789 0123456789a 0123456789ab'],
  set3: ['8dd3c7ffffb3bebadafb807280b1d3fdb462b3de69fccde5d9d9d9bc80bdccebc5ffed6f', '012 0123 01234 012345 0123456 01234567 012345678 0123456789 0123456789a 0123456789ab'],
};

const DIGITS = 6;
const SMALLEST_SCHEME = 3;
let x11Values: Map<string, string> | undefined;

/** The table is made at its first use, since every command that reads graphs loads this file. */
function x11DigitsOf(name: string): string | undefined {
  x11Values ??= new Map(words(X11_TABLE).flatMap(shadesOf));
  return x11Values.get(name);
}

function shadesOf(entry: string): [name: string, digits: string][] {
  const [name = '', ...values] = entry.split(/[:,]/);
  return values.map((digits, shade) => [shade === 0 ? name : `${name}${shade}`, digits]);
}

/**
 * The `#rrggbb` of a named colour in a scheme, which is X11 unless given. The name may bring its own scheme, as in
 * `/blues9/3`. Null for a name that the scheme lacks, and for `transparent`, `none` and `invis`.
 */
export function hexOfColour(name: string, scheme = ''): string | null {
  const path = /^\/(?:([^/]*)\/)?(.*)$/.exec(name);
  // `/name` is of X11, and `//name` is of the scheme in force.
  const [, ownScheme = 'x11', bareName = ''] = path ?? ['', '', name];
  const digits = digitsOf(bareName.toLowerCase(), (ownScheme || scheme).toLowerCase());
  return digits === undefined ? null : `#${digits}`;
}

const HSV = new RegExp(`^(?=[\\d.])${NUMBER}(?:[\\s,]+${NUMBER}){2,3}$`);

/** Red, green, blue and perhaps alpha, each from 0 to 1, of a colour such as `0.5 1 1`. Null for any other text. */
export function channelsOfHsv(text: string): number[] | null {
  if (!HSV.test(text)) return null;
  // Graphviz moves a number that is out of range to the nearer end.
  const parts = text.split(/[\s,]+/).map((part) => Math.max(0, Math.min(Number(part), 1)));
  const [hue = 0, saturation = 0, value = 0, ...alpha] = parts;
  // The circle of hues has six sectors. A channel is full in two, empty in two, and slopes between them.
  const channel = (offset: number): number => {
    const sector = (offset + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return [channel(5), channel(3), channel(1), ...alpha];
}

/** `#rrggbb` or `#rrggbbaa`, of channels from 0 to 1. */
export function hexOfChannels(channels: number[]): string {
  const bytes = channels.map((channel) => Math.round(channel * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function digitsOf(name: string, scheme: string): string | undefined {
  if (scheme === '' || scheme === 'x11') return x11DigitsOf(name) ?? greyOf(name);
  // In SVG output, these names work under any scheme.
  if (SVG_COLOURS.has(name)) return SVG_VALUES.get(name) ?? x11DigitsOf(name);
  return brewerColourOf(name, scheme);
}

/** `gray0` to `gray100`. */
function greyOf(name: string): string | undefined {
  const percent = /^gr[ae]y(100|[1-9]?\d)$/.exec(name)?.[1];
  if (percent === undefined) return undefined;
  const level = Math.round(Number(percent) * 2.55);
  return level.toString(16).padStart(2, '0').repeat(3);
}

function brewerColourOf(name: string, scheme: string): string | undefined {
  const size = BREWER_SCHEMES.get(scheme);
  if (size === undefined || !/^[1-9]\d?$/.test(name) || Number(name) > size) return undefined;
  const family = scheme.slice(0, -String(size).length);
  const [palette, picks] = BREWER_TABLE[family]!;
  const pick = words(picks)[size - SMALLEST_SCHEME]!.charAt(Number(name) - 1);
  const start = parseInt(pick, 36) * DIGITS;
  return palette.slice(start, start + DIGITS);
}

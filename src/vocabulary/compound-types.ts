// The types whose values have parts: points, arrows, styles and modes with parameters.
import { cite } from '../text/display.js';
import { nearest } from '../text/nearest.js';
import { checkParts, extent, matching, notA, NUMBER, type Usage, type ValueType } from './types.js';
import { words } from './words.js';

const NEXT_NUMBER = `\\s*,\\s*${NUMBER}`;
const whole = (pattern: string, flags = ''): RegExp => new RegExp(`^\\s*(?:${pattern})\\s*$`, flags);

export const POINT = matching(whole(`${NUMBER}(?:${NEXT_NUMBER}){1,9}!?`), 'a point, such as "1,2"');
export const NUMBER_OR_POINT = matching(whole(`${NUMBER}(?:${NEXT_NUMBER})?!?`), 'a number, or two such as "1,2"');
export const SEPARATION = matching(whole(`${NUMBER}(?:${NEXT_NUMBER})?`), 'a number or two, such as "+4" or "1,2"');
export const RECTANGLE = matching(whole(`${NUMBER}(?:${NEXT_NUMBER}){3}`), 'a rectangle, such as "0,0,4,3"');

const SPLINE_POINT = whole(`(?:[se],)?${NUMBER}(?:,${NUMBER}){1,2}`);

export const POSITION: ValueType = {
  description: 'a point, or on an edge the points of a spline',
  check(text, usage) {
    if (usage.places !== 'E') return POINT.check(text, usage);
    return checkParts(text, /[^\s;\\]+/g, (part) =>
      SPLINE_POINT.test(part) ? null : notA(part, 'a point of a spline'),
    );
  },
};

const RANK_GAP = extent(0.02);

export const RANK_SEPARATION: ValueType = {
  description: `${RANK_GAP.description}, perhaps followed by 'equally'`,
  check: (text, usage) =>
    checkParts(text, /[^\s:,]+/g, (part) => (part === 'equally' ? null : RANK_GAP.check(part, usage))),
};

const OVERLAP_MODES = words('prism voronoi scale scalexy compress vpsc ipsep oscale ortho orthoxy orthoyx ortho_yx');
export const OVERLAP = matching(
  whole(
    `true|false|yes|no|\\d+|prism\\d+|p(?:ortho(?:xy|_?yx)?)|(?:\\d+:)?(?:true|false|${OVERLAP_MODES.join('|')})`,
    'i',
  ),
  'true, false or a way to remove overlaps, such as prism or scale',
  ['true', 'false', ...OVERLAP_MODES],
);

export const PACK_MODE = matching(
  whole(`node|clust(?:er)?|graph|array(?:_[a-z]+)?\\d*|aspect(?:${NUMBER})?`),
  'node, cluster, graph or array',
  words('node cluster graph array'),
);

const ARROW_BASES = words('normal inv dot box crow curve icurve diamond none tee vee');
const COMMON_ARROWS = [...ARROW_BASES, ...words('onormal oinv odot obox odiamond invdot invodot open empty halfopen')];

export const ARROW = matching(
  // `e`, `half`, `open` and `empty` are older spellings that Graphviz still reads.
  new RegExp(`^(?:(?:[oelr]|half){0,3}(?:${ARROW_BASES.join('|')}|pen|mpty)){1,4}$`),
  'an arrow shape, or up to four joined',
  COMMON_ARROWS,
);

const LINE_STYLES = words('solid dashed dotted bold invis filled');
const NODE_STYLES = [...LINE_STYLES, ...words('rounded diagonals striped wedged radial')];
const EDGE_STYLES = [...LINE_STYLES, 'tapered'];
const CLUSTER_STYLES = [...LINE_STYLES, ...words('rounded striped radial')];
const OLD_STYLE = whole(`invisible|unfilled|setlinewidth\\s*\\(\\s*${NUMBER}\\s*\\)`);

function stylesFor({ places }: Usage): string[] {
  if (places === 'N') return NODE_STYLES;
  return places === 'E' ? EDGE_STYLES : CLUSTER_STYLES;
}

function ownerOf({ places }: Usage): string {
  if (places === 'N') return 'a node';
  return places === 'E' ? 'an edge' : 'a cluster';
}

export const STYLE: ValueType = {
  description: 'styles with commas between them',
  choices: stylesFor,
  check(text, usage) {
    const styles = stylesFor(usage);
    if (styles.includes(text)) return null;
    return checkParts(text, /[^\s,][^,]*/g, (part) => {
      if (styles.includes(part.trimEnd()) || OLD_STYLE.test(part)) return null;
      const pieces = part.split(/[\s;]+/);
      if (pieces.length > 1 && pieces.every((piece) => styles.includes(piece))) {
        return { message: `the styles in ${cite(part)} need commas between them`, meant: pieces.join(',') };
      }
      return {
        ...notA(part, `a style of ${ownerOf(usage)}`, nearest(part, styles)),
        help: `the styles are ${styles.join(', ')}`,
      };
    });
  },
};

/** Whether a `style` value makes Graphviz paint the inside. */
export function fills(style: string): boolean {
  return /(?:^|[\s,])(?:filled|radial|striped|wedged)\s*(?:,|$)/.test(style);
}

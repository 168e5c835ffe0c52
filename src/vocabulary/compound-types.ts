// The types whose values have parts: points, arrows and modes with parameters.
import { checkParts, matching, notA, NUMBER, tolerated, type ValueType, withSynonyms } from './types.js';
import { extent } from './values/numbers.js';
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

// `e`, `half`, `open` and `empty` are older spellings that Graphviz still reads.
const ARROW_MODIFIER = '(?:[oelr]|half)';
const ARROW_BASE = `(?:${ARROW_BASES.join('|')}|pen|mpty)`;
const ARROW_PART = `(?:${ARROW_MODIFIER}*${ARROW_BASE})`;
/** Graphviz drops, without a word, a modifier that modifies nothing and whatever follows the fourth shape. */
const LOOSE_ARROW = new RegExp(`^(?:${ARROW_PART}{4}|${ARROW_PART}{0,3}${ARROW_MODIFIER}+$)`);
const STRICT_ARROW = withSynonyms(
  matching(new RegExp(`^${ARROW_PART}{1,4}$`), 'an arrow shape, or up to four joined', COMMON_ARROWS),
  'arrow:normal triangle:normal circle:dot ocircle:odot square:box osquare:obox bar:tee false:none no:none',
);

export const ARROW: ValueType = {
  ...STRICT_ARROW,
  check(text, usage) {
    const complaint = STRICT_ARROW.check(text, usage);
    return complaint && LOOSE_ARROW.test(text) ? tolerated(complaint) : complaint;
  },
};

/** Whether a `style` value makes Graphviz paint the inside. */
export function fills(style: string): boolean {
  return /(?:^|[\s,])(?:filled|radial|striped|wedged)\s*(?:,|$)/.test(style);
}

import { matching, withSynonyms } from './types.js';
import { words } from './words.js';

const SHAPES: readonly string[] = words(`
  box polygon ellipse oval circle point egg triangle plaintext plain diamond trapezium parallelogram house pentagon
  hexagon septagon octagon doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse Mdiamond Msquare
  Mcircle rect rectangle square star none underline cylinder note tab folder box3d component promoter cds terminator
  utr primersite restrictionsite fivepoverhang threepoverhang noverhang assembly signature insulator ribosite rnastab
  proteasesite proteinstab rpromoter rarrow larrow lpromoter record Mrecord epsf custom
`);

// The `sdl_` shapes come with Graphviz, as a PostScript library.
export const SHAPE = withSynonyms(
  matching(new RegExp(`^(?:${SHAPES.join('|')}|sdl_\\w+)$`), 'a shape', SHAPES),
  `dot:point round:circle rhombus:diamond decision:diamond trapezoid:trapezium heptagon:septagon hex:hexagon cube:box3d
  text:plaintext database:cylinder db:cylinder document:note file:note`,
);

const ROUND_SHAPES = words('ellipse oval circle doublecircle egg Mcircle');
const NEITHER_ROUND_NOR_BOX = words(`
  triangle diamond trapezium parallelogram house pentagon hexagon septagon octagon doubleoctagon tripleoctagon
  invtriangle invtrapezium invhouse Mdiamond star cylinder record Mrecord
`);
/** Their outline depends on other attributes, or ignores the style. */
const OPEN_SHAPES = words('polygon point epsf custom');

/** Stripes need a box, and wedges something round. Null where the shape's name does not tell. */
export function outlineOf(shape: string): 'round' | 'box' | 'other' | null {
  if (ROUND_SHAPES.includes(shape)) return 'round';
  if (NEITHER_ROUND_NOR_BOX.includes(shape)) return 'other';
  return SHAPES.includes(shape) && !OPEN_SHAPES.includes(shape) ? 'box' : null;
}

export function isRecordShape(shape: string): boolean {
  return shape === 'record' || shape === 'Mrecord';
}

export const COMPASS_POINTS: readonly string[] = words('n ne e se s sw w nw c _');

import { matching } from './types.js';
import { words } from './words.js';

const SHAPES: readonly string[] = words(`
  box polygon ellipse oval circle point egg triangle plaintext plain diamond trapezium parallelogram house pentagon
  hexagon septagon octagon doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse Mdiamond Msquare
  Mcircle rect rectangle square star none underline cylinder note tab folder box3d component promoter cds terminator
  utr primersite restrictionsite fivepoverhang threepoverhang noverhang assembly signature insulator ribosite rnastab
  proteasesite proteinstab rpromoter rarrow larrow lpromoter record Mrecord epsf custom
`);

// The `sdl_` shapes come with Graphviz, as a PostScript library.
export const SHAPE = matching(new RegExp(`^(?:${SHAPES.join('|')}|sdl_\\w+)$`), 'a shape', SHAPES);

export function isRecordShape(shape: string): boolean {
  return shape === 'record' || shape === 'Mrecord';
}

export const COMPASS_POINTS: readonly string[] = words('n ne e se s sw w nw c _');

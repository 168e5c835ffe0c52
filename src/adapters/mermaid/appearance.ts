// The nearest that Mermaid has to each shape and arrow, in the syntax that all its releases read.
import { directionOf, textOn } from '../../graph/drawn/values.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import { outlineOf } from '../../vocabulary/shapes.js';
import { words } from '../../vocabulary/words.js';
import { isInvisible, stylesOf } from '../common/paint.js';

type Brackets = readonly [open: string, close: string];

export const INVISIBLE_LINK = '~~~';
const BOX: Brackets = ['[', ']'];
const ROUNDED: Brackets = ['(', ')'];
const STADIUM: Brackets = ['([', '])'];

/** For each of Mermaid's shapes, the Graphviz shapes that it equals, and those that it approximates. */
const SHAPES: [Brackets, same: string, near: string][] = [
  [BOX, 'box rect rectangle square plaintext plain none record', ''],
  [ROUNDED, 'Mrecord', ''],
  [STADIUM, 'ellipse oval', 'egg'],
  [['((', '))'], 'circle point', 'Mcircle star'],
  [['(((', ')))'], 'doublecircle', ''],
  [['{', '}'], 'diamond', 'Mdiamond'],
  [['{{', '}}'], 'hexagon', 'pentagon septagon octagon doubleoctagon tripleoctagon'],
  [['[/', '/]'], 'parallelogram', ''],
  [['[/', '\\]'], 'trapezium', 'triangle house'],
  [['[\\', '/]'], 'invtrapezium', 'invtriangle invhouse'],
  [['[(', ')]'], 'cylinder', ''],
  [['[[', ']]'], '', 'box3d component Msquare'],
  [['>', ']'], '', 'cds rarrow rpromoter'],
];
const BRACKETS = new Map(SHAPES.flatMap(([pair, same, near]) => words(`${same} ${near}`).map((name) => [name, pair])));
const SAME_SHAPES = new Set(SHAPES.flatMap(([, same]) => words(same)));

/** The mark at the head of a link, and the one that mirrors it at the tail. */
const TAIL_MARKS: Record<string, string> = { '>': '<', o: 'o', x: 'x' };

export interface Link {
  /** Such as `-->`. */
  arrow: string;
  /** Whether it must be written from its head, since Mermaid has no link with a mark at its start alone. */
  isReversed: boolean;
}

export function shapeOf(node: Agnode): string {
  const shape = textOn(node, 'shape') || 'ellipse';
  return shape === 'circle' && textOn(node, 'peripheries') === '2' ? 'doublecircle' : shape;
}

/** Translates shapes and arrows, and records what it had to approximate. */
export class Appearance {
  /** For the warning, such as `shape 'star'`. */
  readonly approximations = new Set<string>();

  brackets(node: Agnode): Brackets {
    const shape = shapeOf(node);
    // Graphviz too draws a box for a shape that it does not know.
    const differs = !SAME_SHAPES.has(shape) && outlineOf(shape) !== null && !isInvisible(node);
    if (differs) this.approximations.add(`shape ${cite(shape)}`);
    const brackets = BRACKETS.get(shape) ?? BOX;
    return brackets === BOX && stylesOf(node).includes('rounded') ? ROUNDED : brackets;
  }

  link(edge: Agedge): Link {
    if (isInvisible(edge)) return { arrow: INVISIBLE_LINK, isReversed: false };
    const direction = directionOf(edge);
    const atHead = direction === 'forward' || direction === 'both' ? this.mark(edge, 'arrowhead') : '';
    const atTail = direction === 'back' || direction === 'both' ? this.mark(edge, 'arrowtail') : '';
    const end = atHead || atTail;
    const hasBoth = atHead !== '' && atTail !== '';
    if (hasBoth && atHead !== atTail) this.approximations.add('different arrows at the ends of an edge');
    const start = hasBoth ? TAIL_MARKS[end]! : '';
    return { arrow: start + lineOf(stylesOf(edge), end), isReversed: atHead === '' && atTail !== '' };
  }

  private mark(edge: Agedge, name: string): string {
    const arrow = textOn(edge, name) || 'normal';
    if (arrow === 'none') return '';
    if (arrow !== 'normal' && arrow !== 'dot') this.approximations.add(`arrow ${cite(arrow)}`);
    if (/dot|box|diamond/.test(arrow)) return 'o';
    return arrow.includes('tee') ? 'x' : '>';
  }
}

function lineOf(styles: string[], end: string): string {
  if (styles.includes('dashed') || styles.includes('dotted')) return `-.-${end}`;
  return styles.includes('bold') ? `==${end || '='}` : `--${end || '-'}`;
}

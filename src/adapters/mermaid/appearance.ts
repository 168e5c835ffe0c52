// The nearest that Mermaid has to each shape, arrow and style, in the syntax that all its releases read.
import { valueNamed } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import { HEX_COLOUR } from '../../vocabulary/colour-names.js';
import { channelsOfHsv, hexOfChannels, hexOfColour } from '../../vocabulary/colour-values.js';
import { words } from '../../vocabulary/words.js';

type Brackets = readonly [open: string, close: string];

const BOX: Brackets = ['[', ']'];
const ROUNDED: Brackets = ['(', ')'];
const STADIUM: Brackets = ['([', '])'];
/** Visible on both light and dark pages. */
const GREY = '#777777';
const BORDERLESS = words('plaintext plain none');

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
const SAME_STYLES = new Set(words('solid dashed dotted bold invis invisible filled rounded'));

/** The mark at the head of a link, and the one that mirrors it at the tail. */
const TAIL_MARKS: Record<string, string> = { '>': '<', o: 'o', x: 'x' };

export interface Link {
  /** Such as `-->`. */
  arrow: string;
  /** Whether it must be written from its head, since Mermaid has no link with a mark at its start alone. */
  isReversed: boolean;
}

/** Empty if it is unset. */
export function attributeOf(object: Agobj, name: string): string {
  return String(valueNamed(object, name) ?? '');
}

/** Translates shapes, arrows and styles, and records what it had to approximate. */
export class Appearance {
  /** For the warning, such as `shape 'star'`. */
  readonly approximations = new Set<string>();

  brackets(node: Agnode): Brackets {
    const shape = attributeOf(node, 'shape') || 'ellipse';
    if (!SAME_SHAPES.has(shape)) this.approximations.add(`shape ${cite(shape)}`);
    const brackets = BRACKETS.get(shape) ?? BOX;
    return brackets === BOX && this.stylesOf(node).includes('rounded') ? ROUNDED : brackets;
  }

  link(edge: Agedge): Link {
    const styles = this.stylesOf(edge);
    if (isInvisible(styles)) return { arrow: '~~~', isReversed: false };
    const direction = attributeOf(edge, 'dir') || (edge.root.desc.directed ? 'forward' : 'none');
    const atHead = direction === 'forward' || direction === 'both' ? this.mark(edge, 'arrowhead') : '';
    const atTail = direction === 'back' || direction === 'both' ? this.mark(edge, 'arrowtail') : '';
    const end = atHead || atTail;
    const hasBoth = atHead !== '' && atTail !== '';
    if (hasBoth && atHead !== atTail) this.approximations.add('different arrows at the ends of an edge');
    const start = hasBoth ? TAIL_MARKS[end]! : '';
    return { arrow: start + lineOf(styles, end), isReversed: atHead === '' && atTail !== '' };
  }

  /** The CSS of a node or a cluster. */
  ofBox(box: Agnode | Agraph): string[] {
    const styles = this.stylesOf(box);
    if (isInvisible(styles)) return ['fill:none', 'stroke:none', 'color:transparent'];
    const fill = this.fillOf(box, styles);
    const isBorderless = lacksBorder(box);
    // Mermaid would paint a cluster yellow, and keep its theme's purple around any fill.
    const isCluster = box.kind !== AGNODE;
    const plainStroke = fill || isCluster ? GREY : null;
    return declarations({
      fill: fill ?? (isBorderless || isCluster ? 'none' : null),
      stroke: isBorderless ? 'none' : (this.colour(box, 'pencolor') ?? this.colour(box, 'color') ?? plainStroke),
      'stroke-width': widthOf(box) ?? (styles.includes('bold') ? '2px' : null),
      'stroke-dasharray': dashesOf(styles),
      // A dark theme's own text is light, and the fill was chosen for black.
      color: this.colour(box, 'fontcolor') ?? (fill && fill !== 'transparent' ? '#000000' : null),
    });
  }

  ofEdge(edge: Agedge): string[] {
    const styles = this.stylesOf(edge);
    if (isInvisible(styles)) return [];
    return declarations({
      stroke: this.colour(edge, 'color'),
      'stroke-width': widthOf(edge),
      // Mermaid's one broken line is dotted.
      'stroke-dasharray': styles.includes('dashed') ? dashesOf(styles) : null,
      color: this.colour(edge, 'fontcolor'),
    });
  }

  private fillOf(box: Agnode | Agraph, styles: string[]): string | null {
    const isPoint = box.kind === AGNODE && attributeOf(box, 'shape') === 'point';
    const background = box.kind === AGNODE ? null : this.colour(box, 'bgcolor');
    if (!isPoint && !styles.includes('filled')) return background;
    return (
      this.colour(box, 'fillcolor') ?? this.colour(box, 'color') ?? background ?? (isPoint ? '#000000' : '#d3d3d3')
    );
  }

  private colour(object: Agobj, name: string): string | null {
    const value = attributeOf(object, name);
    if (value === '') return null;
    const css = cssColour(value, attributeOf(object, 'colorscheme'));
    if (css === null || value.includes(':')) this.approximations.add(`colour ${cite(value)}`);
    return css;
  }

  private mark(edge: Agedge, name: string): string {
    const arrow = attributeOf(edge, name) || 'normal';
    if (arrow === 'none') return '';
    if (arrow !== 'normal' && arrow !== 'dot') this.approximations.add(`arrow ${cite(arrow)}`);
    if (/dot|box|diamond/.test(arrow)) return 'o';
    return arrow.includes('tee') ? 'x' : '>';
  }

  private stylesOf(object: Agobj): string[] {
    const styles = attributeOf(object, 'style').match(/[^\s,]+/g) ?? [];
    for (const style of styles) {
      if (!SAME_STYLES.has(style)) this.approximations.add(`style ${cite(style)}`);
    }
    return styles;
  }
}

/** A colour as CSS, or null if it is none. Of a list, it takes the first. No text of the graph's is passed on unchecked. */
function cssColour(value: string, scheme: string): string | null {
  const colour = value.split(/[:;]/, 1)[0]!.trim();
  if (HEX_COLOUR.test(colour)) return colour;
  if (/^(?:none|transparent|invis)$/i.test(colour)) return 'transparent';
  const rgb = channelsOfHsv(colour)?.slice(0, 3);
  return rgb ? hexOfChannels(rgb) : hexOfColour(colour, scheme);
}

/** A table draws a border of its own, which the node's border represents. */
function lacksBorder(box: Agnode | Agraph): boolean {
  const label = valueNamed(box, 'label');
  const isTable = box.kind === AGNODE && typeof label === 'object' && /<table\b/i.test(label.text);
  return !isTable && (BORDERLESS.includes(attributeOf(box, 'shape')) || attributeOf(box, 'peripheries') === '0');
}

function isInvisible(styles: string[]): boolean {
  return styles.includes('invis') || styles.includes('invisible');
}

function lineOf(styles: string[], end: string): string {
  if (styles.includes('dashed') || styles.includes('dotted')) return `-.-${end}`;
  return styles.includes('bold') ? `==${end || '='}` : `--${end || '-'}`;
}

function dashesOf(styles: string[]): string | null {
  if (styles.includes('dashed')) return '6 4';
  return styles.includes('dotted') ? '2 3' : null;
}

function widthOf(object: Agobj): string | null {
  const width = attributeOf(object, 'penwidth');
  return /^(?:\d+\.?|\d*\.\d+)$/.test(width) ? `${Number(width)}px` : null;
}

function declarations(properties: Record<string, string | null>): string[] {
  return Object.entries(properties).flatMap(([name, value]) => (value === null ? [] : [`${name}:${value}`]));
}

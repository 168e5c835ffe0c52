// The CSS of nodes, clusters and links. The page may be light or dark, and Mermaid's theme follows it.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { ClusterTree } from '../common/cluster-tree.js';
import {
  channelsOf,
  colourOf,
  fillOf,
  isInvisible,
  isLegible,
  lacksBorder,
  legibleOn,
  penWidthOf,
  stylesOf,
  TRANSPARENT,
  WHITE,
} from '../common/paint.js';

/** Visible on both light and dark pages. */
const GREY = '#777777';
/** A colour without a channel above this is lost on a dark page. */
const NEARLY_BLACK = 0.3;
/** Under a fainter fill than this, what lies behind decides which text can be read. */
const LEAST_OPACITY = 0.5;

export function cssOfBox(box: Agnode | Agraph, tree: ClusterTree): string {
  if (isInvisible(box)) return 'fill:none,stroke:none,color:transparent';
  const styles = stylesOf(box);
  const isBorderless = lacksBorder(box);
  // Mermaid would paint a cluster yellow, and keep its theme's purple around any fill.
  const isCluster = box.kind !== AGNODE;
  const fill = fillOf(box) ?? (isBorderless || isCluster ? 'none' : null);
  const plainStroke = fill ? GREY : null;
  const backdrop = fill === null ? null : backdropOf(box, tree);
  const fontColour = colourOf(box, 'fontcolor');
  return declarations({
    fill,
    stroke: isBorderless ? 'none' : (strokeOf(box, 'pencolor') ?? strokeOf(box, 'color') ?? plainStroke),
    'stroke-width': widthOf(box) ?? (styles.includes('bold') ? '2px' : null),
    'stroke-dasharray': dashesOf(styles),
    color: backdrop === null ? textOnTheme(fontColour) : legibleOn(backdrop, fontColour),
  });
}

export function cssOfEdge(edge: Agedge): string {
  if (isInvisible(edge)) return '';
  const styles = stylesOf(edge);
  return declarations({
    stroke: strokeOf(edge, 'color'),
    'stroke-width': widthOf(edge),
    // Mermaid's one broken line is dotted.
    'stroke-dasharray': styles.includes('dashed') ? dashesOf(styles) : null,
    color: textOnTheme(colourOf(edge, 'fontcolor')),
  });
}

/** The fill behind the text of a box that has no fill of the theme's. Null if it is the page. */
function backdropOf(box: Agnode | Agraph, tree: ClusterTree): string | null {
  for (let outer: Agnode | Agraph | undefined = box; outer; outer = tree.clusterAround(outer)) {
    const fill = isInvisible(outer) ? null : fillOf(outer);
    if (fill !== null && channelsOf(fill)[3]! >= LEAST_OPACITY) return fill;
  }
  return null;
}

/** Null leaves it to the theme, where a light or a dark one would hide it. */
function textOnTheme(colour: string | null): string | null {
  if (colour === null || colour === TRANSPARENT) return colour;
  return isNearlyBlack(colour) || !isLegible(colour, WHITE) ? null : colour;
}

/** Black is Graphviz's usual ink, and so is white on a dark background, which Mermaid does not draw. */
function strokeOf(object: Agobj, name: string): string | null {
  const colour = colourOf(object, name);
  if (colour === null || colour === TRANSPARENT) return colour;
  if (isNearlyBlack(colour)) return null;
  const page = colourOf(object.root, 'bgcolor');
  const needsItsPage = page !== null && isLegible(colour, page) && !isLegible(colour, WHITE);
  return needsItsPage && channelsOf(colour).every((level) => level > 1 - NEARLY_BLACK) ? null : colour;
}

function isNearlyBlack(colour: string): boolean {
  const [red, green, blue, opacity] = channelsOf(colour);
  return opacity === 1 && Math.max(red!, green!, blue!) <= NEARLY_BLACK;
}

function dashesOf(styles: string[]): string | null {
  if (styles.includes('dashed')) return '6 4';
  return styles.includes('dotted') ? '2 3' : null;
}

function widthOf(object: Agobj): string | null {
  const width = penWidthOf(object);
  return width === null ? null : `${width}px`;
}

function declarations(properties: Record<string, string | null>): string {
  return Object.entries(properties)
    .flatMap(([name, value]) => (value === null ? [] : [`${name}:${value}`]))
    .join(',');
}

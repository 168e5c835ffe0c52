// yEd draws nothing but its own graphics: without them, every node is a yellow square with no label.
import { directionOf, textOn } from '../../../graph/drawn/values.js';
import type { Agobj, Agraph } from '../../../graph/graph.js';
import { AGEDGE } from '../../../graph/kinds.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { hexOfChannels } from '../../../vocabulary/colour-values.js';
import { wordPairs } from '../../../vocabulary/words.js';
import type { Step } from '../../common/cluster-tree.js';
import { linesIn } from '../../common/labels.js';
import {
  BLACK,
  channelsOf,
  colourOf,
  fillOf,
  isInvisible,
  lacksBorder,
  legibleOn,
  penWidthOf,
  stylesOf,
  TRANSPARENT,
  WHITE,
} from '../../common/paint.js';
import { element, xmlText } from '../xml.js';

export const YED_NAMESPACE = 'http://www.yworks.com/xml/graphml';
export const YED_KEYS = [
  '<key id="yed-node" for="node" yfiles.type="nodegraphics"/>',
  '<key id="yed-edge" for="edge" yfiles.type="edgegraphics"/>',
];

/** The others are rectangles. */
const SHAPES = wordPairs(`ellipse:ellipse oval:ellipse egg:ellipse circle:ellipse doublecircle:ellipse point:ellipse
  Mcircle:ellipse Mrecord:roundrectangle cylinder:roundrectangle diamond:diamond Mdiamond:diamond hexagon:hexagon
  octagon:octagon doubleoctagon:octagon tripleoctagon:octagon parallelogram:parallelogram triangle:triangle
  invtriangle:triangle2 trapezium:trapezoid invtrapezium:trapezoid2 box3d:rectangle3d star:star5 rarrow:fatarrow
  larrow:fatarrow2`);
/** The others are `standard`. */
const ARROWS =
  wordPairs(`none:none normal:delta onormal:white_delta empty:white_delta vee:plain open:plain diamond:diamond
  odiamond:white_diamond ediamond:white_diamond dot:circle odot:transparent_circle tee:t_shape crow:crows_foot_many`);

// In pixels, which are points, for yEd's usual font.
const POINTS_PER_INCH = 72;
const CHARACTER_WIDTH = 7.5;
const LINE_HEIGHT = 15;
const PADDING = 16;
const POINT_SIZE = 6;
const GAP = 50;

interface Size {
  width: number;
  height: number;
}

/** Gives the `data` elements with the graphics of one graph. */
export class YedGraphics {
  private readonly centres = new Map<Agnode, [x: number, y: number]>();

  /** @param steps The nodes and clusters in the order in which they are nested. */
  constructor(steps: Step[]) {
    const nodes = steps.flatMap((step) => (step.type === 'node' ? [step.node] : []));
    for (const node of nodes) {
      const [x, y] = textOn(node, 'pos').split(',').map(parseFloat);
      if (Number.isFinite(x) && Number.isFinite(y)) this.centres.set(node, [x!, -y!]);
    }
    if (this.centres.size < nodes.length) this.placeInRows(steps, nodes);
  }

  ofNode(node: Agnode): string[] {
    const { width, height } = sizeOf(node);
    const [x, y] = this.centres.get(node)!;
    const measures = Object.entries({ x: x - width / 2, y: y - height / 2, width, height });
    const shape = SHAPES.get(textOn(node, 'shape') || 'ellipse') ?? boxOf(node);
    const isPoint = textOn(node, 'shape') === 'point';
    return data('yed-node', 'y:ShapeNode', [
      `<y:Geometry${measures.map(([name, value]) => ` ${name}="${Number(value.toFixed(2))}"`).join('')}/>`,
      ...paintOf(node),
      ...(isPoint ? [] : label('y:NodeLabel', node, 'label', ' modelName="internal" modelPosition="c"')),
      ...label('y:NodeLabel', node, 'xlabel', ' modelName="sides" modelPosition="n"'),
      `<y:Shape type="${shape}"/>`,
    ]);
  }

  /** yEd fits a group around its nodes. */
  ofCluster(cluster: Agraph): string[] {
    const group = element('y:GroupNode', '', [
      ...paintOf(cluster),
      ...label('y:NodeLabel', cluster, 'label', ' modelName="internal" modelPosition="t"'),
      `<y:Shape type="${boxOf(cluster)}"/>`,
      '<y:State closed="false"/>',
      '<y:Insets top="15" bottom="15" left="15" right="15"/>',
    ]);
    return data('yed-node', 'y:ProxyAutoBoundsNode', element('y:Realizers', ' active="0"', group));
  }

  ofEdge(edge: Agedge): string[] {
    const direction = directionOf(edge);
    const arrow = (name: string, side: string): string =>
      direction === side || direction === 'both' ? (ARROWS.get(textOn(edge, name)) ?? 'standard') : 'none';
    return data('yed-edge', 'y:PolyLineEdge', [
      `<y:LineStyle${lineOf(edge, isInvisible(edge))}/>`,
      `<y:Arrows source="${arrow('arrowtail', 'back')}" target="${arrow('arrowhead', 'forward')}"/>`,
      ...label('y:EdgeLabel', edge, 'label', ''),
      ...label('y:EdgeLabel', edge, 'xlabel', ' modelName="two_pos" modelPosition="tail"'),
      ...label('y:EdgeLabel', edge, 'taillabel', ' modelName="six_pos" modelPosition="shead"'),
      ...label('y:EdgeLabel', edge, 'headlabel', ' modelName="six_pos" modelPosition="thead"'),
    ]);
  }

  /** Without a layout, the nodes are only kept apart. A cluster has rows of its own. */
  private placeInRows(steps: Step[], nodes: Agnode[]): void {
    const perRow = Math.ceil(Math.sqrt(nodes.length));
    let row: Agnode[] = [];
    let top = 0;
    const endRow = (): void => {
      top += this.placeRow(row, top) + GAP;
      row = [];
    };
    for (const step of steps) {
      if (step.type !== 'node' || row.length === perRow) endRow();
      if (step.type === 'node') row.push(step.node);
    }
    endRow();
  }

  /** Returns its height. */
  private placeRow(row: Agnode[], top: number): number {
    let left = 0;
    let tallest = 0;
    for (const node of row) {
      const { width, height } = sizeOf(node);
      this.centres.set(node, [left + width / 2, top + height / 2]);
      left += width + GAP;
      tallest = Math.max(tallest, height);
    }
    return tallest;
  }
}

function data(key: string, tag: string, children: string[]): string[] {
  return element('data', ` key="${key}"`, element(tag, '', children));
}

function sizeOf(node: Agnode): Size {
  const shape = textOn(node, 'shape');
  if (shape === 'point') return { width: POINT_SIZE, height: POINT_SIZE };
  const lines = linesIn(node, 'label');
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const atLeast = (name: string, size: number): number => {
    const given = Number(textOn(node, name)) * POINTS_PER_INCH;
    return Number.isFinite(given) ? Math.max(given, size) : size;
  };
  const width = atLeast('width', longest * CHARACTER_WIDTH + 2 * PADDING);
  const height = atLeast('height', lines.length * LINE_HEIGHT + PADDING);
  const side = Math.max(width, height);
  return /circle|square/.test(shape) ? { width: side, height: side } : { width, height };
}

function boxOf(box: Agnode | Agraph): string {
  return stylesOf(box).includes('rounded') ? 'roundrectangle' : 'rectangle';
}

function paintOf(box: Agnode | Agraph): string[] {
  const fill = isInvisible(box) ? null : fillOf(box);
  return [
    `<y:Fill${colourAttribute(fill ?? TRANSPARENT)} transparent="false"/>`,
    `<y:BorderStyle${lineOf(box, isInvisible(box) || lacksBorder(box))}/>`,
  ];
}

function lineOf(object: Agobj, isHidden: boolean): string {
  const styles = stylesOf(object);
  const colour = isHidden ? TRANSPARENT : (colourOf(object, 'pencolor') ?? colourOf(object, 'color') ?? BLACK);
  const type = styles.find((style) => style === 'dashed' || style === 'dotted') ?? 'line';
  return `${colourAttribute(colour)} type="${type}" width="${penWidthOf(object) ?? (styles.includes('bold') ? 2 : 1)}"`;
}

function colourAttribute(colour: string): string {
  return colour === TRANSPARENT ? ' hasColor="false"' : ` color="${hexOf(colour)}"`;
}

/** yEd takes six or eight digits. */
function hexOf(colour: string): string {
  const channels = channelsOf(colour);
  return hexOfChannels(channels[3] === 1 ? channels.slice(0, 3) : channels);
}

function label(tag: string, object: Agobj, attribute: string, place: string): string[] {
  const text = linesIn(object, attribute).join('\n');
  if (text.trim() === '' || isInvisible(object)) return [];
  const fill = object.kind === AGEDGE || attribute !== 'label' ? null : fillOf(object);
  const colour = hexOf(legibleOn(fill ?? WHITE, colourOf(object, 'fontcolor')));
  // yEd draws a label that starts with <html> as markup.
  const inert = text.replace(/^(?=\s*<html)/i, '\u2060');
  return [`<${tag}${place} textColor="${colour}">${xmlText(inert)}</${tag}>`];
}

// What a reader of the chart would miss. Names that are not drawn, fonts, sizes and spacing are not among that.
import { valueNamed } from '../../graph/attributes/index.js';
import { hasAny, textOn } from '../../graph/drawn/values.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { labelContextOf, labelOf } from '../../graph/labels.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { allSubgraphs } from '../../graph/subgraphs.js';
import { cite } from '../../text/display.js';
import { textOf } from '../../text/value.js';
import { drawnLines } from '../../vocabulary/labels/drawn-text.js';
import { COMPASS_POINTS, isRecordShape } from '../../vocabulary/shapes.js';
import { words } from '../../vocabulary/words.js';
import type { ClusterTree } from '../common/cluster-tree.js';
import { channelsOf, colourOf, isInvisible, stylesOf } from '../common/paint.js';
import { shapeOf } from './appearance.js';

const LOST_STYLES = words('diagonals striped wedged radial tapered');
const FORMATTING = /<(?:[biuos]|sub|sup|hr|vr)\s*\/?>|\b(?:bg)?color\s*=/i;
const SECOND_CELL = /<\/td\s*>[^]*<td\b/i;
const FIELD_SEPARATOR = /(?<!\\)\|/;

export function visibleLosses(graph: Agraph, tree: ClusterTree): string[] {
  const losses = new Set([...lossesOfGraph(graph, tree), ...lossesOfLabel(graph)]);
  for (const object of [...tree.clusters, ...graph.nodeList.toArray(), ...graph.edgeList.toArray()]) {
    if (isInvisible(object)) continue;
    for (const loss of lossesOf(object)) losses.add(loss);
  }
  return [...losses];
}

function* lossesOfGraph(graph: Agraph, tree: ClusterTree): Generator<string> {
  const engine = textOn(graph, 'layout') || 'dot';
  if (engine !== 'dot') yield `the layout of ${cite(engine)}`;
  else if (allSubgraphs(graph).some(setsRank)) yield 'the ranks of nodes';
  if (tree.hasOverlaps) yield 'that a node is in two clusters';
  const [red, green, blue, opacity] = channelsOf(colourOf(graph, 'bgcolor') ?? '#fff');
  if (opacity! > 0 && Math.min(red!, green!, blue!) < 1) yield 'the colour of the background';
}

function setsRank(subgraph: Agraph): boolean {
  const rank = textOn(subgraph, 'rank');
  return rank === 'same'
    ? subgraph.nodeList.size > 1
    : /^(?:min|max|source|sink)$/.test(rank) && subgraph.nodeList.size > 0;
}

function* lossesOf(object: Agobj): Generator<string> {
  yield* lossesOfLabel(object);
  for (const style of stylesOf(object)) {
    if (LOST_STYLES.includes(style)) yield `the style ${cite(style)}`;
  }
  const isList = (name: string): boolean => new Set(textOn(object, name).split(':')).size > 1;
  if (['color', 'fillcolor', 'bgcolor'].some(isList)) yield 'all but the first of a list of colours';
  if (object.kind === AGNODE) yield* lossesOfNode(object);
  if (object.kind === AGEDGE) yield* lossesOfEdge(object);
}

function* lossesOfNode(node: Agnode): Generator<string> {
  if (hasAny(node, 'image', 'shapefile')) yield 'images';
  const borders = Number(textOn(node, 'peripheries'));
  if (borders > (shapeOf(node) === 'doublecircle' ? 2 : 1)) yield 'double borders';
  if (hasAny(node, 'xlabel')) yield 'a label beside a node (it joins the label inside)';
}

function* lossesOfEdge(edge: Agedge): Generator<string> {
  if (hasAny(edge, 'taillabel', 'headlabel')) yield "a label at an edge's end (it joins the label in the middle)";
  if (endsAtField(edge, edge.tail, 'tailport') || endsAtField(edge, edge.head, 'headport')) {
    yield 'the field at which an edge ends';
  }
}

function endsAtField(edge: Agedge, node: Agnode, attribute: string): boolean {
  const [port = ''] = textOn(edge, attribute).split(':');
  return port !== '' && !COMPASS_POINTS.includes(port) && hasCells(node);
}

function hasCells(object: Agobj): boolean {
  const label = labelOf(object);
  const isRecord = object.kind === AGNODE && isRecordShape(textOn(object, 'shape'));
  if (isRecord && FIELD_SEPARATOR.test(textOf(label))) return true;
  return typeof label !== 'string' && SECOND_CELL.test(label.text);
}

function* lossesOfLabel(object: Agobj): Generator<string> {
  const label = valueNamed(object, 'label');
  if (label === undefined) return;
  if (hasCells(object)) yield 'the cells of records and tables (their text is kept)';
  if (typeof label === 'string') return;
  if (/<img\b/i.test(label.text)) yield 'images';
  if (FORMATTING.test(label.text) && drawnLines(label, labelContextOf(object)).length > 0) {
    yield 'the formatting of HTML labels';
  }
}

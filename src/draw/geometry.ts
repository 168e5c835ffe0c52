// Reads the layout that Graphviz writes into a graph's attributes.
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { allSubgraphs, isCluster } from '../graph/subgraphs.js';
import { cite } from '../text/display.js';
import { type DotError, refusal } from '../text/dot-error.js';

/** A place in points, of which an inch has 72. As in Graphviz, `y` grows upwards. */
export interface Point {
  x: number;
  y: number;
}

/** A rectangle, whose centre is at `x` and `y`. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** The box around a node. */
export interface NodeGeometry extends Box {
  name: string;
  /** The centre of its `xlabel`. */
  xlabel: Point | null;
  /** The fields of a record, in the order of its label. */
  fields: Box[];
}

/** A row of cubic Bézier curves. */
export interface Spline {
  /** The first point, and then two control points and an end for each curve. */
  points: Point[];
  /** The tip of the arrow before the first point, if there is one. */
  startTip: Point | null;
  /** The tip of the arrow after the last point, if there is one. */
  endTip: Point | null;
}

/** The course of an edge, and the centres of its labels. */
export interface EdgeGeometry {
  tail: string;
  head: string;
  key: string | null;
  /** Usually one. With `concentrate` there may be several, or none. */
  splines: Spline[];
  label: Point | null;
  xlabel: Point | null;
  taillabel: Point | null;
  headlabel: Point | null;
}

/** The box around a cluster, and the centre of its label. */
export interface ClusterGeometry extends Box {
  name: string | null;
  label: Point | null;
}

/** The box around a whole drawing, and where everything in it is. It is plain data. */
export interface Geometry extends Box {
  /** The centre of the graph's label. */
  label: Point | null;
  nodes: NodeGeometry[];
  edges: EdgeGeometry[];
  /** Those that the engine gave a box, each before the clusters inside it. */
  clusters: ClusterGeometry[];
}

const POINTS_PER_INCH = 72;
const DEFAULT_INCHES = { width: 0.75, height: 0.5 };

/**
 * The boxes, points and splines of a graph that Graphviz has laid out, as `dot -Tdot` does.
 * @throws {@link DotError} if the graph has no layout, or a part of it is not numbers.
 * @example
 * const [graph] = readDot('graph { bb="0,0,54,36"; a [pos="27,18"] }');
 * geometryOf(graph).nodes[0].width; // 54
 */
export function geometryOf(graph: Agraph): Geometry {
  assertLive(graph, AGRAPH);
  return geometryOfObjects(graph, [...graph.nodes()], [...graph.edges()]);
}

/** The same, with the nodes and edges in a given order. */
export function geometryOfObjects(graph: Agraph, nodes: Agnode[], edges: Agedge[]): Geometry {
  const bounds = attributeOf(graph, 'bb');
  const nodeBoxes = nodes.map(nodeGeometry);
  return {
    ...(bounds === '' ? boxAround(nodeBoxes) : boxIn(bounds)),
    label: pointOf(graph, 'lp'),
    nodes: nodeBoxes,
    edges: edges.map(edgeGeometry),
    clusters: allSubgraphs(graph).filter(hasBox).map(clusterGeometry),
  };
}

/** For a graph that only places its nodes, as the input of `neato -n` does. */
function boxAround(boxes: Box[]): Box {
  if (boxes.length === 0) throw notLaidOut('it has no bb');
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    bottom = Math.min(bottom, y - height / 2);
    right = Math.max(right, x + width / 2);
    top = Math.max(top, y + height / 2);
  }
  return boxBetween(left, bottom, right, top);
}

function nodeGeometry(node: Agnode): NodeGeometry {
  const centre = pointOf(node, 'pos');
  if (!centre) throw notLaidOut(`the node ${cite(node.name)} has no pos`);
  const sizeOf = (name: 'width' | 'height'): number =>
    POINTS_PER_INCH * numbersIn(attributeOf(node, name) || String(DEFAULT_INCHES[name]), 1)[0]!;
  return {
    name: node.name,
    ...centre,
    width: sizeOf('width'),
    height: sizeOf('height'),
    xlabel: pointOf(node, 'xlp'),
    fields: wordsIn(attributeOf(node, 'rects')).map(boxIn),
  };
}

function edgeGeometry(edge: Agedge): EdgeGeometry {
  const splines = attributeOf(edge, 'pos').match(/[^;]+/g) ?? [];
  return {
    tail: edge.tail.name,
    head: edge.head.name,
    key: edge.key,
    splines: splines.map(splineIn),
    label: pointOf(edge, 'lp'),
    xlabel: pointOf(edge, 'xlp'),
    taillabel: pointOf(edge, 'tail_lp'),
    headlabel: pointOf(edge, 'head_lp'),
  };
}

/** A cluster that is not drawn inherits the box of its parent. */
function hasBox(subgraph: Agraph): boolean {
  const bounds = attributeOf(subgraph, 'bb');
  return isCluster(subgraph) && bounds !== '' && bounds !== attributeOf(subgraph.parent!, 'bb');
}

function clusterGeometry(cluster: Agraph): ClusterGeometry {
  const label = attributeOf(cluster, 'label') === '' ? null : pointOf(cluster, 'lp');
  return { name: cluster.name, ...boxIn(attributeOf(cluster, 'bb')), label };
}

/** A spline is spelled `s,x,y e,x,y x,y x,y ...`, where the first two are optional. */
function splineIn(text: string): Spline {
  const spline: Spline = { points: [], startTip: null, endTip: null };
  for (const word of wordsIn(text)) {
    if (word.startsWith('s,')) spline.startTip = pointIn(word.slice('s,'.length));
    else if (word.startsWith('e,')) spline.endTip = pointIn(word.slice('e,'.length));
    else spline.points.push(pointIn(word));
  }
  return spline;
}

function pointOf(object: Agobj, attribute: string): Point | null {
  const text = attributeOf(object, attribute);
  return text === '' ? null : pointIn(text);
}

function pointIn(text: string): Point {
  const [x, y] = numbersIn(text, 2) as [number, number];
  return { x, y };
}

/** From two opposite corners. */
function boxIn(text: string): Box {
  const [x1, y1, x2, y2] = numbersIn(text, 4) as [number, number, number, number];
  return boxBetween(x1, y1, x2, y2);
}

function boxBetween(x1: number, y1: number, x2: number, y2: number): Box {
  return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

function numbersIn(text: string, least: number): number[] {
  const numbers = text.split(',').map(parseFloat);
  if (numbers.length >= least && numbers.every(Number.isFinite)) return numbers;
  throw refusal('invalid-format', `the graph's layout has ${cite(text)} where a place or a size should be`);
}

function wordsIn(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function attributeOf(object: Agobj, attribute: string): string {
  return String(object.get(attribute) ?? '').trim();
}

function notLaidOut(sign: string): DotError {
  return refusal(
    'invalid-format',
    `the graph is not laid out: ${sign}`,
    'call layOut, or read the output of dot -Tdot',
  );
}

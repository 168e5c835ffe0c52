// The built-in Graphviz reads no file, so it must be told how big each image is.
import type { Agraph } from '../graph/graph.js';
import { allSubgraphs } from '../graph/subgraphs.js';
import { HtmlString } from '../text/value.js';
import { drawnLines } from '../vocabulary/labels/drawn-text.js';

/** The size of an image: in pixels, or in points for SVG. */
export interface ImageSize {
  width: number;
  height: number;
}

const IMAGE_ATTRIBUTES = ['image', 'shapefile'];
const LABEL_ATTRIBUTES = ['label', 'xlabel', 'headlabel', 'taillabel'];
const IMAGE_SOURCE = /<img\b[^<>]*?\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)')/gi;

/** Each path at which Graphviz looks for an image of this graph: as it is written, and in each folder of `imagepath`. */
export function imagePathsOf(graph: Agraph): string[] {
  const names = new Set<string>();
  for (const node of graph.nodes()) {
    for (const attribute of IMAGE_ATTRIBUTES) names.add(String(node.get(attribute) ?? ''));
  }
  for (const object of [graph, ...allSubgraphs(graph), ...graph.nodes(), ...graph.edges()]) {
    for (const attribute of LABEL_ATTRIBUTES) {
      const label = object.get(attribute);
      if (label instanceof HtmlString) for (const source of sourcesIn(label)) names.add(source);
    }
  }
  names.delete('');
  const folders = String(graph.get('imagepath') ?? '').match(/[^:]+/g) ?? [];
  return [...names].flatMap((name) => [name, ...folders.map((folder) => `${folder}/${name}`)]);
}

function sourcesIn({ text }: HtmlString): string[] {
  const written = [...text.matchAll(IMAGE_SOURCE)].map(([, double, single]) => double ?? single!);
  // The text of a label is drawn with its entities decoded.
  return written.map((source) => source.replace(/&#?\w+;/g, (entity) => drawnLines(entity, { names: {} }).join('')));
}

import { imagePathsOf } from '../draw/images.js';
import type { Agraph } from '../graph/graph.js';
import { HtmlString } from '../text/value.js';
import { drawnObjects } from './marked-objects.js';

const COLOUR_IN_MARKUP = /<[^<>]*color\s*=/i;

/** Whether the author chose any colour, or shows an image. A dark theme would falsify those. */
export function setsColours(graph: Agraph): boolean {
  const declared = graph.state.tables.flatMap(({ byName }) => [...byName.keys()]);
  const colours = declared.filter((name) => name.endsWith('color'));
  const labels = declared.filter((name) => name.endsWith('label'));
  const isColoured = [graph, ...drawnObjects(graph)].some(
    (object) => colours.some((name) => object.get(name)) || labels.some((name) => hasColour(object.get(name))),
  );
  return isColoured || imagePathsOf(graph).length > 0;
}

function hasColour(label: unknown): boolean {
  return label instanceof HtmlString && COLOUR_IN_MARKUP.test(label.text);
}

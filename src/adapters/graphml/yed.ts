// yEd keeps what is drawn in elements of its own, inside `data`.
import type { NamedValue } from '../../graph/attributes/index.js';
import { type XmlElement, type Handler, SKIP } from './elements.js';

const LABELS = ['y:NodeLabel', 'y:EdgeLabel', 'y:Label.Text'];
/** Those of yEd's shapes that Graphviz has too. */
const SHAPES = new Map([
  ...['ellipse', 'diamond', 'hexagon', 'octagon', 'parallelogram', 'triangle'].map((shape) => [shape, shape] as const),
  ['rectangle', 'box'],
  ['roundrectangle', 'box'],
  ['rectangle3d', 'box3d'],
  ['trapezoid', 'trapezium'],
  ['trapezoid2', 'invtrapezium'],
]);

/** Adds the label, the shape and the fill to `values`. Several labels become the lines of one. */
export function yedHandler(top: XmlElement, values: NamedValue[]): Handler {
  const labels: string[] = [];
  const found = new Map<string, string>();
  const handler: Handler = { child: visit };
  let hasGroupNode = false;

  function visit(element: XmlElement): Handler {
    // A group is described twice, open and then closed.
    if (element.name.endsWith('GroupNode')) {
      if (hasGroupNode) return SKIP;
      hasGroupNode = true;
    }
    if (LABELS.includes(element.name)) return labelHandler(labels);
    if (element.name === 'y:Label' && element.get('Text')) labels.push(element.require('Text'));
    const shape = element.name === 'y:Shape' && !hasGroupNode && SHAPES.get(element.get('type') ?? '');
    if (shape) found.set('shape', shape);
    const fill = element.name === 'y:Fill' && element.get('transparent') !== 'true' && element.get('color');
    if (fill) found.set('fillcolor', fill).set('style', 'filled');
    return handler;
  }

  return {
    ...visit(top),
    close() {
      // The text is shown as it is, so in DOT its backslashes are escaped.
      if (labels.length > 0) found.set('label', labels.join('\n').replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
      values.push(...found);
    },
  };
}

/** The label's own text, without that of the elements that place it. */
function labelHandler(labels: string[]): Handler {
  let label = '';
  return {
    text(text) {
      label += text;
    },
    close() {
      if (label.trim() !== '') labels.push(label.trim());
    },
  };
}

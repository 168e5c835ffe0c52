import { AGEDGE, AGNODE } from '../../../graph/kinds.js';
import type { Notices } from '../../foreign/notices.js';
import type { GraphBuilder } from '../../stored/graph-builder.js';
import type { GraphOutline, Owner } from '../outline.js';
import { FONT_DEFAULTS, LOOK, withEdgeLook, withNodeLook } from './look.js';
import { edgeValuesOf, nodeValuesOf, type Values } from './values.js';

/** Turns the graphics of the outline's nodes and edges into values. */
export function applyGraphics(
  { nodes, edges }: GraphOutline,
  builder: GraphBuilder,
  isTranslated: boolean,
  notices: Notices,
): void {
  let hasLook = false;
  function add(owner: Owner, plain: Values, styled: Values): void {
    hasLook ||= [...styled].some(([name, value]) => plain.get(name) !== value);
    owner.values.push(...(isTranslated ? styled : plain));
  }
  for (const node of nodes) {
    const { graphics, isGroup } = node;
    if (!graphics) continue;
    const values = nodeValuesOf(graphics, isGroup, notices);
    // yEd never shows an ID. A `label` among the node's own values comes later, and wins.
    if (graphics.realizer && !isGroup) node.values.unshift(['label', '']);
    add(node, values, withNodeLook(values, graphics, isGroup));
  }
  for (const edge of edges) {
    const { graphics } = edge;
    if (!graphics) continue;
    const values = edgeValuesOf(graphics, edge.isDirected ? 'forward' : 'none', notices);
    add(edge, values, withEdgeLook(values, graphics));
  }
  if (!hasLook) return;
  if (isTranslated) takeLook(builder, notices);
  else notices.leaveOut(`${LOOK}, which only a translation takes`);
}

function takeLook(builder: GraphBuilder, notices: Notices): void {
  for (const [name, value] of FONT_DEFAULTS) {
    builder.declare(AGNODE, name, value);
    builder.declare(AGEDGE, name, value);
  }
  notices.translated([LOOK]);
}

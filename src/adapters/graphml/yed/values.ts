// What yEd's graphics mean in DOT: labels, shapes, fills, arrows and dashes.
import { cite } from '../../../text/display.js';
import type { Notices } from '../../foreign/notices.js';
import type { Graphics } from './graphics.js';
import { compartmentsOf, labelOf } from './labels.js';
import { ARROWS, CONFIGURATIONS, LINE_STYLES, SHAPES } from './names.js';

export type Values = Map<string, string>;

export function nodeValuesOf(graphics: Graphics, isGroup: boolean, notices: Notices): Values {
  const values: Values = new Map();
  const compartments = isGroup ? null : compartmentsOf(graphics);
  const shape = compartments === null ? shapeOf(graphics, notices) : 'record';
  if (shape !== undefined && !isGroup) values.set('shape', shape);
  if (graphics.fill) values.set('fillcolor', graphics.fill).set('style', 'filled');
  addStyle(values, LINE_STYLES.get(graphics.line?.type ?? ''));
  if (compartments !== null || graphics.labels.length > 0)
    values.set('label', compartments ?? labelOf(graphics.labels));
  return values;
}

function shapeOf({ realizer, shape }: Graphics, notices: Notices): string | undefined {
  if (!realizer) return undefined;
  if (realizer.name === 'y:UMLNoteNode') return 'note';
  if (shape === undefined) return 'box';
  if (realizer.name === 'y:GenericNode') {
    const family = shape.replace('com.yworks.', '').split('.').slice(0, 2).join('.');
    return CONFIGURATIONS.get(family) ?? 'box';
  }
  if (!SHAPES.has(shape)) notices.leaveOut(`yEd's shape ${cite(shape)}`, realizer);
  return SHAPES.get(shape);
}

/** @param usualDir What Graphviz draws of this edge without its graphics. */
export function edgeValuesOf(graphics: Graphics, usualDir: string, notices: Notices): Values {
  const values: Values = new Map();
  const { source, target, labels, line } = graphics;
  if (labels.length > 0) values.set('label', labelOf(labels));
  addStyle(values, LINE_STYLES.get(line?.type ?? ''));
  if (source === undefined && target === undefined) return values;
  const ends = { arrowtail: source ?? 'none', arrowhead: target ?? 'none' };
  const dir = directionOf(ends.arrowtail !== 'none', ends.arrowhead !== 'none');
  if (dir !== usualDir) values.set('dir', dir);
  for (const [attribute, name] of Object.entries(ends)) {
    if (name === 'none') continue;
    const arrow = ARROWS.get(name);
    if (arrow === undefined) notices.leaveOut(`the look of yEd's arrow ${cite(name)}`);
    else if (arrow !== 'normal') values.set(attribute, arrow);
  }
  return values;
}

function directionOf(hasTail: boolean, hasHead: boolean): string {
  if (hasTail) return hasHead ? 'both' : 'back';
  return hasHead ? 'forward' : 'none';
}

export function addStyle(values: Values, style: string | undefined): void {
  if (style === undefined) return;
  const others = values.get('style');
  values.set('style', others === undefined ? style : `${others},${style}`);
}

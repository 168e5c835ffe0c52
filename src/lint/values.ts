// The values of objects, as the rules need them.
import { textOn } from '../graph/drawn/values.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH } from '../graph/kinds.js';
import { usedByCodesOf } from '../graph/subgraphs.js';
import type { Agnode } from '../graph/objects.js';
import type { Origins, Setting } from '../source/origins/index.js';
import { appliesIn, ATTRIBUTES } from '../vocabulary/attributes.js';
import { isScheme } from '../vocabulary/colours.js';
import { type Label, NO_LABEL } from '../vocabulary/labels/label.js';
import { hasStructure, readStructure } from '../vocabulary/labels/node-label.js';
import { isRecordShape } from '../vocabulary/shapes.js';
import { LABEL } from '../vocabulary/types.js';
import { placesOfKind } from './places.js';

export { directionOf, hasAny, isHidden, textOn } from '../graph/drawn/values.js';

/** An object's `colorscheme`. All unknown schemes are alike to a colour, so they have one name. */
export function schemeOn(object: Agobj): string {
  const scheme = textOn(object, 'colorscheme');
  return scheme === '' || isScheme(scheme) ? scheme : 'unknown';
}

/** Whether the setting is a `label`, an `xlabel` or the like, on a kind of object that has one. */
export function isLabel({ name, kind }: Setting): boolean {
  const known = ATTRIBUTES.get(name);
  return known?.type === LABEL && appliesIn(known, placesOfKind(kind));
}

/** The shape that a label is drawn in: a node's for its main label, and else "". */
export function shapeUnder(object: Agobj, label: Setting): string {
  return object.kind === AGNODE && label.name === 'label' ? textOn(object, 'shape') : '';
}

/** Remembers what was worked out for a text in some circumstances, since a file repeats its values. */
export class Memo<Result> {
  private readonly results = new Map<string, Map<string, Result>>();

  get(circumstances: string, text: string, compute: () => Result): Result {
    let byText = this.results.get(circumstances);
    if (!byText) {
      byText = new Map();
      this.results.set(circumstances, byText);
    }
    const known = byText.get(text);
    if (known !== undefined) return known;
    const result = compute();
    byText.set(text, result);
    return result;
  }
}

/**
 * Several rules ask about one label, and any number of nodes may share it. Only the root graph is a weak key, since
 * many of those slow the garbage collector down.
 */
const labelsByRoot = new WeakMap<Agraph, Memo<Label>>();

/** The setting read as an HTML label if it is an HTML string, and else as a record's. */
export function labelIn(setting: Setting, shape = '', scheme = ''): Label {
  const { root } = setting.scope;
  const labels = labelsByRoot.get(root) ?? new Memo();
  labelsByRoot.set(root, labels);
  const htmlKind = isRecordShape(shape) ? 'fields ' : 'html ';
  const circumstances = setting.isHtml ? htmlKind + scheme : 'record';
  return labels.get(circumstances, setting.text, () => readStructure(setting.value, shape, scheme));
}

/** What Graphviz makes of a node's label, given its shape. */
export function labelOf(node: Agnode, origins: Origins): Label {
  const setting = origins.settingOf(node, 'label');
  if (!setting) return NO_LABEL;
  const shape = textOn(node, 'shape');
  return hasStructure(setting.value, shape) ? labelIn(setting, shape, schemeOn(node)) : NO_LABEL;
}

/** Visits each object that one of the labels ends up on. A subgraph that is no cluster may have one, but Graphviz never reads it. */
export function eachOwnerOf(
  origins: Origins,
  labels: ReadonlySet<Setting>,
  visit: (owner: Agobj, label: Setting) => void,
): void {
  origins.eachHolderOf(labels, (object, label) => {
    const isPlainSubgraph = object.kind === AGRAPH && usedByCodesOf(object) === 'S';
    if (!isPlainSubgraph) visit(object, label);
  });
}

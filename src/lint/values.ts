// The values of objects, as the rules need them.
import { valueNamed } from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import type { Agnode } from '../graph/objects.js';
import type { Origins, Setting } from '../reader/origins/index.js';
import { textOf } from '../text/value.js';
import { type Label, NO_LABEL } from '../vocabulary/labels/label.js';
import { hasStructure, readStructure } from '../vocabulary/labels/node-label.js';

/** An object's value of an attribute, or "". */
export function textOn(object: Agobj, name: string): string {
  return textOf(valueNamed(object, name) ?? '');
}

/**
 * Several rules ask about one label, and any number of nodes may share it. Only the root graph is a weak key, since
 * many of those slow the garbage collector down.
 */
const labelsByRoot = new WeakMap<Agraph, Map<Setting, Label>>();

function labelsOf(root: Agraph): Map<Setting, Label> {
  const known = labelsByRoot.get(root);
  if (known) return known;
  const labels = new Map<Setting, Label>();
  labelsByRoot.set(root, labels);
  return labels;
}

/** The setting read as an HTML label if it is an HTML string, and else as a record's. */
export function labelIn(setting: Setting): Label {
  const labels = labelsOf(setting.scope.root);
  const known = labels.get(setting);
  if (known) return known;
  const label = readStructure(setting.value);
  labels.set(setting, label);
  return label;
}

/** What Graphviz makes of a node's label, given its shape. */
export function labelOf(node: Agnode, origins: Origins): Label {
  const setting = origins.settingOf(node, 'label');
  return setting && hasStructure(setting.value, textOn(node, 'shape')) ? labelIn(setting) : NO_LABEL;
}

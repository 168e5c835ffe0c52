import { ownDefault, valueNamed } from '../../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import { isCluster } from '../../../graph/subgraphs.js';
import { plainLabel } from '../../../vocabulary/builders/plain-label.js';
import { isRecordShape } from '../../../vocabulary/shapes.js';
import { words } from '../../../vocabulary/words.js';
import { isFields } from '../../json/cursor.js';
import { labelShowing } from '../label-text.js';
import type { Conventions } from './conventions.js';
import { set, textIn } from './values.js';
import { objectsOf } from '../../../graph/membership.js';

/** Where programs keep what they show of a node, the likeliest first. Letter case does not matter. */
const NAMES = words('label name displayname display_name shared_name canonicalname');
/** These may be more than a name, so one is shown only if it is short and the ID says nothing. */
const DESCRIPTIONS = words('title text caption desc');
const LONGEST_DESCRIPTION = 80;
/** The attributes in which programs keep an object of further values. */
const BAGS = words('data meta metadata properties attributes');
/** `labelE` is TinkerPop's. */
const EDGE_TYPES = words('label labele');
/** What pandas writes for a missing value. R's `NA` is also the name of a continent and of a country. */
const MISSING = /^(?:\s*|NaN|nan)$/;

/** Such as `7`, `n7`, `n0::n1` or a UUID. */
export function isGeneratedId(id: string): boolean {
  return /^\D{0,5}\d+$|::|^[\da-f-]{16,}$/i.test(id);
}

/** Labels the nodes and clusters that have a name and no label. */
export function showNames(graph: Agraph): boolean {
  const hasLabelledNodes = labelFrom(graph, AGNODE, NAMES);
  const hasLabelledClusters = labelFrom(graph, AGRAPH, NAMES);
  const hasDescribedNodes = labelFrom(graph, AGNODE, DESCRIPTIONS, fitsAsLabel);
  return hasLabelledNodes || hasLabelledClusters || hasDescribedNodes;
}

function fitsAsLabel(text: string, node: Agobj): boolean {
  return text.length <= LONGEST_DESCRIPTION && isGeneratedId(String(node.nameValue));
}

export function showEdgeTypes(graph: Agraph, { edgeLabel }: Conventions): boolean {
  return labelFrom(graph, AGEDGE, edgeLabel === undefined ? EDGE_TYPES : [...EDGE_TYPES, edgeLabel]);
}

function labelFrom(graph: Agraph, kind: ObjectKind, candidates: string[], fits?: typeof fitsAsLabel): boolean {
  const declared = [...graph.state.tables[kind].byName.keys()];
  const attributes = spellingsOf(candidates, declared).filter((name) => name !== 'label');
  const bags = declared.filter((name) => BAGS.includes(name));
  if (attributes.length === 0 && bags.length === 0) return false;

  const labels = new Map<Agobj, string>();
  for (const object of objectsOf(graph, kind)) {
    if (valueNamed(object, 'label') || (object.kind === AGRAPH && !isCluster(object))) continue;
    const text = attributes.map((name) => textIn(object, name)).find(isPresent) ?? textInBags(object, bags, candidates);
    if (text !== undefined && (fits?.(text, object) ?? true)) labels.set(object, text);
  }
  if (kind === AGNODE && tellLessThanIds(labels, graph, attributes)) return false;

  let hasChanged = false;
  for (const [object, text] of labels) {
    if (kind === AGNODE && text === object.nameValue) continue;
    set(object, 'label', isRecordShape(textIn(object, 'shape')) ? plainLabel(text) : labelShowing(text));
    hasChanged = true;
  }
  return hasChanged;
}

/** One name for every node does, if it is only a key's default or the IDs are not generated. */
function tellLessThanIds(labels: Map<Agobj, string>, graph: Agraph, attributes: string[]): boolean {
  const [first, ...others] = labels.values();
  const isUniform = labels.size > 1 && labels.size === graph.nodeList.size && others.every((text) => text === first);
  if (!isUniform) return false;
  const isDefault = attributes.some((name) => ownDefault(graph, AGNODE, name) === first);
  return isDefault || ![...labels.keys()].every((node) => isGeneratedId(String(node.nameValue)));
}

function isPresent(text: string): boolean {
  return !MISSING.test(text);
}

/** Those of `names` that are a candidate in any letter case, in the candidates' order. */
function spellingsOf(candidates: string[], names: string[]): string[] {
  return candidates.flatMap((candidate) => names.filter((name) => name.toLowerCase() === candidate));
}

function textInBags(object: Agobj, bags: string[], candidates: string[]): string | undefined {
  for (const bag of bags) {
    const fields = fieldsIn(textIn(object, bag));
    const values = spellingsOf(candidates, Object.keys(fields)).map((name) => fields[name]);
    const text = values.filter((value) => typeof value === 'string').find(isPresent);
    if (text !== undefined) return text;
  }
  return undefined;
}

function fieldsIn(json: string): Record<string, unknown> {
  if (!json.startsWith('{"')) return {};
  try {
    const parsed: unknown = JSON.parse(json);
    return isFields(parsed) ? parsed : {};
  } catch {
    return {};
  }
}

// Reports all that a format cannot represent, in one warning.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { namesInUse, valueNamed } from '../../graph/attributes/index.js';
import { unlocated } from '../../text/diagnostic.js';
import { cite, counted, listed } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { sameValue } from '../../text/value.js';
import { type Column, type FlatGraph, type Gaps, propertyOf, standsForName } from './flat-graph.js';
import {
  edgeMapping,
  type FormatWriteOptions,
  type LossOptions,
  type PropertyMapping,
  nodeMapping,
  warn,
} from '../options.js';

const NAMES_SHOWN = 5;

/** @param others Losses that only the format's writer can tell. */
export function reportLosses(flat: FlatGraph, others: string[] = []): void {
  reportAsLost(flat.format.name, [...lostStructure(flat), ...lostValues(flat), ...others], flat.options);
}

/** DOT is written from attributes alone, so a codec's record that no longer agrees with its attribute is lost. */
export function reportStaleAttributes(graph: Agraph, options: FormatWriteOptions): void {
  const losses = [
    ...staleRecord(graph.nodes(), nodeMapping(options)),
    ...staleRecord(graph.edges(), edgeMapping(options)),
  ];
  reportAsLost('dot', losses, options);
}

/** Describes the first object whose record differs from its attribute, if there is one. */
function staleRecord(objects: Iterable<Agnode | Agedge>, mapping: PropertyMapping): string[] {
  if (!mapping.codec) return [];
  for (const object of objects) {
    if (sameValue(propertyOf(object, mapping), valueNamed(object, mapping.attribute))) continue;
    return [`the record of ${describe(object)}, which differs from its ${cite(mapping.attribute)}`];
  }
  return [];
}

export function reportAsLost(format: string, losses: string[], options: LossOptions): void {
  if (losses.length === 0) return;
  const message = `${format} cannot hold ${losses.join('; ')}`;
  if (options.strict) throw refusal('lossy-conversion', message, 'without strict, this is a warning', options.file);
  warn(unlocated('lossy-conversion', 'warning', message), options);
}

/** For a format whose file holds one graph. */
export function lostGraphs(others: Agraph[]): string[] {
  return others.length > 0 ? [`the ${counted(others.length, 'graph')} after the first`] : [];
}

function* lostStructure(flat: FlatGraph): Generator<string> {
  const { graph, format, nodes, edges, nodeColumn } = flat;
  if (!graph.desc.directed && !format.undirected) yield 'the direction (the graph is undirected; read it back as such)';
  if (graph.desc.strict) yield 'that the graph is strict';
  if (graph.nameValue !== null) yield "the graph's name";
  const subgraphCount = descendants(graph).length - 1;
  if (subgraphCount > 0) yield counted(subgraphCount, 'subgraph');
  const namesAreProperties = nodes.every(({ nameValue: name }, i) => name === null || sameValue(name, nodeColumn?.[i]));
  if (flat.hasOwnNames && !namesAreProperties) yield 'the names of nodes';
  if (edges.some((edge) => edge.nameValue !== null)) yield 'the keys of edges';
}

function* lostValues(flat: FlatGraph): Generator<string> {
  const { nodeColumn, edgeColumn } = flat;
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    const names = lostAttributes(flat, kind);
    if (names.length > 0) yield describeAttributes(kind, names);
  }
  if (hasHtml(nodeColumn) || hasHtml(edgeColumn)) yield 'that a value is HTML';
  if (nodeColumn?.includes('')) yield "that a node's label is blank, not unset";
  if (writesZeroForMissingLabel(flat)) yield 'that a label is missing (it is written as 0)';
  yield* flat.gaps.map(describeGaps);
}

function hasHtml(column: Column): boolean {
  return column?.some((value) => typeof value === 'object') ?? false;
}

function writesZeroForMissingLabel({ format, options, nodes, edges, nodeColumn, edgeColumn }: FlatGraph): boolean {
  if (format.properties !== 'numbers') return false;
  const lacksLabel = (column: Column, count: number): boolean => (column ? !column.every(Boolean) : count > 0);
  if (options.nodeProperties !== false && lacksLabel(nodeColumn, nodes.length)) return true;
  return options.edgeProperties !== false && lacksLabel(edgeColumn, edges.length);
}

function describeGaps({ kind, attribute, count, filler }: Gaps): string {
  const subject = `${counted(count, KIND_NAMES[kind])} ${count === 1 ? 'has' : 'have'}`;
  return `that ${subject} no ${cite(attribute)} (${cite(filler)} takes its place)`;
}

function lostAttributes(flat: FlatGraph, kind: ObjectKind): string[] {
  const notLost = attributeNotLost(flat, kind);
  const declared = [...flat.graph.state.tables[kind].byName.keys()];
  if (declared.every((name) => name === notLost)) return [];

  const used = namesInUse(flat.graph, kind, (name, value) => standsForName(kind, name, value));
  return used.filter((name) => name !== notLost).sort();
}

/** The attribute that is written as the property, or that the caller has left out. `charset` only says how DOT is stored. */
function attributeNotLost({ format, options }: FlatGraph, kind: ObjectKind): string | null {
  if (kind === AGRAPH) return 'charset';
  const { attribute, isWanted } = kind === AGNODE ? nodeMapping(options) : edgeMapping(options);
  return format.properties !== 'none' || isWanted === false ? attribute : null;
}

export function describeAttributes(kind: ObjectKind, names: string[]): string {
  const noun = names.length > 1 ? 'attributes' : 'attribute';
  return `the ${KIND_NAMES[kind]} ${noun} ${someOf(names.map(cite))}`;
}

/** Lists the first few, and counts the rest. */
export function someOf(items: string[]): string {
  const shown = items.slice(0, NAMES_SHOWN);
  if (items.length > NAMES_SHOWN) shown.push(`${items.length - NAMES_SHOWN} more`);
  return listed(shown, 'and');
}

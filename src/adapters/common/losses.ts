// What a format cannot hold is said once, in one warning.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import { namesInUse, valueNamed } from '../../graph/attributes/index.js';
import { unlocated } from '../../text/diagnostic.js';
import { cite, counted, listed } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { sameValue } from '../../text/value.js';
import { type FlatGraph, type Gaps, propertyOf, standsForName } from './flat-graph.js';
import { edgeMapping, type FormatWriteOptions, nodeMapping, warn } from '../options.js';

const NAMES_SHOWN = 5;

/** @param others Losses that only the format's writer can tell. */
export function reportLosses(flat: FlatGraph, others: string[] = []): void {
  report(flat.capacity.name, [...lossesOf(flat), ...others], flat.options);
}

/** DOT is written from attributes alone, so a codec's record that no longer agrees with its attribute is lost. */
export function reportStaleAttributes(graph: Agraph, options: FormatWriteOptions): void {
  const losses = [nodeMapping(options), edgeMapping(options)].flatMap((mapping, i) => {
    if (!mapping.codec) return [];
    const objects = [...(i === 0 ? graph.nodes() : graph.edges())];
    const stale = objects.find(
      (object) => !sameValue(propertyOf(object, mapping), valueNamed(object, mapping.attribute)),
    );
    return stale ? `the record of ${describe(stale)}, which differs from its ${cite(mapping.attribute)}` : [];
  });
  report('dot', losses, options);
}

function report(format: string, losses: string[], options: FormatWriteOptions): void {
  if (losses.length === 0) return;
  const message = `${format} cannot hold ${losses.join('; ')}`;
  if (options.strict) throw refusal('lossy-conversion', message, 'without strict, this is a warning', options.file);
  warn(unlocated('lossy-conversion', 'warning', message), options);
}

function lossesOf(flat: FlatGraph): string[] {
  const { graph, capacity, nodes, edges, nodeColumn, edgeColumn } = flat;
  const subgraphs = descendants(graph).length - 1;
  const keepsNames = nodes.every(({ name }, i) => name === null || sameValue(name, nodeColumn?.[i]));
  const properties = [...(nodeColumn ?? []), ...(edgeColumn ?? [])];
  const isUnlabelled = (column: unknown[] | null, count: number, isWanted?: boolean): boolean =>
    capacity.properties === 'numbers' && isWanted !== false && count > 0 && (!column || !column.every(Boolean));
  return [
    !graph.desc.directed && !capacity.undirected && 'the direction (the graph is undirected; read it back as such)',
    graph.desc.strict && 'that the graph is strict',
    graph.name !== null && "the graph's name",
    subgraphs > 0 && counted(subgraphs, 'subgraph'),
    flat.hasOwnNames && !keepsNames && 'the names of nodes',
    edges.some((edge) => edge.name !== null) && 'the keys of edges',
    ...([AGRAPH, AGNODE, AGEDGE] as const).map((kind) => describeAttributes(kind, lostAttributes(flat, kind))),
    properties.some((value) => typeof value === 'object') && 'that a value is HTML',
    nodeColumn?.includes('') && "that a node's label is blank, not unset",
    (isUnlabelled(nodeColumn, nodes.length, flat.options.nodeProperties) ||
      isUnlabelled(edgeColumn, edges.length, flat.options.edgeProperties)) &&
      'that a label is missing (it is written as 0)',
    ...flat.gaps.map(describeGaps),
  ].filter((loss) => typeof loss === 'string');
}

function describeGaps({ kind, attribute, count, filler }: Gaps): string {
  const subject = `${counted(count, KIND_NAMES[kind])} ${count === 1 ? 'has' : 'have'}`;
  return `that ${subject} no ${cite(attribute)} (${cite(filler)} takes its place)`;
}

function lostAttributes({ graph, capacity, options }: FlatGraph, kind: ObjectKind): string[] {
  const mapping = kind === AGRAPH ? null : (kind === AGNODE ? nodeMapping : edgeMapping)(options);
  const isDealtWith = mapping && (capacity.properties !== 'none' || mapping.isWanted === false);
  const spared = isDealtWith ? mapping.attribute : kind === AGRAPH ? 'charset' : null;
  const declared = graph.state.tables[kind].byName;
  if ([...declared.keys()].every((name) => name === spared)) return [];

  const used = namesInUse(graph, kind, (name, value) => standsForName(kind, name, value));
  return used.filter((name) => name !== spared).sort();
}

function describeAttributes(kind: ObjectKind, names: string[]): string | null {
  if (names.length === 0) return null;
  const rest = names.length > NAMES_SHOWN ? [`${names.length - NAMES_SHOWN} more`] : [];
  const list = listed([...names.slice(0, NAMES_SHOWN).map(cite), ...rest], 'and');
  return `the ${KIND_NAMES[kind]} attribute${names.length > 1 ? 's' : ''} ${list}`;
}

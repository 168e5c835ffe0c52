import type { NamedValue } from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { SourceIndex } from '../source/origins/index.js';
import type { IndexedSource } from '../source/origins/indexed-source.js';
import { spell } from '../syntax/quoting.js';
import { refuseKeyAttribute } from '../writer/statement-text.js';
import { isPlainPort, spellPort } from './edges/ports.js';
import { nameInText, type ObjectPairing } from './pairing.js';
import type { Draft } from '../source/editing/draft.js';

/** One graph of one version of the text. */
export interface IndexedGraph {
  source: IndexedSource;
  sourceIndex: SourceIndex;
}

/** One comparison of a graph of the text with the graph that it should be. */
export interface Pass extends IndexedGraph {
  pairing: ObjectPairing;
  draft: Draft;
  /** Null where the order of creation must be kept. */
  natural: NaturalOrder | null;
}

/** What the natural order knows of the source, and of the program's calls. */
export interface NaturalOrder {
  /** The nodes that were only named as the ends of edges. */
  readonly impliedNodes: ReadonlySet<Agnode>;
  /** Whether a new port follows its node's name, rather than standing in the list. */
  readonly hasPortsAfterNames: boolean;
}

/** Looks for one kind of difference, and drafts the edits that remove it. If no edit can, it throws an `Obstacle`. */
export type Step = (pass: Pass) => void;

export function spellNode({ draft }: Pass, wanted: Agnode): string {
  return draft.habits.name(nameInText(wanted));
}

/** A statement for a wanted edge, with the key that the text has for it. */
export function spellEdge(pass: Pass, wanted: Agedge, values: NamedValue[]): string {
  const { habits } = pass.draft;
  refuseKeyAttribute(values);
  const key = (pass.pairing.written(wanted) ?? wanted).nameValue;
  const listed = new Map(key === null ? values : [['key', key], ...values]);
  const spellEnd = (node: Agnode, portName: string): string => {
    const port = listed.get(portName);
    if (!isPlainPort(port) || !pass.natural?.hasPortsAfterNames) return spellNode(pass, node);
    listed.delete(portName);
    return `${spellNode(pass, node)}:${spellPort(port)}`;
  };
  const ends = spellEnd(wanted.tail, 'tailport') + habits.operator + spellEnd(wanted.head, 'headport');
  return ends + habits.list([...listed]);
}

/** An offset in the statement that creates a written object. */
export function creationOf(sourceIndex: SourceIndex, object: Agobj): number {
  if (object.kind === AGRAPH) return sourceIndex.blocksOf(object)[0]!.syntax.start;
  return object.kind === AGNODE ? sourceIndex.creationOf(object) : sourceIndex.statementsOf(object)[0]!.start;
}

/** What opens a wanted subgraph. Empty for an anonymous one, unless the text has a generated name for it. */
export function headerOf({ pairing }: Pass, wanted: Agraph): string {
  const name = (pairing.written(wanted) ?? wanted).nameValue;
  return name === null ? '' : `subgraph ${spell(name)}`;
}

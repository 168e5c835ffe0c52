import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH } from '../graph/kinds.js';
import type { Agnode } from '../graph/objects.js';
import type { SourceIndex } from '../source/origins/index.js';
import type { IndexedSource } from '../source/origins/indexed-source.js';
import { spell } from '../syntax/quoting.js';
import { nameInText, type ObjectPairing } from './pairing.js';
import type { Draft } from '../source/editing/draft.js';

/** One comparison of a graph of the text with the graph that it should be. */
export interface Pass {
  source: IndexedSource;
  sourceIndex: SourceIndex;
  pairing: ObjectPairing;
  draft: Draft;
}

/** Looks for one kind of difference, and drafts the edits that remove it. If no edit can, it throws an `Obstacle`. */
export type Step = (pass: Pass) => void;

export function spellNode({ draft }: Pass, wanted: Agnode): string {
  return draft.habits.name(nameInText(wanted));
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

import type { Agraph } from '../graph/graph.js';
import type { Agnode } from '../graph/objects.js';
import type { SourceIndex } from '../source/origins/index.js';
import { spell } from '../syntax/quoting.js';
import { nameInText, type Obstacle, type Pairing } from './pairing.js';
import type { Reading } from '../source/origins/reading.js';
import type { Draft } from '../source/editing/draft.js';

/** One look at one graph of the text, beside the graph that it should be. */
export interface Pass {
  reading: Reading;
  sourceIndex: SourceIndex;
  pairing: Pairing;
  draft: Draft;
}

/** Looks for one kind of difference, and drafts the edits that remove it. */
export type Step = (pass: Pass) => Obstacle | null | void;

export function spellNode({ draft }: Pass, wanted: Agnode): string {
  return draft.habits.name(nameInText(wanted));
}

/** What opens a wanted subgraph. Empty for an anonymous one, unless the text has a stand-in for it. */
export function headerOf({ pairing }: Pass, wanted: Agraph): string {
  const name = (pairing.written(wanted) ?? wanted).nameValue;
  return name === null ? '' : `subgraph ${spell(name)}`;
}

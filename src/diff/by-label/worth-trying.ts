import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Comparison } from '../diff.js';
import { labelKey } from './label-keys.js';

/** Whether, in a comparison by name, a label has gone from one node or cluster and turned up on another. */
export function hasMovedLabel({ changes, subjects, matching }: Comparison): boolean {
  const gone = new Set<string>();
  const arrived: string[] = [];
  for (const [i, change] of changes.entries()) {
    const subject = subjects[i]!;
    if (subject.kind === AGEDGE) continue;
    if (change.type === 'removed') gone.add(labelKey(subject));
    if (change.type === 'added') arrived.push(labelKey(subject));
    if (change.type !== 'attribute' || change.name !== 'label') continue;
    const old = subject.kind === AGNODE ? matching.nodes.predecessor(subject) : matching.subgraphs.predecessor(subject);
    gone.add(labelKey(old!));
    arrived.push(labelKey(subject));
  }
  return arrived.some((label) => gone.has(label));
}

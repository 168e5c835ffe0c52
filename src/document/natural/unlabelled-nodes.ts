// DOT cannot unset a label. A node that the other edits have put under `node [label=...]` is named above that.
import { valueNamed } from '../../graph/attributes/index.js';
import { AGNODE } from '../../graph/kinds.js';
import { type Gap, gapBefore } from '../../source/editing/draft.js';
import { isEdgeEnd, outwardsFrom } from '../../source/origins/index.js';
import { type Pass, spellNode } from '../pass.js';
import { Places } from './places.js';

export function nameUnlabelledNodesEarlier(pass: Pass): void {
  const { sourceIndex, pairing, draft } = pass;
  const label = sourceIndex.root.state.tables[AGNODE].byName.get('label');
  if (!label || !sourceIndex.root.state.tables[AGNODE].changes.includes(label)) return;
  const places = new Places(pass);
  for (const written of sourceIndex.root.nodeList.toArray()) {
    const wanted = pairing.wanted(written)!;
    if (valueNamed(wanted, 'label') !== undefined || valueNamed(written, 'label') === undefined) continue;
    const around = outwardsFrom(sourceIndex.statementAt(sourceIndex.creationOf(written)));
    const gaps = [...around.map(gapBefore), { block: sourceIndex.rootBlock, index: 0 }];
    const isUnlabelled = (gap: Gap): boolean => places.defaultsAt(gap, AGNODE).get('label') === undefined;
    if (isUnlabelled(gaps[0]!)) continue;
    draft.linesAt(gaps.find((gap) => !isEdgeEnd(gap.block) && isUnlabelled(gap))!).push(spellNode(pass, wanted));
  }
}

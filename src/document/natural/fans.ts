// New edges from one tail share a statement, as in `a -> { b c }`, where the statement above them does that.
import { type EffectiveValues, valueNamed } from '../../graph/attributes/index.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Gap } from '../../source/editing/draft.js';
import type * as Ast from '../../syntax/ast.js';
import { type Pass, spellNode } from '../pass.js';
import { canBeMentionedAgain } from '../steps/joining-edges.js';

/** Whether two wanted edges are new, and differ in nothing but their heads. */
export function canShareStatement({ pairing }: Pass, values: EffectiveValues, a: Agedge, b: Agedge): boolean {
  const isSimple = (edge: Agedge): boolean =>
    !pairing.written(edge) &&
    !canBeMentionedAgain(edge) &&
    !valueNamed(edge, 'tailport') &&
    !valueNamed(edge, 'headport');
  return a.tail === b.tail && isSimple(a) && isSimple(b) && values.of(a).differences(values.of(b)).isEmpty;
}

/** The heads, spelled as those of the statement before a gap are. Null unless that has several. */
export function spellHeads(pass: Pass, { block, index }: Gap, heads: Agnode[]): string | null {
  const { source, pairing } = pass;
  const above = block.statements[index - 1];
  if (above?.type !== 'EdgeStatement' || !above.blocks.every(({ graph }) => pairing.spelling.has(graph))) return null;
  const model = source.syntaxOf<Ast.AstEdgeStatement>(above).ends.at(-1)!;
  const lists = model.type === 'NodeList' ? [model] : (model.body.statements as Ast.AstNodeStatement[]);
  const refs = lists.flatMap(({ nodes }) => nodes);
  const [first, second] = refs;
  if (!first || !second || source.commentsIn(model).length > 0) return null;
  const names = heads.map((head) => spellNode(pass, head)).join(source.slice({ start: first.end, end: second.start }));
  const opening = source.slice({ start: model.start, end: first.start });
  return opening + names + source.slice({ start: refs.at(-1)!.end, end: model.end });
}

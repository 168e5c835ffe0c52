// The check before a document is rewritten.
import { type CheckOptions, confirmSameContent, type ValueComparison } from '../formatter/verify.js';
import { refusal } from '../text/dot-error.js';
import type { HostDocument } from './host-document.js';

/**
 * Finds the blocks of `text` afresh, and throws unless all around them is as in `before`, and they hold the same graphs
 * and comments.
 * @param values `guessed` is for fixes that are meant to change the graphs.
 */
export function confirmSameBlocks(
  before: HostDocument,
  text: string,
  options: CheckOptions,
  values: ValueComparison | 'guessed' = 'as-written',
): void {
  const after = before.withText(text);
  const [expected, actual] = [textsAroundBlocks(before), textsAroundBlocks(after)];
  const isSameAround = expected.length === actual.length && expected.every((around, i) => around === actual[i]);
  if (!isSameAround) {
    const message = 'rewriting would change this file outside its blocks of DOT, so it is left as it is';
    throw refusal('unwritable', message, 'this is a fault in agdot; please report it with the file', options.file);
  }
  if (values === 'guessed') return;
  for (const [i, { dot }] of before.blocks.entries()) {
    const rewritten = after.blocks[i]!.dot;
    if (rewritten !== dot) confirmSameContent(dot, rewritten, options, values);
  }
}

function textsAroundBlocks({ text, blocks }: HostDocument): string[] {
  const starts = [0, ...blocks.map(({ region }) => region.lines.at(-1)!.next)];
  return starts.map((start, i) => text.slice(start, blocks[i]?.region.lines[0]!.prefixStart));
}

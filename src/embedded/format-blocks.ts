import { format, type FormatOptions } from '../formatter/format.js';
import { contextFor } from '../formatter/context.js';
import { applyEdits } from '../source/text-edits.js';
import type { TextEdit } from '../text/diagnostic.js';
import { DotError } from '../text/dot-error.js';
import type { DotBlock } from './block.js';
import type { HostDocument } from './host-document.js';
import { widthOf } from './lines.js';
import { prefixOf, replacementOf } from './write-back.js';

/** @param onBroken Is told of each block that does not parse, and so is left alone. */
export function formatDocument(
  document: HostDocument,
  options: FormatOptions,
  onBroken?: (block: DotBlock) => void,
): string {
  const checked = document.blocks.filter(({ isChecked }) => isChecked);
  const edits = checked.flatMap((block) => {
    try {
      return formatBlock(document.text, block, options) ?? [];
    } catch (error) {
      if (!(error instanceof DotError)) throw error;
      onBroken?.(block);
      return [];
    }
  });
  return applyEdits(document.text, edits);
}

/**
 * Null if the block is formatted, or cannot hold its formatted text.
 * @throws {@link DotError} with offsets in the block's DOT.
 */
export function formatBlock(document: string, block: DotBlock, options: FormatOptions): TextEdit | null {
  const { margin, width } = contextFor('', options);
  const step = block.header === '' ? margin : margin.deeper;
  // The width counts the host's prefix, and the line ends are the host's.
  const room = Math.max(1, width + step.columns - widthOf(prefixOf(document, block) ?? ''));
  const blockOptions: FormatOptions = { ...options, width: room, lineEnds: 'lf', onWarning: undefined };
  const dot = block.header === '' ? format(block.dot, blockOptions) : formatStatements(block, step.text, blockOptions);
  const edit = dot === block.dot ? null : replacementOf(document, block, dot);
  return edit && edit.text !== document.slice(edit.start, edit.end) ? edit : null;
}

/** Every line is indented before and moved back after, so that what the formatter leaves as it is, such as a string, stays. */
function formatStatements({ dot, header, footer }: DotBlock, step: string, options: FormatOptions): string {
  const body = dot.slice(header.length, -footer.length);
  const indented = body.replace(/(?<=^|\n)(?=[^\n])/g, step);
  const lines = format(header + indented + footer, options).split('\n');
  const isLaidOutInLines = lines[0]!.endsWith('{') && lines.slice(-2).join('\n') === footer;
  if (!isLaidOutInLines) return dot;
  const statements = lines.slice(1, -2).map((line) => (line.startsWith(step) ? line.slice(step.length) : line));
  return `${header}${statements.join('\n')}\n${footer}`;
}

import { type Block, parseStatements } from '../origins/index.js';
import { visit } from '../../syntax/visit.js';
import type { Span } from '../../text/diagnostic.js';
import type { Draft } from './draft.js';
import { indentBefore, indentOfLine } from '../lines.js';

/** What stands in a block, with the latest edits made, ready to take the block's place. Empty if nothing does. */
export function contentOf(draft: Draft, block: Block, endsLine: boolean): string {
  const { source } = draft;
  const { body, start } = block.syntax;
  const isDirected = Boolean(block.graph.desc.directed);
  const inside = draft.take({ start: body.start + 1, end: body.end - 1 });
  const content = draft.commentsIn({ start, end: body.start }) + inside.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  const first = block.statements[0];
  const innerIndent = first ? indentBefore(source.text, first.start) : null;
  const shifted =
    innerIndent === null ? content : reindent(content, isDirected, innerIndent, indentOfLine(source.text, start));

  // What follows the block on its line must not end up in a comment.
  const mayEndInComment = /(?:\/\/|#).*$/.test(shifted);
  return mayEndInComment && !endsLine ? shifted + draft.lineBreakAt(start) : shifted;
}

/** Changes the indentation of each line after the first, except inside strings. */
function reindent(statements: string, isDirected: boolean, from: string, to: string): string {
  const strings: Span[] = [];
  for (const statement of parseStatements(statements, isDirected)) {
    visit(statement, (node) => {
      if (node.type === 'Id' && statements.slice(node.start, node.end).includes('\n')) strings.push(node);
    });
  }
  return statements.replaceAll(`\n${from}`, (old, at: number) => {
    const isInString = strings.some(({ start, end }) => start < at && at < end);
    return isInString ? old : `\n${to}`;
  });
}

// Dropping a `;` never joins two statements. What could continue one (`[`, `->`, `=`, `:`, `,`, `+`) starts none, and
// what could take in the next (`subgraph s`, `node`) is no statement by itself.
import type { AstStatement } from '../syntax/ast.js';
import type { FormatContext } from './context.js';
import { endsInPlaceholder } from './placeholders.js';
import { readGap } from '../source/gap.js';

export function hasWrittenSemicolon(source: string, { end }: AstStatement): boolean {
  return readGap(source, end, source.length, true).separatorAt >= 0;
}

/** A subgraph with nothing after its closing brace, which ends it plainly enough. */
function isBareSubgraph(statement: AstStatement): boolean {
  return statement.type === 'SubgraphStatement' && statement.attributeLists.length === 0;
}

/** Nodes without attributes, which can be a set at the end of an edge. */
export function isBareNodes(statement: AstStatement): boolean {
  return statement.type === 'NodeStatement' && statement.attributeLists.length === 0;
}

/** @param isFollowed Whether another statement comes after it on its line. */
export function takesSemicolon(context: FormatContext, statement: AstStatement, isFollowed: boolean): boolean {
  const { source, semicolons } = context;
  if (semicolons === 'preserve') return hasWrittenSemicolon(source, statement);
  // Only the author knows whether what a placeholder stands for needs one.
  if (isBareSubgraph(statement)) return endsInPlaceholder(context, statement) && hasWrittenSemicolon(source, statement);
  if (semicolons === 'always') return true;
  return isFollowed && (hasWrittenSemicolon(source, statement) || losesLineBreak(source, statement));
}

/** Whether only a line break ends the statement, which would be hard to tell from the next without one. */
function losesLineBreak(source: string, statement: AstStatement): boolean {
  const { end } = readGap(source, statement.end, source.length, false);
  return !isBareNodes(statement) && source.slice(statement.end, end).includes('\n');
}

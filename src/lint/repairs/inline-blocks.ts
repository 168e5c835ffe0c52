// Where a brace was lost within one line, so that indentation cannot tell. What the block holds does.
import type { AstStatement, AstSubgraph } from '../../syntax/ast.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { insertion } from '../../source/text-edits.js';
import type { Slip } from '../../source/slips/problems.js';
import { withEdit } from './context.js';

/** How far before a brace the start of its block is looked for. */
const REACH = 500;
const NAME = String.raw`(?:"[^"\n]*"|[\w.\x80-\uffff]+)`;
/** What stands before a '}' whose '{' is lost: a rank set, or several nodes at the head of an edge. */
const UNOPENED_BLOCK = new RegExp(
  String.raw`(?:\brank ?=[^{}\n]*|(?<=-[->][ \t]{0,9})${NAME}(?:[ ,;]+${NAME})+[ ;]*)(?=\}$)`,
);

/** Where the subgraph was meant to end, if its statements go on to what such a subgraph seldom holds. */
export function likelyEnd(text: string, subgraph: AstSubgraph, statements: AstStatement[]): number | null {
  const isHead = /-[->]\s*$/.test(text.slice(Math.max(0, subgraph.start - REACH), subgraph.start));
  if (isHead) return endOfHeads(text, statements);
  const firstNode = statements.findIndex(({ type }) => type === 'NodeStatement' || type === 'EdgeStatement');
  if (firstNode < 0) return null;
  const isBareList = !subgraph.keyword && firstNode === 0;
  const hasOnlyNodes = statements[firstNode]!.type === 'NodeStatement';
  const members = new Set<string>();
  for (const [index, statement] of statements.entries()) {
    const before = statements[index - 1];
    if (statement.type === 'NodeStatement') statement.nodes.forEach(({ id }) => members.add(id.value));
    if (!before || index <= firstNode) continue;
    // A group after a group's nodes is more often its neighbour than its part.
    if (statement.type === 'SubgraphStatement') return before.end;
    if (statement.type !== 'EdgeStatement' || !hasOnlyNodes) continue;
    const isTail = isBareList && text.slice(before.end, statement.start).trim() === '';
    if (isTail) return statement.ends[0]!.end;
    const isInner = statement.ends.every(
      (end) => end.type === 'NodeList' && end.nodes.every(({ id }) => members.has(id.value)),
    );
    if (!isInner) return before.end;
  }
  return null;
}

/** The head of an edge holds bare nodes, with the same separator between all. */
function endOfHeads(text: string, statements: AstStatement[]): number | null {
  let separator: string | undefined;
  for (const [index, statement] of statements.entries()) {
    const before = statements[index - 1];
    const gap = before && text.slice(before.end, statement.start).trim();
    separator ??= gap;
    if (gap !== separator) return before!.end;
    if (statement.type === 'EdgeStatement' && gap === '') return statement.ends[0]!.end;
    if (statement.type !== 'NodeStatement') return before?.end ?? null;
    if (statement.attributeLists.length > 0) return statement.nodes.at(-1)!.end;
  }
  return null;
}

/** Opens the block of the '}' that has closed the graph too early, just before the text at `offset`. */
export function missingInlineOpener(text: string, offset: number): Slip | null {
  const from = Math.max(0, offset - REACH);
  const block = UNOPENED_BLOCK.exec(text.slice(from, offset).trimEnd());
  if (!block) return null;
  const start = from + block.index;
  const brace = start + block[0].length;
  const problem: Problem = {
    code: 'unexpected-token',
    message: "this '}' lacks its '{', so it closes the whole graph",
    help: `add '{' before ${cite(block[0].trim())}`,
    start: brace,
    end: brace + 1,
  };
  return withEdit(problem, insertion(start, '{ '), "Add the '{'");
}

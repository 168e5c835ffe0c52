// The last resort: a block is written anew, as canonical DOT with the comments that it had.
import type { Agraph } from '../graph/graph.js';
import type { Block, SourceIndex, Statement } from '../source/origins/index.js';
import { append } from '../text/grouping.js';
import type * as Ast from '../syntax/ast.js';
import { spell } from '../syntax/quoting.js';
import type { Span, TextEdit } from '../text/diagnostic.js';
import { writeDot } from '../writer/write.js';
import { nameInText } from './pairing.js';
import { readEdited, type IndexedSource } from '../source/origins/indexed-source.js';
import { directivesOf, isDirective } from '../source/directives.js';
import type { Draft } from '../source/editing/draft.js';
import { commentText, endWithSeparator, indentBefore, indentOfLine, lineEndAfter } from '../source/lines.js';
import { applyEdits, inOrder } from '../source/text-edits.js';

const NO_LIMITS = { maxNesting: Infinity, maxNodes: Infinity, maxEdges: Infinity, maxObjects: Infinity };
const CANONICAL_INDENT = '  ';

/** Replaces what stands in a block with the statements of a wanted graph. */
export function rewriteBlock(draft: Draft, block: Block, wanted: Agraph): void {
  const { source, habits } = draft;
  const canonical = readEdited(writeDot(wanted, NO_LIMITS), NO_LIMITS);
  const [sourceIndex] = canonical.indexes as [SourceIndex];
  const outerIndent = indentOfLine(source.text, block.syntax.start);
  const comments = commentsBySubject(source, block);
  const edits = generatedNameEdits(sourceIndex, wanted);

  /** Lays out the line break and the indentation before an offset, with comments above it. */
  const startLine = (offset: number, above: string[]): void => {
    const old = indentBefore(canonical.text, offset);
    if (old === null) return;
    const lineBreak = habits.newline + outerIndent + old.replaceAll(CANONICAL_INDENT, habits.of('indent'));
    const text = [...above, ''].map((line) => lineBreak + line).join('');
    edits.push({ start: offset - old.length - 1, end: offset, text });
  };
  for (const statement of statementsWithin(sourceIndex.rootBlock)) {
    const subject = subjectsOf(canonical, statement)[0]!;
    startLine(statement.start, comments.get(subject) ?? []);
    comments.delete(subject);
    for (const { syntax } of statement.blocks) startLine(syntax.end - 1, []);
  }
  const { body } = sourceIndex.rootBlock.syntax;
  startLine(body.end - 1, []);

  // A comment whose statement has no counterpart goes to the top. A directive would apply to another statement there.
  const topBreak = habits.newline + outerIndent + habits.of('indent');
  const unplaced = [...comments.values()].flat().filter((comment) => !isDirective(comment));
  const top = unplaced.map((comment) => topBreak + comment);
  const statements = applyEdits(canonical.text, inOrder(edits), { start: body.start + 1, end: body.end });
  draft.overwrite(block.syntax.body, `{${top.join('')}${statements}`);
}

/** Gives anonymous nodes the generated names that the rest of the text has for them, in place of the writer's own. */
function generatedNameEdits(sourceIndex: SourceIndex, wanted: Agraph): TextEdit[] {
  const written = sourceIndex.root.nodeList.toArray();
  return wanted.nodeList.toArray().flatMap((node, i) => {
    if (node.nameValue !== null) return [];
    const { length } = spell(nameInText(written[i]!));
    const text = spell(nameInText(node));
    return sourceIndex.mentionsOf(written[i]!).map((start) => ({ start, end: start + length, text }));
  });
}

/** At any depth, in the order in which they start. */
function statementsWithin({ statements }: Block): Statement[] {
  return statements.flatMap((statement) => [statement, ...statement.blocks.flatMap(statementsWithin)]);
}

/** The comments of a block, by the subject of the statement that each follows on its line, stands in, or precedes. */
function commentsBySubject(source: IndexedSource, block: Block): Map<string, string[]> {
  const comments = new Map<string, string[]>();
  const { body } = block.syntax;
  let doneTo = body.start;
  const statements = statementsWithin(block);
  const directiveStarts = new Set(statements.flatMap((each) => directivesOf(source, each).map(({ start }) => start)));
  const takeTo = (end: number, subjects: string[], directives: Span[] = []): void => {
    const others = source.commentsIn({ start: doneTo, end }).filter(({ start }) => !directiveStarts.has(start));
    for (const text of [...others, ...directives].map((comment) => commentText(source, comment))) {
      for (const subject of isDirective(text) ? subjects : [subjects[0]!]) append(comments, subject, text);
    }
    doneTo = Math.max(doneTo, end);
  };
  for (const statement of statements) {
    const end = endWithSeparator(source, statement);
    const commentsEnd = statement.blocks[0]?.syntax.body.start ?? lineEndAfter(source, end) ?? end;
    takeTo(commentsEnd, subjectsOf(source, statement), directivesOf(source, statement));
  }
  takeTo(body.end, ['']);
  return comments;
}

/** What a statement is about: its type and names, for each of the canonical statements that it becomes. */
function subjectsOf(source: IndexedSource, statement: Statement): string[] {
  const syntax = source.syntaxOf(statement);
  const [block] = statement.blocks;
  if (block) return [`subgraph ${block.syntax.id?.value ?? ''}`];
  if (syntax.type === 'Attribute') return [`attribute ${syntax.name.value}`];
  if (syntax.type === 'NodeStatement') return syntax.nodes.map(({ id }) => `node ${id.value}`);
  if (syntax.type !== 'EdgeStatement') return [statement.type];
  const ends = (syntax.ends as Ast.AstNodeList[]).map(({ nodes }) => nodes.map(({ id }) => id.value));
  return ends.slice(1).flatMap((heads, i) => ends[i]!.flatMap((tail) => heads.map((head) => `edge ${tail} ${head}`)));
}

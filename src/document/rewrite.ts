// The last resort: a block is written anew, as canonical DOT with the comments that it had.
import type { Agraph } from '../graph/graph.js';
import { append, type Block, type SourceIndex, type Statement } from '../source/origins/index.js';
import type * as Ast from '../syntax/ast.js';
import { spell } from '../syntax/quoting.js';
import { visit } from '../syntax/visit.js';
import type { TextEdit } from '../text/diagnostic.js';
import { writeDot } from '../writer/write.js';
import { nameInText } from './pairing.js';
import { readEdited, type Reading } from '../source/origins/reading.js';
import type { Draft } from '../source/editing/draft.js';
import { commentText, endWithSeparator, indentBefore, indentOfLine, lineEndAfter } from '../source/lines.js';
import { applyEdits, inOrder } from '../source/text-edits.js';

const NO_LIMITS = { maxNesting: Infinity, maxNodes: Infinity, maxEdges: Infinity, maxObjects: Infinity };
const CANONICAL_INDENT = '  ';

/** Replaces what stands in a block with the statements of a wanted graph. */
export function rewriteBlock(draft: Draft, block: Block, wanted: Agraph): void {
  const { reading, habits } = draft;
  const canonical = readEdited(writeDot(wanted, NO_LIMITS), NO_LIMITS);
  const [sourceIndex] = canonical.indexes as [SourceIndex];
  const outerIndent = indentOfLine(reading.text, block.syntax.start);
  const comments = commentsBySubject(reading, block);
  const edits = standInEdits(sourceIndex, wanted);

  /** Lays out the line break and the indentation before an offset, with comments above it. */
  const startLine = (offset: number, above: string[]): void => {
    const old = indentBefore(canonical.text, offset);
    if (old === null) return;
    const lineBreak = habits.newline + outerIndent + old.replaceAll(CANONICAL_INDENT, habits.of('indent'));
    edits.push({
      start: offset - old.length - 1,
      end: offset,
      text: [...above, ''].map((line) => lineBreak + line).join(''),
    });
  };
  for (const statement of statementsWithin(sourceIndex.rootBlock)) {
    const subject = subjectOf(canonical, statement);
    startLine(statement.start, comments.get(subject) ?? []);
    comments.delete(subject);
    for (const { syntax } of statement.blocks) startLine(syntax.end - 1, []);
  }
  const { body } = sourceIndex.rootBlock.syntax;
  startLine(body.end - 1, []);

  // A comment whose statement has no counterpart goes to the top.
  const topBreak = habits.newline + outerIndent + habits.of('indent');
  const top = [...comments.values()].flat().map((comment) => topBreak + comment);
  const statements = applyEdits(canonical.text, inOrder(edits), { start: body.start + 1, end: body.end });
  draft.overwrite(block.syntax.body, `{${top.join('')}${statements}`);
}

/** Gives anonymous nodes the stand-ins that the rest of the text has for them, in place of the writer's own. */
function standInEdits(sourceIndex: SourceIndex, wanted: Agraph): TextEdit[] {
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
function commentsBySubject(reading: Reading, block: Block): Map<string, string[]> {
  const comments = new Map<string, string[]>();
  const { body } = block.syntax;
  let doneTo = body.start;
  const takeTo = (end: number, statement?: Statement): void => {
    for (const comment of reading.commentsIn({ start: doneTo, end })) {
      append(comments, statement ? subjectOf(reading, statement) : '', commentText(reading, comment));
    }
    doneTo = Math.max(doneTo, end);
  };
  for (const statement of statementsWithin(block)) {
    const end = endWithSeparator(reading, statement);
    takeTo(statement.blocks[0]?.syntax.body.start ?? lineEndAfter(reading, end) ?? end, statement);
  }
  takeTo(body.end);
  return comments;
}

/** What a statement is about: its type, and its first names. */
function subjectOf(reading: Reading, statement: Statement): string {
  const [block] = statement.blocks;
  if (block) return `subgraph ${block.syntax.id?.value ?? ''}`;
  const names: string[] = [];
  visit(reading.syntaxOf(statement), (node: Ast.AstNode) => {
    if (node.type === 'NodeRef') names.push(node.id.value);
    if (node.type === 'Attribute' && statement.type === 'Attribute') names.push(node.name.value);
  });
  return [statement.type, ...names.slice(0, statement.type === 'EdgeStatement' ? 2 : 1)].join(' ');
}

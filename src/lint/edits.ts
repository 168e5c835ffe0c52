// The edits that fixes are made of. They use editDot's operations, so they follow the file's habits and keep its comments.
import { changeLists } from '../source/editing/attribute-lists.js';
import { Draft, gapAfter } from '../source/editing/draft.js';
import { EditList } from '../source/editing/edit-list.js';
import { habitsOf } from '../source/habits.js';
import { endWithSeparator } from '../source/lines.js';
import type { Origins, Setting, SourceIndex } from '../source/origins/index.js';
import type { ListedStatement } from '../source/origins/indexed-source.js';
import type { Agraph } from '../graph/graph.js';
import type { AstGraph } from '../syntax/ast.js';
import type { Fix, Span, TextEdit } from '../text/diagnostic.js';
import type { Value } from '../text/value.js';
import type { Finding, RuleContext } from './rule.js';
import { attributesOf } from '../syntax/attributes.js';

/** A fix that changes the graph, and so is never applied unasked. */
export function unsafeFix(description: string, edits: TextEdit[]): Fix {
  return { description, edits: edits.toSorted((a, b) => a.start - b.start), safe: false };
}

export function renaming(setting: Setting, name: string): TextEdit {
  return { ...setting.nameSpan, text: name };
}

/** A fix that removes a statement or an attribute. There is none if a comment inside it would be lost. */
export function removal(
  { sourceText }: RuleContext,
  item: Span,
  description: string,
  safe: boolean,
): Pick<Finding, 'fix'> {
  const comments = sourceText.commentsIn({ start: item.start, end: endWithSeparator(sourceText, item) });
  if (comments.length > 0) return {};
  const edits = new EditList(sourceText);
  edits.remove(item, { keepsTrailingComments: true });
  return { fix: { description, edits: edits.finish(), safe } };
}

/** A safe fix that takes a setting out of its list, and the brackets too if nothing else is in them. */
export function attributeRemoval(context: RuleContext, setting: Setting, description: string): Pick<Finding, 'fix'> {
  const { draft, index } = draftAt(context, setting.start);
  const syntax = draft.source.syntaxOf<ListedStatement>(index.statementAt(setting.start));
  const isRepeated = attributesOf(syntax).filter(({ name }) => name.value === setting.name).length > 1;
  // Were several lists to go, each by its own fix, the words around them could join.
  if (isRepeated || syntax.attributeLists.length > 1) return removal(context, setting, description, true);
  changeLists(draft, syntax, new Map([[setting.name, undefined]]));
  return { fix: { description, edits: draft.finish(), safe: true } };
}

/** Sets attributes in the lists of the statement at an offset. */
export function settingsAt(context: RuleContext, offset: number, values: Map<string, Value>): TextEdit[] {
  const { draft, index } = draftAt(context, offset);
  changeLists(draft, draft.source.syntaxOf<ListedStatement>(index.statementAt(offset)), values);
  return draft.finish();
}

/** Declares a node at the end of a subgraph. */
export function addedToSubgraph(
  context: RuleContext,
  index: SourceIndex,
  subgraph: Agraph,
  name: string,
  attributes: [string, Value][],
): TextEdit[] {
  const block = index.blocksOf(subgraph)[0]!;
  const { draft } = draftAt(context, block.syntax.start);
  draft
    .linesAt({ block, index: block.statements.length })
    .push(draft.habits.name(name) + draft.habits.list(attributes));
  return draft.finish();
}

/** Sets an attribute in the statement at an offset, or after it if that is a bare `name=value`. */
export function settingAt(context: RuleContext, offset: number, name: string, value: Value): TextEdit[] {
  const { draft, index } = draftAt(context, offset);
  const statement = index.statementAt(offset);
  if (statement.type === 'Attribute') draft.linesAt(gapAfter(statement)).push(draft.habits.attribute(name, value));
  else changeLists(draft, draft.source.syntaxOf<ListedStatement>(statement), new Map([[name, value]]));
  return draft.finish();
}

/** Sets one of the root graph's switches. */
export function switchedOn(context: RuleContext, origins: Origins, graph: AstGraph, name: string): TextEdit[] {
  const setting = origins.settingOf(origins.root, name);
  if (setting) return [{ ...setting.valueSpan, text: 'true' }];
  const { draft, index } = draftAt(context, graph.start);
  draft.linesAt({ block: index.rootBlock, index: 0 }).push(draft.habits.attribute(name, 'true'));
  return draft.finish();
}

/** Makes the statement at an offset the first of its graph or subgraph. */
export function movedToTop(context: RuleContext, offset: number): TextEdit[] {
  const { draft, index } = draftAt(context, offset);
  const statement = index.statementAt(offset);
  const block = index.blocksOf(statement.block.graph)[0]!;
  draft.linesAt({ block, index: 0 }).push(draft.cut(statement));
  return draft.finish();
}

/** Makes a graph attribute the last statement of its graph or subgraph. */
export function movedToBottom(context: RuleContext, setting: Setting): TextEdit[] {
  const { draft, index } = draftAt(context, setting.start);
  const statement = index.statementAt(setting.start);
  const block = index.blocksOf(statement.block.graph).at(-1)!;
  const bottom = draft.linesAt({ block, index: block.statements.length });
  const syntax = draft.source.syntaxOf(statement);
  const standsAlone =
    syntax.type === 'Attribute' || attributesOf(syntax).every(({ name }) => name.value === setting.name);
  if (standsAlone) {
    bottom.push(draft.cut(statement));
  } else {
    changeLists(draft, syntax, new Map([[setting.name, undefined]]));
    // Comments inside the attribute stay in the list, so it is then spelled anew.
    const hasComments = draft.source.commentsIn(setting).length > 0;
    bottom.push(hasComments ? draft.habits.attribute(setting.name, setting.value) : draft.source.slice(setting));
  }
  return draft.finish();
}

function draftAt(context: RuleContext, offset: number): { draft: Draft; index: SourceIndex } {
  const indexed = context.indexed();
  const index = indexed.indexAt(offset);
  return { draft: new Draft(indexed, habitsOf(indexed, index)), index };
}

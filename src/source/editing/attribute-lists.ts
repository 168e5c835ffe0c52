// Edits the `[name=value, ...]` of one statement.
import type * as Ast from '../../syntax/ast.js';
import type { Span } from '../../text/diagnostic.js';
import { sameValue, type Value } from '../../text/value.js';
import type { ListedStatement } from '../origins/indexed-source.js';
import { isDirective } from '../directives.js';
import { respellContinued } from './continued-strings.js';
import type { Draft } from './draft.js';
import {
  afterBlanks,
  beforeBlanks,
  endWithSeparator,
  hasSeparator,
  indentBefore,
  lineEndAfter,
  ownLinesOf,
} from '../lines.js';
import { attributesOf } from '../../syntax/attributes.js';

/** The new value of each attribute that changes. `undefined` takes it out. */
export type ValueChanges = Map<string, Value | undefined>;

export function sameChanges(a: ValueChanges, b: ValueChanges): boolean {
  return a.size === b.size && [...a].every(([name, value]) => b.has(name) && sameValue(value, b.get(name)));
}

/** The attribute of that name that counts: the last. */
export function attributeNamed(syntax: ListedStatement, name: string): Ast.AstAttribute | undefined {
  return attributesOf(syntax).findLast((attribute) => attribute.name.value === name);
}

export function replaceValue(draft: Draft, { name, value: old }: Ast.AstAttribute, value: Value): void {
  const respelled = typeof value === 'string' ? respellContinued(draft.source, old, value) : null;
  if (respelled === null) draft.replace(old, draft.habits.value(name.value, value, old));
  else draft.overwrite(old, respelled);
}

/** Replaces each value where it stands, removes what is to go, and adds the rest at the end. */
export function changeLists(draft: Draft, syntax: ListedStatement, changes: ValueChanges): void {
  const added: [string, Value][] = [];
  for (const [name, value] of changes) {
    if (value === undefined) continue;
    const attribute = attributeNamed(syntax, name);
    if (attribute) replaceValue(draft, attribute, value);
    else added.push([name, value]);
  }

  const isRemoved = ({ name }: Ast.AstAttribute): boolean =>
    changes.has(name.value) && changes.get(name.value) === undefined;
  const lastList = syntax.attributeLists.at(-1);
  if (!lastList) draft.overwrite({ start: syntax.end, end: syntax.end }, draft.habits.list(added));
  for (const list of syntax.attributeLists) changeList(draft, list, isRemoved, list === lastList ? added : []);
}

function changeList(
  draft: Draft,
  list: Ast.AstAttributeList,
  isRemoved: (attribute: Ast.AstAttribute) => boolean,
  added: [string, Value][],
): void {
  const lastKept = list.attributes.findLast((attribute) => !isRemoved(attribute));
  if (!lastKept) {
    if (list.attributes.length > 0 || added.length > 0) replaceList(draft, list, added);
    return;
  }
  if (added.length > 0) addAfter(draft, list, lastKept, added);
  else removeDanglingSeparator(draft, list, lastKept);

  // On one line, the attributes at the end go with the separators before them. Others go with those after them.
  const tail = { start: lastKept.end, end: list.attributes.at(-1)!.end };
  const isPlainTail = !draft.source.slice(tail).includes('\n') && draft.source.commentsIn(tail).length === 0;
  if (isPlainTail && tail.start < tail.end) draft.overwrite(tail, '');
  for (const attribute of list.attributes.filter(isRemoved)) {
    if (!isPlainTail || attribute.start < tail.start) removeAttribute(draft, attribute);
  }
}

/** Where the last line of a list goes and had no comma, the line that is then last loses its own. */
function removeDanglingSeparator(draft: Draft, list: Ast.AstAttributeList, lastKept: Ast.AstAttribute): void {
  const { source } = draft;
  const last = list.attributes.at(-1)!;
  if (last === lastKept || hasSeparator(source, last) || !hasSeparator(source, lastKept)) return;
  const end = endWithSeparator(source, lastKept);
  if (ownLinesOf(source, last)) draft.overwrite({ start: end - 1, end }, '');
}

function replaceList(draft: Draft, list: Ast.AstAttributeList, entries: [string, Value][]): void {
  const { text } = draft.source;
  // The directives go with the attributes that they were for.
  const comments = draft.commentsIn(list, (comment) => !isDirective(comment));
  if (entries.length > 0 || comments !== '') {
    const attributes = draft.habits.list(entries).trim() || '[]';
    draft.overwrite(list, `[${comments}${attributes.slice(1)}`);
  } else {
    draft.overwrite({ start: beforeBlanks(text, list.start), end: list.end }, '');
  }
}

function removeAttribute(draft: Draft, attribute: Ast.AstAttribute): void {
  const { source } = draft;
  const span: Span = { start: attribute.start, end: endWithSeparator(source, attribute) };
  if (source.commentsIn(span).length === 0) return draft.remove(attribute, { keepsTrailingComments: true });
  draft.removeDirectives(attribute);
  draft.replace({ start: span.start, end: afterBlanks(source.text, span.end) }, '');
}

function addAfter(draft: Draft, list: Ast.AstAttributeList, last: Ast.AstAttribute, added: [string, Value][]): void {
  const { source, habits } = draft;
  const attributes = added.map(([name, value]) => habits.attribute(name, value));
  const previous = list.attributes[list.attributes.indexOf(last) - 1];
  const gap = previous ? source.slice({ start: previous.end, end: last.start }) : '';
  const separator = /^[ ,;]{1,3}$/.test(gap) ? gap : habits.of('betweenAttributes');
  const atEnd = { start: last.end, end: last.end };

  const indent = indentBefore(source.text, last.start);
  if (indent === null) {
    draft.overwrite(atEnd, attributes.map((attribute) => separator + attribute).join(''));
    return;
  }

  // The list has an attribute on each line.
  const lineBreak = habits.newline + indent;
  const markAfter = (attribute: Ast.AstAttribute): string => {
    const end = endWithSeparator(source, attribute);
    return end > attribute.end ? source.text.charAt(end - 1) : '';
  };
  const finalMark = markAfter(last);
  const mark = finalMark || (previous ? markAfter(previous) : separator.trim());
  const lines = lineBreak + attributes.join(mark + lineBreak);
  const lineEnd = lineEndAfter(source, endWithSeparator(source, last));
  if (lineEnd === null) {
    draft.overwrite(atEnd, mark + lines);
    return;
  }
  if (finalMark === '') draft.overwrite(atEnd, mark);
  draft.overwrite({ start: lineEnd, end: lineEnd }, lines + finalMark);
}

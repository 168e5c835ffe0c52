// The statements that set a graph's attributes, or its defaults for nodes and edges.
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, KIND_NAMES, type ObjectKind } from '../graph/kinds.js';
import type { Statement } from '../source/origins/index.js';
import type * as Ast from '../syntax/ast.js';
import type { IndexedGraph, Pass } from './pass.js';
import { changeLists, replaceValue, type ValueChanges } from '../source/editing/attribute-lists.js';
import { attributesOf } from '../syntax/attributes.js';

export function setsKind({ type }: Statement, kind: ObjectKind): boolean {
  return type === KIND_NAMES[kind] || (kind === AGRAPH && type === 'Attribute');
}

export function isAttributeStatement({ type }: Statement): boolean {
  return type === 'Attribute' || type === 'graph' || type === 'node' || type === 'edge';
}

/** Those in the blocks of a written graph, in source order. */
export function attributeStatementsIn({ sourceIndex }: IndexedGraph, written: Agraph, kind: ObjectKind): Statement[] {
  if (!written.localDefaults[kind]) return [];
  return sourceIndex.blocksOf(written).flatMap(({ statements }) => statements.filter((each) => setsKind(each, kind)));
}

export function attributesSetBy({ source }: IndexedGraph, statement: Statement): Ast.AstAttribute[] {
  const syntax = source.syntaxOf(statement);
  return syntax.type === 'Attribute' ? [syntax] : attributesOf(syntax);
}

export function editAttributeStatement(pass: Pass, statement: Statement, changes: ValueChanges): void {
  const { source, draft } = pass;
  const syntax = source.syntaxOf(statement);
  const values = [...changes.values()];
  const isEmptied =
    values.every((value) => value === undefined) &&
    attributesSetBy(pass, statement).every(({ name }) => changes.has(name.value));
  if (isEmptied) draft.remove(statement);
  else if (syntax.type === 'Attribute') replaceValue(draft, syntax, values[0]!);
  else changeLists(draft, syntax, changes);
}

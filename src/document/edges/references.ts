// Edits the references to nodes: `a`, `a:port` and `a, b`.
import type { Agnode } from '../../graph/objects.js';
import { endWithSeparator } from '../../source/lines.js';
import type { Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { valueOfId } from '../../syntax/quoting.js';
import { sameValue, type Value } from '../../text/value.js';
import { nameInText } from '../pairing.js';
import type { Pass } from '../pass.js';
import { spellPort } from './ports.js';
import { type End, nodeOf, type Operand } from './parts.js';
import type { Draft } from '../../source/editing/draft.js';

/** Makes a reference name a wanted node. */
export function pointAt(draft: Draft, { id }: Ast.AstNodeRef, wanted: Agnode): void {
  const name = nameInText(wanted);
  if (!sameValue(valueOfId(id), name)) draft.replace(id, draft.habits.name(name, id));
}

/** Replaces or removes the port that a reference has. */
export function changePort(draft: Draft, ref: Ast.AstNodeRef, port: Value | undefined): void {
  draft.replace({ start: ref.id.end, end: ref.end }, port === undefined ? '' : `:${spellPort(port)}`);
}

/** Renames the references of a list, and removes those that do not stay, each with one comma. At least one must stay. */
export function updateReferences({ draft, pairing }: Pass, ends: End[]): void {
  const firstStaying = ends.findIndex(({ stays }) => stays);
  const refs = ends.map(({ ref }) => ref!);
  for (const [i, ref] of refs.entries()) {
    if (ends[i]!.stays) pointAt(draft, ref, pairing.wanted(ends[i]!.node)!);
    else if (i < firstStaying) draft.replace({ start: ref.start, end: refs[i + 1]!.start }, '');
    else draft.replace({ start: refs[i - 1]!.end, end: ref.end }, '');
  }
}

/**
 * The same for a list or a set of names.
 * @param keepsComments Whether the comment after a name stays when that goes.
 */
export function updateOperand(pass: Pass, { set, ends }: Operand, keepsComments = false): void {
  if (!set) return updateReferences(pass, ends);
  const { source, draft } = pass;
  const staying = new Set(ends.filter(({ stays }) => stays).map(({ node }) => node));
  const endsOf = (statement: Statement): End[] =>
    source.syntaxOf<Ast.AstNodeStatement>(statement).nodes.map((ref) => {
      const node = nodeOf(pass, ref);
      return { node, ref, stays: staying.has(node) };
    });
  const isKept = (statement: Statement): boolean => endsOf(statement).some(({ stays }) => stays);

  // On one line, the names at the end go with the semicolons before them.
  const tail = { start: set.statements.findLast(isKept)!.end, end: set.statements.at(-1)!.end };
  const isPlainTail = !source.slice(tail).includes('\n') && source.commentsIn(tail).length === 0;
  for (const statement of set.statements) {
    const span = { start: statement.start, end: endWithSeparator(source, statement) };
    const isInTail = isPlainTail && statement.start >= tail.start;
    if (isKept(statement)) updateReferences(pass, endsOf(statement));
    else if (keepsComments && source.commentsIn(span).length > 0) draft.replace(span, '');
    else if (!isInTail) draft.remove(statement, { keepsTrailingComments: keepsComments });
  }
  if (isPlainTail && tail.start < tail.end) draft.overwrite(tail, '');
}

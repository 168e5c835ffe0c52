// Edits the references to nodes: `a`, `a:port` and `a, b`.
import type { Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import { spell, valueOfId } from '../../syntax/quoting.js';
import { sameValue, type Value } from '../../text/value.js';
import { nameInText } from '../pairing.js';
import type { Pass } from '../pass.js';
import type { End } from './parts.js';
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

function spellPort(port: Value): string {
  const parts = typeof port === 'string' ? port.split(':') : [];
  return parts.length === 2 ? parts.map((part) => spell(part)).join(':') : spell(port);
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

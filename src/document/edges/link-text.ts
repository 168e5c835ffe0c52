// The text of one edge: its two references and its lists.
import type { Agnode } from '../../graph/objects.js';
import type { Span } from '../../text/diagnostic.js';
import { type NaturalOrder, type Pass, spellNode } from '../pass.js';
import { attributeNamed, changeLists, type ValueChanges } from '../../source/editing/attribute-lists.js';
import { withoutComments } from '../../source/editing/copies.js';
import { Draft } from '../../source/editing/draft.js';
import { applyEdits } from '../../source/text-edits.js';
import type { EdgeChange, End, Link, StatementParts } from './parts.js';
import { isPlainPort } from './ports.js';
import { changePort, pointAt } from './references.js';

/** One end of a link, with the node that it should name. */
export interface Side {
  end: End;
  wanted: Agnode;
  /** The attribute that its port sets. */
  portName: string;
  natural?: NaturalOrder | null;
}

export function sidesOf({ pairing, natural }: Pass, link: Link): [Side, Side] {
  const movedTo = typeof link.action === 'object' ? link.action.ends : undefined;
  const sideOf = (end: End, role: 'tail' | 'head'): Side => ({
    end,
    wanted: movedTo?.[role] ?? pairing.wanted(end.node)!,
    portName: `${role}port`,
    natural,
  });
  // An undirected edge may be mentioned again from its head to its tail.
  const isReversed = link.edge !== null && link.edge.tail !== link.tail.node;
  const [first, second] = isReversed ? (['head', 'tail'] as const) : (['tail', 'head'] as const);
  return [sideOf(link.tail, first), sideOf(link.head, second)];
}

/** Whether a change goes to the port after a node's name. A value in the list would override that. */
export function changesPort({ syntax, operands }: StatementParts, side: Side, values: ValueChanges): boolean {
  const { end, portName, natural } = side;
  if (!end.ref || !values.has(portName)) return false;
  const port = values.get(portName);
  if (end.ref.port) return port === undefined || !attributeNamed(syntax, portName);
  // A port has no effect within a set.
  const canTakePort = isPlainPort(port) && !attributeNamed(syntax, portName) && operands.every(({ set }) => !set);
  return canTakePort && Boolean(natural?.hasPortsAfterNames);
}

function editSide(draft: Draft, parts: StatementParts, side: Side, values: ValueChanges): void {
  pointAt(draft, side.end.ref!, side.wanted);
  if (changesPort(parts, side, values)) changePort(draft, side.end.ref!, values.get(side.portName));
}

/** The changes that the ports do not take care of. */
function listChanges(parts: StatementParts, sides: Side[], values: ValueChanges): ValueChanges {
  const ports = sides.filter((side) => changesPort(parts, side, values));
  return new Map([...values, ...ports.map(({ portName }) => [portName, undefined] as const)]);
}

/** Edits a statement that has this one link. */
export function editLink(pass: Pass, parts: StatementParts, link: Link, change: EdgeChange): void {
  const sides = sidesOf(pass, link);
  for (const side of sides) editSide(pass.draft, parts, side, change.values);
  changeLists(pass.draft, parts.syntax, listChanges(parts, sides, change.values));
}

/** Copies parts of a statement into the statements that it is split into. A comment goes into the first copy only. */
export class Copier {
  private readonly copiedComments = new Set<Span>();

  constructor(
    private readonly pass: Pass,
    private readonly parts: StatementParts,
  ) {}

  side(side: Side, values: ValueChanges = new Map()): string {
    const { ref } = side.end;
    if (!ref) return spellNode(this.pass, side.wanted);
    return this.copy(ref, (draft) => editSide(draft, this.parts, side, values));
  }

  /** The attribute lists, with the blanks before them. */
  lists(sides: Side[] = [], values: ValueChanges = new Map()): string {
    const { syntax } = this.parts;
    const span = { start: syntax.ends.at(-1)!.end, end: syntax.end };
    return this.copy(span, (draft) => changeLists(draft, syntax, listChanges(this.parts, sides, values)));
  }

  copy(span: Span, edit?: (draft: Draft) => void): string {
    const { source, draft } = this.pass;
    const comments = source.commentsIn(span);
    const isRepeated = comments.some((comment) => this.copiedComments.has(comment));
    if (!isRepeated) this.markCopied(span);
    const scratch = new Draft(source, draft.habits);
    edit?.(scratch);
    const copy = applyEdits(source.text, scratch.finish(), span);
    return isRepeated ? withoutComments(copy) : copy;
  }

  markCopied(span: Span): void {
    for (const comment of this.pass.source.commentsIn(span)) this.copiedComments.add(comment);
  }

  /** The statement's comments that no copy has taken. */
  uncopiedComments(): Span[] {
    return this.pass.source.commentsIn(this.parts.syntax).filter((comment) => !this.copiedComments.has(comment));
  }
}

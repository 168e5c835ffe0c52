import type { ValueSet } from '../../graph/attributes/index.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { type Gap, gapBefore } from '../../source/editing/draft.js';
import type { Line, NewSubgraph } from '../../source/editing/insertion.js';
import { indentBefore } from '../../source/lines.js';
import type * as Ast from '../../syntax/ast.js';
import type { Pass } from '../pass.js';
import type { Places } from './places.js';
import type { MemberKind } from './written-defaults.js';

/** A place for new statements: a gap of the text, or the end of a new block. */
export interface Spot {
  /** The gap itself, or the one that the new block lies in. */
  gap: Gap;
  defaults: (kind: MemberKind) => ValueSet;
  /** Whether it lies in braces such as `{ rank=same; a; b }`, which are no place for attributes. */
  isAmongNames: boolean;
  /** @param before A line that it has been given. */
  add: (line: Line, before?: Line) => void;
  /** Adds a node that has no values. It continues a list such as `a, b`, if there is one. */
  addName: (name: string) => void;
  /** The spot right before its block. Null in the root graph. */
  outside: () => Spot | null;
}

export function spotAt(pass: Pass, places: Places, gap: Gap): Spot {
  const { owner, graph, statements } = gap.block;
  const isInline = (): boolean => statements.some(({ start }) => indentBefore(pass.source.text, start) === null);
  return {
    gap,
    defaults: (kind) => places.defaultsAt(gap, kind),
    isAmongNames: owner !== null && graph.nameValue === null && isInline(),
    add: (line, before) => addLine(pass.draft.linesAt(gap), line, before),
    addName: (name) => addName(pass, gap, name),
    outside: () => owner && spotAt(pass, places, gapBefore(owner)),
  };
}

/** Adds a block, whose lines so far set these defaults, and returns the spot at its end. */
export function openBlock(outer: Spot, block: NewSubgraph, defaults: Record<MemberKind, ValueSet>): Spot {
  outer.add(block);
  const inForce = {
    [AGNODE]: outer.defaults(AGNODE).overlaid(defaults[AGNODE]),
    [AGEDGE]: outer.defaults(AGEDGE).overlaid(defaults[AGEDGE]),
  };
  return {
    gap: outer.gap,
    defaults: (kind) => inForce[kind],
    isAmongNames: false,
    add: (line, before) => addLine(block.lines, line, before),
    addName: (name) => addLine(block.lines, name),
    outside: () => ({ ...outer, add: (line) => outer.add(line, block) }),
  };
}

function addName({ source, draft }: Pass, gap: Gap, name: string): void {
  const previous = gap.block.statements[gap.index - 1];
  const syntax = previous?.type === 'NodeStatement' ? source.syntaxOf<Ast.AstNodeStatement>(previous) : undefined;
  const [first, second] = syntax?.attributeLists.length === 0 ? syntax.nodes : [];
  const comma = first && second ? source.slice({ start: first.end, end: second.start }) : '';
  if (previous && /^ ?, ?$/.test(comma)) draft.overwrite({ start: previous.end, end: previous.end }, comma + name);
  else addLine(draft.linesAt(gap), name);
}

/** Without a line to go before, a statement goes last, but above any ranks. */
function addLine(lines: Line[], line: Line, before?: Line): void {
  const isBareBlock = (each: Line): boolean => typeof each === 'object' && 'header' in each && each.header === '';
  let index = lines.length;
  if (before) index = lines.lastIndexOf(before);
  else if (typeof line === 'string') index = lines.findLastIndex((each) => !isBareBlock(each)) + 1;
  lines.splice(index, 0, line);
}

// Puts the new values of nodes in their own statements, and adds a statement for a node that has none.
import type { Agnode } from '../../graph/objects.js';
import { type Block, isEdgeEnd, outwardsFrom, type Statement } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import type * as Ast from '../../syntax/ast.js';
import { sameValue, type Value } from '../../text/value.js';
import { nodeOf } from '../edges/parts.js';
import { memoize } from '../memoize.js';
import { Places } from '../natural/places.js';
import { type Pass, spellNode } from '../pass.js';
import { splitLayoutOf } from '../split-layout.js';
import { attributeNamed, changeLists, type ValueChanges } from '../../source/editing/attribute-lists.js';
import { withoutComments } from '../../source/editing/copies.js';
import { type Gap, gapAfter } from '../../source/editing/draft.js';
import { indentBefore } from '../../source/lines.js';

export function editNodeValues(pass: Pass, changes: Map<Agnode, ValueChanges>): void {
  const editor = new NodeEditor(pass, changes);
  for (const [node, values] of changes) editor.plan(node, values);
  editor.finish();
}

class NodeEditor {
  private readonly places: Places | undefined;
  private readonly listChanges = new Map<Statement, [string, Value | undefined][]>();
  /** The nodes that have to leave each shared list, since nothing can override a value with none. */
  private readonly splitOff = new Map<Statement, Agnode[]>();
  private readonly lastWithListIn = memoize(({ statements }: Block) =>
    statements.findLast((each) => this.hasList(each)),
  );
  private readonly lastEdgeIn = memoize(({ statements }: Block) =>
    statements.findLast(({ type }) => type === 'EdgeStatement'),
  );
  /** The attributes that change in the same way for all the nodes of a statement. */
  private readonly changedForAll = memoize((statement: Statement) => {
    const all = this.syntaxOf(statement).nodes.map((ref) => this.changes.get(nodeOf(this.pass, ref)));
    const isShared = ([name, value]: [string, Value | undefined]): boolean =>
      all.every((changes) => changes?.has(name) && sameValue(changes.get(name), value));
    return new Map([...(all[0] ?? [])].filter(isShared));
  });

  constructor(
    private readonly pass: Pass,
    private readonly changes: Map<Agnode, ValueChanges>,
  ) {
    this.places = pass.natural ? new Places(pass) : undefined;
  }

  plan(node: Agnode, values: ValueChanges): void {
    const { sourceIndex, pairing, draft } = this.pass;
    const mentions = sourceIndex.statementsOf(node);
    const statements = mentions.filter(({ type }) => type === 'NodeStatement');
    const overrides: [string, Value][] = [];
    let after = mentions[0]!;
    for (const [name, value] of values) {
      const setters = statements.filter((statement) => attributeNamed(this.syntaxOf(statement), name));
      if (value === undefined) {
        for (const setter of setters) {
          if (this.changedForAll(setter).has(name)) append(this.listChanges, setter, [name, value]);
          else append(this.splitOff, setter, node);
        }
        continue;
      }
      const last = setters.at(-1);
      const late = statements.filter(({ start }) => start >= (last?.start ?? 0));
      const usable = late.filter((statement) => this.changedForAll(statement).has(name));
      const target = usable.find((each) => this.hasList(each)) ?? usable.find((each) => !this.isAmongNames(each));
      if (target) append(this.listChanges, target, [name, value]);
      else overrides.push([name, value]);
      if (last && last.start > after.start) after = last;
    }
    if (overrides.length === 0) return;
    const isFirst = !statements.some((statement) => this.hasList(statement));
    const gap = (isFirst ? this.gapAmongDeclarations(node, after) : undefined) ?? this.gapFor(after);
    draft.linesAt(gap).push(spellNode(this.pass, pairing.wanted(node)!) + draft.habits.list(overrides));
  }

  finish(): void {
    for (const [statement, nodes] of this.splitOff) this.splitList(statement, new Set(nodes));
    for (const [statement, entries] of this.listChanges) {
      if (!this.splitOff.has(statement)) changeLists(this.pass.draft, this.syntaxOf(statement), new Map(entries));
    }
  }

  private syntaxOf(statement: Statement): Ast.AstNodeStatement {
    return this.pass.source.syntaxOf(statement);
  }

  private hasList({ type, end }: Statement): boolean {
    return type === 'NodeStatement' && this.pass.source.text[end - 1] === ']';
  }

  /** Whether it stands in braces such as `-> { a b }` or `{ rank=same; a; b }`, which are no place for attributes. */
  private isAmongNames({ block, start }: Statement): boolean {
    const isInline = indentBefore(this.pass.source.text, start) === null;
    return isEdgeEnd(block) || (block.owner !== null && block.graph.nameValue === null && isInline);
  }

  /** Where the order is free, a node may be declared with the others above its first mention. */
  private gapAmongDeclarations(node: Agnode, firstMention: Statement): Gap | undefined {
    const { block } = outwardsFrom(firstMention).find((each) => !this.isAmongNames(each))!;
    const last = this.places && this.lastWithListIn(block);
    return last && this.places.mayMention(node, gapAfter(last)) ? gapAfter(last) : undefined;
  }

  /** After a statement: beside the other nodes that have attributes if those come later, and not among the edges. */
  private gapFor(earliest: Statement): Gap {
    const statement = outwardsFrom(earliest).find((each) => !this.isAmongNames(each))!;
    const withList = this.lastWithListIn(statement.block);
    const places = statement.type === 'EdgeStatement' ? [withList, this.lastEdgeIn(statement.block)] : [withList];
    return gapAfter(places.find((place) => place && place.start > statement.start) ?? statement);
  }

  /** Cuts `a, b, c [...]` into statements with the same list, of which the next pass can change some. */
  private splitList(statement: Statement, splitOff: Set<Agnode>): void {
    const { source, draft } = this.pass;
    const { nodes, end } = this.syntaxOf(statement);
    const lists = withoutComments(source.slice({ start: nodes.at(-1)!.end, end }));
    const { semicolon, space, directives } = splitLayoutOf(this.pass, statement);
    for (const [i, ref] of nodes.slice(1).entries()) {
      const previous = nodes[i]!;
      const isCut = splitOff.has(nodeOf(this.pass, previous)) || splitOff.has(nodeOf(this.pass, ref));
      const gap = { start: previous.end, end: ref.start };
      if (isCut) draft.overwrite(gap, lists + semicolon + space + draft.commentsIn(gap) + directives);
    }
  }
}

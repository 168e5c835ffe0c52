// Adds what the text lacks, each statement in the likeliest gap that gives it the defaults that it has.
import { EffectiveValues, type NamedValue, ownDefaults, ValueSet } from '../../graph/attributes/index.js';
import { descendants } from '../../graph/descendants.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import { isWithin, membersOf } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { isCluster } from '../../graph/subgraphs.js';
import { type Gap, gapAfter } from '../../source/editing/draft.js';
import type { Line } from '../../source/editing/insertion.js';
import { isEdgeEnd, type Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { append, groupBy } from '../../text/grouping.js';
import { sameValue } from '../../text/value.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { memoize } from '../memoize.js';
import { holds, Obstacle } from '../pairing.js';
import { headerOf, type Pass, spellEdge, spellNode } from '../pass.js';
import { canBeMentionedAgain } from '../steps/joining-edges.js';
import { firstThatPasses, offsetOf, Places } from './places.js';
import { openBlock, type Spot, spotAt } from './spots.js';
import { keepsLook } from './written-defaults.js';

type Member = Agnode | Agedge;

export function addInNaturalPlaces(pass: Pass): void {
  const { pairing } = pass;
  const isIncomplete = (wanted: Agraph): boolean => {
    const written = pairing.written(wanted);
    if (!written) return !pairing.spelling.has(wanted);
    return written.nodeList.size < wanted.nodeList.size || written.edgeList.size < wanted.edgeList.size;
  };
  const incomplete = descendants(pairing.wantedRoot).filter(isIncomplete);
  if (incomplete.length > 0) new NaturalAdder(pass, incomplete).run();
}

/** All the objects that it handles are those of the wanted graph. */
class NaturalAdder {
  private readonly places: Places;
  private readonly values = new EffectiveValues();
  /** The graphs that lack each member, the outer ones first. */
  private readonly lacking = new Map<Member, Agraph[]>();
  /** The members that the new statements put in each graph. */
  private readonly addedTo = memoize<Agraph, Set<Member>>(() => new Set());
  private readonly newBlocks = new Map<Agraph, Spot>();
  /** The offset of each node's first new mention. */
  private readonly firstMentions = new Map<Agnode, number>();
  private readonly latestEdgeGaps = new Map<Agnode, Gap>();
  private readonly moved = new Set<Statement>();

  constructor(
    private readonly pass: Pass,
    private readonly incomplete: Agraph[],
  ) {
    const { pairing } = pass;
    this.places = new Places(pass);
    for (const graph of incomplete) {
      const written = pairing.written(graph);
      for (const member of membersOf(graph)) {
        const writtenMember = pairing.written(member);
        if (!written || !writtenMember || !holds(written, writtenMember)) append(this.lacking, member, graph);
      }
    }
  }

  run(): void {
    const members = [...this.lacking.keys()].sort((a, b) => a.seq - b.seq);
    const nodes = members.filter((member) => member.kind === AGNODE);
    const edges = members.filter((member) => member.kind === AGEDGE);
    // The edges are written last, but they spare their ends a mention.
    const edgeScopes = edges.flatMap((edge) => this.scopesFor(edge).map((scope) => ({ edge, scope })));
    for (const { edge, scope } of edgeScopes) this.noteAdded(scope, [edge.tail, edge.head]);

    const declared = groupBy(
      nodes.filter((node) => this.needsStatement(node)),
      (node) => this.homeOf(node),
    );
    for (const [scope, some] of declared) this.noteAdded(scope, some);
    for (const scope of this.incomplete) {
      if (!this.pass.pairing.written(scope)) this.open(scope);
      for (const node of declared.get(scope) ?? []) this.declare(node, scope);
    }
    for (const node of nodes) {
      for (const scope of this.lacking.get(node)!.toReversed()) this.join(node, scope);
    }
    for (const { edge, scope } of edgeScopes) this.addEdge(edge, scope);
  }

  /** The innermost graphs that lack an edge. A later step sees to an edge that can be neither moved nor repeated. */
  private scopesFor(edge: Agedge): Agraph[] {
    const lacking = this.lacking.get(edge)!;
    const innermost = lacking.filter((graph) => !lacking.some(({ parent }) => parent === graph));
    const written = this.pass.pairing.written(edge);
    if (canBeMentionedAgain(written ?? edge)) return innermost;
    if (!written) return [innermost.find((graph) => isWithin(graph, edge.defaults.scope)) ?? innermost[0]!];
    return innermost.length === 1 && this.movableStatementOf(edge, innermost[0]!) ? innermost : [];
  }

  /** Where a new node's own statement goes: where it was created, or further in if it is in a cluster there. */
  private homeOf(node: Agnode): Agraph {
    const holders = this.lacking.get(node)!;
    let home = holders.includes(node.defaults.scope) ? node.defaults.scope : node.root;
    for (const holder of holders) {
      if (holder.parent === home && isCluster(holder)) home = holder;
    }
    return home;
  }

  private needsStatement(node: Agnode): boolean {
    const { pairing, natural } = this.pass;
    if (pairing.written(node)) return false;
    const home = this.homeOf(node);
    if (!this.addedTo(home).has(node)) return true;
    if (this.values.ownUnmatched(node, this.values.inheritedBy(node)).length > 0) return true;
    return !natural!.impliedNodes.has(node) && this.listsBareNames(home);
  }

  /** Whether the author declares nodes that need no statement, to judge by the last. */
  private listsBareNames(scope: Agraph): boolean {
    const { source, sourceIndex, pairing } = this.pass;
    const last = pairing.written(scope)?.nodeList.last();
    if (!last) return false;
    const { type, block, end } = sourceIndex.statementAt(sourceIndex.creationOf(last));
    return type === 'NodeStatement' && pairing.wanted(block.graph) === scope && source.text[end - 1] !== ']';
  }

  private declare(node: Agnode, scope: Agraph): void {
    const spots = this.spotsIn(scope, (written) => this.places.forMember(written, AGNODE));
    const spot = firstThatPasses(spots, (each) => this.fits(node, each))!;
    // Among names, it gets its values in a later step.
    const values = spot.isAmongNames ? [] : this.values.ownUnmatched(node, spot.defaults(AGNODE));
    this.addMentioning(spot, [node], spellNode(this.pass, node) + this.pass.draft.habits.list(values));
  }

  /** Names a node in a subgraph. If it has left another, it brings its statement along. */
  private join(node: Agnode, scope: Agraph): void {
    if (this.addedTo(scope).has(node)) return;
    const spots = this.spotsIn(scope, (written) => this.places.forMember(written, AGNODE));
    const spot = firstThatPasses(spots, (each) => this.mayMention(node, each))!;
    const statement = isCluster(scope) ? this.statementLeftBehind(node) : undefined;
    this.addMentioning(spot, [node], statement ? this.cut(statement) : spellNode(this.pass, node));
    this.noteAdded(scope, [node]);
  }

  private addEdge(edge: Agedge, scope: Agraph): void {
    const { pairing } = this.pass;
    const nodes = [edge.tail, edge.head];
    const ends = { tail: pairing.written(edge.tail), head: pairing.written(edge.head) };
    const besideNewEdges = nodes.flatMap((node) => this.latestEdgeGaps.get(node) ?? []);
    const spot = firstThatPasses(
      this.spotsIn(scope, (written) => this.places.forEdge(written, ends, besideNewEdges)),
      (each) => this.fits(edge, each),
      (each) => nodes.every((node) => this.mayMention(node, each)),
    )!;
    for (const node of nodes) this.latestEdgeGaps.set(node, spot.gap);
    this.addMentioning(spot, nodes, this.lineFor(edge, scope, spot));
    this.noteAdded(edge.root, [edge]);
  }

  private lineFor(edge: Agedge, scope: Agraph, spot: Spot): Line {
    const statement = this.movableStatementOf(edge, scope);
    if (statement) return this.cut(statement);
    const isRepeated = this.pass.pairing.written(edge) !== undefined || this.addedTo(edge.root).has(edge);
    return spellEdge(this.pass, edge, isRepeated ? [] : this.values.ownUnmatched(edge, spot.defaults(AGEDGE)));
  }

  /** The statement of an edge that the text has, if it makes no other edge and can go into a subgraph. */
  private movableStatementOf(edge: Agedge, scope: Agraph): Statement | undefined {
    const { sourceIndex, pairing } = this.pass;
    const written = pairing.written(edge);
    const [statement, another] = written ? sourceIndex.statementsOf(written) : [];
    if (!statement || another || this.moved.has(statement) || isEdgeEnd(statement.block)) return undefined;
    const isAlone = statement.connectionsEnd === statement.connectionsStart + 1 && statement.blocks.length === 0;
    const from = pairing.wanted(statement.block.graph)!;
    return isAlone && (isWithin(scope, from) || !holds(from, edge)) ? statement : undefined;
  }

  /** The node's own statement in a subgraph that it has left. */
  private statementLeftBehind(node: Agnode): Statement | undefined {
    const { source, sourceIndex, pairing } = this.pass;
    const written = pairing.written(node);
    const isLeftBehind = (statement: Statement): boolean =>
      statement.type === 'NodeStatement' &&
      !this.moved.has(statement) &&
      !isEdgeEnd(statement.block) &&
      !pairing.belongsIn(written!, statement.block.graph) &&
      source.syntaxOf<Ast.AstNodeStatement>(statement).nodes.length === 1;
    return written && sourceIndex.statementsOf(written).find(isLeftBehind);
  }

  private cut(statement: Statement): Line {
    this.moved.add(statement);
    return this.pass.draft.cut(statement, { takesCommentsAbove: true });
  }

  /** Writes a new subgraph's header, attributes and defaults. */
  private open(subgraph: Agraph): void {
    const { habits } = this.pass.draft;
    const nodes = subgraph.nodeList.toArray();
    const oldNodes = nodes.filter((node) => this.pass.pairing.written(node));
    const edges = subgraph.edgeList.toArray();
    const nodeDefaults = this.leadingDefaults(subgraph, AGNODE, nodes);
    const edgeDefaults = this.leadingDefaults(subgraph, AGEDGE, edges);
    refuseKeyAttribute(edgeDefaults);
    const defaults = { [AGNODE]: ValueSet.of(nodeDefaults), [AGEDGE]: ValueSet.of(edgeDefaults) };

    const firstMembers = [nodes, edges].flatMap(
      (all: Member[]) => all.find((each) => isCreatedIn(each, subgraph)) ?? [],
    );
    const fitsInside = (member: Member, spot: Spot): boolean =>
      keepsLook(this.values, member, spot.defaults(member.kind).overlaid(defaults[member.kind]));
    const outer = firstThatPasses(
      this.spotsIn(subgraph.parent!, (written) => this.places.forSubgraph(written, subgraph)),
      (spot) => firstMembers.every((member) => fitsInside(member, spot)),
      (spot) => oldNodes.every((node) => this.isCreatedBefore(node, spot) || fitsInside(node, spot)),
    )!;

    const attributes = this.leadingDefaults(subgraph, AGRAPH, subgraph.children.toArray());
    const lines = attributes.map(([name, value]) => habits.attribute(name, value));
    if (nodeDefaults.length > 0) lines.push(KIND_NAMES[AGNODE] + habits.list(nodeDefaults));
    if (edgeDefaults.length > 0) lines.push(KIND_NAMES[AGEDGE] + habits.list(edgeDefaults));
    const block = { header: headerOf(this.pass, subgraph), lines, isSpacedLikeSiblings: true };
    this.newBlocks.set(subgraph, openBlock(outer, block, defaults));
  }

  /** The subgraph's own defaults that can stand at its top, since all that is created in it has a value for them. */
  private leadingDefaults(subgraph: Agraph, kind: ObjectKind, objects: Agobj[]): NamedValue[] {
    const created = objects.filter((object) => isCreatedIn(object, subgraph));
    const isTaken = (object: Agobj, [name, value]: NamedValue): boolean =>
      sameValue(this.values.inheritedBy(object).get(name), value) || this.values.of(object).get(name) !== undefined;
    return ownDefaults(subgraph, kind).filter((entry) => created.every((object) => isTaken(object, entry)));
  }

  private spotsIn(scope: Agraph, gapsIn: (written: Agraph) => Gap[]): Spot[] {
    const { pairing } = this.pass;
    const newBlock = this.newBlocks.get(scope);
    if (newBlock) return [newBlock];
    const written = pairing.written(scope);
    if (!written) throw new Obstacle(pairing.writtenRoot, `${describe(scope)} has no place in the text`);
    const gaps = gapsIn(written).filter(({ block }) => !isEdgeEnd(block));
    return gaps.length > 0 ? gaps.map((gap) => spotAt(this.pass, this.places, gap)) : [this.reopen(scope, written)];
  }

  /** A subgraph that is only written as the end of an edge needs a block of its own. */
  private reopen(scope: Agraph, written: Agraph): Spot {
    const header = headerOf(this.pass, scope);
    if (header === '') throw new Obstacle(written, `${describe(scope)} cannot get a member without an edge`);
    const after = gapAfter(this.pass.sourceIndex.blocksOf(written).at(-1)!.owner!);
    const defaults = {
      [AGNODE]: ValueSet.of(ownDefaults(written, AGNODE)),
      [AGEDGE]: ValueSet.of(ownDefaults(written, AGEDGE)),
    };
    const spot = openBlock(spotAt(this.pass, this.places, after), { header, lines: [] }, defaults);
    this.newBlocks.set(scope, spot);
    return spot;
  }

  /** Adds a line. A node that it would give a default which DOT cannot take back is first named further out. */
  private addMentioning(spot: Spot, nodes: Agnode[], line: Line): void {
    for (const node of new Set(nodes)) {
      if (this.isCreatedBefore(node, spot)) continue;
      const givesTooMuch = (each: Spot): boolean => !each.defaults(AGNODE).without(this.values.of(node)).isEmpty;
      let place: Spot | null = spot;
      while (place && givesTooMuch(place)) place = place.outside();
      if (place && place !== spot) place.add(spellNode(this.pass, node));
      this.firstMentions.set(node, offsetOf((place ?? spot).gap));
    }
    spot.add(line);
  }

  private fits(member: Member, spot: Spot): boolean {
    return keepsLook(this.values, member, spot.defaults(member.kind));
  }

  private mayMention(node: Agnode, spot: Spot): boolean {
    return this.isCreatedBefore(node, spot) || this.fits(node, spot);
  }

  private isCreatedBefore(node: Agnode, { gap }: Spot): boolean {
    const written = this.pass.pairing.written(node);
    const inText = written ? this.pass.sourceIndex.creationOf(written) : Infinity;
    return inText < offsetOf(gap) || (this.firstMentions.get(node) ?? Infinity) <= offsetOf(gap);
  }

  private noteAdded(scope: Agraph, members: Member[]): void {
    for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
      for (const member of members) this.addedTo(graph).add(member);
    }
  }
}

function isCreatedIn(object: Agobj, subgraph: Agraph): boolean {
  return isWithin(object.defaults.scope, subgraph);
}

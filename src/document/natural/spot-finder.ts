// Chooses among the places for a new statement, by the values that it would give and the nodes that it would create.
import { EffectiveValues, type NamedValue, ownDefaults, ValueSet } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { isWithin, type Member } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { type Gap, offsetOf } from '../../source/editing/draft.js';
import type { Line } from '../../source/editing/insertion.js';
import { isEdgeEnd } from '../../source/origins/index.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { headerOf, type Pass, spellNode } from '../pass.js';
import { firstThatPasses, type NewEdgeEnd, Places } from './places.js';
import { openBlock, type Spot, spotAt } from './spots.js';
import { keepsLook, valuesToList } from './written-defaults.js';

/** All the objects that it takes are those of the wanted graph. */
export class SpotFinder {
  readonly values = new EffectiveValues();
  private readonly places: Places;
  private readonly newBlocks = new Map<Agraph, Spot>();
  /** The offset of each node's first new mention. */
  private readonly firstMentions = new Map<Agnode, number>();
  /** Where each new node's statement goes. It leaves out the values that the defaults there give. */
  private readonly declarations = new Map<Agnode, { spot: Spot; scope: Agraph }>();
  private readonly latestEdgeGaps = new Map<Agnode, Gap>();

  constructor(private readonly pass: Pass) {
    this.places = new Places(pass);
  }

  /** For the statement that gives a new node its values. */
  forDeclaration(node: Agnode, scope: Agraph): Spot {
    const spots = this.spotsIn(scope, (written) => this.places.forMember(written, AGNODE));
    const spot = firstThatPasses(this.shortestFirst(node, spots), (each) => this.fits(node, each))!;
    this.declarations.set(node, { spot, scope });
    return spot;
  }

  forMention(node: Agnode, scope: Agraph): Spot {
    const spots = this.spotsIn(scope, (written) => this.places.forMember(written, AGNODE));
    return firstThatPasses(spots, (spot) => this.mayMention(node, spot))!;
  }

  /** The edges that are added later and share an end will follow it there. */
  forEdge(edge: Agedge, scope: Agraph): Spot {
    const { pairing } = this.pass;
    const endOf = (node: Agnode): NewEdgeEnd => ({
      written: pairing.written(node),
      newEdgeGap: this.latestEdgeGaps.get(node),
    });
    const spots = this.spotsIn(scope, (written) => this.places.forEdge(written, endOf(edge.tail), endOf(edge.head)));
    const declarations = [edge.tail, edge.head].flatMap((node) => this.declarations.get(node) ?? []);
    const belowDeclarations = declarations.filter((each) => each.scope === scope).map(({ spot }) => spot);
    const spot = firstThatPasses(
      this.shortestFirst(edge, [...spots, ...belowDeclarations]),
      (each) => this.mayMention(edge.tail, each) && this.mayMention(edge.head, each),
      (each) => this.fits(edge, each),
    )!;
    for (const node of [edge.tail, edge.head]) this.latestEdgeGaps.set(node, spot.gap);
    return spot;
  }

  /** Adds a line. A node that it would give a default which DOT cannot take back is first named further out. */
  add(spot: Spot, nodes: Agnode[], line: Line): void {
    for (const node of new Set(nodes)) {
      if (this.isCreatedBefore(node, spot)) continue;
      const givesTooMuch = (each: Spot): boolean => !each.defaults(AGNODE).without(this.values.of(node)).isEmpty;
      let place: Spot | null = spot;
      while (place && givesTooMuch(place)) place = place.outside();
      if (place && place !== spot) place.add(spellNode(this.pass, node));
      this.firstMentions.set(node, offsetOf((place ?? spot).gap));
    }
    const isBareName = line === spellNode(this.pass, nodes[0]!);
    if (isBareName) spot.addName(line);
    else spot.add(line);
  }

  /** Adds the statement of a new node. Among names, it gets its values in a later step. */
  declare(node: Agnode, spot: Spot): void {
    const values = spot.isAmongNames ? [] : this.valuesAt(node, spot);
    this.add(spot, [node], spellNode(this.pass, node) + this.pass.draft.habits.list(values));
  }

  /** Writes a new subgraph's header, attributes and defaults. Its parent must have been written. */
  open(subgraph: Agraph): void {
    const { pairing, draft } = this.pass;
    const nodes = subgraph.nodeList.toArray();
    const edges = subgraph.edgeList.toArray();
    const nodeDefaults = this.leadingDefaults(subgraph, AGNODE, nodes);
    const edgeDefaults = this.leadingDefaults(subgraph, AGEDGE, edges);
    refuseKeyAttribute(edgeDefaults);
    const defaults = { [AGNODE]: ValueSet.of(nodeDefaults), [AGEDGE]: ValueSet.of(edgeDefaults) };

    const firstCreated = [nodes, edges].flatMap(
      (all: Member[]) => all.find((each) => isCreatedIn(each, subgraph)) ?? [],
    );
    const oldNodes = nodes.filter((node) => pairing.written(node));
    const fitsInside = (member: Member, spot: Spot): boolean =>
      keepsLook(this.values, member, spot.defaults(member.kind).overlaid(defaults[member.kind]));
    const outer = firstThatPasses(
      this.spotsIn(subgraph.parent!, (written) => this.places.forSubgraph(written, subgraph)),
      (spot) => firstCreated.every((member) => fitsInside(member, spot)),
      (spot) => oldNodes.every((node) => this.isCreatedBefore(node, spot) || fitsInside(node, spot)),
    )!;

    const attributes = this.leadingDefaults(subgraph, AGRAPH, subgraph.children.toArray());
    const lines = attributes.map(([name, value]) => draft.habits.statement(name, value));
    if (nodeDefaults.length > 0) lines.push(KIND_NAMES[AGNODE] + draft.habits.list(nodeDefaults));
    if (edgeDefaults.length > 0) lines.push(KIND_NAMES[AGEDGE] + draft.habits.list(edgeDefaults));
    const block = { header: headerOf(this.pass, subgraph), lines, isSpacedLikeSiblings: true };
    this.newBlocks.set(subgraph, openBlock(outer, block, defaults));
  }

  /** The values that a member's statement needs there. */
  valuesAt(member: Member, spot: Spot): NamedValue[] {
    return valuesToList(this.values, member, spot.defaults(member.kind));
  }

  fits(member: Member, spot: Spot): boolean {
    return keepsLook(this.values, member, spot.defaults(member.kind));
  }

  mayMention(node: Agnode, spot: Spot): boolean {
    if (this.isCreatedBefore(node, spot)) return true;
    const declaredUnder = this.declarations.get(node)?.spot.defaults(AGNODE);
    if (!declaredUnder) return this.fits(node, spot);
    const listed = ValueSet.of(valuesToList(this.values, node, declaredUnder));
    return spot.defaults(AGNODE).differences(declaredUnder).without(listed).isEmpty;
  }

  private isCreatedBefore(node: Agnode, { gap }: Spot): boolean {
    const written = this.pass.pairing.written(node);
    const inText = written ? this.pass.sourceIndex.creationOf(written) : Infinity;
    return inText < offsetOf(gap) || (this.firstMentions.get(node) ?? Infinity) <= offsetOf(gap);
  }

  /** A member belongs below the defaults that give it the values which the program has set. */
  private shortestFirst(member: Member, spots: Spot[]): Spot[] {
    if (member.values === null) return spots;
    const measured = spots.map((spot) => ({ spot, length: this.valuesAt(member, spot).length }));
    return measured.sort((a, b) => a.length - b.length).map(({ spot }) => spot);
  }

  /** The subgraph's own defaults that can stand at its top, since all that is created in it has a value for them. */
  private leadingDefaults(subgraph: Agraph, kind: ObjectKind, objects: Agobj[]): NamedValue[] {
    const defaults = ownDefaults(subgraph, kind);
    const created = defaults.length === 0 ? [] : objects.filter((object) => isCreatedIn(object, subgraph));
    return defaults.filter(([name]) => created.every((object) => this.values.of(object).get(name) !== undefined));
  }

  private spotsIn(scope: Agraph, gapsIn: (written: Agraph) => Gap[]): Spot[] {
    const newBlock = this.newBlocks.get(scope);
    if (newBlock) return [newBlock];
    const written = this.pass.pairing.written(scope)!;
    const gaps = gapsIn(written).filter(({ block }) => !isEdgeEnd(block));
    // The end of an edge gains no nodes, or the first step would have set it apart. It may gain anything else.
    const block = this.pass.sourceIndex.blocksOf(written).at(-1)!;
    if (gaps.length === 0) gaps.push({ block, index: block.statements.length });
    return gaps.map((gap) => spotAt(this.pass, this.places, gap));
  }
}

function isCreatedIn(object: Agobj, subgraph: Agraph): boolean {
  return isWithin(object.defaults.scope, subgraph);
}

import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, kindWords } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { ValueSet } from '../graph/attributes/index.js';
import { placesOf } from '../graph/subgraphs.js';
import { appliesIn, ATTRIBUTES } from '../vocabulary/attributes.js';
import { sameValue, type Value } from '../text/value.js';
import type { Change, EdgeRef, GraphRef, NodeRef, ObjectRef, SubgraphRef } from './changes.js';
import { loneDeclarations } from './declarations.js';
import { Matching } from './matching.js';
import type { Pairing } from './pairing.js';

/** Options of {@link diff}. */
export interface DiffOptions {
  /** Also report nodes, edges and subgraphs that have moved, and tell `a -- b` from `b -- a`. Default: false. */
  order?: boolean;
}

/** What changed from one graph to the other, whatever the spelling. Empty if they are the same graph. */
export function diff(before: Agraph, after: Agraph, options: DiffOptions = {}): Change[] {
  return new Comparison(before, after, options).changes;
}

export class Comparison {
  readonly matching: Matching;
  readonly changes: Change[] = [];
  /** For each change, the object that it is about: of the new graph, unless only the old one has it. */
  readonly subjects: Agobj[] = [];
  /** The changed attributes that a subgraph failed to inherit and does not read. One inside it may read them. */
  private readonly unread = new Map<Agraph, ValueSet>();

  constructor(
    before: Agraph,
    after: Agraph,
    private readonly options: DiffOptions,
  ) {
    const areDirected = [before, after].every((graph) => assertLive(graph, AGRAPH).desc.directed);
    this.matching = new Matching(before, after, areDirected || options.order === true);
    const { nodes, edges, subgraphs } = this.matching;
    this.compareHeaders(before, after);
    this.compareValues(after, this.matching.values.of(before));
    this.compareAll(subgraphs, (old, current) => this.compareSubgraphs(old, current));
    this.compareAll(nodes, (old, current) => this.compareValues(current, this.matching.values.of(old)));
    this.compareAll(edges, (old, current) => this.compareValues(current, this.matching.valuesLike(old, current)));
    this.compareDeclarations();
  }

  private note(subject: Agobj, change: Change): void {
    this.changes.push(change);
    this.subjects.push(subject);
  }

  private compareHeaders(old: Agraph, current: Agraph): void {
    const object = this.refOf(current) as GraphRef;
    const [before, after] = [kindWords(old.desc), kindWords(current.desc)];
    if (before !== after) this.note(current, { type: 'kind', object, before, after });
    if (sameValue(old.name, current.name)) return;
    this.note(current, { type: 'name', object, before: old.name, after: current.name });
  }

  private compareDeclarations(): void {
    for (const { subject, name, isNew } of loneDeclarations(this.matching)) {
      const isTold = this.changes.some(
        (change, i) => this.subjects[i]!.kind === subject.kind && mentions(change, name),
      );
      if (isTold) continue;
      const values = isNew ? { before: null, after: '' } : { before: '', after: null };
      this.note(subject, { type: 'attribute', object: this.refOf(subject), name, ...values });
    }
  }

  private compareAll<T extends Agobj>(pairing: Pairing<T>, compare: (old: T, current: T) => void): void {
    for (const object of pairing.removed()) this.notePresence('removed', object);
    for (const object of pairing.after) {
      const old = pairing.predecessor(object);
      if (old) compare(old, object);
      else this.notePresence('added', object);
    }
    for (const [object, before, after] of this.options.order ? pairing.moved() : []) {
      this.note(object, { type: 'moved', object: this.refOf(object), before: before + 1, after: after + 1 });
    }
  }

  private notePresence(type: 'added' | 'removed', subject: Agobj): void {
    const { values } = this.matching;
    const inherited = subject.kind === AGRAPH ? values.of(this.matching.parentOf(subject)!) : ValueSet.EMPTY;
    const own = values.of(subject).unmatched(inherited).entries();
    const nodes = subject.kind === AGRAPH && { nodes: subject.nodeList.toArray().map(nameOf) };
    this.note(subject, { type, object: this.refOf(subject), attributes: Object.fromEntries(own), ...nodes });
  }

  private compareValues(subject: Agobj, old: ValueSet, only = (changed: ValueSet): ValueSet => changed): void {
    const current = this.matching.values.of(subject);
    for (const name of only(old.differences(current)).names()) {
      const values = { before: old.get(name) ?? null, after: current.get(name) ?? null };
      this.note(subject, { type: 'attribute', object: this.refOf(subject), name, ...values });
    }
  }

  /** The attributes in which a subgraph departs from its parent, in a way that matters. */
  private departures(subgraph: Agraph, among: ValueSet): ValueSet {
    const { matching } = this;
    const own = matching.values.of(subgraph);
    const parent = matching.parentOf(subgraph)!;
    const around = matching.values.of(parent);
    const unreadAround = this.unread.get(parent) ?? ValueSet.EMPTY;
    const missed = unreadAround.overlaid(around).without(own).within(among);
    const missedAndRead = ValueSet.of(missed.entries().filter(([name]) => reads(subgraph, name)));
    this.unread.set(subgraph, missed.without(missedAndRead));
    return own.unmatched(around).within(among).overlaid(missedAndRead);
  }

  private compareSubgraphs(old: Agraph, current: Agraph): void {
    const { matching } = this;
    // A change that a subgraph only inherits has been reported for its parent.
    this.compareValues(current, matching.values.of(old), (changed) =>
      changed.isEmpty ? changed : this.departures(old, changed).overlaid(this.departures(current, changed)),
    );
    this.compareMembers(old, current, matching.nodes, (graph) => graph.nodeList);
    this.compareMembers(old, current, matching.edges, (graph) => graph.edgeList);
  }

  private compareMembers<T extends Agnode | Agedge>(
    old: Agraph,
    current: Agraph,
    pairing: Pairing<T>,
    membersOf: (graph: Agraph) => { toArray(): T[]; has(member: T): boolean },
  ): void {
    const note = (type: 'joined' | 'left', member: T): void => {
      const object = this.refOf(member) as NodeRef | EdgeRef;
      this.note(member, { type, object, subgraph: this.refOf(current) as SubgraphRef });
    };
    for (const member of membersOf(old).toArray()) {
      const successor = pairing.successor(member);
      if (successor && !membersOf(current).has(successor)) note('left', successor);
    }
    for (const member of membersOf(current).toArray()) {
      const predecessor = pairing.predecessor(member);
      // Where a new node is matters to the drawing; where a new edge is does not.
      if (predecessor ? !membersOf(old).has(predecessor) : member.kind === AGNODE) note('joined', member);
    }
  }

  private refOf(object: Agobj): ObjectRef {
    if (object.kind === AGNODE) return { kind: 'node', name: nameOf(object) };
    if (object.kind === AGEDGE) {
      const directed = Boolean(object.root.desc.directed);
      return { kind: 'edge', tail: nameOf(object.tail), head: nameOf(object.head), key: object.name, directed };
    }
    const path: (Value | null)[] = [];
    for (let graph = object, parent; (parent = this.matching.parentOf(graph)); graph = parent) path.unshift(graph.name);
    return path.length > 0 ? { kind: 'subgraph', path } : { kind: 'graph', name: object.name };
  }
}

/** Whether it matters to a subgraph that its parent set this attribute too late for it to inherit. */
function reads(subgraph: Agraph, attribute: string): boolean {
  const known = ATTRIBUTES.get(attribute);
  return !known || appliesIn(known, placesOf(subgraph));
}

function mentions(change: Change, attribute: string): boolean {
  if (change.type === 'attribute') return change.name === attribute;
  return 'attributes' in change && Object.hasOwn(change.attributes, attribute);
}

function nameOf(node: Agnode): Value {
  return node.name ?? `%${node.seq}`;
}

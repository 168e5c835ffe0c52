import { drawnName } from '../algorithms/names.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, kindWords } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { ValueSet } from '../graph/attributes/index.js';
import { usedByCodesOf } from '../graph/subgraphs.js';
import { appliesIn, ATTRIBUTES } from '../vocabulary/attributes.js';
import { cite } from '../text/display.js';
import { sameValue, type Value } from '../text/value.js';
import { labelKey, shownLabel } from './by-label/label-keys.js';
import type { Change, EdgeRef, GraphRef, NodeRef, ObjectRef, PresenceChange, SubgraphRef } from './changes.js';
import { oneSidedDeclarations } from './declarations.js';
import { Matching } from './matching.js';
import type { ListPairing } from './list-pairing.js';

const LABEL = ValueSet.of([['label', '']]);

/** Options of {@link diff}. */
export interface DiffOptions {
  /** Also report nodes, edges and subgraphs that have moved, and tell `a -- b` from `b -- a`. Default: false. */
  order?: boolean;
  /**
   * What nodes and clusters are known by. Use `label` where a generator names them by counters or addresses: equal labels
   * are then told apart by their neighbours. Default: `name`.
   */
  match?: 'name' | 'label';
  /** @internal Called each time an object's values are read, for a progress display. */
  onStep?: (steps: number) => void;
}

/**
 * What changed from one graph to the other, whatever the spelling. Empty if they are the same graph.
 * @example
 * ```ts
 * const [before, after] = readDot('graph { a } graph { a; b }');
 * diff(before, after); // [{ type: 'added', object: { kind: 'node', name: 'b' }, attributes: {} }]
 * ```
 */
export function diff(before: Agraph, after: Agraph, options: DiffOptions = {}): Change[] {
  return new Comparison(before, after, options).changes;
}

/** The changes between two graphs, with the objects behind them, from which a picture can be drawn. */
export class Comparison {
  readonly matching: Matching;
  readonly changes: Change[] = [];
  /** For each change, the object that it is about: of the new graph, unless only the old one has it. */
  readonly subjects: Agobj[] = [];
  /** The changed attributes that a subgraph failed to inherit and does not read. One inside it may read them. */
  private readonly unreadGraphAttributes = new Map<Agraph, ValueSet>();

  constructor(
    before: Agraph,
    after: Agraph,
    private readonly options: DiffOptions,
  ) {
    assertLive(before, AGRAPH);
    assertLive(after, AGRAPH);
    const areDirected = Boolean(before.desc.directed && after.desc.directed);
    const { match = 'name', order, onStep } = options;
    if (match !== 'name' && match !== 'label')
      throw new RangeError(`match must be name or label, not ${cite(String(match))}`);
    const directionMatters = areDirected || order === true;
    const matching = new Matching(before, after, { directionMatters, isByLabel: match === 'label', onStep });
    this.matching = matching;
    const { nodes, edges, subgraphs } = matching;
    this.compareHeaders(before, after);
    this.compareValues(matching.valuesOf(before, 'before'), after);
    this.compareAll(subgraphs, (old, current) => this.compareSubgraphs(old, current));
    this.compareAll(nodes, (old, current) => this.compareNodes(old, current));
    this.compareAll(edges, (old, current) => this.compareValues(matching.valuesOrientedLike(old, current), current));
    this.compareDeclarations();
  }

  private note(subject: Agobj, change: Change): void {
    this.changes.push(change);
    this.subjects.push(subject);
  }

  private compareHeaders(old: Agraph, current: Agraph): void {
    const object = this.refOf(current) as GraphRef;
    const before = kindWords(old.desc);
    const after = kindWords(current.desc);
    if (before !== after) this.note(current, { type: 'kind', object, before, after });
    if (sameValue(old.nameValue, current.nameValue)) return;
    this.note(current, { type: 'name', object, before: old.nameValue, after: current.nameValue });
  }

  private compareDeclarations(): void {
    for (const { subject, name, isNew } of oneSidedDeclarations(this.matching)) {
      const isReported = this.changes.some(
        (change, i) => this.subjects[i]?.kind === subject.kind && mentions(change, name),
      );
      if (isReported) continue;
      const values = isNew ? { before: null, after: '' } : { before: '', after: null };
      this.note(subject, { type: 'attribute', object: this.refOf(subject), name, ...values });
    }
  }

  private compareAll<T extends Agobj>(pairing: ListPairing<T>, compare: (old: T, current: T) => void): void {
    for (const object of pairing.removed()) this.notePresence('removed', object);
    for (const object of pairing.after) {
      const old = pairing.predecessor(object);
      if (old) compare(old, object);
      else this.notePresence('added', object);
    }
    if (!this.options.order) return;
    for (const { object, from, to } of pairing.moved()) {
      this.note(object, { type: 'moved', object: this.refOf(object), before: from + 1, after: to + 1 });
    }
  }

  private notePresence(type: 'added' | 'removed', subject: Agobj): void {
    const { values } = this.matching;
    const inherited = subject.kind === AGRAPH ? values.of(this.matching.parentOf(subject)) : ValueSet.EMPTY;
    const own = values.of(subject).unmatched(inherited).entries();
    const change: PresenceChange = { type, object: this.refOf(subject), attributes: Object.fromEntries(own) };
    if (subject.kind === AGRAPH) change.nodes = subject.nodeList.toArray().map(nameOf);
    if (subject.kind === AGRAPH && this.matching.isByLabel)
      change.nodeLabels = subject.nodeList.toArray().map(drawnName);
    this.note(subject, change);
  }

  /** By label, a node that shows its name is the same as one that has that name as its label. */
  private compareNodes(old: Agnode, current: Agnode): void {
    const { matching } = this;
    const oldValues = matching.valuesOf(old, 'before');
    if (!matching.isByLabel) {
      this.compareValues(oldValues, current);
      return;
    }
    const newValues = matching.valuesOf(current, 'after');
    this.noteAttributes(current, oldValues.differences(newValues).without(LABEL), oldValues, newValues);
    if (labelKey(old) === labelKey(current)) return;
    const labels = { before: shownLabel(old), after: shownLabel(current) };
    this.note(current, { type: 'attribute', object: this.refOf(current), name: 'label', ...labels });
  }

  private compareValues(oldValues: ValueSet, current: Agobj): void {
    const newValues = this.matching.valuesOf(current, 'after');
    this.noteAttributes(current, oldValues.differences(newValues), oldValues, newValues);
  }

  private noteAttributes(subject: Agobj, changed: ValueSet, oldValues: ValueSet, newValues: ValueSet): void {
    for (const name of changed.names()) {
      const before = oldValues.get(name) ?? null;
      const after = newValues.get(name) ?? null;
      this.note(subject, { type: 'attribute', object: this.refOf(subject), name, before, after });
    }
  }

  private compareSubgraphs(old: Agraph, current: Agraph): void {
    const { nodes, edges } = this.matching;
    const oldValues = this.matching.valuesOf(old, 'before');
    const newValues = this.matching.valuesOf(current, 'after');
    const changed = oldValues.differences(newValues);
    if (!changed.isEmpty) {
      // A change that a subgraph only inherits has been reported for its parent.
      const ownChanges = this.differingFromParent(old, changed).overlaid(this.differingFromParent(current, changed));
      this.noteAttributes(current, ownChanges, oldValues, newValues);
    }
    this.compareMembers(old, current, nodes, (graph) => graph.nodeList);
    this.compareMembers(old, current, edges, (graph) => graph.edgeList);
  }

  /**
   * Those of the `changed` attributes in which a subgraph differs from its parent in a way that matters: it has another
   * value, or it reads an attribute that the parent set too late for it to inherit.
   */
  private differingFromParent(subgraph: Agraph, changed: ValueSet): ValueSet {
    const { values } = this.matching;
    const parent = this.matching.parentOf(subgraph);
    const own = values.of(subgraph);
    const parentValues = values.of(parent);
    const overridden = own.unmatched(parentValues).within(changed);

    const unreadByParent = this.unreadGraphAttributes.get(parent) ?? ValueSet.EMPTY;
    const notInherited = unreadByParent.overlaid(parentValues).without(own).within(changed);
    const missed = ValueSet.of(notInherited.entries().filter(([name]) => reads(subgraph, name)));
    this.unreadGraphAttributes.set(subgraph, notInherited.without(missed));
    return overridden.overlaid(missed);
  }

  private compareMembers<T extends Agnode | Agedge>(
    old: Agraph,
    current: Agraph,
    pairing: ListPairing<T>,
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
      const hasJoined = predecessor ? !membersOf(old).has(predecessor) : member.kind === AGNODE;
      if (hasJoined) note('joined', member);
    }
  }

  private refOf(object: Agobj): ObjectRef {
    const { isByLabel } = this.matching;
    if (object.kind === AGNODE)
      return { kind: 'node', name: nameOf(object), ...(isByLabel && { label: drawnName(object) }) };
    if (object.kind === AGEDGE) {
      const { tail, head, nameValue: key, root } = object;
      const labels = isByLabel && { tailLabel: drawnName(tail), headLabel: drawnName(head) };
      return {
        kind: 'edge',
        tail: nameOf(tail),
        head: nameOf(head),
        key,
        directed: Boolean(root.desc.directed),
        ...labels,
      };
    }
    const graphs: Agraph[] = [];
    for (let graph = object; !this.matching.isTop(graph); graph = this.matching.parentOf(graph)) graphs.unshift(graph);
    if (graphs.length === 0) return { kind: 'graph', name: object.nameValue };
    const path = graphs.map(({ nameValue }) => nameValue);
    return { kind: 'subgraph', path, ...(isByLabel && { labels: graphs.map(drawnName) }) };
  }
}

/** Whether it matters to a subgraph that its parent set this attribute too late for it to inherit. */
function reads(subgraph: Agraph, attribute: string): boolean {
  const known = ATTRIBUTES.get(attribute);
  return !known || appliesIn(known, usedByCodesOf(subgraph));
}

function mentions(change: Change, attribute: string): boolean {
  if (change.type === 'attribute') return change.name === attribute;
  return 'attributes' in change && Object.hasOwn(change.attributes, attribute);
}

function nameOf(node: Agnode): Value {
  return node.nameValue ?? `%${node.seq}`;
}

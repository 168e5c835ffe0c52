// Adds what the text lacks, each statement where a person would put it.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { isWithin, type Member } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { isCluster } from '../../graph/subgraphs.js';
import type { Line } from '../../source/editing/insertion.js';
import { append, groupBy } from '../../text/grouping.js';
import { memoize } from '../memoize.js';
import { holds } from '../pairing.js';
import { type Pass, spellEdge, spellNode } from '../pass.js';
import { canBeMentionedAgain } from '../steps/joining-edges.js';
import { canShareStatement, spellHeads } from './fans.js';
import { Moves } from './moves.js';
import { SpotFinder } from './spot-finder.js';
import type { Spot } from './spots.js';

/** Edges that can share a statement, and the graph that it goes in. */
interface Fan {
  scope: Agraph;
  edges: Agedge[];
  heads: Set<Agnode>;
}

/** Where edges follow a node statement this often, the author declares each node beside its edges. */
const FEWEST_ALTERNATIONS = 3;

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
  private readonly finder: SpotFinder;
  private readonly moves: Moves;
  /** The graphs that lack each member, the outer ones first. */
  private readonly lacking = new Map<Member, Agraph[]>();
  /** The nodes that the new statements put in each graph. */
  private readonly addedTo = memoize<Agraph, Set<Agnode>>(() => new Set());
  private readonly addedEdges = new Set<Agedge>();
  /** The new nodes whose statements go with their first edges. */
  private readonly waiting = new Set<Agnode>();

  constructor(
    private readonly pass: Pass,
    private readonly incomplete: Agraph[],
  ) {
    const { pairing } = pass;
    this.finder = new SpotFinder(pass);
    this.moves = new Moves(pass);
    for (const graph of incomplete) {
      const written = pairing.written(graph);
      const note = (member: Member): void => {
        const writtenMember = pairing.written(member);
        if (!written || !writtenMember || !holds(written, writtenMember)) append(this.lacking, member, graph);
      };
      graph.nodeList.toArray().forEach(note);
      graph.edgeList.toArray().forEach(note);
    }
  }

  run(): void {
    const members = [...this.lacking.keys()].sort((a, b) => a.seq - b.seq);
    const nodes = members.filter((member) => member.kind === AGNODE);
    const fans = this.fansOf(members.filter((member) => member.kind === AGEDGE));
    // The edges are written last, but they spare their ends a mention.
    for (const { scope, edges } of fans) {
      for (const { tail, head } of edges) this.noteAdded(scope, [tail, head]);
    }

    const declared = groupBy(
      nodes.filter((node) => this.needsStatement(node)),
      (node) => this.homeOf(node),
    );
    for (const scope of this.incomplete) {
      if (!this.pass.pairing.written(scope)) this.finder.open(scope);
      this.declareAll(declared.get(scope) ?? [], scope);
    }
    for (const node of nodes) {
      for (const scope of this.lacking.get(node)!.toReversed()) this.join(node, scope);
    }
    for (const fan of fans) this.addFan(fan);
  }

  private fansOf(edges: Agedge[]): Fan[] {
    const fans: Fan[] = [];
    for (const edge of edges) {
      for (const scope of this.scopesFor(edge)) {
        const last = fans.at(-1);
        const joinsLast =
          last?.scope === scope && canShareStatement(this.pass, this.finder.values, last.edges[0]!, edge);
        if (!joinsLast || last.heads.has(edge.head)) fans.push({ scope, edges: [], heads: new Set() });
        fans.at(-1)!.edges.push(edge);
        fans.at(-1)!.heads.add(edge.head);
      }
    }
    return fans;
  }

  /** The innermost graphs that lack an edge. A later step sees to an edge that can be neither moved nor repeated. */
  private scopesFor(edge: Agedge): Agraph[] {
    const lacking = this.lacking.get(edge)!;
    const parents = new Set(lacking.map(({ parent }) => parent));
    const innermost = lacking.filter((graph) => !parents.has(graph));
    const written = this.pass.pairing.written(edge);
    if (canBeMentionedAgain(written ?? edge)) return innermost;
    if (!written) return [innermost.find((graph) => isWithin(graph, edge.defaults.scope)) ?? innermost[0]!];
    return innermost.length === 1 && this.moves.statementOfEdge(edge, innermost[0]!) ? innermost : [];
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
    const { values } = this.finder;
    const home = this.homeOf(node);
    if (!this.addedTo(home).has(node)) return true;
    if (values.ownUnmatched(node, values.inheritedBy(node)).length > 0) return true;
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

  private declaresBesideEdges(scope: Agraph): boolean {
    const written = this.pass.pairing.written(scope);
    const statements = written ? this.pass.sourceIndex.blocksOf(written)[0]!.statements : [];
    const isTurn = (type: string, i: number): boolean =>
      type === 'EdgeStatement' && statements[i - 1]?.type === 'NodeStatement';
    return statements.filter(({ type }, i) => isTurn(type, i)).length >= FEWEST_ALTERNATIONS;
  }

  private declareAll(nodes: Agnode[], scope: Agraph): void {
    const mayWait = nodes.length > 0 && this.declaresBesideEdges(scope);
    for (const node of nodes) {
      const spot = this.finder.forDeclaration(node, scope);
      if (mayWait && this.addedTo(scope).has(node)) this.waiting.add(node);
      else this.finder.declare(node, spot);
      this.noteAdded(scope, [node]);
    }
  }

  private declareBeside(node: Agnode, scope: Agraph, edgeSpot: Spot): void {
    const { finder } = this;
    const home = this.homeOf(node);
    finder.declare(
      node,
      home === scope && finder.mayMention(node, edgeSpot) ? edgeSpot : finder.forDeclaration(node, home),
    );
    this.waiting.delete(node);
  }

  /** Names a node in a subgraph. If it has left another, it brings its statement along. */
  private join(node: Agnode, scope: Agraph): void {
    if (this.addedTo(scope).has(node)) return;
    const statement = isCluster(scope) ? this.moves.statementOfNode(node) : undefined;
    const line = statement ? this.moves.cut(statement) : spellNode(this.pass, node);
    this.finder.add(this.finder.forMention(node, scope), [node], line);
    this.noteAdded(scope, [node]);
  }

  private addFan(fan: Fan): void {
    const { scope, edges, heads } = fan;
    for (const edge of edges) {
      const spot = this.finder.forEdge(edge, scope);
      const shared = edge === edges[0] ? this.sharedLineFor(fan, spot) : null;
      if (shared) return this.addEdgeLine(scope, spot, [edge.tail, ...heads], shared);
      this.addEdgeLine(scope, spot, [edge.tail, edge.head], this.lineFor(edge, scope, spot));
    }
  }

  private sharedLineFor({ scope, edges, heads }: Fan, spot: Spot): string | null {
    const { pass, finder } = this;
    const { habits } = pass.draft;
    if (edges.length === 1 || pass.pairing.written(scope) !== spot.gap.block.graph) return null;
    const allHeads = spellHeads(pass, spot.gap, [...heads]);
    if (allHeads === null || ![...heads].every((head) => finder.mayMention(head, spot))) return null;
    return spellNode(pass, edges[0]!.tail) + habits.operator + allHeads + habits.list(finder.valuesAt(edges[0]!, spot));
  }

  private addEdgeLine(scope: Agraph, spot: Spot, nodes: Agnode[], line: Line): void {
    for (const node of nodes) {
      if (this.waiting.has(node)) this.declareBeside(node, scope, spot);
    }
    this.finder.add(spot, nodes, line);
  }

  private lineFor(edge: Agedge, scope: Agraph, spot: Spot): Line {
    const statement = this.moves.statementOfEdge(edge, scope);
    if (statement) return this.moves.cut(statement);
    const isRepeated = this.pass.pairing.written(edge) !== undefined || this.addedEdges.has(edge);
    this.addedEdges.add(edge);
    return spellEdge(this.pass, edge, isRepeated ? [] : this.finder.valuesAt(edge, spot));
  }

  private noteAdded(scope: Agraph, nodes: Agnode[]): void {
    for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
      for (const node of nodes) this.addedTo(graph).add(node);
    }
  }
}

import { EffectiveValues } from '../../graph/attributes/index.js';
import { AGEDGE } from '../../graph/kinds.js';
import type { Member } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { directivesOf } from '../../source/directives.js';
import { isEdgeEnd, outwardsFrom, type Statement } from '../../source/origins/index.js';
import { endWithSeparator, ownLinesOf } from '../../source/lines.js';
import { groupBy } from '../../text/grouping.js';
import type { End, StatementParts } from '../edges/parts.js';
import type { RedundantMentions } from '../edges/redundant-mentions.js';
import { isMadeOnlyIn } from '../pairing.js';
import { type Pass, spellEdge } from '../pass.js';
import { keepsLook, valuesToList, WrittenDefaults } from './written-defaults.js';

/** The new edges that no statement has yet, by their ends. */
interface Candidates {
  byTail: Map<Agnode | undefined, Agedge[]>;
  byHead: Map<Agnode | undefined, Agedge[]>;
}

/** Writes new edges on the line of a deleted one with the same tail or head, as `a -> x` and `x -> b` for `a -> b`. */
export class Replacements {
  private readonly values = new EffectiveValues();
  private readonly defaults: WrittenDefaults;
  private candidates: Candidates | undefined;

  /** @param placed The wanted edges that this pass has written. It adds to them. */
  constructor(
    private readonly pass: Pass,
    private readonly mentions: RedundantMentions,
    private readonly placed: Set<Agedge>,
  ) {
    this.defaults = new WrittenDefaults(pass);
  }

  /** Returns whether the statement has been replaced. */
  replace({ statement, links }: StatementParts): boolean {
    const { pass } = this;
    const [link, another] = links.flat();
    if (!pass.natural || !link?.edge || another || link.action !== 'dropped' || !this.isPlainLine(statement)) {
      return false;
    }
    const edges = this.takeEdgesAt(link.tail, link.head).filter((edge) => this.fits(edge, statement));
    const ends = new Set(edges.flatMap(({ tail, head }) => [tail, head]));
    const isProvidedFor = ({ node, ref, stays }: End): boolean =>
      !stays || this.mentions.has(ref!.start) || ends.has(pass.pairing.wanted(node)!);
    if (edges.length === 0 || ![link.tail, link.head].every(isProvidedFor)) return false;

    const defaults = this.defaults.at(statement.block.graph, statement.start, AGEDGE);
    const lines = edges.map((edge) => spellEdge(pass, edge, valuesToList(this.values, edge, defaults)));
    const semicolon = pass.source.slice({ start: statement.end, end: endWithSeparator(pass.source, statement) });
    pass.draft.overwrite(statement, lines.join(semicolon + pass.draft.lineBreakAt(statement.start)));
    for (const edge of edges) this.placed.add(edge);
    return true;
  }

  /** Whether it is alone on its line, neither has nor lies in a set, and has no comment that should go with it. */
  private isPlainLine(statement: Statement): boolean {
    const { source } = this.pass;
    const lines = ownLinesOf(source, { start: statement.start, end: endWithSeparator(source, statement) });
    if (!lines || statement.blocks.length > 0) return false;
    if (outwardsFrom(statement).some(({ block }) => isEdgeEnd(block))) return false;
    return source.commentsIn(lines).length === 0 && directivesOf(source, statement).length === 0;
  }

  /** The edges of a node are offered once, or deleting many edges of a hub would take quadratic time. */
  private takeEdgesAt(tailEnd: End, headEnd: End): Agedge[] {
    this.candidates ??= this.findCandidates();
    const { byTail, byHead } = this.candidates;
    const [tail, head] = [tailEnd, headEnd].map(({ node }) => this.pass.pairing.wanted(node));
    const edges = new Set([...(byTail.get(tail) ?? []), ...(byHead.get(head) ?? [])]);
    byTail.delete(tail);
    byHead.delete(head);
    return [...edges].filter((edge) => !this.placed.has(edge));
  }

  /** Parallel edges are told apart by their order, so a new one must follow the others, and is no candidate. */
  private findCandidates(): Candidates {
    const { pairing } = this.pass;
    const newEdges = pairing.newEdges();
    const tails = new Set(newEdges.map(({ tail }) => tail));
    const ofTails = tails.size === 0 ? [] : pairing.wantedRoot.edgeList.toArray().filter(({ tail }) => tails.has(tail));
    const endsOf = ({ tail, head }: Agedge): string => `${tail.seq} ${head.seq}`;
    const parallel = groupBy(ofTails, endsOf);
    const single = newEdges.filter((edge) => parallel.get(endsOf(edge))!.length === 1);
    return { byTail: groupBy(single, ({ tail }) => tail), byHead: groupBy(single, ({ head }) => head) };
  }

  /** Whether the edge and its ends get just their own subgraphs and values there. */
  private fits(edge: Agedge, { block, start }: Statement): boolean {
    const { pairing } = this.pass;
    const keepsLookHere = (member: Member): boolean =>
      keepsLook(this.values, member, this.defaults.at(block.graph, start, member.kind));
    const isCreatedAbove = (node: Agnode): boolean => {
      const written = pairing.written(node);
      return written !== undefined && this.mentions.creationOf(written) < start;
    };
    const mayMention = (node: Agnode): boolean => isCreatedAbove(node) || keepsLookHere(node);
    const scope = pairing.wanted(block.graph);
    if (!scope || !isMadeOnlyIn(scope, edge)) return false;
    return keepsLookHere(edge) && mayMention(edge.tail) && mayMention(edge.head);
  }
}

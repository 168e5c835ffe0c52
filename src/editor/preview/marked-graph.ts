// The graph that a preview shows all or a part of, with its objects marked.
import { Comparison } from '../../diff/diff.js';
import { pictureOf } from '../../diff/picture.js';
import { setsColours } from '../../explorer/colours.js';
import { addMark, clustersOf, drawnObjects, markOn } from '../../explorer/marked-objects.js';
import { markNumbered } from '../../explorer/marks.js';
import { isSearchable, searchEntryOf } from '../../explorer/search.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import { createRoot } from '../../graph/roots.js';
import type { SourceIndex } from '../../source/origins/index.js';
import { sameValue } from '../../text/value.js';
import { spansOf } from './spans.js';
import type { SearchTarget, SourceLink } from './source-links.js';

export class MarkedGraph {
  /** By their marks, the objects of the source. */
  private readonly originals = new Map<string, Agobj>();
  private nodeTargets: SearchTarget[] | undefined;
  private hasColours: boolean | undefined;

  private constructor(
    readonly graph: Agraph,
    readonly source: SourceIndex,
    /** Null unless the graph is a picture of changes. */
    readonly changeCount: number | null,
  ) {}

  /** The source's own graph gets the marks. */
  static of(source: SourceIndex): MarkedGraph {
    const marked = new MarkedGraph(source.root, source, null);
    for (const object of drawnObjects(source.root)) marked.mark(object, object);
    return marked;
  }

  /** A graph that was never saved is compared with an empty one. What was removed has no place in the text. */
  static ofChanges(saved: Agraph | undefined, source: SourceIndex): MarkedGraph {
    const { root } = source;
    const comparison = new Comparison(saved ?? createRoot(root.nameValue, root.desc), root, {});
    const marked = new MarkedGraph(pictureOf(comparison), source, comparison.changes.length);
    const { graph } = marked;
    // The picture has the new graph's nodes and edges first, in the order of the matching.
    const { nodes, edges } = comparison.matching;
    const nodeCopies = [...graph.nodes()];
    const edgeCopies = graph.edgeList.toArray();
    for (const [i, node] of nodes.after.entries()) marked.mark(nodeCopies[i]!, node);
    for (const [i, edge] of edges.after.entries()) marked.mark(edgeCopies[i]!, edge);
    const clusters = clustersOf(root);
    for (const copy of clustersOf(graph)) {
      const cluster = clusters.find(({ nameValue }) => nameValue !== null && sameValue(nameValue, copy.nameValue));
      if (cluster) marked.mark(copy, cluster);
    }
    return marked;
  }

  get setsColours(): boolean {
    this.hasColours ??= setsColours(this.graph);
    return this.hasColours;
  }

  /** @param part A copy of the graph, or of some of it. */
  linksOf(part: Agraph): SourceLink[] {
    return drawnObjects(part).flatMap((object) => {
      const mark = markOn(object);
      const original = this.originals.get(mark);
      return original ? { mark, ...spansOf(original, this.source) } : [];
    });
  }

  /** Every node, since a neighbourhood can move to any, and the clusters and edges of the picture with these links. */
  searchTargets(links: SourceLink[]): SearchTarget[] {
    this.nodeTargets ??= this.targetsOfNodes();
    const others = links.flatMap(({ mark, statement }) => {
      const original = this.originals.get(mark)!;
      return original.kind !== AGNODE && isSearchable(original)
        ? { ...searchEntryOf(original, mark), ...statement }
        : [];
    });
    return [...this.nodeTargets, ...others];
  }

  private targetsOfNodes(): SearchTarget[] {
    const { mentionedNodes, mentionOffsets } = this.source;
    const firstOffsets = new Map<Agobj, number>();
    for (const [i, node] of mentionedNodes.entries()) {
      if (!firstOffsets.has(node)) firstOffsets.set(node, mentionOffsets[i]!);
    }
    return [...this.originals].flatMap(([mark, original]) => {
      const start = firstOffsets.get(original);
      return start === undefined ? [] : { ...searchEntryOf(original, mark), start, end: start };
    });
  }

  private mark(drawn: Agobj, original: Agobj): void {
    const mark = markNumbered(this.originals.size);
    this.originals.set(mark, original);
    addMark(drawn, mark);
  }
}

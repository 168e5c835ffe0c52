// Decides what a preview draws, and writes the DOT that Graphviz gets for it.
import { select } from '../../algorithms/index.js';
import { wholeGraphsBefore } from '../../draw/drawable.js';
import type { Agraph } from '../../graph/graph.js';
import { nodeNamed } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';
import { explainErrors } from '../../lint/lint.js';
import { indexTree, type SourceIndex } from '../../source/origins/index.js';
import { readDot } from '../../reader/read.js';
import type { AstGraph } from '../../syntax/ast.js';
import { parse } from '../../syntax/parse.js';
import { Report } from '../../syntax/report.js';
import { type Diagnostic, isError, type Span } from '../../text/diagnostic.js';
import { cite, counted } from '../../text/display.js';
import { DotError } from '../../text/dot-error.js';
import type { Limits } from '../../text/limits.js';
import type { Engine } from '../../vocabulary/engines.js';
import { writeDot } from '../../writer/write.js';
import { plainSpan, nodeNear } from './spans.js';
import { MarkedGraph } from './marked-graph.js';
import { indexOfGraphAt, type SourceLink } from './source-links.js';

/** `automatic` is the whole graph, unless that is too big. */
export type Extent = 'automatic' | 'whole' | 'neighbourhood';

export interface PreviewRequest {
  text: string;
  /** The stored file, if it is the changes since then that are wanted. */
  saved: Uint8Array | null;
  cursor: number;
  extent: Extent;
  /** The user's choice, which wins over the graph's `layout`. */
  engine: Engine | null;
  /** For a graph that names none. */
  defaultEngine: Engine;
  /** With more nodes and edges than this, a graph is too big. */
  maxObjects: number;
  /** How many edges a neighbourhood reaches from its centre. */
  depth: number;
  limits: Limits;
}

export interface LayoutInput {
  dot: string;
  links: SourceLink[];
  /** Every graph of the text, and the index of the one that is drawn. */
  graphs: (Span & { name: string | null })[];
  index: number;
  /** The name of the node whose neighbourhood this is, if it is one. */
  centre: string | null;
  /** Says what is drawn, unless that is simply the graph. */
  caption: string;
}

/** It keeps its last reading, so that moving the cursor through a big graph does not read it again. */
export class LayoutInputBuilder {
  private parsed: { key: string; graphs: AstGraph[] } | null = null;
  private read: { syntax: AstGraph; marked: MarkedGraph } | null = null;

  /** @throws An error that says in one line why there is nothing to draw. */
  build(request: PreviewRequest): LayoutInput {
    const graphs = this.graphsOf(request);
    const index = indexOfGraphAt(graphs, request.cursor);
    const syntax = graphs[index];
    if (!syntax) throw new Error('There is no graph to draw.');
    const marked = this.markedGraphOf(syntax, index, request);

    const isTooBig = request.extent === 'automatic' && sizeOf(marked.graph) > request.maxObjects;
    const isPart = isTooBig || request.extent === 'neighbourhood';
    const centre = isPart ? nodeNear(marked.source, request.cursor) : undefined;
    const part = centre ? neighbourhood(marked.graph, centre, request) : marked.graph.clone();
    part.set('layout', request.engine ?? (part.get('layout') || request.defaultEngine));
    // Graphviz gets the text as UTF-8, however the file is stored.
    part.set('charset', 'utf-8');
    return {
      dot: writeDot(part, request.limits),
      links: marked.linksOf(part),
      graphs: graphs.map((graph) => ({ ...plainSpan(graph), name: graph.id?.value ?? null })),
      index,
      centre: centre?.name ?? null,
      caption: captionOf(marked, part, centre, isTooBig),
    };
  }

  private graphsOf({ text, limits }: PreviewRequest): AstGraph[] {
    const key = JSON.stringify(limits) + text;
    if (this.parsed?.key === key) return this.parsed.graphs;
    this.parsed = { key, graphs: graphsIn(text, limits) };
    return this.parsed.graphs;
  }

  private markedGraphOf(syntax: AstGraph, index: number, request: PreviewRequest): MarkedGraph {
    const { saved, limits } = request;
    if (saved) return MarkedGraph.ofChanges(savedGraphs(saved, limits)[index], indexed(syntax, request));
    if (this.read?.syntax !== syntax) this.read = { syntax, marked: MarkedGraph.of(indexed(syntax, request)) };
    return this.read.marked;
  }
}

function graphsIn(text: string, limits: Limits): AstGraph[] {
  const { ast, diagnostics } = parse(text, limits);
  if (!diagnostics.some(isError)) return ast.graphs;
  const wholeGraphs = wholeGraphsBefore(diagnostics, text, limits);
  if (wholeGraphs === null) throw errorFrom(explainErrors(text, diagnostics, limits));
  return parse(wholeGraphs, limits).ast.graphs;
}

function errorFrom(diagnostics: Diagnostic[], lead = 'Line'): Error {
  const { line, message } = diagnostics.find(isError)!;
  return new Error(`${lead} ${line}: ${message}`);
}

function indexed(syntax: AstGraph, { text, limits }: PreviewRequest): SourceIndex {
  const report = new Report(text, limits);
  const index = indexTree(syntax, report);
  if (!index) throw errorFrom(report.diagnostics());
  return index;
}

function savedGraphs(saved: Uint8Array, limits: Limits): Agraph[] {
  try {
    return readDot(saved, limits);
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    throw errorFrom(explainErrors(error.source ?? '', error.diagnostics, limits), 'In the saved file, line');
  }
}

function sizeOf(graph: Agraph): number {
  return graph.state.nodeCount + graph.state.edgeCount;
}

/** It reaches less far if that is what it takes not to be too big. */
function neighbourhood(graph: Agraph, centre: Agnode, { depth, maxObjects }: PreviewRequest): Agraph {
  // A node that was read from text has a name, and the picture of changes has each such node.
  const around = nodeNamed(graph, centre.nameValue!)!;
  for (let reach = depth; ; reach--) {
    const part = select(graph, { around, depth: reach });
    if (reach <= 1 || sizeOf(part) <= maxObjects) return part;
  }
}

function captionOf(
  { graph, changeCount }: MarkedGraph,
  part: Agraph,
  centre: Agnode | undefined,
  isTooBig: boolean,
): string {
  const sentences: string[] = [];
  if (changeCount === 0) sentences.push('No changes since the file was saved.');
  if (changeCount) sentences.push(`${counted(changeCount, 'change')} since the file was saved.`);
  if (centre) {
    if (isTooBig) sentences.push('Too big to draw whole.');
    const share = `${part.state.nodeCount} of ${counted(graph.state.nodeCount, 'node')}`;
    sentences.push(`Around ${cite(centre.name)}: ${share}.`);
  }
  return sentences.join(' ');
}

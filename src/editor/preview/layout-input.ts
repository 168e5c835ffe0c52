// Decides what a preview draws, and writes the DOT that Graphviz gets for it.
import { wholeGraphsBefore } from '../../draw/drawable.js';
import { imagePathsOf, type ImageSize } from '../../draw/images.js';
import { markedEdgesOf } from '../../explorer/marked-objects.js';
import type { MarkedEdge } from '../../explorer/marks.js';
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
import { cite, counted, grouped } from '../../text/display.js';
import { DotError } from '../../text/dot-error.js';
import type { Limits } from '../../text/limits.js';
import type { Engine } from '../../vocabulary/engines.js';
import { writeDot } from '../../writer/write.js';
import { plainSpan, nodeNear } from './spans.js';
import { MarkedGraph } from './marked-graph.js';
import { type Neighbourhood, neighbourhoodOf, sizeOf } from './neighbourhood.js';
import { indexOfGraphAt, type SearchTarget, type SourceLink } from './source-links.js';
import { decodedLike } from './stored-text.js';

/** `automatic` is the whole graph, unless that is too big. */
export type Extent = 'automatic' | 'whole' | 'neighbourhood';

export interface PreviewRequest {
  text: string;
  /** Tells a document with blocks of DOT. Without it, the text is DOT. */
  document?: { path: string; languageId: string };
  /** For the DOT of a block, what its document adds to the number of a line. */
  linesBefore?: number;
  /** The stored file, if it is the changes since then that are wanted. */
  saved: Uint8Array | null;
  /** Whether that is git's version. */
  isCommitted?: boolean;
  /** By the `imagePaths` of an earlier picture. */
  images?: Record<string, ImageSize>;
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
  searchTargets: SearchTarget[];
  edges: MarkedEdge[];
  isDirected: boolean;
  setsColours: boolean;
  imagePaths: string[];
  /** Every graph of the text, and the index of the one that is drawn. */
  graphs: (Span & { name: string | null })[];
  index: number;
  /** The name of the node whose neighbourhood this is, if it is one. */
  centre: string | null;
  /** Says what is drawn, unless that is simply the graph. */
  caption: string;
}

interface Reading {
  graphs: AstGraph[];
  /** Empty if there is none. */
  errorAfter: string;
}

/** It keeps its last reading, so that moving the cursor through a big graph does not read it again. */
export class LayoutInputBuilder {
  private parsed: { key: string; reading: Reading } | null = null;
  private read: { syntax: AstGraph; marked: MarkedGraph } | null = null;

  /** @throws An error that says in one line why there is nothing to draw. */
  build(request: PreviewRequest): LayoutInput {
    const { graphs, errorAfter } = this.readingOf(request);
    const index = indexOfGraphAt(graphs, request.cursor);
    const syntax = graphs[index];
    if (!syntax) throw new Error('There is no graph to draw.');
    const marked = this.markedGraphOf(syntax, index, request);

    const isTooBig = request.extent === 'automatic' && sizeOf(marked.graph) > request.maxObjects;
    const isPart = isTooBig || request.extent === 'neighbourhood';
    const centre = isPart ? nodeNear(marked.source, request.cursor) : undefined;
    // A node that was read from text has a name, and the picture of changes has each such node.
    const around = centre && nodeNamed(marked.graph, centre.nameValue!)!;
    const neighbourhood = around && neighbourhoodOf(marked.graph, around, request.depth, request.maxObjects);
    const part = neighbourhood?.part ?? marked.graph.clone();
    part.set('layout', request.engine ?? (part.get('layout') || request.defaultEngine));
    // Graphviz gets the text as UTF-8, however the file is stored.
    part.set('charset', 'utf-8');
    const links = marked.linksOf(part);
    const extent = neighbourhood ? captionAround(around, neighbourhood, marked.graph, isTooBig) : '';
    return {
      dot: writeDot(part, request.limits),
      links,
      searchTargets: marked.searchTargets(links),
      edges: markedEdgesOf(part),
      isDirected: Boolean(part.desc.directed),
      setsColours: marked.setsColours,
      imagePaths: imagePathsOf(part),
      graphs: graphs.map((graph) => ({ ...plainSpan(graph), name: graph.id?.value ?? null })),
      index,
      centre: centre?.name ?? null,
      caption: [changesIn(marked, request), extent, errorAfter].filter(Boolean).join(' '),
    };
  }

  private readingOf(request: PreviewRequest): Reading {
    const key = JSON.stringify([request.limits, request.linesBefore]) + request.text;
    if (this.parsed?.key !== key) this.parsed = { key, reading: readingOf(request) };
    return this.parsed.reading;
  }

  private markedGraphOf(syntax: AstGraph, index: number, request: PreviewRequest): MarkedGraph {
    const { saved } = request;
    if (saved) return MarkedGraph.ofChanges(savedGraphs(saved, request)[index], indexed(syntax, request));
    if (this.read?.syntax !== syntax) this.read = { syntax, marked: MarkedGraph.of(indexed(syntax, request)) };
    return this.read.marked;
  }
}

/** After an error that follows whole graphs, such as a stray `}`, those are drawn, as Graphviz draws them. */
function readingOf(request: PreviewRequest): Reading {
  const { text, limits } = request;
  const { ast, diagnostics } = parse(text, limits);
  if (!diagnostics.some(isError)) return { graphs: ast.graphs, errorAfter: '' };
  const error = firstErrorIn(explainErrors(text, diagnostics, limits), request);
  const wholeGraphs = wholeGraphsBefore(diagnostics, text, limits);
  if (wholeGraphs === null) throw new Error(error);
  return { graphs: parse(wholeGraphs, limits).ast.graphs, errorAfter: error };
}

function firstErrorIn(diagnostics: Diagnostic[], { linesBefore = 0 }: PreviewRequest): string {
  const { line, message } = diagnostics.find(isError)!;
  return `Line ${linesBefore + line}: ${message}`;
}

function indexed(syntax: AstGraph, request: PreviewRequest): SourceIndex {
  const report = new Report(request.text, request.limits);
  const index = indexTree(syntax, report);
  if (!index) throw new Error(firstErrorIn(report.diagnostics(), request));
  return index;
}

function savedGraphs(saved: Uint8Array, { text, limits, isCommitted }: PreviewRequest): Agraph[] {
  const savedText = decodedLike(saved, text);
  try {
    return readDot(savedText, limits);
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    const wholeGraphs = wholeGraphsBefore(error.diagnostics, savedText, limits);
    if (wholeGraphs !== null) return readDot(wholeGraphs, limits);
    const { line, message } = explainErrors(savedText, error.diagnostics, limits).find(isError)!;
    throw new Error(`In the ${isCommitted ? 'committed' : 'saved'} file, line ${line}: ${message}`, { cause: error });
  }
}

function changesIn({ changeCount }: MarkedGraph, { isCommitted }: PreviewRequest): string {
  if (changeCount === null) return '';
  const changes = changeCount === 0 ? 'No changes' : counted(changeCount, 'change');
  return `${changes} since ${isCommitted ? 'the last commit' : 'the file was saved'}.`;
}

function captionAround(centre: Agnode, { part, omission }: Neighbourhood, graph: Agraph, isTooBig: boolean): string {
  const share = `${grouped(part.state.nodeCount)} of ${counted(graph.state.nodeCount, 'node')}`;
  return `${isTooBig ? 'Too big to draw whole. ' : ''}Around ${cite(centre.name)}: ${share}. ${omission}`.trimEnd();
}

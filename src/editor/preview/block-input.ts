// In a document, the preview draws the block at the cursor. The builder gets its bare DOT, and its result is mapped back.
import type { DotBlock } from '../../embedded/block.js';
import { readDocument } from '../../embedded/host-document.js';
import type { Host } from '../../embedded/hosts.js';
import type { Span } from '../../text/diagnostic.js';
import { encode } from '../../text/encoding.js';
import { LineIndex } from '../../text/line-index.js';
import type { LayoutInput, LayoutInputBuilder, PreviewRequest } from './layout-input.js';
import { indexOfGraphAt } from './source-links.js';
import { decodedLike } from './stored-text.js';

/** @throws An error that says in one line why there is nothing to draw. */
export async function blockInput(
  request: PreviewRequest,
  host: Host,
  builder: LayoutInputBuilder,
): Promise<LayoutInput> {
  const { text, cursor, saved } = request;
  const { blocks } = await readDocument(text, host);
  const index = indexOfGraphAt(blocks, cursor);
  const block = blocks[index];
  if (!block) throw new Error('This document has no block of DOT.');
  const lineIndex = new LineIndex(text);
  const lines = blocks.map(({ region }) => lineIndex.position(region.lines[0]!.start).line);
  if (!block.isWholeGraph)
    throw new Error(`Line ${lines[index]}: this block is a fragment or a template, and not a whole graph.`);

  const savedBlocks = saved && (await readDocument(decodedLike(saved, text), host)).blocks;
  const input = builder.build({
    ...request,
    text: block.dot,
    saved: savedBlocks && encode(counterpartOf(block, blocks, savedBlocks)?.dot ?? '', 'utf-8'),
    cursor: block.toDot(cursor) ?? 0,
    defaultEngine: block.engine ?? request.defaultEngine,
    linesBefore: lines[index]! - (block.header === '' ? 1 : 2),
  });
  const inDocument = ({ start, end }: Span): Span => ({ start: block.toDocument(start), end: block.toDocument(end) });
  return {
    ...input,
    links: input.links.map(({ mark, statement, places }) => ({
      mark,
      statement: inDocument(statement),
      places: places.map(inDocument),
    })),
    searchTargets: input.searchTargets.map((target) => ({ ...target, ...inDocument(target) })),
    graphs: blocks.map(({ start, end }, place) => ({ start, end, name: `Line ${lines[place]}` })),
    index,
  };
}

/** Blocks that are the same in both versions are set aside, and the others are paired in order. */
function counterpartOf(block: DotBlock, blocks: DotBlock[], savedBlocks: DotBlock[]): DotBlock | undefined {
  const sameIn = (others: DotBlock[], { dot }: DotBlock): DotBlock | undefined =>
    others.find((other) => other.dot === dot);
  const changed = blocks.filter((other) => !sameIn(savedBlocks, other));
  const replaced = savedBlocks.filter((other) => !sameIn(blocks, other));
  return sameIn(savedBlocks, block) ?? replaced[changed.indexOf(block)];
}

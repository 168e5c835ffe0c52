import { DotBlock } from './block.js';
import type { Host } from './hosts.js';
import { IGNORE_NEXT, type RegionFinder } from './region.js';

/** A text, and the DOT in it. */
export class HostDocument {
  readonly blocks: DotBlock[] = [];
  /** The text with a line feed for each lone carriage return, which to every host ends a line. Offsets are the same. */
  readonly shownText: string;

  constructor(
    readonly text: string,
    private readonly findRegions: RegionFinder,
  ) {
    this.shownText = withLineFeeds(text);
    let isIgnored = false;
    for (const found of findRegions(this.shownText)) {
      if (found !== IGNORE_NEXT && found.lines.length > 0) this.blocks.push(new DotBlock(found, isIgnored));
      isIgnored = found === IGNORE_NEXT;
    }
  }

  /** The block that holds an offset, in its DOT or in the host's lines around that. */
  blockAt(offset: number): DotBlock | undefined {
    return this.blocks.find(({ start, end }) => start <= offset && offset <= end);
  }

  /** Another version of a document that has blocks. */
  withText(text: string): HostDocument {
    return new HostDocument(text, this.findRegions);
  }
}

function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/**
 * Finds the blocks of a text, each with its bare DOT, its engine and its offsets in the text.
 * @param host From `hostOfPath` or `hostInEditor`.
 */
export async function readDocument(text: string, host: Host): Promise<HostDocument> {
  return new HostDocument(text, host.sign.test(text) ? await host.load() : () => []);
}

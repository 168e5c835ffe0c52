// Reads the text and has Graphviz draw it. A layout cannot be interrupted, so cancelling ends this worker.
import { instance } from '@viz-js/viz';
import { LayoutInputBuilder, type PreviewRequest } from '../../../../src/editor/preview/layout-input.js';
import type { Outcome, Picture } from './messages.js';

type Drawing = Pick<Picture, 'svg' | 'warnings'>;

const builder = new LayoutInputBuilder();
/** Most moves of the cursor, and edits of comments and blanks, leave the DOT as it was. */
let last: { dot: string; drawing: Drawing } | null = null;

self.onmessage = async ({ data }: MessageEvent<PreviewRequest>) => {
  self.postMessage(await outcomeOf(data));
};

async function outcomeOf(request: PreviewRequest): Promise<Outcome> {
  try {
    const { dot, ...input } = builder.build(request);
    if (last?.dot !== dot) last = { dot, drawing: await draw(dot) };
    return { picture: { ...input, ...last.drawing } };
  } catch (error) {
    return { problem: error instanceof Error ? error.message : String(error) };
  }
}

async function draw(dot: string): Promise<Drawing> {
  // A layout leaves state behind in its instance.
  const graphviz = await instance();
  try {
    const { output, errors } = graphviz.render(dot, { format: 'svg' });
    const messages = errors.map(({ message }) => message);
    if (output === undefined) throw new Error(messages.join(' '));
    return { svg: output, warnings: [...new Set(messages)] };
  } catch (error) {
    throw new Error(`Graphviz could not draw this: ${(error as Error).message}`, { cause: error });
  }
}

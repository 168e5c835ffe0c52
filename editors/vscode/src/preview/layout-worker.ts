// Reads the text and has Graphviz draw it. A layout cannot be interrupted, so cancelling ends this worker.
import { renderBuiltIn } from '../../../../src/draw/built-in.js';
import { reasonIn } from '../../../../src/draw/rendering.js';
import { runInThisThread } from '../../../../src/draw/this-thread.js';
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
  const { output, errors, warnings, help } = await renderBuiltIn(dot, { format: 'svg' }, runInThisThread);
  if (output !== null) return { svg: output, warnings: [...new Set([...errors, ...warnings])] };
  const advice = help === undefined ? '' : `; ${help}.`;
  throw new Error(`Graphviz could not draw this: ${reasonIn(errors)}${advice}`);
}

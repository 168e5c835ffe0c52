// Reads the text and has Graphviz draw it. A layout cannot be interrupted, so cancelling ends this worker.
import { runInThisThread } from '../../../../src/draw/this-thread.js';
import type { PreviewRequest } from '../../../../src/editor/preview/layout-input.js';
import { Previewer } from '../../../../src/editor/preview/previewer.js';

const previewer = new Previewer(runInThisThread);

self.onmessage = async ({ data }: MessageEvent<PreviewRequest>) => {
  self.postMessage(await previewer.outcomeOf(data));
};

import { type TextDocument, type Uri, workspace } from 'vscode';
import type { EmbeddedImage } from '../../../../src/draw/embedded-image.js';
import type { DotBlock } from '../../../../src/embedded/block.js';
import { readDocument } from '../../../../src/embedded/host-document.js';
import { HOSTS } from '../../../../src/embedded/hosts.js';
import { readImages } from '../preview/images.js';
import type { Layouts } from '../preview/layouts.js';
import { previewRequest } from '../preview/preview-request.js';

export interface FencePicture {
  /** As Graphviz wrote it, and so not to be trusted. */
  svg: string;
  images: Record<string, EmbeddedImage>;
  adaptsToDark: boolean;
}

export interface Drawing {
  /** Null if the note says why there is none. */
  picture: FencePicture | null;
  note: string;
}

/** The Markdown preview has no button to cancel with, and the other fences are waiting. */
const MOST_SECONDS = 30;

/**
 * Null for a fragment or a sketch, which is meant to be read as code.
 * @param fence As Markdown, with its opening and closing lines.
 */
export async function drawFence(fence: string, uri: Uri, layouts: Layouts): Promise<Drawing | null> {
  const [block] = (await readDocument(fence, HOSTS.markdown)).blocks;
  if (!block?.isWholeGraph) return null;
  return drawBlock(block, await workspace.openTextDocument(uri), layouts);
}

async function drawBlock(block: DotBlock, document: TextDocument, layouts: Layouts): Promise<Drawing> {
  const whole = await previewRequest(document, 0, { engine: null, extent: 'automatic', showsChanges: false });
  const request = {
    ...whole,
    text: block.dot,
    document: undefined,
    defaultEngine: block.engine ?? whole.defaultEngine,
  };
  const timer = setTimeout(() => layouts.cancel(), MOST_SECONDS * 1000);
  let outcome = await layouts.run(request);
  // Only the worker knows which images the graph has.
  const images = await readImages(outcome && 'picture' in outcome ? outcome.picture.imagePaths : [], document);
  if (Object.keys(images).length > 0) outcome = await layouts.run({ ...request, images });
  clearTimeout(timer);

  if (!outcome) return { picture: null, note: `The layout was stopped after ${MOST_SECONDS} seconds.` };
  if ('problem' in outcome) return { picture: null, note: outcome.problem };
  const { svg, caption, setsColours } = outcome.picture;
  const trueColours = workspace.getConfiguration('agdot.preview').get('trueColours') === true;
  return { picture: { svg, images, adaptsToDark: !trueColours && !setsColours }, note: caption };
}

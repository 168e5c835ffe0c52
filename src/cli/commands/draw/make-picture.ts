// Chooses the Graphviz that makes a picture.
import { isUtf8 } from 'node:buffer';
import { renderBuiltIn } from '../../../draw/built-in.js';
import { firstGraphWith } from '../../../draw/first-graph.js';
import type { Rendering } from '../../../draw/rendering.js';
import { encode } from '../../../text/encoding.js';
import { encodingOf } from '../../../writer/write.js';
import { invocation } from '../../invocation.js';
import { UsageError } from '../../status.js';
import type { LayoutFlags } from './definition.js';
import { imageFolderOf, imageSizesOf } from './image-files.js';
import { findDot, renderInstalled } from './installed.js';
import { withLayoutProgress } from './long-layout.js';
import { runInOtherThread } from './other-thread.js';
import type { PictureFormat } from './picture-formats.js';
import type { Subject } from './subject.js';

type PictureMaker = (subject: Subject) => Promise<Rendering<string | Uint8Array>>;

const HOW_TO_INSTALL = 'install it from https://graphviz.org/download/';

/** @throws {@link UsageError} if no Graphviz at hand writes this format. */
export function pictureMakerFor(format: PictureFormat, flags: LayoutFlags): PictureMaker {
  if (format === 'html') return pageMaker(flags);
  const dot = flags.graphviz === 'built-in' ? undefined : findDot(invocation.host.env.PATH ?? '', process.platform);
  if (dot !== undefined)
    return (subject) => withLayoutProgress(subject, () => withInstalled(dot, subject, format, flags));
  if (flags.graphviz === 'installed') {
    throw new UsageError(`Graphviz's dot is not on the PATH; ${HOW_TO_INSTALL}, or leave out --graphviz`);
  }
  if (format === 'svg') return (subject) => withLayoutProgress(subject, () => withBuiltIn(subject, flags));
  const cure = flags.graphviz === 'built-in' ? 'leave out --graphviz' : `dot is not on the PATH, so ${HOW_TO_INSTALL}`;
  throw new UsageError(`${format.toUpperCase()} needs an installed Graphviz: ${cure}, or write SVG, which needs none`);
}

function pageMaker(flags: LayoutFlags): PictureMaker {
  if (flags.graphviz === 'installed') throw new UsageError('a page holds the built-in Graphviz; leave out --graphviz');
  return async (subject) => (await import('./html-page.js')).renderPage(subject, flags);
}

function withInstalled(
  program: string,
  subject: Subject,
  format: PictureFormat,
  { engine }: LayoutFlags,
): Promise<Rendering<Uint8Array>> {
  const bytes = subject.bytes ?? encode(subject.text, encodingOf(subject.graph));
  // Graphviz 2.42 copies the bytes of names into SVG, which no browser opens unless they are UTF-8.
  const dot =
    format === 'svg' && !isUtf8(bytes)
      ? firstGraphWith(encode(subject.text, 'utf-8'), { layout: engine, charset: 'utf8' })
      : firstGraphWith(bytes, { layout: engine });
  return renderInstalled(program, dot, format, imageFolderOf(subject));
}

function withBuiltIn(subject: Subject, { engine }: LayoutFlags): Promise<Rendering<string>> {
  return renderBuiltIn(subject.text, { format: 'svg', engine, images: imageSizesOf(subject) }, runInOtherThread);
}

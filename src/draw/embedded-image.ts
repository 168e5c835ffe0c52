// An image that a page holds, and so need not load.
import { decodeLatin1 } from '../text/encoding.js';
import { imageSizeOf } from './image-size.js';
import type { ImageSize } from './images.js';

export interface EmbeddedImage extends ImageSize {
  /** A `data:` URL. An SVG file that is shown through one runs no script and loads nothing. */
  url: string;
}

const SIGNATURES = { '\x89PNG': 'png', GIF8: 'gif', '\xff\xd8': 'jpeg' };

/** Null for a file that is no PNG, GIF, JPEG or SVG image. */
export function embeddedImageOf(bytes: Uint8Array): EmbeddedImage | null {
  const size = imageSizeOf(bytes);
  if (!size) return null;
  const content = decodeLatin1(bytes);
  const [, type = 'svg+xml'] = Object.entries(SIGNATURES).find(([start]) => content.startsWith(start)) ?? [];
  return { ...size, url: `data:image/${type};base64,${btoa(content)}` };
}

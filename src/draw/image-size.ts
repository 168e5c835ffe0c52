// Reads the size of an image from its header.
import { decodeLatin1 } from '../text/encoding.js';
import type { ImageSize } from './images.js';

/** Enough for the comments before an SVG file's root element. */
const HEADER_LENGTH = 16_384;
const POINTS_PER_UNIT: Partial<Record<string, number>> = {
  '': 1,
  pt: 1,
  px: 72 / 96,
  pc: 12,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
};

/** The markers of a JPEG frame, which has the size. The gaps are markers of tables. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

/** The size of a PNG, GIF, JPEG or SVG image. Null for any other file, and for one that is cut short. */
export function imageSizeOf(bytes: Uint8Array): ImageSize | null {
  const header = decodeLatin1(bytes.subarray(0, HEADER_LENGTH));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (header.startsWith('\x89PNG')) return { width: view.getUint32(16), height: view.getUint32(20) };
    if (header.startsWith('GIF8')) return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
    return header.startsWith('\xff\xd8') ? jpegSize(view) : svgSize(header);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** After the signature, each segment has a marker of two bytes, and then its length. */
function jpegSize(view: DataView): ImageSize {
  let segment = 2;
  while (!JPEG_FRAMES.includes(view.getUint8(segment + 1))) segment += 2 + view.getUint16(segment + 2);
  return { width: view.getUint16(segment + 7), height: view.getUint16(segment + 5) };
}

function svgSize(header: string): ImageSize | null {
  const [tag = ''] = /<svg\s[^>]*>/.exec(header) ?? [];
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1]?.trim() ?? '';
  const [, , boxWidth, boxHeight] = attribute('viewBox').split(/[\s,]+/);
  const width = pointsIn(attribute('width')) || Number(boxWidth);
  const height = pointsIn(attribute('height')) || Number(boxHeight);
  return width && height ? { width, height } : null;
}

/** NaN for a length such as `100%`. */
function pointsIn(length: string): number {
  const unit = length.replace(/^[\d.]+/, '');
  return parseFloat(length) * (POINTS_PER_UNIT[unit] ?? NaN);
}

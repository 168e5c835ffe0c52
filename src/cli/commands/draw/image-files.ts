// Finds the files of a graph's images.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type EmbeddedImage, embeddedImageOf } from '../../../draw/embedded-image.js';
import { imageSizeOf } from '../../../draw/image-size.js';
import { imagePathsOf, type ImageSize } from '../../../draw/images.js';
import type { Subject } from './subject.js';
import { isFile } from '../../../node/files/is-file.js';

/** Relative paths start at the current folder, as they do for `dot`, unless more of them are found beside the input. */
export function imageFolderOf({ graph, path }: Subject): string {
  const paths = imagePathsOf(graph);
  const countIn = (folder: string): number => paths.filter((image) => isFile(resolve(folder, image))).length;
  return countIn(dirname(path)) > countIn('.') ? dirname(path) : '.';
}

export function imageSizesOf(subject: Subject): Record<string, ImageSize> {
  return readImages(subject, imageSizeOf);
}

export function imagesOf(subject: Subject): Record<string, EmbeddedImage> {
  return readImages(subject, embeddedImageOf);
}

/** Graphviz itself warns of an image that is left out here. */
function readImages<Image>(subject: Subject, imageOf: (bytes: Uint8Array) => Image | null): Record<string, Image> {
  const folder = imageFolderOf(subject);
  const entries = imagePathsOf(subject.graph).flatMap((path) => {
    const bytes = contentOf(resolve(folder, path));
    const image = bytes && imageOf(bytes);
    return image ? [[path, image] as const] : [];
  });
  return Object.fromEntries(entries);
}

function contentOf(path: string): Uint8Array | null {
  try {
    return isFile(path) ? readFileSync(path) : null;
  } catch {
    return null;
  }
}

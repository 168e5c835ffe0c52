// Finds the files of a graph's images.
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { imageSizeOf } from '../../../draw/image-size.js';
import { imagePathsOf, type ImageSize } from '../../../draw/images.js';
import type { Subject } from './subject.js';

/** Relative paths start at the current folder, as they do for `dot`, unless more of them are found beside the input. */
export function imageFolderOf({ graph, path }: Subject): string {
  const paths = imagePathsOf(graph);
  const countIn = (folder: string): number => paths.filter((image) => isFile(resolve(folder, image))).length;
  return countIn(dirname(path)) > countIn('.') ? dirname(path) : '.';
}

/** Graphviz itself warns of an image that is left out here. */
export function imageSizesOf(subject: Subject): Record<string, ImageSize> {
  const folder = imageFolderOf(subject);
  const entries = imagePathsOf(subject.graph).flatMap((path) => {
    const size = sizeOfFile(resolve(folder, path));
    return size ? [[path, size] as const] : [];
  });
  return Object.fromEntries(entries);
}

function sizeOfFile(path: string): ImageSize | null {
  try {
    return isFile(path) ? imageSizeOf(readFileSync(path)) : null;
  } catch {
    return null;
  }
}

/** False also where the path is too long, or may not be looked at. */
function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

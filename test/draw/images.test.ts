import { expect, test } from 'vitest';
import { imageSizeOf } from '../../src/draw/image-size.js';
import { imagePathsOf } from '../../src/draw/images.js';
import { readDot } from '../../src/index.js';

const sizeOf = (content: string) => imageSizeOf(Buffer.from(content, 'latin1'));

test('the images of nodes and of labels are looked for in each folder of imagepath', () => {
  const [graph] = readDot(`graph {
    imagepath=icons; a [image="a.png"]; b [image="a.png"]
    a -- b [label=<<table><tr><td><IMG scale="true" SRC='b&amp;c.svg'/></td></tr></table>>]
  }`);
  expect(imagePathsOf(graph)).toEqual(['a.png', 'icons/a.png', 'b&c.svg', 'icons/b&c.svg']);
});

test.each([
  ['PNG', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x48\0\0\0\x24'],
  ['GIF', 'GIF89a\x48\0\x24\0'],
  ['JPEG', '\xff\xd8\xff\xc4\0\x04\0\0\xff\xc2\0\x11\x08\0\x24\0\x48'],
  ['SVG with units', '<?xml version="1.0"?><svg stroke-width="1" width="1in" height="48px">'],
  ['SVG with a viewBox', '<svg width="100%" viewBox="0 0 72 36">'],
])('the size of %s is read', (_kind, content) => {
  expect(sizeOf(content)).toEqual({ width: 72, height: 36 });
});

test.each(['', 'text', '\x89PNG', '\xff\xd8\xff\xe0\0\0', '<svg id="a">'])('%j has no size', (content) => {
  expect(sizeOf(content)).toBeNull();
});

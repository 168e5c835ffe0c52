// Only a process of its own can have a small heap.
import { expect, test } from 'vitest';
import { agdot, folder } from '../support/cli.js';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=32' };
const ADVICE = "this needs more than Node's 32 MB of memory; set NODE_OPTIONS=--max-old-space-size=128";

const repeated = (count: number, item: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** Each gives a graph with about so many edges. */
const FILES: Record<string, (edges: number) => string> = {
  'list.gv': (edges) => `digraph {\n${'a -> b\n'.repeat(edges)}}`,
  'product.gv': (edges) =>
    `digraph { {${repeated(edges / 500, (i) => `a${i} `)}} -> {${repeated(500, (i) => `b${i} `)}} }`,
  'a.gsf': (edges) => `1 2 ${edges} 0 0\n${'0 1\n'.repeat(edges)}`,
  'a.csv': (edges) => `source,target\n${'a,b\n'.repeat(edges)}`,
  'a.json': (edges) => `{"nodes":[{"id":0}],"links":[${repeated(edges, () => '{"source":0,"target":0}', ',')}]}`,
  'a.graphml': (edges) =>
    `<graphml><graph><node id="a"/>${'<edge source="a" target="a"/>'.repeat(edges / 2)}</graph></graphml>`,
};

test.each(Object.keys(FILES))('%s is stopped with one line if it does not fit the heap', (name) => {
  const cwd = folder({ [name]: FILES[name]!(500_000) });
  expect(agdot(['stat', name], { cwd, env: SMALL_HEAP })).toMatchObject({
    status: 2,
    stderr: `error: ${name}: ${ADVICE}\n`,
  });
});

test('the files after one that does not fit are read, though together they would not fit either', () => {
  const cwd = folder({ 'large.gv': FILES['product.gv']!(500_000), 'a.gv': FILES['product.gv']!(150_000) });
  const { stdout, stderr } = agdot(['stat', 'large.gv', 'a.gv', 'a.gv', 'a.gv'], { cwd, env: SMALL_HEAP });
  expect(stderr).toBe(`error: large.gv: ${ADVICE}\n`);
  expect(stdout.match(/150000 edges/g)).toHaveLength(3);
});

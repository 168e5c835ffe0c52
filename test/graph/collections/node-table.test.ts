import { expect, test } from 'vitest';
import { seededRandom } from '../../../bench/random.mjs';
import { agdelnode, Agdirected, agnode, type Agnode, agopen, agrelabel_node } from '../../../src/index.js';

test('nodes are found by name through any run of creating, renaming and deleting', () => {
  const graph = agopen('g', Agdirected);
  const random = seededRandom(1);
  const expected = new Map<string, Agnode>();
  // Short and long, ASCII and not, and alike but for their length.
  const anyName = () => 'aaaaaa'.slice(random(7)) + ['', '\0', 'a', 'é', 'i'][random(5)] + (random(9) || '');
  for (let step = 0; step < 20_000; step++) {
    const name = anyName();
    const node = expected.get(name);
    expect(agnode(graph, name)).toBe(node ?? null);
    if (!node) {
      expected.set(name, agnode(graph, name, true));
    } else if (random(2) === 0) {
      agdelnode(graph, node);
      expected.delete(name);
    } else {
      const newName = anyName();
      if (expected.has(newName)) continue;
      agrelabel_node(node, newName);
      expected.delete(name);
      expected.set(newName, node);
    }
  }
});

test('long names are still found once most others have been deleted', () => {
  const graph = agopen('g', Agdirected);
  const nodes = Array.from({ length: 500 }, (_, i) => agnode(graph, `src/module/target_${i}`, true));
  for (const node of nodes.splice(20)) agdelnode(graph, node);
  expect(nodes.map(({ name }) => agnode(graph, name)?.name)).toEqual(nodes.map(({ name }) => name));
  expect(agnode(graph, 'src/module/target_20')).toBeNull();
});

// Reads a file, or makes one change to it, and prints the CPU seconds that took: node edit-once.mjs TASK FILE [ORDER]
import { readFileSync } from 'node:fs';
import { editDot, readDot } from 'agdot';

const middleOf = (objects) => {
  const all = [...objects];
  return all[all.length >> 1];
};

const CHANGES = {
  'set on a node': (graph) => middleOf(graph.nodes()).set({ color: 'red' }),
  'set on an edge': (graph) => middleOf(graph.edges()).set({ penwidth: 2 }),
  'add an edge': (graph) => graph.addEdge(middleOf(graph.nodes()), 'a new node'),
  'delete an edge': (graph) => middleOf(graph.edges()).remove(),
  'delete a node': (graph) => middleOf(graph.nodes()).remove(),
  'one value on every node': (graph) => [...graph.nodes()].forEach((node) => node.set('x', 2)),
  'a value each on every node and edge': (graph) =>
    [...graph.nodes(), ...graph.edges()].forEach((member, i) => member.set('x', i)),
  'delete every other node': (graph) => [...graph.nodes()].filter((_, i) => i % 2).forEach((node) => node.remove()),
};

const [task, file, order] = process.argv.slice(2);
const bytes = readFileSync(file);
const before = process.cpuUsage();
if (task === 'read') {
  readDot(bytes);
} else {
  const document = editDot(bytes, { order });
  CHANGES[task](document.graphs[0]);
  if (bytes.equals(document.toBytes())) throw new Error('the change made no edit');
}
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6);

// The three kinds of file that the speed figures are stated on. Scale 1 gives 3 to 5 MB each.
import { seededRandom } from './random.mjs';

export const WORKLOADS = {
  /** A bare edge list, as a graph generator writes it. */
  *edges(scale, random) {
    const nodes = 50_000 * scale;
    yield 'digraph edges {';
    for (let i = 0; i < nodes * 5; i++) yield `  v${random(nodes)} -> v${random(nodes)};`;
    yield '}';
  },

  /** A call graph, with long quoted names and attributes on everything. */
  *attributes(scale, random) {
    const nodes = 10_000 * scale;
    const name = (i) => `"lib/package_${i % 89}/function_${i}"`;
    const colour = () => `#${random(0x1000000).toString(16).padStart(6, '0')}`;
    yield 'digraph calls {\n  node [style=filled];';
    for (let i = 0; i < nodes; i++) {
      yield `  ${name(i)} [label="function_${i}\\n${random(900)} calls", shape=box, fillcolor="${colour()}"];`;
    }
    for (let i = 0; i < nodes * 4; i++) {
      yield `  ${name(random(nodes))} -> ${name(random(nodes))} [weight=${random(10)}, color=grey${random(100)}];`;
    }
    yield '}';
  },

  /** A database schema, with nested clusters, HTML labels, ports and comments. */
  *clusters(scale, random) {
    const row = (port, text) => `<tr><td port="${port}">${text}</td></tr>`;
    yield 'digraph tables {';
    for (let area = 0; area < 2_000 * scale; area++) {
      const table = (i) => `r${area}_${i}`;
      yield `  // area ${area}\n  subgraph cluster_${area} {\n    label="area ${area}";`;
      yield `    subgraph cluster_${area}_main {\n      node [shape=plain];`;
      for (let i = 0; i < 10; i++) {
        yield `      ${table(i)} [label=<<table>${row('p', 'key')}${row('f', `column ${random(99)}`)}</table>>];`;
      }
      for (let i = 0; i < 15; i++) yield `      ${table(random(10))}:f -> ${table(random(10))}:p:w;`;
      yield '    }\n  }';
    }
    yield '}';
  },
};

export function workload(kind, scale) {
  return `${[...WORKLOADS[kind](scale, seededRandom(7))].join('\n')}\n`;
}

/** One graph of a million edges that every format can hold. */
export function millionEdges() {
  const nodes = 50_000;
  const random = seededRandom(11);
  const lines = Array.from({ length: nodes }, (_, i) => `${i};`);
  for (let i = 0; i < 1_000_000; i++) lines.push(`${Math.floor(i / 20)} -> ${random(nodes)};`);
  return `digraph {\n${lines.join('\n')}\n}\n`;
}

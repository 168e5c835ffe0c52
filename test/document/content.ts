import type * as ag from '../../src/index.js';
import { snapshot } from '../support/graphs.js';

/** To Graphviz, an empty value is the same as none. */
const withoutEmpty = (_key: string, value: unknown) =>
  Array.isArray(value)
    ? value.filter((item) => !(item?.length === 2 && item[1] === 'text:' && !item[0]?.includes?.(':')))
    : value;

const inOrder = (g: ag.Agraph) => JSON.parse(JSON.stringify(snapshot(g), withoutEmpty));

interface Scope {
  name: string | null;
  values: [string, string][];
  nodeDefaults: unknown;
  edgeDefaults: unknown;
  nodes: number[];
  edges: number[];
  subgraphs: Scope[];
}

const asText = (value: unknown) => JSON.stringify(value);
const sorted = <T>(items: T[]) => items.toSorted((a, b) => (asText(a) < asText(b) ? -1 : 1));
const defaultsAndRankOf = ({ nodeDefaults, edgeDefaults, values }: Scope) =>
  asText([nodeDefaults, edgeDefaults, values.find(([name]) => name === 'rank')]);

/** The same, but for the order and for the anonymous subgraphs that only group names. */
function inAnyOrder(g: ag.Agraph) {
  const { kind, nodes, edges, root } = inOrder(g);
  const edgeAt = (index: number) => [nodes[edges[index][0]][0], nodes[edges[index][1]][0], ...edges[index].slice(2)];
  const isSpelling = (scope: Scope, parent: Scope) =>
    scope.name === null &&
    scope.edges.length + scope.subgraphs.length === 0 &&
    defaultsAndRankOf(scope) === defaultsAndRankOf(parent);
  const describe = (scope: Scope): unknown => ({
    ...scope,
    nodes: sorted(scope.nodes.map((index) => nodes[index])),
    edges: sorted(scope.edges.map(edgeAt)),
    subgraphs: sorted(withoutSpelling(scope).subgraphs.map(describe)),
  });
  const withoutSpelling = (scope: Scope): Scope => ({
    ...scope,
    subgraphs: scope.subgraphs.map(withoutSpelling).filter((subgraph) => !isSpelling(subgraph, scope)),
  });
  return { kind, root: describe(root) };
}

/** What the text must have in common with the changed graph under each `order`, as plain data. */
export const contentIn = { exact: inOrder, natural: inAnyOrder };

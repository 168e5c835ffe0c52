import * as ag from '../../src/index.js';

export type Change = (g: ag.Agraph) => unknown;

/** The source after a change to its first graph. It throws if a part had to be written anew. */
export function edited(source: string, change: Change, order?: ag.EditOptions['order']) {
  const document = ag.editDot(source, {
    order,
    onWarning: (warning) => {
      throw new Error(warning.message);
    },
  });
  change(document.graphs[0]);
  return document.toString();
}

/** The same for statements on lines of their own in a digraph, which are given and returned without its braces. */
export function editedLines(statements: string, change: Change, order?: ag.EditOptions['order']) {
  const text = edited(`digraph {\n${statements}\n}`, change, order);
  return text.slice('digraph {\n'.length, -'\n}'.length);
}

export const setOnNode = (name: string, attribute: string, value?: string) => (g: ag.Agraph) =>
  g.node(name)!.set(attribute, value);
export const setOnEdge = (tail: string, head: string, attribute: string, value?: string) => (g: ag.Agraph) =>
  g.edge(tail, head)!.set(attribute, value);
export const firstSubgraph = (g: ag.Agraph) => [...g.subgraphs()][0];

/** A test's name, the statements before, the change, and the statements after. */
export type Case = [string, string, Change, string];

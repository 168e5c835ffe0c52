import fc from 'fast-check';
import * as ag from '../../src/index.js';
import { programTokens } from '../support/programs.js';

type Pick = <T>(items: T[]) => T;

const NAMES = ['a', 'b', 'c', 'n1', 'n2', 'new node', 'edge', '7', ag.html('h')];
const VALUES = ['x', 'y', '', '1.5', 'two words', 'say "hi"', 'p:n', 'back\\', ag.html('<b>x</b>')];
const ATTRIBUTES = ['label', 'color', 'w', 'tailport', 'headport', 'a name'];
const KINDS = [ag.AGRAPH, ag.AGNODE, ag.AGEDGE];

const graphsOf = (g: ag.Agraph): ag.Agraph[] => [g, ...[...g.subgraphs()].flatMap(graphsOf)];
const nodesOf = (g: ag.Agraph) => [...g.nodes()];
const edgesOf = (g: ag.Agraph) => [...g.edges()];
const subgraphsOf = (g: ag.Agraph) => graphsOf(g).slice(1);
const objectsOf = (g: ag.Agraph): ag.Agobj[] => [...graphsOf(g), ...nodesOf(g), ...edgesOf(g)];

/** Each kind of change. `pick` gives up on the change where there is nothing to choose from. */
export const CHANGES: Record<string, (g: ag.Agraph, pick: Pick) => unknown> = {
  'set on a node': (g, pick) => ag.agsafeset(pick(nodesOf(g)), pick(ATTRIBUTES), pick(VALUES)),
  'set on an edge': (g, pick) => ag.agsafeset(pick(edgesOf(g)), pick(ATTRIBUTES), pick(VALUES)),
  'set on a graph': (g, pick) => ag.agsafeset(pick(graphsOf(g)), pick(ATTRIBUTES), pick(VALUES)),
  unset: (g, pick) => {
    const object = pick(objectsOf(g));
    ag.agunset(object, pick([...object.attributes()])[0]);
  },
  'set a default': (g, pick) => ag.agattr(pick(graphsOf(g)), pick(KINDS), pick(ATTRIBUTES), pick(VALUES)),
  'delete an attribute': (g, pick) => ag.agdelattr(g, pick(KINDS), pick(ATTRIBUTES)),
  'add a node': (g, pick) => ag.agnode(pick(graphsOf(g)), pick([...NAMES, null]), true),
  'add an edge': (g, pick) =>
    ag.agedge(pick(graphsOf(g)), pick(nodesOf(g)), pick(nodesOf(g)), pick([null, null, 'k']), true),
  'add a subgraph': (g, pick) => ag.agsubg(pick(graphsOf(g)), pick(['s', 'cluster_new', null]), true),
  'delete a node': (g, pick) => ag.agdelnode(g, pick(nodesOf(g))),
  'delete an edge': (g, pick) => ag.agdeledge(g, pick(edgesOf(g))),
  'delete a subgraph': (g, pick) => ag.agclose(pick(subgraphsOf(g))),
  'rename a node': (g, pick) => ag.agrelabel_node(pick(nodesOf(g)), pick(NAMES)),
  'change a key': (g, pick) => ag.agsetkey(pick(edgesOf(g)), pick([null, 'k', 'x'])),
  'move an edge': (g, pick) => ag.agsetends(pick(edgesOf(g)), pick(nodesOf(g)), pick(nodesOf(g))),
  'a node joins': (g, pick) => ag.agsubnode(pick(subgraphsOf(g)), pick(nodesOf(g)), true),
  'an edge joins': (g, pick) => ag.agsubedge(pick(subgraphsOf(g)), pick(edgesOf(g)), true),
  'a node leaves': (g, pick) => {
    const subgraph = pick(subgraphsOf(g));
    ag.agdelnode(subgraph, pick(nodesOf(subgraph)));
  },
  'an edge leaves': (g, pick) => {
    const subgraph = pick(subgraphsOf(g));
    ag.agdeledge(subgraph, pick(edgesOf(subgraph)));
  },
};

class NothingToPick extends Error {}

export function applyChange(g: ag.Agraph, kind: string, choices: number[]) {
  const left = [...choices];
  const pick: Pick = (items) => {
    if (items.length === 0) throw new NothingToPick();
    return items[left.pop()! % items.length];
  };
  try {
    CHANGES[kind](g, pick);
  } catch (error) {
    if (!(error instanceof NothingToPick)) throw error;
  }
}

export const changes = fc.tuple(
  fc.constantFrom(...Object.keys(CHANGES)),
  fc.array(fc.nat(999), { minLength: 5, maxLength: 5 }),
);

const GAPS = [' ', ' ', ' ', ' ', ' ', ' ', ' ', '\n', '\n  ', '\n\t', ' /* c@ */ ', ' // c@\n', '\n# c@\n'];

/** A program with numbered comments: as it comes, formatted, or formatted with CRLF. */
export const commentedPrograms = fc
  .tuple(programTokens, fc.array(fc.constantFrom(...GAPS), { minLength: 23, maxLength: 23 }), fc.nat(2))
  .map(([tokens, gaps, layout]) => {
    const text = tokens.map((token, i) => token + gaps[i % gaps.length].replace('@', String(i))).join('');
    if (layout === 0) return text;
    return layout === 1 ? ag.format(text) : ag.format(text).replaceAll('\n', '\r\n');
  });

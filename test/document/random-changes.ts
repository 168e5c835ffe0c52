import fc from 'fast-check';
import * as ag from '../../src/index.js';
import { programTokens } from '../support/programs.js';

type Pick = <T>(items: T[]) => T;

const NAMES = ['a', 'b', 'c', 'n1', 'n2', 'new node', 'edge', '7', ag.html('h')];
const VALUES = ['x', 'y', '', '1.5', 'two words', 'say "hi"', 'p:n', 'back\\', ag.html('<b>x</b>')];
const ATTRIBUTES = ['label', 'color', 'w', 'tailport', 'headport', 'a name'];
const OTHER_GRAPHS = [
  'digraph { node [color=x]; a -> n1 [w=2] }',
  'graph { label=L; subgraph cluster_u { edge [w=3]; n3 -- n4 } n4 -- n5 }',
];
const KINDS = [ag.AGRAPH, ag.AGNODE, ag.AGEDGE];

const graphsOf = (g: ag.Agraph): ag.Agraph[] => [g, ...[...g.subgraphs()].flatMap(graphsOf)];
const nodesOf = (g: ag.Agraph) => [...g.nodes()];
const edgesOf = (g: ag.Agraph) => [...g.edges()];
const subgraphsOf = (g: ag.Agraph) => graphsOf(g).slice(1);
const objectsOf = (g: ag.Agraph): ag.Agobj[] => [...graphsOf(g), ...nodesOf(g), ...edgesOf(g)];

type Change = (g: ag.Agraph, pick: Pick) => unknown;

/** The changes for a function and its `_text` and `_html` forms. */
const inAllForms = <Name extends 'agattr' | 'agset' | 'agxset' | 'agsafeset'>(
  name: Name,
  changeWith: (call: (typeof ag)[Name]) => Change,
) => Object.fromEntries(['', '_text', '_html'].map((form) => [name + form, changeWith(ag[(name + form) as Name])]));

const attributeOf = (object: ag.Agobj, pick: Pick) => pick([...object.attributes()])[0];
const moreStatements = (g: ag.Agraph) =>
  ag.agisdirected(g) ? 'digraph { b -> n1 [w=2]; subgraph s { a } }' : 'graph { b -- n1 [w=2]; subgraph s { a } }';

/**
 * Each call that changes a graph, by its name and perhaps a remark. `pick` gives up on the change where there is
 * nothing to choose from.
 */
export const CHANGES: Record<string, Change> = {
  ...inAllForms('agattr', (call) => (g, pick) => call(pick(graphsOf(g)), pick(KINDS), pick(ATTRIBUTES), pick(VALUES))),
  ...inAllForms('agsafeset', (call) => (g, pick) => call(pick(objectsOf(g)), pick(ATTRIBUTES), pick(VALUES))),
  ...inAllForms('agset', (call) => (g, pick) => call(pick(objectsOf(g)), pick(ATTRIBUTES), pick(VALUES))),
  ...inAllForms('agxset', (call) => (g, pick) => {
    const object = pick(objectsOf(g));
    call(object, ag.agattrsym(object, attributeOf(object, pick))!, pick(VALUES));
  }),
  agcopyattr: (g, pick) => ag.agcopyattr(pick(nodesOf(g)), pick(nodesOf(g))),
  agunset: (g, pick) => {
    const object = pick(objectsOf(g));
    ag.agunset(object, attributeOf(object, pick));
  },
  agdelattr: (g, pick) => ag.agdelattr(g, pick(KINDS), pick(ATTRIBUTES)),

  agnode: (g, pick) => ag.agnode(pick(graphsOf(g)), pick([...NAMES, null]), true),
  agidnode: (g, pick) => ag.agidnode(pick(graphsOf(g)), ag.AGID(pick(nodesOf(g))), true),
  agsubnode: (g, pick) => ag.agsubnode(pick(subgraphsOf(g)), pick(nodesOf(g)), true),
  agrelabel_node: (g, pick) => ag.agrelabel_node(pick(nodesOf(g)), pick(NAMES)),
  agnodebefore: (g, pick) => ag.agnodebefore(pick(nodesOf(g).slice(0, 2)), pick(nodesOf(g).slice(1))),
  agdelnode: (g, pick) => ag.agdelnode(g, pick(nodesOf(g))),
  'agdelnode from a subgraph': (g, pick) => {
    const subgraph = pick(subgraphsOf(g));
    ag.agdelnode(subgraph, pick(nodesOf(subgraph)));
  },

  agedge: (g, pick) => ag.agedge(pick(graphsOf(g)), pick(nodesOf(g)), pick(nodesOf(g)), pick([null, null, 'k']), true),
  agidedge: (g, pick) => {
    const edge = pick(edgesOf(g));
    ag.agidedge(pick(graphsOf(g)), edge.tail, edge.head, ag.AGID(edge), true);
  },
  agsubedge: (g, pick) => ag.agsubedge(pick(subgraphsOf(g)), pick(edgesOf(g)), true),
  agsetkey: (g, pick) => ag.agsetkey(pick(edgesOf(g)), pick([null, 'k', 'x'])),
  agsetends: (g, pick) => ag.agsetends(pick(edgesOf(g)), pick(nodesOf(g)), pick(nodesOf(g))),
  agdeledge: (g, pick) => ag.agdeledge(g, pick(edgesOf(g))),
  'agdeledge from a subgraph': (g, pick) => {
    const subgraph = pick(subgraphsOf(g));
    ag.agdeledge(subgraph, pick(edgesOf(subgraph)));
  },

  agsubg: (g, pick) => ag.agsubg(pick(graphsOf(g)), pick(['s', 'cluster_new', null]), true),
  agidsubg: (g, pick) => ag.agidsubg(g, ag.AGID(pick(subgraphsOf(g))), true),
  agclose: (g, pick) => ag.agclose(pick(subgraphsOf(g))),
  agdelsubg: (g, pick) => ag.agdelsubg(g, pick([...g.subgraphs()])),
  agdelete: (g, pick) => ag.agdelete(g, pick([...nodesOf(g), ...edgesOf(g), ...g.subgraphs()])),

  agconcat: (g) => ag.agconcat(g, ag.memoryChannel(moreStatements(g))),
  agmemconcat: (g) => ag.agmemconcat(g, moreStatements(g)),
  graphviz_node_induce: (g, pick) => ag.graphviz_node_induce(pick(subgraphsOf(g))),
  graphviz_tred: (g, pick) => ag.graphviz_tred(pick([g].filter(ag.agisdirected))),
  graphviz_acyclic: (g, pick) => ag.graphviz_acyclic(pick([g].filter(ag.agisdirected))),
  graphviz_unflatten: (g) => ag.graphviz_unflatten(g, { Do_fans: true, MaxMinlen: 2, ChainLimit: 2 }),

  addNode: (g, pick) => pick(graphsOf(g)).addNode(pick(NAMES), { color: 'red' }),
  addEdge: (g, pick) => pick(graphsOf(g)).addEdge('n1', pick(['n2', 'a']), { color: 'red' }),
  addSubgraph: (g, pick) => pick(graphsOf(g)).addSubgraph({ rank: 'same' }).addNode(pick(NAMES)),
  addCluster: (g, pick) => pick(graphsOf(g)).addCluster('u', { label: 'U' }),
  setDefaults: (g, pick) => pick(graphsOf(g)).setDefaults('node', { color: pick(['red', undefined]) }),
  'set on a node': (g, pick) => pick(nodesOf(g)).set(pick(ATTRIBUTES), pick([...VALUES, undefined])),
  'set on an edge': (g, pick) => pick(edgesOf(g)).set(pick(ATTRIBUTES), pick([...VALUES, undefined])),
  'set on a graph': (g, pick) => pick(graphsOf(g)).set(pick(ATTRIBUTES), pick(VALUES)),
  restyle: (g, pick) =>
    pick(graphsOf(g)).restyle(pick(['node', 'edge', 'graph'] as const), { [pick(ATTRIBUTES)]: pick(VALUES) }),
  'restyle to unset': (g, pick) =>
    pick(graphsOf(g)).restyle(pick(['node', 'edge', 'graph'] as const), { [pick(ATTRIBUTES)]: undefined }),
  'rename a node': (g, pick) => pick(nodesOf(g)).rename(pick(NAMES.filter((name) => !g.node(name)))),
  'rename a graph': (g, pick) =>
    pick(graphsOf(g)).rename(pick(['r1', 'cluster_r2', 'r 3'].filter((name) => !g.subgraph(name) && g.name !== name))),
  addGraph: (g, pick) => pick(graphsOf(g)).addGraph(ag.readGraph(pick(OTHER_GRAPHS))),
  removeNode: (g, pick) => {
    const graph = pick(graphsOf(g));
    graph.removeNode(pick(nodesOf(graph)));
  },
  setEnds: (g, pick) => {
    const edge = pick(edgesOf(g));
    edge.setEnds({ head: pick([...nodesOf(g), 'n2'].filter((head) => !g.edge(edge.tail, head))) });
  },
  remove: (g, pick) => pick(objectsOf(g).slice(1)).remove(),
};

/** Whether a change may remove a statement, and with it some comments. */
export const mayRemove = (kind: string) => /del|remove|close|unset|tred|acyclic|setDefaults/.test(kind);

/** Whether a change may put an edge that exists in another subgraph. */
export const mayMoveEdge = (kind: string) => /edge|induce|concat|addGraph|ends/i.test(kind.split(' ')[0]);

/** The other `ag*` functions and methods. They change nothing that DOT can say. */
export const OTHER_CALLS = `
  agalloc agattrsym agbindrec agcallbacks agcanonStr agclean agcontains agcountuniqedges agdegree agdelrec ageqedge
  agerr agerrno agerrorf agerrors agfree agfstedge agfstin agfstnode agfstout agfstsubg agget aggetrec aghead aghtmlstr
  aginit agisdirected agissimple agisstrict agisundirected aglasterr aglstnode agmemread agmethod agnameof agnedges
  agnnodes agnsubg agnxtattr agnxtedge agnxtin agnxtnode agnxtout agnxtsubg agobjkind agopen agopp agparent agpopdisc
  agprvnode agpushdisc agraphof agread agreadline agrealloc agreseterrors agroot agseterr agseterrf agsetfile agstrbind
  agstrbind_html agstrbind_text agstrcanon agstrdup agstrdup_html agstrdup_text agstrfree agtail agwarningf agwrite agxget
  attributes clone constructor edge edges get inEdges neighbors node nodes outEdges subgraph subgraphs toString
`
  .trim()
  .split(/\s+/);

class NothingToPick extends Error {}

export function applyChange(g: ag.Agraph, kind: string, numbers: number[]) {
  const left = [...numbers];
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

export const choices = fc.array(fc.nat(999), { minLength: 5, maxLength: 5 });
export const changes = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), choices);

const GAPS = [' ', ' ', ' ', ' ', ' ', ' ', ' ', '\n', '\n  ', '\n\t', ' /* c@ */ ', ' // c@\n', '\n# c@\n'];

/** A program with numbered comments: as it comes, formatted, or formatted with CRLF. */
export const commentedPrograms = fc
  .tuple(programTokens, fc.array(fc.constantFrom(...GAPS), { minLength: 23, maxLength: 23 }), fc.nat(2))
  .map(([tokens, gaps, layout]) => {
    const text = tokens.map((token, i) => token + gaps[i % gaps.length].replace('@', String(i))).join('');
    if (layout === 0) return text;
    return layout === 1 ? ag.format(text) : ag.format(text).replaceAll('\n', '\r\n');
  });

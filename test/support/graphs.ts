import * as ag from '../../src/index.js';

export const read = (text: string | Uint8Array) => ag.readDot(text)[0];
export const canon = (text: string | Uint8Array) =>
  ag
    .readDot(text)
    .map((g) => ag.writeDot(g))
    .join('');
export const names = (objects: Iterable<ag.Agobj>) => [...objects].map((object) => String(ag.agnameof(object)));
export const ends = (edges: Iterable<ag.Agedge>) => [...edges].map((edge) => names([edge.tail, edge.head]).join('>'));
export const node = (g: ag.Agraph, name: string) => ag.agnode(g, name)!;
export const subgraph = (g: ag.Agraph, name: string) => ag.agsubg(g, name)!;

/** What a loop over an `agfst*` and an `agnxt*` function goes through. */
export function walk<T>(first: T | null, next: (item: T) => T | null) {
  const items: T[] = [];
  for (let item = first; item; item = next(item)) {
    if (items.includes(item)) throw new Error('the walk goes in a circle');
    items.push(item);
  }
  return items;
}

const shown = (value: ag.Value) => (ag.aghtmlstr(value) ? `html:${value.text}` : `text:${value}`);

/** The values that are set on an object, HTML strings between angle brackets. */
export const attributes = (object: ag.Agobj) =>
  Object.fromEntries([...object.attributes()].map(([name, v]) => [name, ag.aghtmlstr(v) ? `<${v.text}>` : v]));

/** Everything that the public API tells about a graph, as plain data. Anonymous objects all look alike. */
export function snapshot(root: ag.Agraph) {
  const nodes = [...root.nodes()];
  const edges = [...root.edges()];
  const name = (object: ag.Agobj) => {
    const value = ag.agnameof(object);
    return value === null || (typeof value === 'string' && value.startsWith('%')) ? null : shown(value);
  };
  const values = (object: ag.Agobj) => [...object.attributes()].map(([key, value]) => [key, shown(value)]);
  const declared = <T>(g: ag.Agraph, kind: number, describe: (symbol: ag.Agsym) => T) => {
    const found = [];
    for (let s = ag.agnxtattr(g, kind); s; s = ag.agnxtattr(g, kind, s)) found.push([s.name, describe(s)]);
    return found;
  };
  const graph = (g: ag.Agraph): unknown => ({
    name: name(g),
    values: declared(g, ag.AGRAPH, (symbol) => shown(ag.agxget(g, symbol))),
    nodeDefaults: declared(g, ag.AGNODE, (symbol) => shown(symbol.defval)),
    edgeDefaults: declared(g, ag.AGEDGE, (symbol) => shown(symbol.defval)),
    nodes: [...g.nodes()].map((member) => nodes.indexOf(member)),
    edges: [...g.edges()].map((member) => edges.indexOf(member)),
    subgraphs: [...g.subgraphs()].map(graph),
  });
  return {
    kind: [ag.agisdirected(root), ag.agisstrict(root)],
    nodes: nodes.map((n) => [name(n), values(n)]),
    edges: edges.map((e) => [nodes.indexOf(e.tail), nodes.indexOf(e.head), name(e), values(e)]),
    root: graph(root),
  };
}

/** The error that `work` throws. */
export function thrown(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof ag.DotError) return error;
    throw error;
  }
  throw new Error('nothing was thrown');
}

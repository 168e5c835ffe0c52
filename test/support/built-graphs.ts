import fc from 'fast-check';
import * as ag from '../../src/index.js';

const awkward = fc.constantFrom(
  '\\',
  '"',
  '\n',
  '\r',
  '<',
  '>',
  '%',
  ':',
  '\ufeff',
  ' ',
  'node',
  '1',
  '.',
  '-',
  '#',
  '/*',
);
const text = fc.oneof(
  fc.constantFrom('a', 'b', 'c', ''),
  fc.array(awkward, { maxLength: 5 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 5 }).map((s) => s.replaceAll('\0', '')),
);
const value = fc.oneof(
  text,
  text,
  text.map((s) => ag.html(`<b>${s.replace(/[<>]/g, '')}</b>`)),
);
const attributeName = fc.oneof(fc.constantFrom('label', 'color', 'headport'), fc.constantFrom('label', 'color'), text);
const call = fc.record({
  kind: fc.constantFrom(
    ...['node', 'node', 'edge', 'edge', 'edge', 'subgraph', 'subnode', 'subedge', 'default', 'set', 'set'],
    ...['delete', 'close', 'unset', 'rename', 'move', 'rekey', 'undeclare'],
  ),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  name: fc.option(value, { freq: 3 }),
  attribute: attributeName,
  value,
});

export const kinds = fc.constantFrom(ag.Agdirected, ag.Agundirected, ag.Agstrictdirected, ag.Agstrictundirected);

export const calls = fc.array(call, { maxLength: 60, size: 'max' });
type Calls = typeof calls extends fc.Arbitrary<infer List> ? List : never;

/** A graph and every subgraph under it. */
export const all = (g: ag.Agraph): ag.Agraph[] => [g, ...[...g.subgraphs()].flatMap(all)];

/** Changes a graph by random calls with arbitrary strings. */
export function changed(root: ag.Agraph, list: Calls) {
  for (const call of list) apply(root, call);
  return root;
}

/** A call for which the graph has no object does nothing. */
function apply(root: ag.Agraph, { kind, picks, name, attribute, value }: Calls[number]) {
  const [first, second, third] = picks;
  const graph = pick(all(root), first);
  const node = pick([...root.nodes()], second);
  const otherNode = pick([...root.nodes()], third);
  const edge = pick([...root.edges()], second);
  const object = pick([graph, node, edge], third);
  const objectKind = pick([ag.AGRAPH, ag.AGNODE, ag.AGEDGE], second);
  const key = root.desc.strict || first % 2 === 1 ? null : name;

  if (kind === 'node') ag.agnode(graph, name, true);
  else if (kind === 'edge' && node) ag.agedge(graph, node, otherNode, key, true);
  else if (kind === 'subgraph') ag.agsubg(graph, name, true);
  else if (kind === 'subnode' && node) ag.agsubnode(graph, node, true);
  else if (kind === 'subedge' && edge) ag.agsubedge(graph, edge, true);
  else if (kind === 'default') ag.agattr(graph, objectKind, attribute, value);
  else if (kind === 'set' && object) ag.agsafeset(object, attribute, value, '');
  else if (kind === 'delete' && object && object !== graph) ag.agdelete(graph, object);
  else if (kind === 'close' && graph !== root) ag.agclose(graph);
  else if (kind === 'unset' && object) ag.agunset(object, attribute);
  else if (kind === 'rename' && node) ag.agrelabel_node(node, value);
  else if (kind === 'move' && edge) ag.agsetends(edge, otherNode, node);
  else if (kind === 'rekey' && edge) ag.agsetkey(edge, name);
  else if (kind === 'undeclare') ag.agdelattr(graph, objectKind, attribute);
}

function pick<T>(items: T[], number: number) {
  return items[number % items.length];
}

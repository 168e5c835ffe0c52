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

export const all = (g: ag.Agraph): ag.Agraph[] => [g, ...[...g.subgraphs()].flatMap(all)];

/** Changes a graph by random calls with arbitrary strings. */
export function changed(root: ag.Agraph, list: Calls) {
  const { desc } = root;
  for (const { kind, picks, name, attribute, value } of list) {
    const pick = <T>(items: Iterable<T>, i: number) => [...items][picks[i] % [...items].length];
    const [g, n, m, e] = [pick(all(root), 0), pick(root.nodes(), 1), pick(root.nodes(), 2), pick(root.edges(), 1)];
    const object = [g, n, e][picks[2] % 3];
    if (kind === 'node') ag.agnode(g, name, true);
    else if (kind === 'edge' && n) ag.agedge(g, n, m, desc.strict || picks[0] % 2 ? null : name, true);
    else if (kind === 'subgraph') ag.agsubg(g, name, true);
    else if (kind === 'subnode' && n) ag.agsubnode(g, n, true);
    else if (kind === 'subedge' && e) ag.agsubedge(g, e, true);
    else if (kind === 'default') ag.agattr(g, picks[1] % 3, attribute, value);
    else if (kind === 'set' && object) ag.agsafeset(object, attribute, value, '');
    else if (kind === 'delete' && object && object !== g) ag.agdelete(g, object);
    else if (kind === 'close' && g !== root) ag.agclose(g);
    else if (kind === 'unset' && object) ag.agunset(object, attribute);
    else if (kind === 'rename' && n) ag.agrelabel_node(n, value);
    else if (kind === 'move' && e) ag.agsetends(e, m, n);
    else if (kind === 'rekey' && e) ag.agsetkey(e, name);
    else if (kind === 'undeclare') ag.agdelattr(g, picks[1] % 3, attribute);
  }
  return root;
}

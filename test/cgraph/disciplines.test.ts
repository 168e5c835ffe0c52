import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';
import { names, node } from '../support/graphs.js';

/** Digit strings are their own IDs, and anonymous objects count down. */
function digits(log: string[] = []): ag.Agiddisc<{ lowest: number }> {
  return {
    open: () => ({ lowest: 0 }),
    map(state, _kind, name) {
      if (name !== null) return /^\d+$/.test(name) ? Number(name) : null;
      state.lowest--;
      return state.lowest;
    },
    alloc: (_state, _kind, id) => id >= 0,
    free: (_, kind, id) => void log.push(`free ${kind} ${id}`),
    print: (_state, _kind, id) => (id >= 0 ? String(id) : null),
    close: () => void log.push('close'),
  };
}

const readWithDigits = (text: string, log?: string[]) => ag.agread(ag.memoryChannel(text), { id: digits(log) })!;

test('an ID discipline decides which names are the same, and how they are written', () => {
  const g = readWithDigits('digraph 1 { 10 -> 020; 20 -> name [key=5] }');
  expect([...g.nodes()].map(ag.AGID)).toEqual([10, 20, -2]);
  expect(ag.writeDot(g)).toContain('10 -> 20;\n  20 -> name [key=5];');
});

test('objects are found by the IDs that it gave', () => {
  const g = readWithDigits('digraph 1 { subgraph 7 { 10 -> 20 [key=5] } }');
  const [edge] = g.edges();
  expect(ag.agidnode(g, 20)).toBe(edge.head);
  expect(ag.agidedge(g, edge.tail, edge.head, 5)).toBe(edge);
  expect(ag.agidsubg(g, 7)).toBe(ag.agfstsubg(g));
});

test('an object made with a chosen ID gets the name that the discipline prints', () => {
  const g = readWithDigits('digraph 1 {}');
  const four = ag.agidnode(g, 4, true)!;
  expect(ag.agnode(g, '4')).toBe(four);
  expect(ag.agnameof(ag.agidedge(g, four, four, 5, true)!)).toBe('5');
  expect(ag.agnameof(ag.agidsubg(g, 6, true)!)).toBe('6');
});

test('an ID is not made unless the caller asks and the discipline agrees', () => {
  const g = readWithDigits('digraph 1 {}');
  expect(ag.agidnode(g, 4)).toBeNull();
  expect(ag.agidsubg(g, 4)).toBeNull();
  expect(ag.agidnode(g, -4, true)).toBeNull();
});

test('a name that it cannot map works until its last user is deleted', () => {
  const g = readWithDigits('digraph 1 { 1 -> 2 -> 3 [key=word] }');
  const [first, second] = g.edges();
  const id = ag.AGID(second);
  const { tail, head } = second;
  ag.agdeledge(g, first);
  expect(ag.agedge(g, tail, head, 'word')).toBe(second);
  ag.agdeledge(g, second);
  expect(ag.AGID(ag.agedge(g, tail, head, 'word', true)!)).not.toBe(id);
});

test('it is told of each ID that goes', () => {
  const log: string[] = [];
  ag.agclose(readWithDigits('graph 1 { 4 }', log));
  expect(log).toEqual([`free ${ag.AGNODE} 4`, `free ${ag.AGRAPH} 1`, 'close']);
});

test('it is told of the old ID of a renamed node', () => {
  const log: string[] = [];
  ag.agrelabel_node(node(readWithDigits('graph 1 { 4 }', log), '4'), '5');
  expect(log).toEqual([`free ${ag.AGNODE} 4`]);
});

test('it is told of the old ID of an edge with a new key', () => {
  const log: string[] = [];
  const [edge] = readWithDigits('graph 1 { 2 -- 3 [key=4] }', log).edges();
  ag.agsetkey(edge, '5');
  expect(log).toEqual([`free ${ag.AGEDGE} 4`]);
});

test.each(['%1', ag.html('b')])('it is not asked about the name %j', (name) => {
  const g = ag.agopen('g', ag.Agdirected, { id: { map: (_state, _kind, asked) => (asked === null ? 1 : 2) } });
  expect(ag.AGID(ag.agnode(g, name, true))).toBe(1);
});

test('what it refuses is neither made nor renamed', () => {
  const g = ag.agopen('g', ag.Agdirected, { id: { map: (_state, _kind, name) => (name === 'a' ? 1 : null) } });
  const a = ag.agnode(g, 'a', true);
  expect(ag.agnode(g, 'b', true)).toBeNull();
  expect(ag.agsubg(g, null, true)).toBeNull();
  expect(ag.agrelabel_node(a, 'b')).toBe(-1);
  expect(ag.agsetkey(ag.agedge(g, a, a, 'a', true)!, 'b')).toBe(-1);
});

test.each([
  ['graph { a }', "the ID discipline refuses the node 'a'"],
  ['graph { {} }', 'the ID discipline refuses an anonymous subgraph'],
])('its refusal while reading %s is reported', (text, message) => {
  const errors = captureErrors();
  expect(ag.agread(ag.memoryChannel(text), { id: { map: () => null } })).toBeNull();
  expect(errors).toEqual([expect.stringContaining(message)]);
});

test.each(['utf8', 'utf16le'] as const)('an I/O discipline may split tokens and %s characters anywhere', (encoding) => {
  const bytes = [...Buffer.from('\ufeffgraph { "😀}" -- é /* } */ }', encoding)];
  function readOneByte(input: number[], buffer: Uint8Array) {
    const next = input.splice(0, 1);
    buffer.set(next);
    return next.length;
  }
  expect(names(ag.agread(bytes, { io: { fread: readOneByte } })!.nodes())).toEqual(['😀}', 'é']);
});

test('an I/O discipline gets the text, and then a flush', () => {
  const output: string[] = [];
  const io = { putstr: (_: unknown, text: string) => output.push(text), flush: () => output.push('(flushed)') };
  expect(ag.agwrite(ag.agopen('g', ag.Agdirected, { io }), {})).toBe(0);
  expect(output.join('')).toBe('digraph g {\n}\n(flushed)');
});

test.each(['putstr', 'flush'])('a failure of %s is reported', (method) => {
  const errors = captureErrors();
  const g = ag.agopen('g', ag.Agdirected, { io: { putstr: () => 0, [method]: () => -1 } });
  expect(ag.agwrite(g, {})).toBe(-1);
  expect(errors).toEqual([expect.stringContaining(`${method} failed`)]);
});

test('a failure of fread is reported', () => {
  const errors = captureErrors();
  expect(ag.agread({}, { io: { fread: () => -1 } })).toBeNull();
  expect(errors).toEqual([expect.stringContaining('fread returned -1')]);
});

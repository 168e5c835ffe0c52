import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';
import { names } from '../support/graphs.js';

/** Digit strings are their own IDs, and anonymous objects count down. */
function digits(log: string[] = []): ag.Agiddisc<{ next: number }> {
  return {
    open: () => ({ next: -1 }),
    map: (state, _, name, create) =>
      name === null ? (create ? state.next-- : null) : /^\d+$/.test(name) ? Number(name) : null,
    alloc: (_state, _kind, id) => id >= 0,
    free: (_, kind, id) => void log.push(`free ${kind} ${id}`),
    print: (_state, _kind, id) => (id >= 0 ? String(id) : null),
    close: () => void log.push('close'),
  };
}

test('an ID discipline that maps digits to integers reads and writes', () => {
  const g = ag.agread(ag.memoryChannel('digraph 1 { 10 -> 020; 20 -> name [key=5]; subgraph 7 { 10 } }'), {
    id: digits(),
  })!;
  expect([...g.nodes()].map(ag.AGID).slice(0, 2)).toEqual([10, 20]);
  expect(ag.agidedge(g, ag.agidnode(g, 20)!, ag.agnode(g, 'name')!, 5)).not.toBeNull();
  expect(names(ag.agidsubg(g, 7)!.nodes())).toEqual(['10']);
  expect(ag.writeDot(g)).toContain('10 -> 20;\n  20 -> name [key=5];');
});

test('it is asked about chosen IDs, and told of each that goes', () => {
  const log: string[] = [];
  const g = ag.agopen('1', ag.Agdirected, { id: digits(log) });
  expect([ag.agidnode(g, 4), ag.agidnode(g, -4, true)]).toEqual([null, null]);
  expect(ag.agidnode(g, 4, true)).toBe(ag.agnode(g, '4'));
  ag.agclose(g);
  expect(log).toEqual([`free ${ag.AGNODE} 4`, `free ${ag.AGRAPH} 1`, 'close']);
});

test('an I/O discipline may split tokens and characters anywhere', () => {
  const io: ag.Agiodisc<{ input: number[]; output: string[] }> = {
    fread: ({ input }, buffer) => (input.length > 0 ? ((buffer[0] = input.shift()!), 1) : 0),
    putstr: ({ output }, text) => output.push(text),
    flush: ({ output }) => output.push('(flushed)'),
  };
  const channel = { input: [...Buffer.from('graph { "😀}" -- é /* } */ }')], output: [] as string[] };
  expect(ag.agwrite(ag.agread(channel, { io: { ...io, fread: io.fread! } })!, channel)).toBe(0);
  expect(channel.output.join('')).toBe('graph {\n  "😀}" -- é;\n}\n(flushed)');
});

test('a failed write is reported', () => {
  const errors = captureErrors();
  expect(ag.agwrite(ag.agopen('g', ag.Agdirected, { io: { putstr: () => -1 } }), {})).toBe(-1);
  expect(errors).toEqual([expect.stringContaining('putstr failed')]);
});

test('a memory discipline serves blocks and sized records', () => {
  const [log, errors] = [[] as string[], captureErrors()];
  const mem: ag.Agmemdisc<string[]> = {
    open: () => log,
    alloc: (state, size) => (state.push(`alloc ${size}`), size > 99 ? null : new Uint8Array(size)),
    resize: (state, block, _, size) => (
      state.push(`resize ${size}`),
      Uint8Array.from({ length: size }, (_, i) => block[i] ?? 9)
    ),
    free: (state, block) => void state.push(`free ${block.length}`),
    close: (state) => void state.push('close'),
  };
  const g = ag.agopen('g', ag.Agdirected, { mem });
  const grown = ag.agrealloc(g, ag.agalloc(g, 1)!.fill(7), 1, 2);
  expect([...grown!]).toEqual([7, 0]);
  ag.agfree(g, grown);
  ag.agbindrec(ag.agnode(g, 'a', true), 'r', 8);
  expect([ag.agalloc(g, 100), errors.length]).toEqual([null, 1]);
  ag.agclose(g);
  expect(log).toEqual(['alloc 1', 'resize 2', 'free 2', 'alloc 8', 'alloc 100', 'free 8', 'close']);
});

import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';

/** A graph whose memory discipline hands out dirty blocks of under 100 bytes. */
function withLoggedMemory() {
  const log: string[] = [];
  const mem: ag.Agmemdisc<string[]> = {
    open: () => log,
    alloc(state, size) {
      state.push(`alloc ${size}`);
      return size < 100 ? new Uint8Array(size).fill(9) : null;
    },
    resize(state, block, _oldSize, size) {
      state.push(`resize ${size}`);
      return size < 100 ? Uint8Array.from({ length: size }, (_, i) => block[i] ?? 9) : null;
    },
    free: (state, block) => void state.push(`free ${block.length}`),
    close: (state) => void state.push('close'),
  };
  return { g: ag.agopen('g', ag.Agdirected, { mem }), log };
}

describe.each([
  ['with a memory discipline', () => withLoggedMemory().g],
  ['without one', () => ag.agopen('g', ag.Agdirected)],
])('%s', (_, open) => {
  test('a new block is zeroed', () => {
    expect(ag.agalloc(open(), 2)).toEqual(Uint8Array.of(0, 0));
    expect(ag.agrealloc(open(), null, 0, 2)).toEqual(Uint8Array.of(0, 0));
  });

  test('a grown block keeps its bytes, and gains zeros', () => {
    expect(ag.agrealloc(open(), Uint8Array.of(7), 1, 2)).toEqual(Uint8Array.of(7, 0));
  });

  test('a shrunk block keeps its first bytes', () => {
    expect(ag.agrealloc(open(), Uint8Array.of(7, 8), 2, 1)).toEqual(Uint8Array.of(7));
  });

  test('resizing to nothing gives null', () => {
    expect(ag.agrealloc(open(), Uint8Array.of(7), 1, 0)).toBeNull();
  });
});

test('the discipline serves agalloc, agrealloc and agfree', () => {
  const { g, log } = withLoggedMemory();
  const block = ag.agalloc(g, 1);
  ag.agfree(g, ag.agrealloc(g, block, 1, 2));
  ag.agfree(g, null);
  expect(log).toEqual(['alloc 1', 'resize 2', 'free 2']);
});

test('it serves sized records, and gets them back before it is closed', () => {
  const { g, log } = withLoggedMemory();
  ag.agbindrec(ag.agnode(g, 'a', true), 'r', 8);
  ag.agclose(g);
  expect(log).toEqual(['alloc 8', 'free 8', 'close']);
});

test('a block that it cannot give is reported', () => {
  const errors = captureErrors();
  expect(ag.agrealloc(withLoggedMemory().g, Uint8Array.of(7), 1, 100)).toBeNull();
  expect(errors).toEqual([expect.stringContaining('could not allocate 100 bytes')]);
});

test('a record that it has no room for throws', () => {
  captureErrors();
  expect(() => ag.agbindrec(withLoggedMemory().g, 'r', 100)).toThrow("there is no memory for the record 'r'");
});

import { describe, expect, test, vi } from 'vitest';
import * as ag from '../../src/index.js';
import { thrown } from '../support/graphs.js';
import { edited, setOnNode } from './edited.js';

describe('a document', () => {
  test('edits each of several graphs', () => {
    const document = ag.editDot('graph { a }\n// between\ndigraph { a }');
    for (const graph of document.graphs) graph.addEdge('a', 'b');
    expect(String(document)).toBe('graph { a; a -- b }\n// between\ndigraph { a; a -> b }');
  });

  test('gives the source again once a change is undone', () => {
    const document = ag.editDot('graph { a }');
    const node = document.graphs[0].addNode('b');
    document.toString();
    node.remove();
    expect(document.edits()).toEqual([]);
  });

  test('gives edits of whole words, with offsets in the source', () => {
    const document = ag.editDot('graph { a [color=green] }');
    document.graphs[0].node('a')!.set({ color: 'grey' });
    expect(document.edits()).toEqual([{ start: 17, end: 22, text: 'grey' }]);
  });

  test('opens up an empty graph', () => {
    expect(edited('graph {}', (g) => g.addNode('a'))).toBe('graph {\n  a;\n}');
  });

  test('keeps CRLF, also after a line comment', () => {
    expect(edited('graph {\r\n  a // x\r\n}', (g) => g.addNode('b'))).toBe('graph {\r\n  a // x\r\n  b\r\n}');
  });

  test('refuses faulty input', () => {
    expect(thrown(() => ag.editDot('graph { a -> b }')).diagnostics[0].code).toBe('wrong-edge-operator');
  });

  test('refuses a value that DOT cannot spell', () => {
    expect(() => edited('graph { a }', setOnNode('a', 'label', '\0'))).toThrow('NUL');
  });

  test('refuses a graph that has been closed', () => {
    expect(() => edited('graph G { a }', ag.agclose)).toThrow('has been closed');
  });

  test('holds its result to the limits', () => {
    const document = ag.editDot('graph { a }', { maxNodes: 1 });
    document.graphs[0].addNode('b');
    expect(thrown(() => document.toString()).diagnostics[0].code).toBe('limit-exceeded');
  });
});

describe('the bytes', () => {
  const bytesAfter = (bytes: Uint8Array, change: (g: ag.Agraph) => unknown = (g) => g.addNode('é')) => {
    const document = ag.editDot(bytes);
    document.graphs.forEach(change);
    return Buffer.from(document.toBytes());
  };

  test.each([
    ['UTF-8 with a mark', 'utf8', '\ufeff graph { ü'],
    ['UTF-16', 'utf16le', '\ufeffgraph { ü'],
    ['Windows-1252', 'latin1', 'graph { \x80'],
    ['Latin-1 that was all ASCII', 'latin1', 'graph { charset=latin1; a;'],
  ] as const)('stay in %s', (_, encoding, start) => {
    const added = start.endsWith(';') ? 'é;' : 'é';
    expect(bytesAfter(Buffer.from(`${start} }`, encoding))).toEqual(Buffer.from(`${start} ${added} }`, encoding));
  });

  test('follow a change of the charset', () => {
    const bytes = bytesAfter(Buffer.from('graph { charset=latin1; é }', 'latin1'), (g) => g.set('charset', undefined));
    expect(bytes.toString('utf8')).toBe('graph { é }');
  });

  test('have the charset of each graph', () => {
    const bytes = bytesAfter(Buffer.from('graph { charset=l1 } graph { a }'));
    expect(bytes.toString('latin1')).toBe('graph { charset=l1; é } graph { a Ã© }');
  });

  test('are refused for a character that the encoding lacks', () => {
    const source = Buffer.from('graph { charset=latin1 }');
    expect(() => bytesAfter(source, (g) => g.addNode('図'))).toThrow('cannot be written in latin1');
  });
});

describe('where no small edit will do', () => {
  // Both operators name one edge. Without its key, they would make two.
  const SOURCE = `graph {
    x--y // outside
    subgraph s {
        // above
        a -- b -- a [key=k] // after
        /* last */
    }
}`;
  const removeKey = (source: string, options: ag.EditOptions) => {
    const document = ag.editDot(source, options);
    ag.agsetkey(document.graphs[0].edge('a', 'b')!, null);
    return document.toString();
  };

  test('only the enclosing subgraph is written anew, with its comments', () => {
    expect(removeKey(SOURCE, { onWarning: () => {} })).toBe(`graph {
    x--y // outside
    subgraph s {
        /* last */
        // above
        // after
        a -- b;
    }
}`);
  });

  test('a warning points at that subgraph', () => {
    const onWarning = vi.fn();
    removeKey(SOURCE, { onWarning });
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'rewritten-text', line: 3 }, SOURCE]]);
  });

  test('the warning goes to the console if nobody listens', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    removeKey('graph { a -- b -- a [key=k] }', { file: 'x.gv' });
    const { calls } = warn.mock;
    expect(calls[0][0]).toMatch(/^agdot: x.gv:1: .*graph.* is written anew/);
    warn.mockRestore();
  });
});

// Reads a DOT file with one library: node read-with.mjs LIBRARY FILE
import { readFileSync } from 'node:fs';

const READERS = {
  agdot: async (text) => (await import('agdot')).readDot(text),
  dotparser: async (text) => (await import('dotparser')).default(text),
  // Its own limits would refuse these files.
  'ts-graphviz': async (text) =>
    (await import('ts-graphviz')).fromDot(text, { parse: { maxInputSize: 0, maxASTNodes: 0 } }),
  // It offers no reading without writing; `nop` is the nearest.
  '@hpcc-js/wasm-graphviz': async (text) => {
    const { Graphviz } = await import('@hpcc-js/wasm-graphviz');
    return (await Graphviz.load()).layout(text, 'canon', 'nop');
  },
};

const [library, file] = process.argv.slice(2);
await READERS[library](readFileSync(file, 'utf8'));

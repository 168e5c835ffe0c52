import { expect, test } from 'vitest';
import { ATTRIBUTES } from '../../../../../src/vocabulary/attributes.js';
import { ENGINES, READERS } from '../../../../../src/vocabulary/engines.js';
import { expectSameDrawing, testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';
import { findings } from '../../../../support/rules.js';

testDrawingRule(
  'ignored-by-engine',
  [
    ['layout=dot; p [pos="0,0!"]; p -> q', 'pos'],
    ['graph { layout=dot; p -- q [len=4] }', 'len', 'minlen'],
    ['graph { layout=dot; p -- q [len=1.5] }', 'len'],
    ['graph { layout=neato; edge [minlen=3]; p -- q }', 'minlen', 'len'],
    ['rankdir=LR; mindist=2; p -> q', 'mindist'],
    ['layout=neato; { rank=same; p -> q }', 'rank'],
    ['layout=neato; nodesep=2; p -> q -> r', 'nodesep'],
    ['layout=fdp; rankdir=LR; p -> q', 'rankdir'],
    ['layout=circo; subgraph cluster_k { p -> q } subgraph cluster_l { r }', 'cluster_k'],
    ['layout=twopi; { cluster=true; p -> q }', '{'],
    ['layout=neato; subgraph cluster_k { p; subgraph cluster_l { q } }', 'cluster_l'],
  ],
  [
    'graph { p [pos="0,0!"]; p -- q [len=2] }',
    'layout=neato; p [pos="0,0!"]; p -> q [len=2]',
    'layout=neato; nodesep=2; p -> q -> p',
    'rankdir=LR; overlap=false; sep=4; p -> q',
    'layout=dot; p -> q [len=2, minlen=2]',
    'layout=fdp; rankdir=TB; p -> q',
    'layout=nop2; p [pos="0,0"]',
    'rankdir=LR; bb="0,0,54,36"; p [pos="27,18"]',
    'layout=neato; rankdir=LR; p [shape=record, label="a|b"]',
    'layout=dot; p [len=2]; { mindist=2; q }',
    'layout=fdp; subgraph cluster_k { p; subgraph cluster_l { q } }',
    'layout=circo; subgraph cluster_k { } p',
  ],
);

test('the option names the engine', () => {
  expect(findings('ignored-by-engine', 'p -> q [len=2]', { engine: 'dot' })).toHaveLength(1);
});

test('layout outranks the option', () => {
  expect(findings('ignored-by-engine', 'layout=neato; p -> q [len=2]', { engine: 'dot' })).toEqual([]);
});

test('one finding stands for all uses of an attribute', () => {
  const [only, ...others] = findings('ignored-by-engine', 'layout=dot; p -> q [len=2]; q -> r [len=3]');
  expect(others).toEqual([]);
  expect(only.message).toContain('here and in 1 other place');
  expect(only.fix?.edits).toHaveLength(2);
});

const SAMPLES: Record<string, string> = {
  clusterrank: 'none',
  lhead: 'cluster_k',
  ltail: 'cluster_k',
  mode: 'KK',
  model: 'circuit',
  ordering: 'in',
  overlap: 'scale',
  pos: '"5,5!"',
  quadtree: 'fast',
  rank: 'same',
  rankdir: 'LR',
  root: 'f',
  smoothing: 'spring',
  TBbalance: 'max',
  constraint: 'false',
};

test.each(ENGINES)('%s draws the same without all that it is said to ignore', (engine) => {
  const ignored = [...READERS].filter(([, readers]) => !readers.includes(engine)).map(([name]) => name);
  const graphWith = (names: string[]) => {
    const at = (place: string) =>
      names
        .filter((name) => ATTRIBUTES.get(name)!.places.includes(place))
        .map((name) => `${name}=${SAMPLES[name] ?? '3'}`)
        .join(' ');
    return `digraph {
      layout=${engine}; subgraph cluster_k { p -> q } { ${at('S')} a; c } a [${at('N')}]
      a -> b -> c -> d -> a; c -> { f g }; { a b } -> q [${at('E')}]; y -> z; ${at('G')}
    }`;
  };
  return expectSameDrawing(graphWith(ignored), graphWith([]));
});

test.each(ENGINES)('%s draws as many of two nested clusters as lint expects', async (engine) => {
  const text = `digraph { layout=${engine}; subgraph cluster_k { p; subgraph cluster_l { q } } p -> q -> r }`;
  const [finding] = findings('ignored-by-engine', text);
  const ignored = finding ? 1 + Number(finding.message.includes('1 other place')) : 0;
  expect((await drawn(text)).svg!.split('class="cluster"').length - 1).toBe(2 - ignored);
});

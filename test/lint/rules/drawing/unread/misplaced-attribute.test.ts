import { expect, test } from 'vitest';
import { ATTRIBUTES } from '../../../../../src/vocabulary/attributes.js';
import { expectSameDrawing, testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';
import { edited, findings, whole } from '../../../../support/rules.js';

testDrawingRule(
  'misplaced-attribute',
  [
    ['a [rank=same]', 'rank'],
    ['arrowhead=dot; a -> b', 'arrowhead'],
    ['a [arrowhead=dot]; a -> b', 'arrowhead'],
    ['shape=box; a', 'shape'],
    ['a -> b [shape=box]', 'shape'],
    ['a [rank=min]; b [rank=min]', 'rank'],
    ['graph [shape=box]; a', 'shape'],
    ['subgraph cluster_a { rankdir=LR; a -> b }', 'rankdir'],
    ['color=red; a', 'color'],
    ['rank=same; a -> b', 'rank'],
    ['a [bgcolor=red, style=filled]', 'bgcolor', 'fillcolor'],
    ['a -> b [bgcolor=red]', 'bgcolor', 'color'],
    ['subgraph cluster_a { splines=ortho; a -> b }', 'splines'],
    ['subgraph cluster_a { ranksep=2; a -> b }', 'ranksep'],
    ['ranksep=1; subgraph cluster_a { ranksep=2; a -> b }', 'ranksep'],
  ],
  [
    'a -> b [arrowhead=dot]',
    'color=red; subgraph cluster_a { a }',
    'a [arrowhead=""]',
    'penwidth=2; node [penwidth=1]; a -> b',
    'shape=ellipse; a',
    'arrowhead=dot; a',
    'node [shape=box]; edge [shape=box]; a -> b',
    'rankdir=LR; subgraph cluster_a { rankdir=LR; a -> b }',
    'subgraph cluster_a { rankdir=TB; a -> b }',
    'cluster=true; a',
    'edge [shape=record]; a [shape=box]',
    'newrank=true; rank=same; a -> b',
    'color=red; label=<<table><tr><td>x</td></tr></table>>',
  ],
);

test('splines in a subgraph makes Graphviz draw no edge', async () => {
  const { svg } = await drawn('digraph { a -> b; { splines=ortho; c } }');
  expect(svg).toContain('class="node"');
  expect(svg).not.toContain('class="edge"');
});

test.each(['graph', 'subgraph', 'cluster', 'node', 'edge'])(
  'no attribute that is said to have no effect on the %s has one',
  (place) => {
    const all = [...ATTRIBUTES.keys()].map((name) => `${name}=${/color/.test(name) ? 'red' : '3'}`);
    const graphWith = (attributes: string[]) => {
      const at = (name: string) => (name === place ? attributes.join(' ') : '');
      return `digraph {
      subgraph cluster_k { ${at('cluster')} label=K; p -> q } { ${at('subgraph')} a -> b }
      n [${at('node')}]; n -> a [label=x ${at('edge')}]; label=T; ${at('graph')}
    }`;
    };
    const source = graphWith(all);
    const claims = findings('misplaced-attribute', source).filter(({ message }) => message.includes('no effect'));
    const names = claims.map(({ start, end }) => source.slice(start, end));
    const idle = all.filter((attribute) => names.includes(attribute.split('=')[0]));
    expect(idle.length).toBeGreaterThan(40);
    return expectSameDrawing(graphWith(idle), graphWith([]));
  },
);

test('one fix mends each place that has the same mistake', () => {
  const source = whole('{ shape=box; a } { shape=box; b }');
  const [{ fix }] = findings('misplaced-attribute', source);
  expect(edited(source, fix.edits)).toBe(whole('{ node [shape=box]; a } { node [shape=box]; b }'));
});

import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { findings } from '../../../../support/rules.js';

testDrawingRule(
  'ineffective-attribute',
  [
    ['subgraph cluster_a { fillcolor=red; style=dashed; a }', 'fillcolor'],
    ['subgraph cluster_a { fillcolor=red; a }', 'fillcolor'],
    ['a [fillcolor=red]', 'fillcolor'],
    ['node [style=rounded]; a [fillcolor=red]', 'fillcolor'],
    ['a [style="setlinewidth(2)", fillcolor=red]', 'fillcolor'],
    ['a [fillcolor=red]; b [fillcolor=tan]; c [fillcolor=red]; d [fillcolor=red]', 'fillcolor'],
    ['{ a b } [color=red]', '[color=red]'],
    ['{ a -> b } [color=red]', '[color=red]'],
    ['subgraph s { a } [color=red]', '[color=red]'],
    ['subgraph s { bgcolor=red; a }', 'bgcolor'],
  ],
  [
    'node [fillcolor=red]; a; b [style=filled]',
    'a [shape=point, fillcolor=red]',
    'a -> b [fillcolor=red]',
    'node [style=filled, fillcolor=red]; a [style=invis]',
    'a [fillcolor=none]; b [fillcolor=white]',
    'subgraph s { style=invis; label=S; a } subgraph t { peripheries=0; b } subgraph u { label=U }',
    'a -> { b c } [color=red]',
    'subgraph s { bgcolor=red; subgraph cluster_a { a } }',
  ],
);

test("a subgraph that repeats the root's attribute is not meant as a cluster", () => {
  expect(findings('ineffective-attribute', 'bgcolor=grey; subgraph s { bgcolor=grey; a }')).toEqual([]);
});

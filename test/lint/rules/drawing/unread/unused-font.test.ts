import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'unused-font',
  [
    ['fontname=Courier; p -> q', 'fontname'],
    ['graph [fontsize=30]; p -> q [label=x]', 'fontsize'],
    ['fontsize=30; node [fontsize=30]; p -> q [label=x]', 'fontsize'],
    ['label=T; subgraph cluster_a { label=""; fontcolor=red; p }', 'fontcolor'],
    ['subgraph cluster_a { label=A; p } fontsize=30', 'fontsize'],
    ['p -> q [fontcolor=red]', 'fontcolor'],
    ['p -> q [label=go, labelfontsize=30]', 'labelfontsize', 'fontsize'],
    ['edge [labelfontcolor=red]; p -> q; p -> r [xlabel=go]', 'labelfontcolor', 'fontcolor'],
    ['edge [fontsize=9]; p -> q [label=go, labelfontsize=30]', 'labelfontsize', 'fontsize'],
    ['p -> q [label=go, labeldistance=3]', 'labeldistance'],
  ],
  [
    'label=Title; fontname=Courier; p -> q',
    'p -> q [label="", fontsize=9]',
    'p -> q [fontsize=30, color=red, fontcolor=red]',
    'p -> q [label=go, fontname=Arial, labelfontname=Courier]',
    'fontsize=14; fontcolor=black; p -> q',
    'fontname=Courier; { subgraph cluster_a { label=A; p } }',
    'fontname=Courier; node [fontname=Courier]; edge [fontname=Courier]; p -> q',
    'edge [fontsize=9, labelfontsize=8]; p -> q',
    'edge [fontsize=9, labelfontsize=9]; p -> q [label=go]',
    'p -> q [fontsize=9]; p -> r [fontsize=9]; p -> s [fontsize=9]',
    'p -> q [headlabel=go, fontname=Courier, labelfontsize=30]',
    'edge [labelfontsize=30]; p -> q [label=go]; p -> r [taillabel=go]',
  ],
);

import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'missing-cluster',
  [
    ['compound=true; { a } a -> b -> c [lhead=nowhere]', 'nowhere'],
    ['compound=true; subgraph cluster_db { b } a -> b [lhead=db]', 'db', 'cluster_db'],
    ['subgraph cluster_db { b } a -> b [lhead=cluster_db]', 'lhead'],
    ['compound=false; subgraph cluster_db { b } a -> b [lhead=cluster_db]', 'lhead', 'true'],
    ['compound=true; subgraph s { a } a -> b [ltail=s]', 's'],
    ['compound=true; subgraph cluster_db { c } a -> b [lhead=cluster_db]', 'cluster_db'],
    ['compound=true; subgraph cluster_a { x; y } x -> y [lhead=cluster_a]', 'cluster_a'],
    ['compound=true; edge [ltail=cluster_a]; subgraph cluster_a { x; subgraph cluster_b { y } } x -> y', 'cluster_a'],
  ],
  [
    'a -> b [lhead=s]; subgraph s { cluster=true; b } compound=true',
    'compound=true; subgraph cluster_a { x; subgraph cluster_b { y } } x -> y [lhead=cluster_b]',
    'layout=neato; a -> b [lhead=nowhere]',
  ],
);

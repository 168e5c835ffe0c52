import { testRule } from '../../../support/rules.js';

testRule(
  'missing-cluster',
  [
    ['compound=true; { a } a -> b -> c [lhead=nowhere]', 'nowhere'],
    ['compound=true; subgraph cluster_db { b } a -> b [lhead=db]', 'db', 'cluster_db'],
    ['subgraph cluster_db { b } a -> b [lhead=cluster_db]', 'lhead'],
    ['compound=true; subgraph s { a } a -> b [ltail=s]', 's'],
    ['compound=true; subgraph cluster_db { c } a -> b [lhead=cluster_db]', 'cluster_db'],
  ],
  ['a -> b [lhead=s]; subgraph s { cluster=true; b } compound=true'],
);

import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';

testDrawingRule(
  'splines-conflict',
  [
    ['splines=ortho; ask -> go [label=yes]; ask -> stop [label=no]', 'label', 'xlabel'],
    ['splines=curved; edge [label=yes]; ask -> go', 'label', 'xlabel'],
    ['splines=ortho; ask -> go [label=yes, xlabel=y]', 'label'],
    ['splines=ortho; node [shape=box]; p:w -> q:e -> r', 'w', 'spline'],
    ['splines=ortho; layout=neato; p -> q [headport=n]', 'n'],
  ],
  [
    'splines=ortho; ask -> go [xlabel=yes, headlabel=y, label=""]',
    'splines=ortho; layout=neato; ask -> go [label=yes]',
    'splines=polyline; ask:w -> go [label=yes]',
    'splines=ortho; p:s -> q:n; p:c -> r',
    'splines=ortho; rankdir=LR; p:e -> q:w',
  ],
);

test.each(['ortho', 'curved'])('Graphviz warns of a label with splines=%s', async (splines) => {
  expect((await drawn(`digraph { splines=${splines}; a -> b [label=x] }`)).complaints.join()).toContain('xlabels');
});

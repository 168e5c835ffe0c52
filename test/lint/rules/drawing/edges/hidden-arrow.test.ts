import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'hidden-arrow',
  [
    ['whole -> part [arrowtail=diamond]', 'arrowtail'],
    ['whole -> part [arrowtail=diamond, arrowhead=none]', 'arrowtail', ', dir=back'],
    ['graph { edge [arrowhead=vee]; p -- q }', 'arrowhead', ', dir=forward'],
    ['p -> q [dir=back, arrowhead=vee]', 'arrowhead', 'both'],
    ['edge [dir=none]; { p -> q [arrowhead=vee] }', 'arrowhead', ', dir=forward'],
    ['edge [arrowhead=vee]; { edge [dir=none]; p -> q }', 'arrowhead'],
    ['a -> b [arrowtail=dot]; a -> c [arrowtail=box]; a -> d [arrowtail=dot]; a -> e [arrowtail=tee]', 'arrowtail'],
    ['graph { p -- q [arrowtail=dot, arrowhead=vee] }', 'arrowhead', ', dir=both'],
  ],
  [
    'a -> b [style=invis, arrowtail=dot]',
    'edge [dir=back]; whole -> part [arrowtail=diamond]',
    'edge [arrowtail=diamond]; a -> b; a -> c [dir=both]',
    'a -> b [arrowtail=none]',
    'edge [arrowhead=vee]; p -> q [dir=none]',
    'a -> b [arrowtail=dot, dir=bth]',
    'a -> b [arrowhead=dot]',
  ],
);

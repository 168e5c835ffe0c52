import { test } from 'vitest';
import { expectSameDrawing, testDrawingRule } from '../../../../support/drawing-rules.js';
import { findings } from '../../../../support/rules.js';

testDrawingRule(
  'fractional-weight',
  [
    ['layout=dot; a -> b [weight=0.5]; a -> c', '0.5', '1'],
    ['rankdir=LR; a -> c; edge [weight=1.7]; a -> b', '1.7', '2'],
    ['{ rank=same; a; c } a -> b [weight=1.5]; c -> b [weight=0.9]', '0.9'],
    ['layout=dot; a -> b [weight=.5]; a -> c', '.5'],
  ],
  [
    'a -> b [weight=0.5]; a -> c',
    'layout=dot; a -> b [weight=0.5]',
    'layout=dot; edge [weight=2.5]; a -> b; a -> c',
    'layout=neato; rankdir=LR; a -> b [weight=0.5]',
    'layout=dot; a -> b [weight=2.0]; a -> c [weight=0]; a -> d [weight=heavy]',
  ],
);

test.each(['0.9', '1.9', '.5', '"1e3"'])('dot reads the weight %s as the message says', (weight) => {
  const graphWith = (value: string) => `digraph { layout=dot; a -> b [weight=${value}]; a -> c }`;
  const [{ message }] = findings('fractional-weight', graphWith(weight));
  return expectSameDrawing(graphWith(weight), graphWith(message.split(' ').at(-1)!));
});

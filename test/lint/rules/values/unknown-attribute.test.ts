import { expect, test } from 'vitest';
import { findings, testRule } from '../../../support/rules.js';

testRule(
  'unknown-attribute',
  [
    ['a [fillcolour=red]', 'fillcolour', 'fillcolor'],
    ['rankDir=LR', 'rankDir', 'rankdir'],
    ['edge [owner=me]; a -> b', 'owner'],
    ['a [font=Consolas]', 'font', 'fontname'],
    ['a ["background-color"=red]', '"background-color"', 'fillcolor'],
  ],
  ['a -> b [key=k, URL=x, headlabel=y]', 'a [_draw_=x]'],
);

test('accepts what the allow list names or matches', () => {
  const found = findings('unknown-attribute', 'a [owner=1, "x.y"=2, "xzy"=3]', { allowAttributes: ['owner', 'x.*'] });
  expect(found.map(({ message }) => message)).toEqual(["Graphviz has no attribute 'xzy'"]);
});

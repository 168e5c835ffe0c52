import { expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { findings, testRule } from '../../../support/rules.js';

testRule(
  'unknown-attribute',
  [
    ['a [fillcolour=red]', 'fillcolour', 'fillcolor'],
    ['rankDir=LR', 'rankDir', 'rankdir'],
    ['edge [align=center]; a -> b', 'align'],
    ['a [borderradius=3]', 'borderradius'],
    ['a -> b [type=dashed]', 'type'],
    ['direction=LR', 'direction', 'rankdir'],
    ['a [font=Consolas]', 'font', 'fontname'],
    ['a ["background-color"=red]', '"background-color"', 'fillcolor'],
  ],
  [
    'a -> b [key=k, URL=x, headlabel=y]',
    'a [_draw_=x]',
    'a [type=db, owner=me, line=12, node_id=3, model_stylesheet=x]',
  ],
);

test('accepts what the allow list names or matches', () => {
  const found = findings('unknown-attribute', 'a [owner=1, "x.y"=2, "xzy"=3]', { allowAttributes: ['owner', 'x.*'] });
  expect(found.map(({ message }) => message)).toEqual(["Graphviz has no attribute 'xzy'"]);
});

test('a configuration that gives the rule a level hears of every unknown name', () => {
  expect(lint('digraph { a [team=web] }', { rules: { 'unknown-attribute': 'error' } })).toMatchObject([
    { severity: 'error' },
  ]);
});

const places = (text: string) =>
  findings('unknown-attribute', text, { allowAttributes: ['cost'] }).map(({ line, message }) => `${line} ${message}`);

test("a name of the author's own gets one finding in a file, over all its graphs", () => {
  expect(places('digraph { a [team=x]\na -> b [team=y, owner=z] }\ndigraph { team=w }')).toEqual([
    "1 Graphviz has no attribute 'team' (here and in 2 other places)",
    "2 Graphviz has no attribute 'owner'",
  ]);
});

test('a misspelling that recurs gets one finding', () => {
  expect(places('a [colr=red]\nb [colr=red]')).toHaveLength(1);
});

test('a comment that turns off one use leaves the others', () => {
  expect(places('// agdot-disable-next-line\na [team=x]\nb [team=y]\nc [team=z]')).toEqual([
    "4 Graphviz has no attribute 'team' (here and in 1 other place)",
  ]);
});

import { expect, test } from 'vitest';
import { ATTRIBUTES } from '../../src/vocabulary/attributes.js';

/** Checks a value in the first of the places where the attribute applies. */
function check(name: string, text: string, usage = {}) {
  const { type, places } = ATTRIBUTES.get(name)!;
  return type.check(text, { places: places[0], scheme: '', ...usage });
}

test.each([
  ['color', '/red', {}],
  ['color', '//3', { scheme: 'blues3' }],
  ['color', '/svg/Red', {}],
  ['color', 'anything', { scheme: 'unknown' }],
  ['color', ';0.5:red;0.5', {}],
  ['colorscheme', 'X11', {}],
  ['pos', 'e,1,2 3,4 5,6;7,8', { places: 'E' }],
  ['ranksep', '1.5 equally', {}],
  ['splines', 'ortho', {}],
  ['splines', 'no', {}],
  ['labelloc', 'top', {}],
  ['style', 'setlinewidth(2),bold', {}],
  ['label', '<', {}],
])('%s takes %j', (name, text, usage) => expect(check(name, text, usage)).toBeNull());

test.each([
  ['color', '#ff', {}, "'#ff' is not a colour"],
  ['color', '255 0 0', {}, "'255 0 0' is not a colour"],
  ['color', '#fff ', {}, "'#fff ' is not a colour"],
  ['color', '0 1', {}, "'0 1' is not a colour"],
  ['color', '3', {}, "the colour '3' needs a Brewer scheme"],
  ['color', 'grey50', { scheme: 'svg' }, "'grey50' is not a colour of the scheme 'svg'"],
  ['color', '13', {}, "'13' is not a colour"],
  ['color', 'red:blue:tan', { paint: 'gradient' }, 'a gradient has only two colours'],
  ['color', 'red;0.5:blue', { paint: 'pen' }, 'an outline cannot have a share'],
  ['color', 'red;0.5', { paint: 'gradient' }, "'red;0.5' is not a colour"],
  ['color', ':', {}, 'this list holds no colour'],
  ['ratio', 'x', {}, "'x' is not a number from 0 up, fill, compress, expand or auto"],
  ['style', 'bold(', {}, "this '(' has no partner"],
  ['style', 'setlinewidth', {}, 'setlinewidth takes a number, and no other style takes anything'],
  ['style', 'striped', { places: 'N', shape: 'circle' }, 'only a box can be striped'],
  ['style', 'wedged', { places: 'N', shape: 'record' }, 'only an ellipse can be wedged'],
  ['color', '/blue9/3', {}, "'blue9' is not a colour scheme"],
  ['color', '/blues3/4', {}, "'4' is not a colour of the scheme 'blues3'"],
  ['color', 'red;x:blue', {}, "'x' is not a share from 0 to 1"],
  ['colorscheme', 'longer than any scheme', {}, "'longer than any scheme' is not a colour scheme"],
  ['pos', '1,2 3', { places: 'E' }, "'3' is not a point of a spline"],
  ['ranksep', '-1', {}, "'-1' is below the minimum of 0.02"],
  ['sides', '4.5', {}, "'4.5' is not a whole number"],
  ['fixedsize', 'maybe', {}, "'maybe' is not true, false or shape"],
  ['style', 'rounded', { places: 'E' }, "'rounded' is not a style of an edge"],
  ['style', 'tapered', {}, "'tapered' is not a style of a cluster"],
])('%s does not take %j', (name, text, usage, message) => expect(check(name, text, usage)?.message).toBe(message));

test.each([
  ['color', 'ff0000', '#ff0000'],
  ['color', 'rgb(255, 8, 0)', '#ff0800'],
  ['labelloc', 'middle', 'c'],
  ['style', 'bold dashed', 'bold,dashed'],
  ['splines', 'orhto', 'ortho'],
  ['splines', 'off', 'false'],
  ['style', 'hidden', 'invis'],
  ['arrowhead', 'circle', 'dot'],
  ['dir', 'reverse', 'back'],
  ['width', '2.54cm', '1'],
  ['width', '36px', '0.5'],
  ['fontsize', '0.5in', '36'],
  ['fontsize', '10,5', '10.5'],
  ['fontsize', '1.5em', undefined],
])('for %s=%j the suggestion is %j', (name, text, meant) => expect(check(name, text)?.meant).toBe(meant));

test('the colours on offer are those of the scheme', () => {
  expect(ATTRIBUTES.get('color')!.type.choices!({ places: 'N', scheme: 'blues3' })).toEqual(['1', '2', '3']);
});

// The notations of CSS that Graphviz lacks.
import { channelsOfHsv, hexOfChannels } from '../../../vocabulary/colour-values.js';

const SHORT_HEX = /^#[\da-f]{3,4}$/i;
const FUNCTION = /^(rgb|hsl)a?\(([^()]*)\)$/i;
const ARGUMENT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:%|deg)?$/;
const FULL_CHANNEL = 255;
const FULL_TURN = 360;

/** `#rrggbb` or `#rrggbbaa`, of `rgb(…)`, `hsl(…)`, those with alpha, and `#rgb`. Null for any other text. */
export function hexOfCssColour(text: string): string | null {
  const colour = text.trim();
  if (SHORT_HEX.test(colour)) return colour.replace(/[\da-f]/gi, '$&$&');
  const [, model, list] = FUNCTION.exec(colour) ?? [];
  const parts = list?.trim().split(/[\s,/]+/) ?? [];
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => ARGUMENT.test(part))) return null;
  const channels =
    model?.toLowerCase() === 'rgb'
      ? parts.slice(0, 3).map((part) => fractionOf(part, FULL_CHANNEL))
      : channelsOfHsl(parts);
  const alpha = fractionOf(parts[3] ?? '1', 1);
  return channels && hexOfChannels(alpha < 1 ? [...channels, alpha] : channels);
}

/** @param whole What stands for 100%. */
function fractionOf(part: string, whole: number): number {
  const fraction = parseFloat(part) / (part.endsWith('%') ? 100 : whole);
  return Math.max(0, Math.min(fraction, 1));
}

function channelsOfHsl([hue = '', ...percentages]: string[]): number[] | null {
  const turns = parseFloat(hue) / FULL_TURN;
  const [saturation = 0, lightness = 0] = percentages.map((part) => fractionOf(part, 100));
  const value = lightness + saturation * Math.min(lightness, 1 - lightness);
  const saturationInHsv = value === 0 ? 0 : 2 * (1 - lightness / value);
  return channelsOfHsv(`${turns - Math.floor(turns)} ${saturationInHsv} ${value}`);
}

import { hexOfColour } from '../../vocabulary/colour-values.js';

const HEX = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
const HSV = /^([\d.]+)[\s,]+([\d.]+)[\s,]+([\d.]+)(?:[\s,]+[\d.]+)?$/;

/** A colour as CSS, or null if it is none. Of a list, it takes the first. No text of the graph's is passed on unchecked. */
export function cssColour(value: string, scheme: string): string | null {
  const colour = value.split(/[:;]/, 1)[0]!.trim();
  if (HEX.test(colour)) return colour;
  if (/^(?:none|transparent|invis)$/i.test(colour)) return 'transparent';
  const hsv = HSV.exec(colour)?.slice(1).map(Number);
  if (!hsv) return hexOfColour(colour, scheme);
  const [hue = NaN, saturation = NaN, brightness = NaN] = hsv.map((part) => Math.min(part, 1));
  return Number.isNaN(hue + saturation + brightness) ? null : hexOfHsv(hue, saturation, brightness);
}

function hexOfHsv(hue: number, saturation: number, brightness: number): string {
  // Red, green and blue follow one curve, a third of the circle apart.
  const channels = [5, 3, 1].map((offset) => {
    const sector = (offset + hue * 6) % 6;
    const drop = Math.max(0, Math.min(sector, 4 - sector, 1));
    return Math.round(255 * brightness * (1 - saturation * drop));
  });
  return `#${channels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

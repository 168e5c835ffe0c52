import { cite } from '../text/display.js';
import { nearest } from '../text/nearest.js';
import { BREWER_SCHEMES, SVG_COLOURS, X11_COLOURS } from './colour-names.js';
import { checkParts, type Complaint, isNumber, notA, type Usage, type ValueType } from './types.js';

const HEX = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
const SCHEMES = ['x11', 'svg', ...BREWER_SCHEMES.keys()];
const LONGEST_SCHEME = Math.max(...SCHEMES.map((scheme) => scheme.length));
/** Rounding lets three thirds add up to a little more than 1. */
const WHOLE = 1.00001;

/** Whether a colour is valid whatever the object's `colorscheme` is. */
export function isUniversalColour(text: string): boolean {
  return SVG_COLOURS.has(text) || HEX.test(text);
}

function namesIn(scheme: string): string[] {
  const size = BREWER_SCHEMES.get(scheme.toLowerCase());
  if (size !== undefined) return Array.from({ length: size }, (_, i) => String(i + 1));
  return [...(scheme.toLowerCase() === 'svg' ? SVG_COLOURS : X11_COLOURS)];
}

export function isScheme(scheme: string): boolean {
  // Any number of objects may share one long value, which is not worth lowering for each.
  if (scheme.length > LONGEST_SCHEME) return false;
  const name = scheme.toLowerCase();
  return name === 'x11' || name === 'svg' || BREWER_SCHEMES.has(name);
}

function checkScheme(scheme: string): Complaint | null {
  if (isScheme(scheme)) return null;
  const help = 'write x11, svg, or a Brewer scheme with its number of colours, such as blues9';
  return { ...notA(scheme, 'a colour scheme', nearest(scheme, SCHEMES)), help };
}

function checkName(name: string, scheme: string): Complaint | null {
  const lower = name.toLowerCase();
  const size = BREWER_SCHEMES.get(scheme.toLowerCase());
  if (size !== undefined) {
    if (/^[1-9]\d?$/.test(name) && Number(name) <= size) return null;
    return { ...notA(name, `a colour of the scheme ${cite(scheme)}`), help: `its colours are 1 to ${size}` };
  }
  const names = scheme.toLowerCase() === 'svg' ? SVG_COLOURS : X11_COLOURS;
  if (names.has(lower)) return null;
  if (/^\d{1,2}$/.test(name)) {
    return { message: `the colour ${cite(name)} needs a Brewer scheme`, help: 'set one, as in colorscheme=blues9' };
  }
  const lacksHash = HEX.test(`#${name}`);
  return notA(name, 'a known colour', lacksHash ? `#${name}` : nearest(name, names));
}

function checkColour(text: string, { scheme }: Usage): Complaint | null {
  const colour = text.trimStart();
  if (/^(?:none|transparent|invis)$/i.test(colour) || isUniversalColour(colour.toLowerCase())) return null;
  if (colour.startsWith('#')) return { ...notA(text, 'a colour'), help: 'write "#rrggbb" or "#rrggbbaa"' };
  if (/^[\d.]+[\s,]/.test(colour)) return checkHsv(text);
  if (text.startsWith('/')) return checkPath(text, scheme);
  // An unknown `colorscheme` is reported where it is set.
  return scheme && !isScheme(scheme) ? null : checkName(colour, scheme);
}

function checkHsv(text: string): Complaint | null {
  const parts = text.trim().split(/[\s,]+/);
  const areFractions = parts.every((part) => isNumber(part) && Number(part) <= 1);
  if (areFractions && (parts.length === 3 || parts.length === 4)) return null;
  const help = 'write hue, saturation and value from 0 to 1, or "#rrggbb" for red, green and blue';
  return { ...notA(text, 'a colour'), help };
}

/** `/scheme/name` names its scheme, `/name` is of X11, and `//name` is of the object's scheme. */
function checkPath(text: string, scheme: string): Complaint | null {
  const [prefix = '/', named = 'x11'] = /^\/([^/]*)\//.exec(text) ?? [];
  const faultyScheme = named && checkScheme(named);
  if (faultyScheme) return { ...faultyScheme, from: 1, to: prefix.length - 1 };
  const complaint = checkName(text.slice(prefix.length), named || scheme);
  return complaint && { ...complaint, from: prefix.length, to: text.length };
}

const choices = ({ scheme }: Usage): string[] => namesIn(scheme);

export const COLOUR: ValueType = { description: 'a colour', choices, check: checkColour };

export const COLOUR_LIST: ValueType = {
  description: `a colour, or several such as "red:blue;0.3"`,
  choices,
  check(text, usage) {
    if (!text.includes(':')) return checkColour(text, usage);
    let total = 0;
    return checkParts(text, /[^:]+/g, (part) => {
      const semicolon = part.indexOf(';');
      if (semicolon < 0) return checkColour(part, usage);
      const complaint = semicolon > 0 ? checkColour(part.slice(0, semicolon), usage) : null;
      if (complaint) return { to: semicolon, ...complaint };
      const share = part.slice(semicolon + 1);
      if (!isNumber(share) || Number(share) < 0) return { ...notA(share, 'a share from 0 to 1'), from: semicolon + 1 };
      total += Number(share);
      return total > WHOLE ? { message: 'the shares add up to more than 1', from: semicolon + 1 } : null;
    });
  },
};

export const COLOUR_SCHEME: ValueType = { description: 'a colour scheme', choices: () => SCHEMES, check: checkScheme };

export function isColourType(type: ValueType | undefined): boolean {
  return type === COLOUR || type === COLOUR_LIST;
}

import { cite, listed } from '../text/display.js';
import { nearest } from '../text/nearest.js';
import { BREWER_SCHEMES, HEX_COLOUR, SVG_COLOURS, X11_COLOURS } from './colour-names.js';
import { checkParts, type Complaint, isNumber, notA, tolerated, type Usage, type ValueType } from './types.js';

const PADDED_HEX = /^#(?:[\da-f]{6}|[\da-f]{8})\s+$/i;
const CSS_RGB = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/i;
/** Graphviz reads three pairs of digits, the last of which may be short, and ignores what follows. */
const LOOSE_HEX = /^#(?:\s*[\da-f]{2}){2}\s*[\da-f]/i;
const LOOSE_HSV = /^[\d.]+(?:[\s,]+[+-]?[\d.]+){2}/;
const SCHEMES = ['x11', 'svg', ...BREWER_SCHEMES.keys()];
const LONGEST_SCHEME = Math.max(...SCHEMES.map((scheme) => scheme.length));
/** Rounding lets three thirds add up to a little more than 1. */
const WHOLE = 1.00001;

/** Whether a colour is valid whatever the object's `colorscheme` is. */
export function isUniversalColour(text: string): boolean {
  return SVG_COLOURS.has(text) || text === 'transparent' || HEX_COLOUR.test(text);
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
  const isSvg = scheme.toLowerCase() === 'svg';
  const names = isSvg ? SVG_COLOURS : X11_COLOURS;
  if (size === undefined && names.has(lower)) return null;

  const isNumbered = /^\d{1,2}$/.test(name);
  const outsideScheme = notA(name, `a colour of the scheme ${cite(scheme)}`);
  if (size !== undefined) {
    const isInScheme = isNumbered && !name.startsWith('0') && Number(name) <= size;
    return isInScheme ? null : { ...outsideScheme, help: `its colours are 1 to ${size}` };
  }
  if (isNumbered) return numberWithoutScheme(name);
  if (X11_COLOURS.has(lower)) return outsideScheme;
  return notA(name, 'a known colour', hexMeantBy(name) ?? nearest(name, names));
}

/** The colour that `ff0000`, `0xff0000` or `rgb(255, 0, 0)` stands for. */
function hexMeantBy(text: string): string | undefined {
  const levels = CSS_RGB.exec(text)?.slice(1);
  const digits =
    levels?.map((level) => Number(level).toString(16).padStart(2, '0')).join('') ?? text.replace(/^0x/i, '');
  return HEX_COLOUR.test(`#${digits}`) ? `#${digits}` : undefined;
}

function numberWithoutScheme(name: string): Complaint {
  const number = Number(name);
  const fitting = ['blues9', 'paired12', 'set312'].filter((example) => number <= BREWER_SCHEMES.get(example)!);
  if (number === 0 || fitting.length === 0) {
    return {
      ...notA(name, 'a colour'),
      help: 'schemes number their colours from 1 to 12 at most; write a name or "#rrggbb"',
    };
  }
  const help = `give the same object one that has ${number} or more colours, as in colorscheme=${listed(fitting, 'or')}`;
  return { message: `the colour ${cite(name)} needs a Brewer scheme`, help };
}

function checkColour(text: string, { scheme }: Usage): Complaint | null {
  const colour = text.trimStart();
  const lower = colour.toLowerCase();
  if (isUniversalColour(text.toLowerCase()) || HEX_COLOUR.test(colour) || PADDED_HEX.test(colour)) return null;
  if (colour.startsWith('#')) {
    const help = 'write "#rrggbb" or "#rrggbbaa"';
    return { ...notA(text, 'a colour'), help, isTolerated: LOOSE_HEX.test(colour) };
  }
  if (/^[\d.]+[\s,]/.test(colour)) return checkHsv(text);
  if (colour.startsWith('/')) return checkPath(colour, scheme, text.length - colour.length);
  // An unknown `colorscheme` is reported where it is set.
  if (scheme && !isScheme(scheme)) return null;
  const complaint = checkName(colour, scheme);
  if (!complaint || !X11_COLOURS.has(lower)) return complaint;
  // The name is right, and only the scheme hides it.
  const isClear = lower === 'none' || lower === 'invis';
  return { ...complaint, meant: isClear ? 'transparent' : `/x11/${colour}`, isTolerated: isClear || colour !== text };
}

function checkHsv(text: string): Complaint | null {
  const parts = text.trim().split(/[\s,]+/);
  const areFractions = parts.every((part) => isNumber(part) && Number(part) <= 1);
  if (areFractions && (parts.length === 3 || parts.length === 4)) return null;
  const help = 'write hue, saturation and value from 0 to 1, or "#rrggbb" for red, green and blue';
  return { ...notA(text, 'a colour'), help, isTolerated: LOOSE_HSV.test(text.trimStart()) };
}

/** `/scheme/name` names its scheme, `/name` is of X11, and `//name` is of the object's scheme. */
function checkPath(text: string, scheme: string, offset: number): Complaint | null {
  const [prefix = '/', named = 'x11'] = /^\/([^/]*)\//.exec(text) ?? [];
  const faultyScheme = named && checkScheme(named);
  if (faultyScheme) return { ...faultyScheme, from: offset + 1, to: offset + prefix.length - 1 };
  const complaint = checkName(text.slice(prefix.length), named || scheme);
  return complaint && { ...complaint, from: offset + prefix.length, to: offset + text.length };
}

const choices = ({ scheme }: Usage): string[] => namesIn(scheme);

export const COLOUR: ValueType = {
  description: 'a colour',
  choices,
  check(text, usage) {
    const colon = text.indexOf(':');
    if (colon < 0) return checkColour(text, usage);
    const complaint = checkColour(text.slice(0, colon), usage);
    if (complaint) return { to: colon, ...complaint };
    return tolerated({ message: 'this takes one colour, not a list', meant: '', from: colon });
  },
};

export const COLOUR_LIST: ValueType = {
  description: `a colour, or several such as "red:blue;0.3"`,
  choices,
  check(text, usage) {
    const isList = text.includes(':') || usage.paint === 'stripes';
    if (isList) return checkList(text, usage) ?? checkPaint(text, usage);
    const semicolon = text.indexOf(';');
    if (semicolon < 0) return checkColour(text, usage);
    const colour = text.slice(0, semicolon);
    const help = 'a share needs a list, as in "red;0.3:blue", or style=striped';
    // What follows a colour in digits is ignored.
    const isTolerated = HEX_COLOUR.test(colour) || LOOSE_HSV.test(colour);
    return { ...notA(text, 'a colour'), help, isTolerated };
  },
};

function checkList(text: string, usage: Usage): Complaint | null {
  let total = 0;
  let isFirst = true;
  return checkParts(text, /[^:]+/g, (part) => {
    // Graphviz never looks at a colour for which no share is left, nor at a pen's second.
    const isUnseen = total >= 1 || (usage.paint === 'pen' && !isFirst);
    isFirst = false;
    const semicolon = part.indexOf(';');
    const colour = semicolon < 0 ? part : part.slice(0, semicolon);
    const complaint = colour === '' ? null : checkColour(colour, usage);
    if (complaint) return { to: colour.length, ...complaint, ...(isUnseen && { isTolerated: true }) };
    if (semicolon < 0) return null;
    const share = part.slice(semicolon + 1);
    if (!isNumber(share) || Number(share) < 0) {
      const isTolerated = isUnseen || usage.paint === 'pen' || parseFloat(share) >= 0;
      return { ...notA(share, 'a share from 0 to 1'), from: semicolon + 1, isTolerated };
    }
    total += Number(share);
    if (total <= WHOLE) return null;
    return {
      message: 'the shares add up to more than 1',
      from: semicolon + 1,
      isTolerated: isUnseen || usage.paint === 'pen',
    };
  });
}

/** Checks that a valid list suits what it paints. */
function checkPaint(text: string, { paint }: Usage): Complaint | null {
  if (/^:+$/.test(text)) return tolerated({ message: 'this list holds no colour' });
  const [first = '', second = '', third] = text.split(':');
  if (paint === 'gradient' && third) {
    const help = 'for more, use style=striped on a box or style=wedged on an ellipse';
    return tolerated({ message: 'a gradient has only two colours', help, from: first.length + second.length + 2 });
  }
  const semicolon = first.indexOf(';');
  if (paint !== 'pen' || semicolon < 0 || first.startsWith('#')) return null;
  const help = 'give the list to fillcolor, and one colour to color';
  return tolerated({ message: 'an outline cannot have a share', help, from: semicolon, to: first.length });
}

export const COLOUR_SCHEME: ValueType = { description: 'a colour scheme', choices: () => SCHEMES, check: checkScheme };

export function isColourType(type: ValueType | undefined): boolean {
  return type === COLOUR || type === COLOUR_LIST;
}

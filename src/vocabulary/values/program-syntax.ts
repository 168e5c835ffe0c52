// Values as Python, JavaScript, Rust or Go print them: `(1.5, 2.5)`, `['filled', 'bold']`, `Some("red")`, `[1 2]`.
import { ATTRIBUTES } from '../attributes.js';
import { isColourType } from '../colours.js';
import { isNumber, LABEL, NUMBER, TEXT, type Usage, type ValueType } from '../types.js';

const STRING = String.raw`(?:\b[bru])?(?:"[^"]*"|'[^']*'|\x60[^\x60]*\x60)`;
const WHOLE_STRING = new RegExp(`^${STRING}$`);
const STRINGS = new RegExp(STRING, 'g');
/** What says how the data is held, and is none of it: a type before its brackets or its member, and a field's name. */
const STRUCTURE = String.raw`dtype=[\w.]+|[A-Za-z_][\w.]*!?\s*(?=[([{])|[A-Za-z_]\w*(?:::|\.(?=[A-Za-z]))|(?:\w+|${STRING})\s*(?:=>?|:)`;
const ITEM = new RegExp(String.raw`${STRUCTURE}|(${STRING}|${NUMBER}(?![\w%])|[#\w][\w%]*)`, 'g');
const HAS_SYNTAX = /['"`([{]|[A-Za-z](?:::|\.)[A-Za-z]|^[-\d.]+(?:[\s,;]+[-\d.]+)+$/;
/** What is left of a string, or a list of them, once the strings are taken out. */
const AROUND_STRINGS = /^(?:Some|Ok|String)?[([]*[\s,]*[)\]]*$/;
const NO_VALUE = /^(?:None|null|undefined|nil|<nil>|nan|NaN|\[\]|\{\}|\(\))$/;
const LONGEST_VALUE = 500;
const BYTE = 255;

/** The value that a program's text stands for, if the attribute takes it. It is "" where the program had none. */
export function valueMeantBy(attribute: string, text: string, usage?: Usage): string | undefined {
  const known = ATTRIBUTES.get(attribute);
  if (!known || text.length > LONGEST_VALUE) return undefined;
  const { type, places } = known;
  if (type === TEXT || type === LABEL) return textMeantBy(text, type);
  const isValid = (value: string): boolean => type.check(value, usage ?? { places, scheme: '' }) === null;
  if (NO_VALUE.test(text)) return isValid(text.toLowerCase()) ? text.toLowerCase() : '';
  if (!HAS_SYNTAX.test(text)) return undefined;
  const inner = unquoted(text);
  if (inner !== text && isValid(inner)) return inner;
  const joined = joinedItems(inner, type);
  if (joined === undefined) return undefined;
  // An enumeration's member is often in another case than the value.
  const spellings = /^[A-Z]/.test(joined) ? [joined.toLowerCase(), joined, joined.toUpperCase()] : [joined];
  return spellings.find(isValid);
}

/** The text without the quotes around it, however many there are. */
export function unquoted(text: string): string {
  const plain = text
    .trim()
    .replace(/^\\+(["'].*?)\\+(["'])$/, '$1$2')
    .replace(/^(["'])\1+([^"']+)\1+$/, '$1$2$1');
  return WHOLE_STRING.test(plain) ? unquoted(plain.replace(/^[bru]?.|.$/g, '')) : text;
}

/** Any text is valid, so only strings in their wrapping count. A label gets a line for each. */
function textMeantBy(text: string, type: ValueType): string | undefined {
  const strings = text.match(STRINGS) ?? [];
  const fits = strings.length === 1 || (strings.length > 1 && type === LABEL);
  return fits && AROUND_STRINGS.test(text.replace(STRINGS, '')) ? strings.map(unquoted).join('\\n') : undefined;
}

function joinedItems(text: string, type: ValueType): string | undefined {
  const items = [...text.matchAll(ITEM)].flatMap(([, item]) => (item === undefined ? [] : unquoted(item)));
  if (items.length === 0) return undefined;
  if (!isColourType(type)) return items.join(',') + (/![\s)\]]*$/.test(text) ? '!' : '');
  if (items.length === 1 || !items.every(isNumber)) return items.join(':');
  return /hs[lvb]|cmy|lab|lch/i.test(text) ? undefined : hexOf(items.map(Number));
}

/** Programs mean red, green, blue and alpha, each up to 1 or up to 255. Graphviz would read the numbers as HSV. */
function hexOf(channels: number[]): string | undefined {
  const isInRange = channels.every((channel) => channel >= 0 && channel <= BYTE);
  if (!isInRange || channels.length < 3 || channels.length > 4) return undefined;
  const areFractions = channels.every((channel) => channel <= 1);
  const bytes = channels.map((channel, index) => {
    // CSS gives alpha as a fraction even beside bytes.
    const isFraction = areFractions || (index === 3 && channel <= 1);
    return isFraction ? Math.round(channel * BYTE) : channel;
  });
  if (!bytes.every(Number.isInteger)) return undefined;
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

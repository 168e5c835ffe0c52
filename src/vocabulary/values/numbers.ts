// The numeric types of attribute values.
import { cite } from '../../text/display.js';
import { type Complaint, isNumber, notA, type ValueType } from '../types.js';

/** The unit that an attribute counts in. */
type Unit = 'pt' | 'in';

const UNIT_NAMES = { pt: 'points', in: 'inches' };
/** In the SVG that Graphviz writes, a point is the unit that browsers call a pixel. */
const POINTS_IN = new Map(
  Object.entries({ pt: 1, pts: 1, px: 1, in: 72, inch: 72, inches: 72, cm: 72 / 2.54, mm: 72 / 25.4 }),
);
const WITH_SUFFIX = /^\s*(-?(?:\d+(?:\.\d*)?|\.\d+)) ?([a-z]+|[%°;,])\s*$/i;

/** What to say of a text that is no number. Graphviz reads as far as it understands, and converts no unit. */
function notANumber(text: string, noun: string, unit: Unit | undefined): Complaint {
  const [, number, suffix = ''] = WITH_SUFFIX.exec(text) ?? [];
  if (number === undefined) return notA(text, noun, /^\d+,\d+$/.test(text) ? text.replace(',', '.') : undefined);
  const isRelative = /^(?:%|r?em)$/i.test(suffix);
  if (isRelative) return { ...notA(text, noun), help: 'write a plain number: Graphviz has no relative sizes' };
  const points = POINTS_IN.get(suffix.toLowerCase());
  if (!unit || points === undefined || points === POINTS_IN.get(unit)) return notA(text, noun, number);
  const converted = (Number(number) * points) / POINTS_IN.get(unit)!;
  return notA(text, `in ${UNIT_NAMES[unit]}`, String(Number(converted.toFixed(3))));
}

function numeric(noun: string, minimum: number | undefined, unit?: Unit): ValueType {
  return {
    description: minimum === undefined ? noun : `${noun} from ${minimum} up`,
    check(text) {
      if (!isNumber(text)) return notANumber(text, noun, unit);
      if (minimum === undefined || Number(text) >= minimum) return null;
      return { message: `${cite(text)} is below the minimum of ${minimum}`, meant: String(minimum) };
    },
  };
}

export function real(minimum?: number, unit?: Unit): ValueType {
  return numeric('a number', minimum, unit);
}

export function integer(minimum?: number): ValueType {
  const noun = 'a whole number';
  const type = numeric(noun, minimum);
  return {
    ...type,
    check(text, usage) {
      const complaint = type.check(text, usage);
      if (complaint || Number.isInteger(Number(text))) return complaint;
      // Graphviz cuts the fraction off.
      return notA(text, noun, /^\s*([+-]?\d+)\./.exec(text)?.[1]);
    },
  };
}

/** A gap in inches. 0, or any number below the minimum, is the usual way to ask for the smallest that Graphviz allows. */
export function extent(minimum: number): ValueType {
  const type = real(minimum, 'in');
  return { ...type, check: (text, usage) => (isNumber(text) && Number(text) >= 0 ? null : type.check(text, usage)) };
}

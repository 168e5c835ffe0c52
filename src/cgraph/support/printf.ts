/** Captures the flags, the width, the precision and the letter of a conversion such as `%-8.2f`. */
const CONVERSION = /%([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?(?:hh|ll|[hlLqjzt])?([%csdiuxXofFeEgGp])/g;
/** The letters of the integer conversions. */
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, p: 16 };
const SMALLEST_INT32 = -(2n ** 31n);
const DEFAULT_PRECISION = 6;
/** The most that `toFixed` and `toExponential` take. */
const MAX_PLACES = 100;

interface Conversion {
  flags: string;
  /** A negative width aligns to the left. */
  width: number;
  precision: number | undefined;
  /** In lower case. */
  letter: string;
}

/** A number in its parts, because the zeros that fill the width go before the digits and after the rest. */
interface Numeral {
  sign: string;
  prefix: string;
  digits: string;
}

/** Formats as C's printf does. Length modifiers are accepted and ignored. */
export function sprintf(format: string, values: readonly unknown[]): string {
  const unused = [...values];
  const numberFrom = (text: string): number => Number(text === '*' ? unused.shift() : text);

  return format.replace(
    CONVERSION,
    (_, flags: string, widthText?: string, precisionText?: string, letter: string = '%') => {
      if (letter === '%') return '%';
      const width = widthText === undefined ? 0 : numberFrom(widthText);
      const precision = precisionText === undefined ? -1 : numberFrom(precisionText);
      const conversion = {
        flags,
        width,
        precision: precision >= 0 ? precision : undefined,
        letter: letter.toLowerCase(),
      };
      const text = pad(convert(unused.shift(), conversion), conversion);
      return letter === conversion.letter ? text : text.toUpperCase();
    },
  );
}

function isLeftAligned({ flags, width }: Conversion): boolean {
  return flags.includes('-') || width < 0;
}

function pad(text: string, conversion: Conversion): string {
  const width = Math.abs(conversion.width);
  return isLeftAligned(conversion) ? text.padEnd(width) : text.padStart(width);
}

function convert(value: unknown, conversion: Conversion): string {
  const { flags, width, precision, letter } = conversion;
  if (letter === 's') return asString(value).slice(0, precision);
  if (letter === 'c') return typeof value === 'number' ? String.fromCodePoint(value) : String(value);

  const isInteger = letter in RADIX;
  const { sign, prefix, digits } = isInteger ? integer(value, conversion) : real(Number(value), conversion);
  const lead = sign + prefix;
  // An integer's precision says how many digits it has, and `inf` and `nan` have none.
  const mayBeFilled = !(isInteger && precision !== undefined) && /\d/.test(digits);
  const isZeroFilled = flags.includes('0') && !isLeftAligned(conversion) && mayBeFilled;
  return lead + (isZeroFilled ? digits.padStart(width - lead.length, '0') : digits);
}

function asString(value: unknown): string {
  const text = String(value);
  return value === null ? '(null)' : text;
}

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

function integer(value: unknown, { flags, precision, letter }: Conversion): Numeral {
  const whole = asBigInt(value);
  const isSigned = letter === 'd' || letter === 'i';
  const magnitude = isSigned ? absolute(whole) : asUnsigned(whole);
  return {
    sign: isSigned ? signOf(whole < 0n, flags) : '',
    prefix: radixPrefix(letter, flags.includes('#') && whole !== 0n),
    digits: magnitude.toString(RADIX[letter]).padStart(precision ?? 0, '0'),
  };
}

function asBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? BigInt(number) : 0n;
}

function absolute(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}

/** A negative number wraps round as in C: in 32 bits if it fits there, and else in 64. */
function asUnsigned(whole: bigint): bigint {
  if (whole >= 0n) return whole;
  return BigInt.asUintN(whole < SMALLEST_INT32 ? 64 : 32, whole);
}

function radixPrefix(letter: string, isAskedFor: boolean): string {
  if (letter === 'p' || (isAskedFor && letter === 'x')) return '0x';
  return isAskedFor && letter === 'o' ? '0' : '';
}

function real(value: number, conversion: Conversion): Numeral {
  const isNegative = value < 0 || Object.is(value, -0);
  return { sign: signOf(isNegative, conversion.flags), prefix: '', digits: realDigits(Math.abs(value), conversion) };
}

function realDigits(magnitude: number, { flags, precision = DEFAULT_PRECISION, letter }: Conversion): string {
  if (Number.isNaN(magnitude)) return 'nan';
  if (magnitude === Infinity) return 'inf';
  if (letter === 'f') return fixed(magnitude, precision);
  if (letter === 'e') return exponential(magnitude, precision);

  // For %g, the precision counts significant digits, and the exponent chooses the notation.
  const places = Math.max(precision, 1) - 1;
  const scientific = exponential(magnitude, places);
  const exponent = Number(scientific.split('e')[1]);
  const digits = exponent < -4 || exponent > places ? scientific : fixed(magnitude, places - exponent);
  return flags.includes('#') ? digits : withoutTrailingZeros(digits);
}

function fixed(magnitude: number, places: number): string {
  return magnitude.toFixed(Math.min(places, MAX_PLACES));
}

/** C gives the exponent at least two digits. */
function exponential(magnitude: number, places: number): string {
  return magnitude.toExponential(Math.min(places, MAX_PLACES)).replace(/(?<=e.)\d$/, '0$&');
}

/** The point goes too, if nothing is left after it. */
function withoutTrailingZeros(digits: string): string {
  return digits.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1');
}

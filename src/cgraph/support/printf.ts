const CONVERSION = /%([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?(?:hh|ll|[hlLqjzt])?([%csdiuxXofFeEgGp])/g;
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, p: 16 };

/** Formats as C's printf does. Length modifiers are accepted and ignored. */
export function sprintf(format: string, values: readonly unknown[]): string {
  let used = 0;
  const next = (): unknown => values[used++];
  const count = (text: string | undefined): number | undefined =>
    text === undefined ? undefined : Number(text === '*' ? next() : text);

  return format.replace(CONVERSION, (_, flags: string, wide?: string, precise?: string, conversion: string = '%') => {
    if (conversion === '%') return '%';
    const width = count(wide) ?? 0;
    const given = count(precise);
    const precision = given !== undefined && given >= 0 ? given : undefined;
    const isLeft = flags.includes('-') || width < 0;
    const pad = (text: string): string => (isLeft ? text.padEnd(Math.abs(width)) : text.padStart(width));
    const value = next();
    if (conversion === 's') return pad((value === null ? '(null)' : asText(value)).slice(0, precision));
    if (conversion === 'c') return pad(typeof value === 'number' ? String.fromCodePoint(value) : String(value));

    const kind = conversion.toLowerCase();
    const isInteger = kind in RADIX;
    const [isNegative, prefix, digits] = isInteger
      ? integer(value, kind, precision, flags.includes('#'))
      : real(Number(value), kind, precision ?? 6, flags.includes('#'));
    const isSigned = !isInteger || kind === 'd' || kind === 'i';
    const lead =
      (isNegative ? '-' : isSigned ? (flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '') : '') + prefix;
    const isZeroFilled = flags.includes('0') && !isLeft && !(isInteger && precision !== undefined) && /\d/.test(digits);
    const padded = pad(lead + (isZeroFilled ? digits.padStart(width - lead.length, '0') : digits));
    return conversion === kind ? padded : padded.toUpperCase();
  });
}

function asText(value: unknown): string {
  return String(value);
}

type Parts = [isNegative: boolean, prefix: string, digits: string];

function integer(value: unknown, kind: string, precision: number | undefined, isAlternate: boolean): Parts {
  const number = Math.trunc(Number(value));
  let whole = typeof value === 'bigint' ? value : BigInt(Number.isFinite(number) ? number : 0);
  if (whole < 0n && kind !== 'd' && kind !== 'i') whole = BigInt.asUintN(whole < -(2n ** 31n) ? 64 : 32, whole);
  const prefix = kind === 'p' ? '0x' : isAlternate && whole !== 0n ? ({ x: '0x', o: '0' }[kind] ?? '') : '';
  return [whole < 0n, prefix, (whole < 0n ? -whole : whole).toString(RADIX[kind]).padStart(precision ?? 0, '0')];
}

function real(value: number, kind: string, precision: number, isAlternate: boolean): Parts {
  const size = Math.abs(value);
  const parts = (digits: string): Parts => [value < 0 || Object.is(value, -0), '', digits];
  if (!Number.isFinite(size)) return parts(Number.isNaN(size) ? 'nan' : 'inf');
  const fixed = (places: number): string => size.toFixed(Math.min(places, 100));
  const exponential = (places: number): string =>
    size.toExponential(Math.min(places, 100)).replace(/(?<=e.)\d$/, '0$&');
  if (kind !== 'g') return parts(kind === 'f' ? fixed(precision) : exponential(precision));
  const places = Math.max(precision, 1) - 1;
  const exponent = Number(exponential(places).split('e')[1]);
  const digits = exponent < -4 || exponent > places ? exponential(places) : fixed(places - exponent);
  return parts(isAlternate ? digits : digits.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1'));
}

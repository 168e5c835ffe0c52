// DOT has only text. Other programs calculate with what their formats call numbers.

/** Each holds the ones before it. */
const TYPES = ['int', 'long', 'double', 'string'] as const;
const LARGEST_INT = 2 ** 31 - 1;
/** Python and Java write a whole number so, if it is a double. */
const WHOLE_DOUBLE = /\.0$/;

export type ValueType = (typeof TYPES)[number];

/** The narrowest type that holds the values so far and this one, and gives them back as they are spelled. */
export function widened(type: ValueType | undefined, text: string): ValueType {
  if (type === 'string') return type;
  const own = typeOf(text);
  return type !== undefined && TYPES.indexOf(type) > TYPES.indexOf(own) ? type : own;
}

/** `007`, `1.50`, `1e3` and `.5` would come back as other texts. */
function typeOf(text: string): ValueType {
  const number = Number(text);
  // igraph and JavaScript hold every number as a double.
  if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER)) return 'string';
  if (!Number.isInteger(number)) return String(number) === text ? 'double' : 'string';
  if (String(number) === text) return Math.abs(number) <= LARGEST_INT ? 'int' : 'long';
  return String(number) === text.replace(WHOLE_DOUBLE, '') ? 'double' : 'string';
}

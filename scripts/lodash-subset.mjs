// The lodash functions that chevrotain 11 uses, on arrays and plain objects alone. The bundles take these in place
// of lodash-es, which would add 95 KB and some 10 ms to the command's start-up. A missing one fails the build.

export const { isArray } = Array;
export const { assign } = Object;
export const keys = (object) => Object.keys(object ?? {});
export const values = (collection) => (isArray(collection) ? [...collection] : Object.values(collection ?? {}));

export const identity = (value) => value;
export const noop = () => {};
export const isFunction = (value) => typeof value === 'function';
export const isObject = (value) => Object(value) === value;
export const isRegExp = (value) => value instanceof RegExp;
export const isString = (value) => typeof value === 'string';
export const isUndefined = (value) => value === undefined;
export const isEmpty = (collection) => (isArray(collection) ? collection : keys(collection)).length === 0;
export const has = (object, key) => Object.hasOwn(object ?? {}, key);
export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function forEach(collection, visit) {
  if (isArray(collection)) collection.every((value, i) => visit(value, i) !== false);
  else keys(collection).every((key) => visit(collection[key], key) !== false);
}

export function reduce(collection, step, initial) {
  let result = initial;
  forEach(collection, (value, key) => void (result = step(result, value, key)));
  return result;
}

export const map = (collection, change) =>
  isArray(collection) ? collection.map(change) : keys(collection).map((key) => change(collection[key], key));
export const flatMap = (collection, change) => map(collection, change).flat();
export const filter = (collection, keeps) => values(collection).filter(keeps);
export const reject = (collection, drops) => values(collection).filter((value) => !drops(value));
export const find = (collection, matches) => values(collection).find(matches);
export const every = (collection, holds) => values(collection).every(holds);
export const some = (collection, holds) => values(collection).some(holds);
export const includes = (collection, value) => values(collection).includes(value);

export function groupBy(collection, keyOf) {
  const groups = {};
  for (const value of values(collection)) (groups[keyOf(value)] ??= []).push(value);
  return groups;
}

export const first = (list) => list?.[0];
export const last = (list) => list?.at(-1);
export const indexOf = (list, value) => list.indexOf(value);
export const drop = (list, count = 1) => list.slice(count);
export const dropRight = (list, count = 1) => list.slice(0, Math.max(0, list.length - count));
export const compact = (list) => list.filter(Boolean);
export const flatten = (list) => list.flat();
export const uniq = (list) => [...new Set(list)];
export const difference = (list, others) => list.filter((value) => !others.includes(value));

export const clone = (collection) => (isArray(collection) ? [...collection] : { ...collection });
export const pickBy = (object, keeps) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([, value]) => keeps(value)));
export const defaults = (object, fallback) =>
  assign(object, { ...fallback, ...pickBy(object, (value) => value !== undefined) });

// The simple types of attribute values, and ways to combine them.
import { cite, listed } from '../text/display.js';
import { nearest } from '../text/nearest.js';
import { words } from './words.js';

/** What is wrong with a value. Without `from` and `to`, all of it is. */
export interface Complaint {
  message: string;
  help?: string;
  /** What was probably meant, in place of the faulty part. */
  meant?: string | undefined;
  from?: number;
  to?: number;
}

/** What a value's validity may depend on. */
export interface Usage {
  /** The letters of the places that the value may end up in. */
  places: string;
  /** The object's `colorscheme`. */
  scheme: string;
}

export interface ValueType {
  /** Completes "it takes ...". */
  description: string;
  /** The values to offer in an editor. */
  choices?: (usage: Usage) => readonly string[];
  /** `text` is not empty: an empty value always stands for the default. */
  check(text: string, usage: Usage): Complaint | null;
}

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const REAL = new RegExp(`^\\s*${NUMBER}\\s*$`);

export function isNumber(text: string): boolean {
  return REAL.test(text);
}

export function notA(text: string, description: string, meant?: string): Complaint {
  return { message: `${cite(text)} is not ${description}`, meant };
}

export const TEXT: ValueType = { description: 'text', check: () => null };
export const LABEL: ValueType = { description: 'text or an HTML label', check: () => null };

export function matching(pattern: RegExp, description: string, choices: readonly string[] = []): ValueType {
  return {
    description,
    choices: () => choices,
    check: (text) => (pattern.test(text) ? null : notA(text, description, nearest(text, choices))),
  };
}

export const BOOLEAN = matching(/^(?:true|false|yes|no|\d+)$/i, 'true or false', ['true', 'false']);

function numeric(noun: string, minimum: number | undefined, isValid: (value: number) => boolean): ValueType {
  return {
    description: minimum === undefined ? noun : `${noun}, ${minimum} or more`,
    check(text) {
      if (!isNumber(text) || !isValid(Number(text))) {
        // Graphviz reads as far as it understands, so a unit is dropped, not converted.
        const withoutUnit = /^(-?[\d.]+) ?[a-z%]+$/i.exec(text)?.[1];
        return notA(text, noun, withoutUnit);
      }
      if (minimum === undefined || Number(text) >= minimum) return null;
      return { message: `${cite(text)} is below the minimum of ${minimum}`, meant: String(minimum) };
    },
  };
}

export function real(minimum?: number): ValueType {
  return numeric('a number', minimum, () => true);
}

export function integer(minimum?: number): ValueType {
  return numeric('a whole number', minimum, Number.isInteger);
}

/** A length. 0 is the usual way to ask for the smallest that Graphviz allows. */
export function extent(minimum: number): ValueType {
  const type = real(minimum);
  return { ...type, check: (text, usage) => (isNumber(text) && Number(text) === 0 ? null : type.check(text, usage)) };
}

export function oneOf(list: string, flags: '' | 'i' = ''): ValueType {
  const choices = words(list);
  return matching(new RegExp(`^(?:${choices.join('|')})$`, flags), listed(choices, 'or'), choices);
}

/** Graphviz looks at the first letter alone, so `top` is as good as `t`. */
export function initialOf(list: string, flags: '' | 'i' = ''): ValueType {
  const choices = words(list);
  const initials = choices.map((choice) => choice.charAt(0)).join('');
  return matching(new RegExp(`^[${initials}]`, flags), listed(choices, 'or'), choices);
}

export function either(first: ValueType, second: ValueType): ValueType {
  // The whole has one "or", before its last choice.
  const firstChoices = first.description.replace(' or ', ', ');
  const joint = second.description.includes(' or ') ? ',' : ' or';
  const description = `${firstChoices}${joint} ${second.description}`;
  const choices = (usage: Usage): string[] => [first, second].flatMap((type) => type.choices?.(usage) ?? []);
  return {
    description,
    choices,
    check(text, usage) {
      const isValid = !first.check(text, usage) || !second.check(text, usage);
      return isValid ? null : notA(text, description, nearest(text, choices(usage)));
    },
  };
}

/** Checks each part of `text` that the global `pattern` finds, and places the first complaint. */
export function checkParts(text: string, pattern: RegExp, check: (part: string) => Complaint | null): Complaint | null {
  for (const { 0: part, index } of text.matchAll(pattern)) {
    const complaint = check(part);
    if (!complaint) continue;
    const { from = 0, to = part.length } = complaint;
    return { ...complaint, from: index + from, to: index + to };
  }
  return null;
}

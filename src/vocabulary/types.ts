// The simple types of attribute values, and ways to combine them.
import { cite, listed } from '../text/display.js';
import { nearest } from '../text/nearest.js';
import { wordPairs, words } from './words.js';

/** What is wrong with a value. Without `from` and `to`, all of it is. */
export interface Complaint {
  message: string;
  /** Shown unless `meant` can say it better. */
  help?: string;
  /** Help that is shown even beside `meant`. */
  advice?: string;
  /** What was probably meant, in place of the faulty part. */
  meant?: string | undefined;
  /** The part that `meant` replaces, where that is not the faulty one. */
  meantAt?: { from: number; to: number };
  from?: number;
  to?: number;
  /** Graphviz draws the graph all the same, and a file that holds this need not fail: it is at most a warning. */
  isTolerated?: boolean;
  /** It is about spaces in an HTML label, where tabs would do no harm. */
  isStraySpace?: boolean;
  /** It is about an attribute in an HTML label, which its message names. */
  isAboutAttribute?: boolean;
  /** The value is a tuple, a list or the like, as a program prints it. */
  isProgramSyntax?: boolean;
}

/** What a list of colours is for: one line, a gradient of two, stripes or wedges, or the strands of an edge. */
export type Paint = 'pen' | 'gradient' | 'stripes' | 'strands';

/** What a value's validity may depend on. */
export interface Usage {
  /** Graphviz's used-by codes of the objects that may get the value: G, S, C, N, E. */
  places: string;
  /** The object's `colorscheme`. */
  scheme: string;
  /** Without it, any list of colours will do. */
  paint?: Paint | undefined;
  /** A node's shape. Without it, any style of a node will do. */
  shape?: string | undefined;
  /** The object is an edge with no arrowhead and no label. */
  isBareLine?: boolean;
}

export interface ValueType {
  /** Completes "it takes ...". */
  description: string;
  /** The items of the description, where it is a list. */
  alternatives?: readonly string[];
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

export function tolerated(complaint: Complaint): Complaint {
  return { ...complaint, isTolerated: true };
}

export function matching(pattern: RegExp, description: string, choices: readonly string[] = []): ValueType {
  return {
    description,
    choices: () => choices,
    check: (text) => (pattern.test(text) ? null : notA(text, description, nearest(text, choices))),
  };
}

/** Adds suggestions for wrong words that are not misspellings. `list` has `wrong:right` pairs, such as `north:n`. */
export function withSynonyms(type: ValueType, list: string): ValueType {
  const synonyms = wordPairs(list);
  return {
    ...type,
    check(text, usage) {
      const complaint = type.check(text, usage);
      return complaint && { ...complaint, meant: synonyms.get(text.toLowerCase()) ?? complaint.meant };
    },
  };
}

const TRUTH_VALUES = ['true', 'false'];

export const BOOLEAN = withSynonyms(
  { ...matching(/^(?:true|false|yes|no|\d+)$/i, 'true or false', TRUTH_VALUES), alternatives: TRUTH_VALUES },
  'on:true y:true t:true off:false n:false f:false none:false',
);

export function oneOf(list: string, flags: '' | 'i' = ''): ValueType {
  const choices = words(list);
  return listOf(choices, new RegExp(`^(?:${choices.join('|')})$`, flags));
}

/** Graphviz looks at the first letter alone, so `top` is as good as `t`. */
export function initialOf(list: string, flags: '' | 'i' = ''): ValueType {
  const choices = words(list);
  const initials = choices.map((choice) => choice.charAt(0)).join('');
  return listOf(choices, new RegExp(`^[${initials}]`, flags));
}

function listOf(choices: readonly string[], pattern: RegExp): ValueType {
  return { ...matching(pattern, listed(choices, 'or'), choices), alternatives: choices };
}

export function either(first: ValueType, second: ValueType): ValueType {
  const alternatives = [first, second].flatMap((type) => type.alternatives ?? type.description);
  const description = listed(alternatives, 'or');
  const choices = (usage: Usage): string[] => [first, second].flatMap((type) => type.choices?.(usage) ?? []);
  return {
    description,
    choices,
    check(text, usage) {
      const firstComplaint = first.check(text, usage);
      const secondComplaint = second.check(text, usage);
      if (!firstComplaint || !secondComplaint) return null;
      return notA(text, description, nearest(text, choices(usage)) ?? firstComplaint.meant ?? secondComplaint.meant);
    },
  };
}

/** Checks each match of the global `pattern`, and returns the first complaint, with its offsets in `text`. */
export function checkParts(text: string, pattern: RegExp, check: (part: string) => Complaint | null): Complaint | null {
  for (const { 0: part, index } of text.matchAll(pattern)) {
    const complaint = check(part);
    if (!complaint) continue;
    const { from = 0, to = part.length } = complaint;
    return { ...complaint, from: index + from, to: index + to };
  }
  return null;
}

// What Graphviz makes of a loosely written value. Two values with one reading give one drawing, so `lint --fix` may
// exchange them. test/vocabulary/readings.test.ts has Graphviz draw each attribute that is named here both ways.
import { NUMBER } from '../types.js';
import { words } from '../words.js';

type Reader = (text: string) => string;

/** Graphviz reads `0x10` as sixteen, so that is no 0 with a unit. */
const LEADING_REAL = new RegExp(`^\\s*(?![+-]?0x)(${NUMBER})`, 'i');
const LEADING_INTEGER = /^\s*([+-]?\d+)/;

/** Graphviz reads as far as it understands, and raises the result to a minimum. */
function leading(pattern: RegExp, minimum = -Infinity): Reader {
  return (text) => {
    const number = pattern.exec(text)?.[1];
    if (number === undefined) return text;
    return Number(number) < minimum ? String(minimum) : number;
  };
}

const readGap = leading(LEADING_REAL, 0.02);

/** twopi takes a list of gaps, and stops at one that is not positive. */
function readRankGap(text: string): string {
  const isOneGap = !text.includes(':') && parseFloat(text) > 0;
  if (!isOneGap) return text;
  return readGap(text) + (text.includes('equally') ? ' equally' : '');
}

function readBoolean(text: string): string {
  if (text === '') return text;
  return String(/^(?:true$|yes$|0*[1-9])/i.test(text));
}

/** Graphviz looks at the first letter, and takes any but these for the centre. */
function centredUnless(initials: string): Reader {
  return (text) => (initials.includes(text.charAt(0)) ? text : 'c');
}

const GROUPS: [names: string, read: Reader][] = [
  ['fontsize labelfontsize', leading(LEADING_REAL, 1)],
  ['penwidth arrowsize labeldistance', leading(LEADING_REAL, 0)],
  // A point may be smaller than other shapes, so sizes have no one minimum.
  ['width height labelangle', leading(LEADING_REAL)],
  ['nodesep', readGap],
  ['ranksep', readRankGap],
  ['minlen', leading(LEADING_INTEGER, 0)],
  ['peripheries sides gradientangle rotate', leading(LEADING_INTEGER)],
  ['rankdir', (text) => (/^(?:LR|RL|BT|)$/.test(text) ? text : 'TB')],
  ['labelloc', centredUnless('tb')],
  ['labeljust', centredUnless('lr')],
  ['compound concentrate constraint decorate headclip regular tailclip', readBoolean],
];

export const READERS: ReadonlyMap<string, Reader> = new Map(
  GROUPS.flatMap(([names, read]) => words(names).map((name) => [name, read] as const)),
);

/** The value that Graphviz goes by: `12` for `fontsize="12pt"`. It is `text` itself where no other is known. */
export function readingOf(attribute: string, text: string): string {
  return READERS.get(attribute)?.(text) ?? text;
}

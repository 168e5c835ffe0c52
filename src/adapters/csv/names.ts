// What the names in a header mean.
import { wordPairs, words } from '../../vocabulary/words.js';

export type Ends = [source: number, target: number];

const USUAL_ENDS = wordPairs('source:target from:to');
const OTHER_ENDS = words(`source:target from:to src:dst src:dest src:tgt src:trg src:target source:dest
  source:destination origin:destination origin:dest tail:head start:end`).map((pair) => pair.split(':'));
/** What may stand around the word for an end, as in `FromNodeId`. */
const AFFIX = /^(?:node|id)|(?:node|vertex)?(?:id|name)?$/g;
const ID_NAMES = words('id nodeid node key name label');

/** The attributes whose names are read in any letter case. */
const ANY_CASE = new Set(words('weight label key name color fillcolor fontcolor style shape penwidth dir tooltip'));
/** Neo4j's `:START_ID(Person)`, `since:int` and so on. */
const NEO4J_ROLE = /:(START_ID|END_ID|ID)(?:\([^()]*\))?$/;
const NEO4J_TYPE = /(?<=.):(?:int|long|float|double|boolean|byte|short|char|string|date|datetime)(?:\[\])?$/i;
const NEO4J_NAMES = new Map([
  [':TYPE', 'type'],
  [':LABEL', 'labels'],
]);

/** In lower case, without blanks and punctuation. */
export function wordOf(name: string): string {
  return (NEO4J_ROLE.exec(name)?.[1] ?? name).toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Up to two pairs of columns whose names say that they are the ends. Those of the usual names rule out the rest. */
export function namedEnds(header: string[]): Ends[] {
  const names = header.map(wordOf);
  const usual = [...USUAL_ENDS].flatMap(([source, target]) => pairsOf(names, source, target));
  if (usual.length > 0) return usual.slice(0, 2);
  // By themselves these two are more often times.
  const stems = names.map((name, i) => (/^(?:start|end)$/.test(name) && i > 1 ? '' : name.replace(AFFIX, '')));
  return OTHER_ENDS.flatMap(([source, target]) => pairsOf(stems, source!, target!)).slice(0, 2);
}

function pairsOf(names: string[], source: string, target: string): Ends[] {
  const first: Ends = [names.indexOf(source), names.indexOf(target)];
  if (first.includes(-1)) return [];
  const last: Ends = [names.lastIndexOf(source), names.lastIndexOf(target)];
  return String(first) === String(last) ? [first] : [first, last];
}

/** The column of a table of nodes that names them: by its name, or else the first that has one. */
export function namedId(header: string[]): number {
  const names = header.map(wordOf);
  const named = ID_NAMES.slice(0, 2).map((name) => names.indexOf(name));
  const first = names.findIndex((name) => name !== '');
  const others = names[first]?.endsWith('id') ? [] : ID_NAMES.map((name) => names.indexOf(name));
  return [...named, ...others, first].find((column) => column >= 0) ?? 0;
}

/** The column that a user means by a name, in any letter case, or by a number from 1. It is -1 if there is none. */
export function columnCalled(header: string[], wanted: string | number): number {
  const names = header.map((name) => name.trim());
  const text = String(wanted);
  const exact = typeof wanted === 'string' ? names.indexOf(text) : -1;
  if (exact >= 0) return exact;
  if (isColumnNumber(wanted)) return Number(text) <= names.length ? Number(text) - 1 : -1;
  return names.findIndex((name) => name.toLowerCase() === text.toLowerCase());
}

export function isColumnNumber(wanted: string | number): boolean {
  return /^[1-9]\d*$/.test(String(wanted));
}

/** The attribute that a column of that name holds. */
export function attributeCalled(name: string): string {
  const bare = NEO4J_NAMES.get(name) ?? name.replace(NEO4J_TYPE, '');
  return ANY_CASE.has(bare.toLowerCase()) ? bare.toLowerCase() : bare;
}

/** Whether a cell is one of those in Gephi's column `Type`. */
export function isDirection(text: string): boolean {
  return /^(?:un)?directed$/i.test(text);
}

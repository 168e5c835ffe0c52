// The reader makes allowances for other programs' tables. Where one of them would change ours, the table is marked.
import type { NamedValue } from '../../graph/attributes/index.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { isNumber } from '../../vocabulary/types.js';
import { Counts } from '../common/counts.js';
import { failingAt } from '../common/text-input.js';
import { buildForeignGraph } from '../foreign/build.js';
import type { ForeignEdge, ForeignGraph, ForeignNode } from '../foreign/foreign-graph.js';
import { Notices } from '../foreign/notices.js';
import { plainCell, textOfPlainCell, versionIn } from './cells.js';
import { attributeCalled, isDirection, namedEnds, wordOf } from './names.js';
import type { Sheet, Texts } from './sheets.js';
import { isNumberInAnyNotation } from './weights.js';

/** No translation looks at these alone, so the commonest tables are spared the trial. */
const NEVER_TRANSLATED = ['weight', 'label'];
const NO_LIMITS = { maxNodes: Infinity, maxEdges: Infinity, maxObjects: Infinity };

export function needsExactMark(sheet: Sheet): boolean {
  return !hasPlainHeader(sheet) || !hasPlainCells(sheet) || wouldBeTranslated(sheet);
}

function hasPlainHeader({ kind, ownColumns, attributes }: Sheet): boolean {
  const plainName = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_. -]*[\p{L}\p{N}_])?$/u;
  const isPlain = (name: string): boolean =>
    plainName.test(name) && attributeCalled(name) === name && !ownColumns.includes(wordOf(name));
  if (!attributes.every(isPlain)) return false;
  return kind === AGNODE || namedEnds([...ownColumns, ...attributes]).length === 1;
}

function hasPlainCells(sheet: Sheet): boolean {
  const names = [...sheet.ownColumns, ...sheet.attributes];
  const header = [...sheet.ownColumns.map(() => ''), ...sheet.attributes];
  const isPlain = (text: string | undefined, column: number): boolean => {
    if (text === undefined) return true;
    if (header[column] === 'weight' && !isNumber(text) && isNumberInAnyNotation(text)) return false;
    if (sheet.kind === AGEDGE && isDirection(text) && header[column]!.toLowerCase() === 'type') return false;
    return textOfPlainCell(plainCell(text)) === text && versionIn([text]) === undefined;
  };
  for (const texts of sheet.rows()) {
    const repeatsHeader = names.every((name, i) => name === texts[i]);
    if (repeatsHeader || !texts.every(isPlain)) return false;
  }
  return true;
}

function wouldBeTranslated(sheet: Sheet): boolean {
  if (sheet.attributes.every((name) => NEVER_TRANSLATED.includes(name))) return false;
  const parts = sheet.kind === AGNODE ? { nodes: nodesOf(sheet), edges: [] } : { edges: edgesOf(sheet) };
  const foreign: ForeignGraph = { isDirected: true, conventions: {}, ...parts };
  let isTranslated = false;
  const onTranslate = (): void => {
    isTranslated = true;
  };
  const options = { translate: true, onTranslate, onWarning() {} };
  const fail = failingAt('', () => ({ start: 0, end: 0 }), undefined);
  const notices = new Notices(options);
  buildForeignGraph(foreign, { counts: new Counts(NO_LIMITS, fail), fail, notices }, options);
  notices.finish();
  return isTranslated;
}

function* nodesOf(sheet: Sheet): Generator<ForeignNode> {
  for (const texts of sheet.rows()) yield { id: texts[0]!, values: valuesIn(texts, sheet) };
}

/** The ends do not matter to a translation, so one edge stands for all that have its values. */
function* edgesOf(sheet: Sheet): Generator<ForeignEdge> {
  const seen = new Set<string>();
  for (const texts of sheet.rows()) {
    const values = valuesIn(texts, sheet).filter(([name]) => name !== 'weight');
    const signature = JSON.stringify(values);
    if (!seen.has(signature)) yield { source: '', target: '', values };
    seen.add(signature);
  }
}

function valuesIn(texts: Texts, { ownColumns, attributes }: Sheet): NamedValue[] {
  return attributes.flatMap((name, i): NamedValue[] => {
    const text = texts[ownColumns.length + i];
    return text === undefined ? [] : [[name, text]];
  });
}

import { AGEDGE, AGNODE, type ObjectKind } from '../../../graph/kinds.js';
import type { Setting } from '../../../source/origins/index.js';
import { checkEscapes } from '../../../vocabulary/labels/escapes.js';
import type { Complaint } from '../../../vocabulary/types.js';
import type { Rule } from '../../rule.js';
import { checkDrawnText } from './drawn-text.js';

export const lostBackslash: Rule = {
  code: 'lost-backslash',
  level: 'warning',
  summary: 'A backslash that is missing from the drawing',
  reason:
    'In a label, and in a name that is drawn as one, `\\n`, `\\l` and `\\r` end a line, and `\\N`, `\\G`, `\\E`, ' +
    '`\\T`, `\\H` and `\\L` stand for names. Graphviz drops any other backslash, which garbles paths and patterns. ' +
    'Write `\\\\` to draw one.',
  example: {
    wrong: String.raw`digraph { a [label="src\data.c"] }`,
    right: String.raw`digraph { a [label="src\\data.c"] }`,
    isDrawn: true,
  },
  listen: (context) => checkDrawnText(context, 'Double the backslashes', checkText),
};

function checkText(text: string, label: Setting | null): Complaint | null {
  if (label?.isHtml) return null;
  return checkEscapes(text, label ? substitutionsIn(label.kind, label.name) : '');
}

/** The letters that stand for a name, or for the main label, after a backslash. */
function substitutionsIn(kind: ObjectKind, attribute: string): string {
  const shared = attribute === 'label' ? 'G' : 'GL';
  if (kind === AGNODE) return `${shared}N`;
  return kind === AGEDGE ? `${shared}ETH` : shared;
}

import { markTouchesWord } from '../../../formatter/byte-order-mark.js';
import { sectionsOf } from '../../../syntax/charset.js';
import type { DotSource } from '../../../syntax/source.js';
import type { Fix } from '../../../text/diagnostic.js';
import { BYTE_ORDER_MARK } from '../../../text/encoding.js';
import type { Rule } from '../../rule.js';

export const unreadableEncoding: Rule = {
  code: 'unreadable-encoding',
  level: 'error',
  summary: 'UTF-16, or a byte-order mark that touches the first word, both of which Graphviz refuses',
  reason:
    'agdot reads such a file, but Graphviz reports a syntax error in line 1. Windows PowerShell writes UTF-16 with ' +
    '`>`, and some editors add the mark. `--fix` saves the file as UTF-8 without a mark. The wrong example ' +
    'starts with the mark, which is invisible.',
  example: { wrong: `${BYTE_ORDER_MARK}digraph { a -> b }`, right: 'digraph { a -> b }' },
  listen: ({ source, decoded, report }) => ({
    file() {
      const isUtf16 = decoded.encoding.startsWith('utf-16');
      if (!isUtf16 && !markTouchesWord(decoded)) return;
      const message = isUtf16
        ? 'this file is UTF-16, which Graphviz cannot read'
        : 'a byte-order mark touches the first word, so Graphviz does not see the keyword';
      // Decoding takes the mark off, and then the fix is all in how the text is saved.
      const edits = source.startsWith(BYTE_ORDER_MARK) ? [{ start: 0, end: 1, text: '' }] : [];
      const fix: Fix = { description: 'Save as UTF-8 without a byte-order mark', edits, safe: true };
      const end = /^\ufeff?\w*/.exec(source)![0].length;
      report({ message, help: 'save the file as UTF-8 without a byte-order mark', fix, start: 0, end });
    },
  }),
};

/** The same text, stored as Graphviz can read it. A graph that says `charset=latin1` is stored that way. */
export function readablyStored(source: DotSource): DotSource {
  if (!source.encoding.startsWith('utf-16')) return { ...source, hasMark: false };
  const mixed = sectionsOf(source.text).map(({ isLatin1 }) => (isLatin1 ? 'latin1' : 'utf-8'));
  return { ...source, hasMark: false, encoding: 'utf-8', mixed };
}

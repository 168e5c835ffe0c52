import type { Setting } from '../../../source/origins/index.js';
import { replacement } from '../../../text/diagnostic.js';
import { asHtml, holdsHtml } from '../../../vocabulary/labels/quoted-html.js';
import { isRecordShape } from '../../../vocabulary/shapes.js';
import type { Finding, Rule } from '../../rule.js';
import { eachOwnerOf, isLabel, Memo, shapeUnder } from '../../values.js';

export const quotedHtml: Rule = {
  code: 'quoted-html',
  level: 'warning',
  summary: 'HTML in quotes, whose tags are drawn as text',
  reason:
    'A label is HTML only if it stands between `<` and `>` in place of quotes. To draw the tags on purpose, write ' +
    '`&lt;` for each `<`.',
  example: {
    wrong: 'digraph { a [label="<b>Total</b>"] }',
    right: 'digraph { a [label=<<b>Total</b>>] }',
    isDrawn: true,
  },
  listen({ report }) {
    const memo = new Memo<boolean>();
    const isSuspect = (setting: Setting): boolean => {
      const { text, isHtml } = setting;
      return !isHtml && text.includes('<') && isLabel(setting) && memo.get('', text, () => holdsHtml(text, false));
    };
    return {
      graph(origins) {
        // On a record the tags are ports, and invalid-record-label speaks.
        const drawn = new Set<Setting>();
        eachOwnerOf(origins, new Set(origins.settings.filter(isSuspect)), (object, setting) => {
          if (!isRecordShape(shapeUnder(object, setting))) drawn.add(setting);
        });
        for (const setting of drawn) {
          report({ message: 'this HTML is in quotes, so its tags are drawn as text', ...unquoting(setting) });
        }
      },
    };
  },
};

/** The place, the help and the fix for a label that holds HTML in quotes. */
export function unquoting({ text, valueSpan }: Setting): Omit<Finding, 'message'> {
  const html = asHtml(text);
  const fix = html !== null && { fix: replacement(valueSpan, `<${html}>`, 'Make it an HTML label') };
  return {
    ...valueSpan,
    help: 'put < and > around the label in place of the quotes, as in label=<<b>text</b>>',
    ...fix,
  };
}

import { cite } from '../../../text/display.js';
import { nearest } from '../../../text/nearest.js';
import { wordPairs } from '../../../vocabulary/words.js';
import { suggestion } from '../../findings.js';
import type { Rule } from '../../rule.js';
import { Memo } from '../../values.js';
import { KIND_NAMES, type ObjectKind } from '../../../graph/kinds.js';
import { placesOfKind } from '../../places.js';
import { attributeNamesFor, ATTRIBUTES } from '../../../vocabulary/attributes.js';

const CUSTOM_HELP = 'if it is your own, list it under lint.allowAttributes in agdot.config.json';
/** What other languages call Graphviz's attributes, in lower case and without dashes or underscores. */
const SYNONYMS = wordPairs(`
  font:fontname fontfamily:fontname fontface:fontname face:fontname textsize:fontsize labelsize:fontsize
  textcolor:fontcolor labelcolor:fontcolor fill:fillcolor stroke:color linecolor:color bordercolor:color
  edgecolor:color background:bgcolor backgroundcolor:bgcolor linewidth:penwidth strokewidth:penwidth
  borderwidth:penwidth thickness:penwidth linestyle:style text:label caption:label link:URL
`);

export const unknownAttribute: Rule = {
  code: 'unknown-attribute',
  level: 'warning',
  summary: 'An attribute that Graphviz does not know, and ignores without a word',
  reason:
    'Graphviz ignores an attribute that it does not know. Attributes of your own are legal: list them under ' +
    '`lint.allowAttributes`. Each name gets one finding in a file.',
  example: { wrong: 'digraph { a [fillcolour=red] }', right: 'digraph { a [style=filled, fillcolor=red] }' },
  listen({ report }) {
    const guesses = new Memo<string | null>();
    return {
      setting({ name, kind, nameSpan }) {
        if (ATTRIBUTES.has(name)) return;
        const meant = guesses.get(KIND_NAMES[kind], name, () => nearestAttribute(kind, name) ?? null);
        const advice = meant === null ? { help: CUSTOM_HELP, topic: `attribute ${name}` } : suggestion(nameSpan, meant);
        report({ message: `Graphviz has no attribute ${cite(name)}`, ...nameSpan, ...advice });
      },
    };
  },
};

export function nearestAttribute(kind: ObjectKind, name: string): string | undefined {
  const candidates = attributeNamesFor(placesOfKind(kind));
  const synonym = SYNONYMS.get(name.toLowerCase().replace(/[-_]/g, ''));
  if (synonym !== undefined && candidates.includes(synonym)) return synonym;
  // The background of a node is its fill.
  return synonym === 'bgcolor' ? 'fillcolor' : nearest(name, candidates);
}

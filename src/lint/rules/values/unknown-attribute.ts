import { cite } from '../../../text/display.js';
import { nearest } from '../../../text/nearest.js';
import { wordPairs } from '../../../vocabulary/words.js';
import { suggestion } from '../../findings.js';
import type { Rule } from '../../rule.js';
import { Memo } from '../../values.js';
import { KIND_NAMES, type ObjectKind } from '../../../graph/kinds.js';
import { placesOfKind } from '../../places.js';
import { attributeNamesFor, ATTRIBUTES } from '../../../vocabulary/attributes.js';

const CUSTOM_HELP = 'remove it, or if it is your own, list it under lint.allowAttributes in agdot.config.json';
/** What other languages call Graphviz's attributes, in lower case and without dashes or underscores. */
const SYNONYMS = wordPairs(`
  font:fontname fontfamily:fontname fontface:fontname face:fontname textsize:fontsize labelsize:fontsize
  textcolor:fontcolor labelcolor:fontcolor fill:fillcolor stroke:color linecolor:color bordercolor:color
  edgecolor:color background:bgcolor backgroundcolor:bgcolor linewidth:penwidth strokewidth:penwidth
  borderwidth:penwidth thickness:penwidth linestyle:style text:label caption:label link:URL
  direction:rankdir engine:layout
`);
/** Names from CSS, HTML and other drawing tools, and those made up after the pattern of Graphviz's own. */
const DRAWING_NAMES = [
  /colou?r|font|label|style$|arrow|border|background|stroke|align|margin|padding|spacing|opacity|shadow|spline|sep$/,
  /^(?:rank|layout|shape|style|fill|text)/,
  /^(?:auto|min|max|node|edge|line|pen|head|tail|image|icon|corner)(?:size|width|height|len|shape|radius|weight)/,
  /^(?:title|direction|rotation|angle|position|anchor|display|visible|visibility|hidden|wrap|zindex|icon|img|linetype)$/,
  /^(?:bold|italic|underline|solid|dashed|dotted|rounded|curved|invis|invisible|transparent)$/,
];
const DRAWING_VALUE = /^(?:dashed|dotted|filled|rounded|invis|LR|RL|TB|BT|#[\da-fA-F]{6})$/;

export const unknownAttribute: Rule = {
  code: 'unknown-attribute',
  level: 'warning',
  summary: 'An attribute that Graphviz does not know, and ignores without a word',
  reason:
    'Graphviz ignores an attribute that it does not know. This reports a name that is close to one of its own, or ' +
    'that is meant to change the drawing, such as `align` or `background`. Attributes of your own, such as ' +
    '`team=web`, are legal. To hear of every unknown name, give this rule a level in the configuration, or list ' +
    'your own under `lint.allowAttributes`. Each name gets one finding in a file.',
  example: { wrong: 'digraph { a [fillcolour=red] }', right: 'digraph { a [style=filled, fillcolor=red] }' },
  listen({ report, options }) {
    const { rules, allowAttributes = [] } = options;
    const reportsAll = rules?.['unknown-attribute'] !== undefined || allowAttributes.length > 0;
    const guesses = new Memo<string | null>();
    return {
      setting({ name, kind, text, nameSpan }) {
        if (ATTRIBUTES.has(name)) return;
        const meant = guesses.get(KIND_NAMES[kind], name, () => nearestAttribute(kind, name) ?? null);
        if (meant === null && !reportsAll && !isAboutDrawing(name, text)) return;
        const advice = meant === null ? { help: CUSTOM_HELP, topic: name } : suggestion(nameSpan, meant);
        report({ message: `Graphviz has no attribute ${cite(name)}`, ...nameSpan, ...advice });
      },
    };
  },
};

function isAboutDrawing(name: string, value: string): boolean {
  const letters = lettersOf(name);
  return DRAWING_NAMES.some((pattern) => pattern.test(letters)) || DRAWING_VALUE.test(value);
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

export function nearestAttribute(kind: ObjectKind, name: string): string | undefined {
  const candidates = attributeNamesFor(placesOfKind(kind));
  const synonym = SYNONYMS.get(lettersOf(name));
  if (synonym !== undefined && candidates.includes(synonym)) return synonym;
  // The background of a node is its fill.
  return synonym === 'bgcolor' ? 'fillcolor' : nearest(name, candidates);
}

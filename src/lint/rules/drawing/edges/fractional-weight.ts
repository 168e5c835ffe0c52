import { AGEDGE } from '../../../../graph/kinds.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { replacement } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';
import type { Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { likelyEngine } from '../engine.js';
import { andElsewhere } from '../../../recurring.js';
import { settingsOf } from '../settings.js';

const DEFAULT_WEIGHT = 1;

export const fractionalWeight: Rule = {
  code: 'fractional-weight',
  level: 'warning',
  summary: 'A weight that dot cuts down to a whole number',
  reason:
    'dot reads a weight up to the first character that is no digit. So 0.9 is 0, which lets the edge go any length ' +
    'and way. The other engines take fractions, so this is reported only for a graph that is known to be for dot, ' +
    'as under `ignored-by-engine`.',
  example: {
    wrong: 'digraph { layout=dot; a -> b [weight=0.1]; a -> c [weight=0.9] }',
    right: 'digraph { layout=dot; a -> b [weight=1]; a -> c [weight=9] }',
    isDrawn: true,
  },
  listen: ({ options, report }) => ({
    graph(origins) {
      if (likelyEngine(origins, options) !== 'dot') return;
      const settings = settingsOf(origins, AGEDGE, 'weight').filter(isCutDown);
      // A weight of 0 does the most harm.
      const worst = settings.find(({ text }) => weightInDot(text) === 0) ?? settings[0];
      if (!worst || !mayTipBalance(origins, worst)) return;
      const { text, valueSpan } = worst;
      const rounded = String(Math.max(1, Math.round(Number(text))));
      const isMendedByRounding = settings.length === 1 && Number(rounded) !== weightInDot(text);
      report({
        message: `dot reads the weight ${cite(text)} as ${weightInDot(text)}${andElsewhere(settings)}`,
        help: 'use whole numbers; to keep their proportions, multiply all weights, the default of 1 too',
        ...valueSpan,
        ...(isMendedByRounding && { fix: replacement(valueSpan, rounded, `Write ${rounded}`) }),
      });
    },
  }),
};

/** A weight counts only against that of another edge, or as 0. */
function mayTipBalance({ root }: Origins, { text }: Setting): boolean {
  const edges = root.edgeList.toArray();
  return edges.length > 1 && (weightInDot(text) === 0 || edges.some((edge) => textOn(edge, 'weight') !== text));
}

function weightInDot(text: string): number {
  const weight = Number.parseInt(text, 10);
  return Number.isNaN(weight) ? DEFAULT_WEIGHT : weight;
}

/** What is no weight at all has a rule of its own. */
function isCutDown({ text }: Setting): boolean {
  const meant = Number(text);
  return Number.isFinite(meant) && meant > 0 && meant !== weightInDot(text);
}

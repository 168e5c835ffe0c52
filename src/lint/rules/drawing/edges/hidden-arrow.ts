import { AGEDGE } from '../../../../graph/kinds.js';
import type { Agedge } from '../../../../graph/objects.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import type { TextEdit } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { directionOf, isHidden, textOn } from '../../../values.js';
import { settingAt, unsafeFix } from '../../../edits.js';
import { oncePerMessage } from '../../../recurring.js';
import { type Effect, missedSettings } from '../settings.js';

const DIRECTIONS = ['forward', 'back', 'both', 'none'];

/** Each end's attribute, the `dir` that shows it alone, and the attribute of the other end. */
const ENDS = [
  { name: 'arrowhead', alone: 'forward', other: 'arrowtail' },
  { name: 'arrowtail', alone: 'back', other: 'arrowhead' },
] as const;

type End = (typeof ENDS)[number];

export const hiddenArrow: Rule = {
  code: 'hidden-arrow',
  level: 'warning',
  summary: 'An arrowhead or arrowtail at an end that dir leaves bare',
  reason:
    '`dir` decides which ends of an edge have an arrow, and `arrowhead` and `arrowtail` only choose its shape. ' +
    'Unless it is set, a digraph has arrows at the heads alone, and a graph has none.',
  example: {
    wrong: 'digraph { whole -> part [arrowtail=diamond] }',
    right: 'digraph { whole -> part [arrowtail=diamond, dir=both] }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins) {
      const findings: Finding[] = [];
      const explained = new Set<Setting>();
      for (const end of ENDS) {
        const hidden = missedSettings(origins, AGEDGE, end.name, (edge, setting) =>
          effectOn(origins, edge, setting, end),
        );
        for (const [arrow, edge] of hidden) {
          if (explained.has(arrow)) continue;
          findings.push(findingFor(context, origins, arrow, edge, end));
          // Where both arrows are in one list, the one dir=both shows them.
          const other = origins.settingOf(edge, end.other);
          if (other?.place === arrow.place && other.scope === arrow.scope) explained.add(other);
        }
      }
      for (const finding of findings) context.report(oncePerMessage(finding));
    },
  }),
};

function effectOn(origins: Origins, edge: Agedge, { text, place }: Setting, { alone }: End): Effect {
  const direction = directionOf(edge);
  if (direction === alone || direction === 'both') return 'read';
  const dir = origins.settingOf(edge, 'dir');
  // The edge opts out of a default.
  if (place === 'default' && dir && dir.place !== 'default') return 'harmless';
  // A misspelt `dir` has its own finding.
  return text === 'none' || isHidden(edge) || !DIRECTIONS.includes(direction) ? 'harmless' : 'missed';
}

function findingFor(
  context: RuleContext,
  origins: Origins,
  arrow: Setting,
  edge: Agedge,
  { alone, other }: End,
): Finding {
  const direction = directionOf(edge);
  const otherArrow = textOn(edge, other);
  const wantsOther = otherArrow === '' ? direction !== 'none' : otherArrow !== 'none';
  const meant = wantsOther ? 'both' : alone;
  const dir = origins.settingOf(edge, 'dir');
  const graphKind = edge.root.desc.directed ? 'a digraph' : 'an undirected graph';
  const cause = dir?.text ? `dir=${direction}` : `dir=${direction}, the default in ${graphKind}`;
  const edits = directionEdits(context, arrow, dir, meant);
  return {
    message: `${cite(arrow.name)} has no effect with ${cause}`,
    help: wantsOther ? `set dir=both, or dir=${alone} for this arrow alone` : `set dir=${alone}`,
    ...arrow.nameSpan,
    ...(edits && { fix: unsafeFix(`Set dir=${meant}`, edits) }),
  };
}

/** Null where the arrow is a default, and the edges set `dir` themselves. */
function directionEdits(
  context: RuleContext,
  arrow: Setting,
  dir: Setting | undefined,
  meant: string,
): TextEdit[] | null {
  const isOutranked = dir?.place === 'default' && (arrow.place !== 'default' || arrow.scope !== dir.scope);
  if (!dir || (isOutranked && dir.start < arrow.start)) return settingAt(context, arrow.start, 'dir', meant);
  return dir.place === arrow.place ? [{ ...dir.valueSpan, text: meant }] : null;
}

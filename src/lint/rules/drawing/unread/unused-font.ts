import { FONT_ATTRIBUTES } from '../../../../graph/drawn/unread.js';
import type { Agobj, Agraph } from '../../../../graph/graph.js';
import { AGEDGE, AGRAPH } from '../../../../graph/kinds.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { cite } from '../../../../text/display.js';
import type { Finding, Rule } from '../../../rule.js';
import { hasAny, isHidden, textOn } from '../../../values.js';
import { insertion } from '../../../../source/text-edits.js';
import { renaming, unsafeFix } from '../../../edits.js';
import { wouldChange } from '../effects.js';
import { andElsewhere } from '../../../recurring.js';
import { byStart, type Effect, missedSettings } from '../settings.js';

/** More than this is the habit of a generator, which writes a font on each edge in case it has a label. */
const MOST_STRAY_FONTS = 2;

/** What styles or places `headlabel` and `taillabel` alone, each with its counterpart for `label`, if it has one. */
const END_LABEL_ATTRIBUTES: [name: string, counterpart?: string][] = [
  ['labelfontname', 'fontname'],
  ['labelfontsize', 'fontsize'],
  ['labelfontcolor', 'fontcolor'],
  ['labelangle'],
  ['labeldistance'],
];

const ALL_ATTRIBUTES = new Set([...FONT_ATTRIBUTES, ...END_LABEL_ATTRIBUTES.map(([name]) => name)]);

export const unusedFont: Rule = {
  code: 'unused-font',
  level: 'warning',
  summary: 'A font that no text is drawn in',
  reason:
    "A graph's `fontname`, `fontsize` and `fontcolor` style its own title and those of its clusters: nodes and " +
    'edges do not inherit them. `labelfontsize`, `labelangle` and their kin apply to `headlabel` and `taillabel`, ' +
    'not to `label`. A default that is merely spare, such as an edge font in a graph without edge labels, is a ' +
    '`leftover`.',
  example: {
    wrong: 'digraph { fontsize=28; a -> b }',
    right: 'digraph { node [fontsize=28]; a -> b }',
    isDrawn: true,
  },
  listen({ source, report }) {
    /** Where the statement of each of a graph's fonts starts, if it stands above all of that graph's nodes. */
    const statementStarts = new Map<Setting, number>();
    return {
      setting(setting, statement) {
        const isGraphFont = setting.kind === AGRAPH && FONT_ATTRIBUTES.includes(setting.name);
        if (isGraphFont && setting.scope.nodeList.size === 0) statementStarts.set(setting, statement.start);
      },
      graph(origins) {
        if (!origins.settings.some(({ name }) => ALL_ATTRIBUTES.has(name))) return;
        for (const name of FONT_ATTRIBUTES) {
          for (const [setting, owners] of graphFonts(origins, name)) {
            report(graphFontFinding(source, setting, owners, statementStarts.get(setting)));
          }
        }
        for (const finding of [...coloursOnBareEdges(origins), ...endLabelStyles(origins)]) report(finding);
        statementStarts.clear();
      },
    };
  },
};

function hasTitle(graph: Agraph): boolean {
  return hasAny(graph, 'label') && (!graph.parent || isCluster(graph));
}

/** The fonts of graphs that no title takes, each with the kinds of object that it was probably meant for. */
function graphFonts(origins: Origins, name: string): [Setting, string[]][] {
  const missed = missedSettings(origins, AGRAPH, name, (graph, setting): Effect => {
    if (hasTitle(graph)) return 'read';
    return graph === setting.scope ? 'missed' : 'harmless';
  });
  const fonts = [...missed].map(([setting, scope]): [Setting, string[]] => [setting, ownersWithout(scope, setting)]);
  return fonts.filter(([, owners]) => owners.length > 0);
}

/** `node` and `edge`, if the graph has text of that kind and none of it has the attribute. */
function ownersWithout(graph: Agraph, setting: Setting): string[] {
  const lack = (objects: Agobj[]): boolean =>
    !objects.some((object) => hasAny(object, setting.name)) && objects.some((object) => wouldChange(object, setting));
  const labelledEdges = graph.edgeList.toArray().filter((edge) => hasAny(edge, 'label', 'xlabel'));
  return [...(lack(graph.nodeList.toArray()) ? ['node'] : []), ...(lack(labelledEdges) ? ['edge'] : [])];
}

function graphFontFinding(source: string, setting: Setting, owners: string[], statementStart?: number): Finding {
  const { name, scope, start, end } = setting;
  const statements = owners.map((owner) => `${owner} [${name}=...]`).join(' and ');
  const hasTitlesAbove = scope.children.toArray().some((child) => hasTitle(child) && !hasAny(child, name));
  const finding = {
    message: `${cite(name)} has no effect: on a graph it styles only titles, and no title takes it`,
    help: `write ${statements} above the ${owners[0]!}s${hasTitlesAbove ? ', or move this above the clusters' : ''}`,
    ...setting.nameSpan,
  };
  if (statementStart === undefined) return finding;
  const defaults = owners.map((owner) => `${owner} [${source.slice(start, end)}]`).join('; ');
  const isStatement = statementStart === start;
  const edit = isStatement ? { start, end, text: defaults } : insertion(statementStart, `${defaults}; `);
  return { ...finding, fix: unsafeFix(`Set it on the ${owners.join('s and ')}s`, [edit]) };
}

/** One finding for the font colours that are written on edges with neither a label nor a colour. */
function coloursOnBareEdges(origins: Origins): Finding[] {
  const effectOn = (edge: Agobj, { place }: Setting): Effect => {
    if (hasAny(edge, 'label', 'xlabel', 'headlabel', 'taillabel')) return 'read';
    const isLeftEmpty = origins.settingOf(edge, 'label') !== undefined;
    return place === 'default' || isLeftEmpty || hasAny(edge, 'color') || isHidden(edge) ? 'harmless' : 'missed';
  };
  const settings = [...missedSettings(origins, AGEDGE, 'fontcolor', effectOn).keys()].sort(byStart);
  const [first] = settings;
  if (!first || settings.length > MOST_STRAY_FONTS) return [];
  const edits = settings.map((setting) => renaming(setting, 'color'));
  return [
    {
      message: `'fontcolor' has no effect on an edge without a label${andElsewhere(settings)}`,
      help: 'write color=... to colour the line',
      ...first.nameSpan,
      alsoExplains: settings,
      fix: unsafeFix("Write 'color'", edits),
    },
  ];
}

function endLabelStyles(origins: Origins): Finding[] {
  const findings: Finding[] = [];
  for (const [name, counterpart] of END_LABEL_ATTRIBUTES) {
    const missed = missedSettings(origins, AGEDGE, name, (edge, setting): Effect => {
      if (hasAny(edge, 'headlabel', 'taillabel')) return 'read';
      if (!hasAny(edge, 'label', 'xlabel') || isHidden(edge)) return 'harmless';
      if (counterpart === undefined) return 'missed';
      // Whoever sets both knows the difference.
      const isAsWanted = textOn(edge, counterpart) === setting.text || hasOwn(origins, edge, counterpart, setting);
      return isAsWanted ? 'harmless' : 'missed';
    });
    const settings = [...missed.keys()].sort(byStart);
    const [first] = settings;
    if (!first) continue;
    const edits = counterpart ? settings.map((setting) => renaming(setting, counterpart)) : [];
    findings.push({
      message: `${cite(name)} has no effect without a headlabel or a taillabel${andElsewhere(settings)}`,
      help: counterpart
        ? `write ${counterpart} to style the label`
        : 'write the label as headlabel or taillabel, or remove this',
      ...first.nameSpan,
      alsoExplains: settings,
      ...(counterpart && { fix: unsafeFix(`Write ${cite(counterpart)}`, edits) }),
    });
  }
  return findings;
}

/** Whether the object has a value for `name` that `setting` would not plainly outrank. */
function hasOwn(origins: Origins, object: Agobj, name: string, setting: Setting): boolean {
  const other = origins.settingOf(object, name);
  return other !== undefined && (other.place !== 'default' || setting.place === 'default');
}

import type { Agraph } from '../../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../../../graph/kinds.js';
import { allSubgraphs, isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting, SourceIndex } from '../../../../source/origins/index.js';
import { cite, listed } from '../../../../text/display.js';
import { appliesIn, ATTRIBUTES } from '../../../../vocabulary/attributes.js';
import { CLUSTER_ENGINES, type Engine, READERS } from '../../../../vocabulary/engines.js';
import { isRecordShape } from '../../../../vocabulary/shapes.js';
import { words } from '../../../../vocabulary/words.js';
import { placesOfKind } from '../../../places.js';
import type { Finding, Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { clusterAround, headerOf } from '../clusters/nesting.js';
import { renaming, unsafeFix } from '../../../edits.js';
import { likelyEngine, namedEngine } from '../engine.js';
import { andElsewhere } from '../../../recurring.js';
import { settingsOf } from '../settings.js';

/** For an attribute that an engine ignores, the one that does its job there. */
const COUNTERPARTS: Partial<Record<Engine, Record<string, string>>> = {
  dot: { len: 'minlen', mindist: 'nodesep', K: 'ranksep' },
  neato: { minlen: 'len', nodesep: 'len', ranksep: 'len', K: 'len', mindist: 'len' },
  fdp: { minlen: 'len', nodesep: 'K', ranksep: 'K', mindist: 'K' },
  sfdp: { minlen: 'K', nodesep: 'K', len: 'K', ranksep: 'K', mindist: 'K' },
  circo: { nodesep: 'mindist', minlen: 'mindist', len: 'mindist', ranksep: 'mindist', K: 'mindist' },
  twopi: { nodesep: 'ranksep', minlen: 'ranksep', len: 'ranksep', mindist: 'ranksep', K: 'ranksep' },
};

/** Whoever writes one of these expects to see it. The others only tune an engine, and are harmless under another. */
const REQUESTS = new Set(words('K len lhead ltail mindist minlen nodesep pos rank rankdir ranksep samehead sametail'));

export const ignoredByEngine: Rule = {
  code: 'ignored-by-engine',
  level: 'warning',
  summary: 'An attribute or a cluster that the layout engine ignores',
  reason:
    'Each engine reads its own attributes, and circo, twopi and sfdp draw no clusters. The engine is the one that ' +
    '`layout` names, or else `--engine`. With neither, a graph that sets `rank`, `rankdir` or `newrank` is taken ' +
    'to be for dot, and any other gets no finding. One finding stands for all uses of an attribute. What only ' +
    'tunes another engine, such as `overlap` under dot, is a `leftover`.',
  example: {
    wrong: 'graph { layout=dot; a [pos="0,0!"]; b [pos="1.5,0!"]; a -- b }',
    right: 'graph { layout=neato; a [pos="0,0!"]; b [pos="1.5,0!"]; a -- b }',
    isDrawn: true,
  },
  listen: ({ options, indexed, report }) => ({
    graph(origins, syntax) {
      const engine = likelyEngine(origins, options);
      if (!engine) return;
      const isNamed = namedEngine(origins.root, options) !== undefined;
      for (const finding of ignoredAttributes(origins, engine, isNamed)) report(finding);
      const clusters = ignoredClusters(origins.root, engine);
      if (clusters.length > 0) report(clusterFinding(clusters, engine, indexed().indexAt(syntax.start)));
    },
  }),
};

function ignoredAttributes(origins: Origins, engine: Engine, isNamed: boolean): Finding[] {
  const findings: Finding[] = [];
  for (const name of origins.attributeNames()) {
    const readers = READERS.get(name);
    if (!readers || readers.includes(engine) || !REQUESTS.has(name)) continue;
    const settings = wellPlacedSettings(origins, name);
    const [first] = settings;
    if (!first || hasOtherUse(origins, name)) continue;
    const subject = isNamed ? engine : 'dot, whose ranks this graph uses';
    const counterpart = COUNTERPARTS[engine]?.[name];
    if (isMet(origins, settings, counterpart)) continue;
    const instead = counterpart ? `use ${counterpart}` : 'remove it';
    findings.push({
      message: `${cite(name)} has no effect under ${subject}${andElsewhere(settings)}`,
      help: `${instead}, or lay the graph out with ${listed(readers, 'or')}`,
      ...first.nameSpan,
      alsoExplains: settings,
      ...(counterpart && lengthFix(settings, counterpart)),
    });
  }
  return findings;
}

/** The others are for `misplaced-attribute`. */
function wellPlacedSettings(origins: Origins, name: string): Setting[] {
  const known = ATTRIBUTES.get(name)!;
  const kinds = ([AGRAPH, AGNODE, AGEDGE] as const).filter((kind) => appliesIn(known, placesOfKind(kind)));
  const isForRootAlone = !appliesIn(known, 'SC');
  const isWellPlaced = ({ kind, scope }: Setting): boolean => kind !== AGRAPH || !isForRootAlone || !scope.parent;
  return kinds.flatMap((kind) => settingsOf(origins, kind, name)).filter(isWellPlaced);
}

/** Whether the graph is written for several engines, or asks only for what it would get anyway. */
function isMet(origins: Origins, settings: Setting[], counterpart: string | undefined): boolean {
  if (counterpart !== undefined && origins.attributeNames().has(counterpart)) return true;
  return settings.every(({ name, text }) => ATTRIBUTES.get(name)!.byDefault === text);
}

function hasOtherUse(origins: Origins, name: string): boolean {
  // A file with a bounding box is an engine's output, where `pos` is the result.
  if (name === 'pos') return textOn(origins.root, 'bb') !== '';
  // Under every engine it spreads loops and parallel edges.
  if (name === 'nodesep') return hasLoopsOrParallels(origins.root);
  if (name !== 'rankdir') return false;
  // Under every engine it turns the fields of records.
  return settingsOf(origins, AGNODE, 'shape').some(({ text }) => isRecordShape(text));
}

function hasLoopsOrParallels(root: Agraph): boolean {
  const pairs = new Set<string>();
  for (const { tail, head } of root.edgeList.toArray()) {
    const pair = `${Math.min(tail.seq, head.seq)} ${Math.max(tail.seq, head.seq)}`;
    if (tail === head || pairs.has(pair)) return true;
    pairs.add(pair);
  }
  return false;
}

/** `len` and `minlen` can stand for each other where they are whole numbers. */
function lengthFix(settings: Setting[], counterpart: string): Pick<Finding, 'fix'> {
  const areLengths = counterpart.endsWith('len') && settings.every((it) => it.kind === AGEDGE && isCount(it.text));
  if (!areLengths) return {};
  const edits = settings.map((setting) => renaming(setting, counterpart));
  return { fix: unsafeFix(`Write ${cite(counterpart)}`, edits) };
}

function isCount(text: string): boolean {
  return /^[1-9]\d*$/.test(text);
}

function ignoredClusters(root: Agraph, engine: Engine): Agraph[] {
  const isNeato = engine === 'neato';
  if (CLUSTER_ENGINES.includes(engine) && !isNeato) return [];
  const clusters = allSubgraphs(root).filter((graph) => isCluster(graph) && graph.nodeList.size > 0);
  return isNeato ? clusters.filter((cluster) => clusterAround(cluster.parent!)) : clusters;
}

function clusterFinding(clusters: Agraph[], engine: Engine, index: SourceIndex): Finding {
  const { start, end } = headerOf(clusters[0]!, index);
  const message = `${engine} draws no box or label for a cluster${engine === 'neato' ? ' inside another' : ''}`;
  return { message: message + andElsewhere(clusters), help: 'lay the graph out with dot, fdp or osage', start, end };
}

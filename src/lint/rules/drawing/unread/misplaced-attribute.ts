import { AGEDGE, AGNODE, AGRAPH } from '../../../../graph/kinds.js';
import type { Setting } from '../../../../source/origins/index.js';
import { cite, listed } from '../../../../text/display.js';
import {
  appliesIn,
  ATTRIBUTES,
  describePlaces,
  type KnownAttribute,
  MATTER_WHEN_EMPTY,
} from '../../../../vocabulary/attributes.js';
import { placesOfKind, unreadGraphAttributes, wantsCluster } from '../../../places.js';
import type { Finding, Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { insertion } from '../../../../source/text-edits.js';
import { renaming, unsafeFix } from '../../../edits.js';

const SUBJECTS = ['a graph', 'a node', 'an edge'] as const;

export const misplacedAttribute: Rule = {
  code: 'misplaced-attribute',
  level: 'warning',
  summary: 'An attribute on a kind of object that does not read it',
  reason:
    'The attribute is for another kind of object. A graph attribute counts as well placed if a subgraph that ' +
    'inherits it reads it.',
  example: { wrong: 'digraph { shape=box; a -> b }', right: 'digraph { node [shape=box]; a -> b }', isDrawn: true },
  listen: ({ report }) => ({
    setting(setting, statement, attribute) {
      const known = ATTRIBUTES.get(setting.name);
      if (!known || setting.text === '' || appliesIn(known, placesOfKind(setting.kind))) return;
      report({
        ...misplaced(setting, known, SUBJECTS[setting.kind]),
        ...fixFor(setting, known, statement === attribute),
      });
    },
    graph(origins) {
      for (const [setting, known] of unreadGraphAttributes(origins)) {
        if (!wantsCluster(known, setting.scope)) report(unreadFinding(setting, known));
      }
    },
  }),
};

function misplaced(setting: Setting, known: KnownAttribute, subject: string): Finding {
  const message = `${cite(setting.name)} has no effect on ${subject}: it is for ${listed(describePlaces(known), 'and')}`;
  return { message, help: helpFor(setting, known), ...setting.nameSpan };
}

function unreadFinding(setting: Setting, known: KnownAttribute): Finding {
  const { name, scope } = setting;
  const finding = misplaced(setting, known, scope.parent ? 'a subgraph' : 'the root graph');
  if (!MATTER_WHEN_EMPTY.graph.includes(name) || textOn(scope.root, name) !== '') return finding;
  const outcome = name === 'splines' ? 'so no edge is drawn' : 'which Graphviz reads in its place';
  return { ...finding, message: `${cite(name)} in a subgraph gives the root graph an empty value, ${outcome}` };
}

function helpFor({ name, kind }: Setting, { places }: KnownAttribute): string {
  if (name === 'bgcolor' && kind === AGNODE) return 'write fillcolor=..., with style=filled, to colour a node';
  if (name === 'bgcolor') return 'write color=... to colour an edge';
  if (name === 'size' && kind === AGNODE) return 'write width=... and height=... to size a node';
  if (name === 'rank') return 'put the nodes in a subgraph of their own, as in { rank=same; a; b }';
  if (name === 'rankdir') {
    return 'on the root graph it turns the whole drawing; to set only some nodes side by side, put them in { rank=same; ... }';
  }
  if (places.includes('G')) {
    const reach = places.includes('C') ? '' : ', where it applies to the whole drawing';
    return `write ${name}=... as a statement of the root graph${reach}`;
  }
  if (!places.includes('N') && !places.includes('E')) return `write ${name}=... inside the subgraph that it is for`;
  const owner = ownerIn(places);
  if (kind === AGRAPH) return `write ${owner} [${name}=...] to set it on the ${owner}s that follow`;
  return `move it to the ${owner}s, or remove it`;
}

function ownerIn(places: string): string {
  return places.includes('N') ? 'node' : 'edge';
}

function fixFor(setting: Setting, { places }: KnownAttribute, isStatement: boolean): Pick<Finding, 'fix'> {
  if (setting.name === 'bgcolor') {
    const meant = setting.kind === AGEDGE ? 'color' : 'fillcolor';
    return { fix: unsafeFix(`Write ${cite(meant)}`, [renaming(setting, meant)]) };
  }
  if (!isStatement) return {};
  const owner = ownerIn(places);
  const edits = [insertion(setting.start, `${owner} [`), insertion(setting.end, ']')];
  return { fix: unsafeFix(`Make it a default for ${owner}s`, edits) };
}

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
import { hasAny, isHidden, Memo, textOn } from '../../../values.js';
import { insertion } from '../../../../source/text-edits.js';
import { renaming, unsafeFix } from '../../../edits.js';
import { hasValueOf } from '../effects.js';

const SUBJECTS = ['a graph', 'a node', 'an edge'] as const;

export const misplacedAttribute: Rule = {
  code: 'misplaced-attribute',
  level: 'warning',
  summary: 'An attribute on a kind of object that does not read it',
  reason:
    'The attribute is for another kind of object. A graph attribute counts as well placed if a subgraph that ' +
    'inherits it reads it. It is a `leftover` if the objects that it is for have a value already.',
  example: { wrong: 'digraph { shape=box; a -> b }', right: 'digraph { node [shape=box]; a -> b }', isDrawn: true },
  listen({ report }) {
    /** Each says whether it is a statement of its own. */
    const suspects = new Map<Setting, boolean>();
    return {
      setting(setting, statement, attribute) {
        const known = ATTRIBUTES.get(setting.name);
        if (!known || setting.text === '' || appliesIn(known, placesOfKind(setting.kind))) return;
        suspects.set(setting, statement === attribute);
      },
      graph(origins) {
        const verdicts = new Memo<boolean>();
        const matters = (setting: Setting, known: KnownAttribute): boolean => {
          const { scope, place, kind, name, text } = setting;
          return !verdicts.get(`${scope.seq} ${place} ${kind} ${name}`, text, () => isSpare(setting, known));
        };
        for (const [setting, isStatement] of suspects) {
          const known = ATTRIBUTES.get(setting.name)!;
          if (!matters(setting, known)) continue;
          const finding = misplaced(setting, known, SUBJECTS[setting.kind]);
          report({ ...finding, ...fixFor(setting, known, isStatement) });
        }
        suspects.clear();
        for (const [setting, known] of unreadGraphAttributes(origins)) {
          if (!wantsCluster(known, setting.scope) && matters(setting, known)) report(unreadFinding(setting, known));
        }
      },
    };
  },
};

/** Whether the objects that it might be meant for have what it asks for, so that moving it would gain nothing. */
function isSpare(setting: Setting, { places }: KnownAttribute): boolean {
  const { name, kind, place, scope } = setting;
  if (emptiesRootValue(setting)) return false;
  // On a node or an edge, these are mistaken names for something else.
  if (kind !== AGRAPH && (name === 'bgcolor' || name === 'size')) return false;
  if (places.includes('G')) return hasValueOf(scope.root, setting);
  if (!places.includes('N') && !places.includes('E')) return name !== 'rank' && kind === AGRAPH;

  // The edges between the nodes of a subgraph may be written anywhere.
  const targets = places.includes('N') ? scope.nodes() : (scope.edgeList.size > 0 ? scope : scope.root).edges();
  // Beside `node [penwidth=1]`, a graph's `penwidth` is meant for its clusters, or for nothing.
  const isGeneral = kind === AGRAPH || place === 'default';
  for (const target of targets) {
    const isServed = isGeneral && hasAny(target, name);
    if (!isServed && !hasValueOf(target, setting) && !isHidden(target)) return false;
  }
  return true;
}

function emptiesRootValue({ name, kind, scope }: Setting): boolean {
  return kind === AGRAPH && MATTER_WHEN_EMPTY.graph.includes(name) && textOn(scope.root, name) === '';
}

function misplaced(setting: Setting, known: KnownAttribute, subject: string): Finding {
  const message = `${cite(setting.name)} has no effect on ${subject}: it is for ${listed(describePlaces(known), 'and')}`;
  return { message, help: helpFor(setting, known), ...setting.nameSpan, topic: message };
}

function unreadFinding(setting: Setting, known: KnownAttribute): Finding {
  const { name, scope } = setting;
  const finding = misplaced(setting, known, scope.parent ? 'a subgraph' : 'the root graph');
  if (!emptiesRootValue(setting)) return finding;
  const outcome = name === 'splines' ? 'so no edge is drawn' : 'which Graphviz reads in its place';
  return { ...finding, message: `${cite(name)} in a subgraph gives the root graph an empty value, ${outcome}` };
}

/** An edge's `labelfontsize` and its like are taken for the font of any label. */
function fontAttributeFor(name: string): string | undefined {
  return /^label(font\w+)$/.exec(name)?.[1];
}

function helpFor({ name, kind }: Setting, { places }: KnownAttribute): string {
  const font = fontAttributeFor(name);
  if (font !== undefined) return `write ${font}=... to style its label`;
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
  const colour = setting.kind === AGEDGE ? 'color' : 'fillcolor';
  const meant = setting.name === 'bgcolor' ? colour : fontAttributeFor(setting.name);
  if (meant !== undefined) return { fix: unsafeFix(`Write ${cite(meant)}`, [renaming(setting, meant)]) };
  if (!isStatement) return {};
  const owner = ownerIn(places);
  const edits = [insertion(setting.start, `${owner} [`), insertion(setting.end, ']')];
  return { fix: unsafeFix(`Make it a default for ${owner}s`, edits) };
}

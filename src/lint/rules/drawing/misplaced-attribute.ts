import { AGRAPH } from '../../../graph/kinds.js';
import { cite, listed } from '../../../text/display.js';
import type { Rule } from '../../rule.js';
import type { Setting } from '../../../reader/origins/index.js';
import { placesOfKind, wantsCluster, watchUnreadGraphAttributes } from '../../places.js';
import { appliesIn, ATTRIBUTES, describePlaces, type KnownAttribute } from '../../../vocabulary/attributes.js';

const SUBJECTS = ['a graph', 'a node', 'an edge'] as const;

export const misplacedAttribute: Rule = {
  code: 'misplaced-attribute',
  level: 'warning',
  summary: 'An attribute on a kind of object that does not read it',
  reason:
    'The attribute is for another kind of object. A graph attribute counts as well placed if a subgraph that ' +
    'inherits it reads it.',
  example: { wrong: 'digraph { a [arrowhead=dot] }', right: 'digraph { a -> b [arrowhead=dot] }' },
  listen({ report }) {
    const misplaced = (setting: Setting, known: KnownAttribute, subject: string): void => {
      const message = `${cite(setting.name)} has no effect on ${subject}: it is for ${listed(describePlaces(known), 'and')}`;
      report({ message, help: helpFor(setting, known), ...setting.nameSpan });
    };
    const unread = watchUnreadGraphAttributes((setting, known) => {
      const { scope } = setting;
      if (!wantsCluster(known, scope)) misplaced(setting, known, scope.parent ? 'a subgraph' : 'the root graph');
    });
    return {
      setting(setting, statement, attribute) {
        const known = ATTRIBUTES.get(setting.name);
        if (!known || setting.text === '') return;
        if (appliesIn(known, placesOfKind(setting.kind))) unread.setting(setting, statement, attribute);
        else misplaced(setting, known, SUBJECTS[setting.kind]);
      },
      graph: unread.graph,
    };
  },
};

function helpFor({ name, kind }: Setting, { places }: KnownAttribute): string {
  if (places.includes('G')) return `write ${name}=... as a statement of the root graph`;
  if (!places.includes('N') && !places.includes('E')) return `write ${name}=... inside the subgraph that it is for`;
  const owner = places.includes('N') ? 'node' : 'edge';
  if (kind === AGRAPH) return `write ${owner} [${name}=...] to set it on the ${owner}s that follow`;
  return `move it to the ${owner}s, or remove it`;
}

import { AGNODE } from '../../../graph/kinds.js';
import { nodeNamed } from '../../../graph/nodes.js';
import type { Origins } from '../../../source/origins/index.js';
import type { Span } from '../../../text/diagnostic.js';
import { cite } from '../../../text/display.js';
import { suggestion } from '../../findings.js';
import type { Finding, Rule } from '../../rule.js';

/** Two names that look alike, and the first mention of the later one. */
interface Pair extends Span {
  name: string;
  twin: string;
}

export const similarNames: Rule = {
  code: 'similar-names',
  level: 'warning',
  summary: 'Two nodes whose names differ only in case or Unicode normalisation',
  reason:
    'Two nodes have names that differ only in case or in Unicode normalisation. A pair is taken to be deliberate if ' +
    'the names are single letters, such as `x` and `X`, or if each node is given attributes of its own.',
  example: { wrong: 'digraph { Web -> db; web -> cache }', right: 'digraph { web -> db; web -> cache }' },
  listen({ report }) {
    /** The first name with each folded form. A name that is its own folded form is found in the graph instead. */
    const byFolded = new Map<string, string>();
    /** The sequence number of the latest node. A node with a higher one is new. */
    let newest = 0;
    let pairs: Pair[] = [];
    /** The attributes that some node's own list sets. */
    const listedAttributes = new Set<string>();
    return {
      node({ nameValue: name, seq, root }, { id: { start, end } }) {
        if (seq <= newest || typeof name !== 'string') return;
        newest = seq;
        const folded = fold(name);
        const isOwnFoldedForm = folded === name;
        let twin = byFolded.get(folded);
        if (twin === undefined && !isOwnFoldedForm && nodeNamed(root, folded)) twin = folded;
        if (twin === undefined) {
          if (!isOwnFoldedForm) byFolded.set(folded, name);
          return;
        }
        const isLetterPair = /^.$/u.test(folded) && twin.normalize() !== name.normalize();
        if (!isLetterPair) pairs.push({ name, twin, start, end });
      },
      setting({ kind, place, name }) {
        if (kind === AGNODE && place !== 'default') listedAttributes.add(name);
      },
      graph(origins) {
        const isDescribed = (name: string): boolean => hasOwnAttributes(origins, name, listedAttributes);
        for (const pair of pairs) {
          if (!isDescribed(pair.name) || !isDescribed(pair.twin)) report(findingOf(pair));
        }
        byFolded.clear();
        pairs = [];
        newest = 0;
      },
    };
  },
};

function hasOwnAttributes(origins: Origins, name: string, attributes: Iterable<string>): boolean {
  // Both names of a pair are those of nodes.
  const node = nodeNamed(origins.root, name)!;
  for (const attribute of attributes) {
    const setting = origins.settingOf(node, attribute);
    if (setting && setting.place !== 'default') return true;
  }
  return false;
}

function findingOf({ name, twin, start, end }: Pair): Finding {
  const how = twin.normalize() === name.normalize() ? 'Unicode normalisation' : 'case';
  const message = `${cite(name)} and ${cite(twin)} are two nodes, whose names differ only in ${how}`;
  const { fix } = suggestion({ start, end }, twin);
  return { message, help: `write ${cite(twin)} if they are meant to be one`, ...(fix && { fix }), start, end };
}

/** The name in lower case and normalised. Most names are that already, which is quicker to test than to make. */
function fold(name: string): string {
  return /[A-Z\x80-\uffff]/.test(name) ? name.toLowerCase().normalize() : name;
}

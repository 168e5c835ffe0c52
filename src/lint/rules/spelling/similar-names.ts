import { nodeNamed } from '../../../graph/nodes.js';
import { cite } from '../../../text/display.js';
import { suggestion } from '../../findings.js';
import type { Rule } from '../../rule.js';

export const similarNames: Rule = {
  code: 'similar-names',
  level: 'warning',
  summary: 'Two nodes whose names differ only in case or Unicode normalisation',
  reason: 'Two nodes have names that differ only in case or in Unicode normalisation.',
  example: { wrong: 'digraph { Web -> db; web -> cache }', right: 'digraph { web -> db; web -> cache }' },
  listen({ report }) {
    /** The first name with each folded form. A name that is its own folded form is found in the graph instead. */
    const byFolded = new Map<string, string>();
    /** The sequence number of the latest node. A node with a higher one is new. */
    let newest = 0;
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
        const how = twin.normalize() === name.normalize() ? 'Unicode normalisation' : 'case';
        const message = `${cite(name)} and ${cite(twin)} are two nodes, whose names differ only in ${how}`;
        const { fix } = suggestion({ start, end }, twin);
        report({ message, help: `write ${cite(twin)} if they are meant to be one`, ...(fix && { fix }), start, end });
      },
      graph() {
        byFolded.clear();
        newest = 0;
      },
    };
  },
};

/** The name in lower case and normalised. Most names are that already, which is quicker to test than to make. */
function fold(name: string): string {
  return /[A-Z\x80-\uffff]/.test(name) ? name.toLowerCase().normalize() : name;
}

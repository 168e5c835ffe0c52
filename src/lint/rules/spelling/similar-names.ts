import type { Agraph } from '../../../graph/graph.js';
import { nodeNamed } from '../../../graph/nodes.js';
import type { Agnode } from '../../../graph/objects.js';
import type { NodeMention, SourceIndex } from '../../../source/origins/index.js';
import { spell } from '../../../syntax/quoting.js';
import type { Span } from '../../../text/diagnostic.js';
import { cite } from '../../../text/display.js';
import { unsafeFix } from '../../edits.js';
import type { Finding, Rule } from '../../rule.js';
import { textOn } from '../../values.js';
import { isDeclared } from '../drawing/declarations.js';

/** Where this many names have a twin in another case, the graph tells names apart by case. */
const FEWEST_FOR_A_CONVENTION = 4;

/** A slip is seldom made this often. */
const FEWEST_FOR_A_HABIT = 3;

/** Two nodes whose names look alike, and the first mention of the later one. */
interface Pair extends Span {
  node: Agnode;
  twin: Agnode;
}

export const similarNames: Rule = {
  code: 'similar-names',
  level: 'warning',
  summary: 'Two nodes whose names differ only in case or Unicode normalisation',
  reason:
    'One is probably a misspelling of the other. A difference in case is taken to be deliberate if the names are ' +
    'single letters, if an edge joins the two, if each is described or often named, or if the graph has ' +
    `${FEWEST_FOR_A_CONVENTION} or more such pairs.`,
  example: { wrong: 'digraph { Web -> db; web -> cache }', right: 'digraph { web -> db; web -> cache }' },
  listen({ indexed, report }) {
    /** The first node with each folded name. A name that is its own folded form is found in the graph instead. */
    const byFolded = new Map<string, Agnode>();
    /** The sequence number of the latest node. A node with a higher one is new. */
    let newest = 0;
    let pairs: Pair[] = [];
    return {
      node(node, { id: { start, end } }) {
        const { nameValue: name, seq, root } = node;
        if (seq <= newest || typeof name !== 'string') return;
        newest = seq;
        const folded = fold(name);
        const isOwnFoldedForm = folded === name;
        const twin = byFolded.get(folded) ?? (isOwnFoldedForm ? null : nodeNamed(root, folded));
        if (!twin) {
          if (!isOwnFoldedForm) byFolded.set(folded, node);
          return;
        }
        const pair = { node, twin, start, end };
        if (looksTheSame(pair) || !/^.$/u.test(folded)) pairs.push(pair);
      },
      graph({ root }, syntax) {
        const isConvention = new Set(pairs.map(({ twin }) => twin)).size >= FEWEST_FOR_A_CONVENTION;
        for (const pair of isConvention ? pairs.filter(looksTheSame) : pairs) {
          const index = indexed().indexAt(syntax.start);
          if (!isDeliberate(root, index, pair)) report(findingOf(index, pair));
        }
        byFolded.clear();
        pairs = [];
        newest = 0;
      },
    };
  },
};

function looksTheSame({ node, twin }: Pair): boolean {
  return twin.name.normalize() === node.name.normalize();
}

function isDeliberate(root: Agraph, index: SourceIndex, pair: Pair): boolean {
  const { node, twin } = pair;
  if (hasAttributes(index, node) && hasAttributes(index, twin)) return true;
  if (looksTheSame(pair)) return false;
  // A second node that is to show the same text, as in a tree.
  if (textOn(node, 'label') === twin.name && isEstablished(index, node)) return true;
  const isJoined = root.edgeList
    .toArray()
    .some(({ tail, head }) => [node, twin].every((it) => it === tail || it === head));
  return isJoined || (isEstablished(index, node) && isEstablished(index, twin));
}

function hasAttributes(index: SourceIndex, node: Agnode): boolean {
  const describes = ({ statement }: NodeMention): boolean =>
    statement.type === 'NodeStatement' && statement.attributeLists.length > 0;
  return index.mentionsOfNode(node).some(describes);
}

/** Whether the author has written the name too often for a slip: a declaration and a use are enough. */
function isEstablished(index: SourceIndex, node: Agnode): boolean {
  const count = index.mentionsOf(node).length;
  return count >= FEWEST_FOR_A_HABIT || (count > 1 && isDeclared(index, node));
}

function findingOf(index: SourceIndex, pair: Pair): Finding {
  const { node, twin, start, end } = pair;
  const isLaterUsual = index.mentionsOf(node).length > index.mentionsOf(twin).length;
  const [meant, stray] = isLaterUsual ? [node, twin] : [twin, node];
  const text = spell(meant.name);
  const edits = index.mentionsOfNode(stray).map(({ syntax: { id } }) => ({ start: id.start, end: id.end, text }));
  const how = looksTheSame(pair) ? 'Unicode normalisation' : 'case';
  return {
    message: `${cite(node.name)} and ${cite(twin.name)} are two nodes, whose names differ only in ${how}`,
    help: `write ${cite(meant.name)} if they are meant to be one`,
    fix: unsafeFix(`Write ${cite(meant.name)}`, edits),
    start,
    end,
    // A third spelling joins the first two only if its fix does not touch theirs.
    ...(meant === twin && { topic: `name ${twin.name}` }),
  };
}

/** The name in lower case and normalised. Most names are that already, which is quicker to test than to make. */
function fold(name: string): string {
  return /[A-Z\x80-\uffff]/.test(name) ? name.toLowerCase().normalize() : name;
}

// Sorts nodes into groups by a regular expression. A group acts as a cluster, which is only made for the result.
import type { Agraph } from '../../../graph/graph.js';
import type { Agnode } from '../../../graph/objects.js';
import { cite } from '../../../text/display.js';
import { refusal } from '../../../text/dot-error.js';
import { append } from '../../../text/grouping.js';
import { typeName } from '../../../text/type-name.js';
import { hasGeneratedNames, joinedLines, shownLines } from '../../names.js';

export class Group {
  constructor(
    readonly graph: Agraph,
    readonly name: string,
    readonly members: readonly Agnode[],
  ) {}
}

export type Cluster = Agraph | Group;

export function nodesOf(cluster: Cluster): readonly Agnode[] {
  return cluster instanceof Group ? cluster.members : cluster.nodeList.toArray();
}

export function checkedExpression(given: string | RegExp): RegExp {
  // These two flags would make a search start where the last one ended.
  if (given instanceof RegExp) return new RegExp(given, given.flags.replace(/[gy]/g, ''));
  if (typeof given !== 'string') throw new TypeError(`group must be a regular expression, not ${typeName(given)}`);
  try {
    return new RegExp(given);
  } catch (error) {
    const cause = (error as SyntaxError).message.split(': ').at(-1)!.toLowerCase();
    const help = "write one such as '^([^/]+)/', whose first capture names the group";
    throw refusal('invalid-selection', `${cite(given)} is not a regular expression: ${cause}`, help);
  }
}

/** The groups come in the order of their first nodes. A node that no expression matches is in none. */
export function groupsOf(graph: Agraph, expressions: readonly RegExp[]): Group[] {
  const fromName = (node: Agnode): string | undefined => firstCapture(expressions, [node.name]);
  const fromLabel = (node: Agnode): string | undefined => {
    const lines = shownLines(node);
    return firstCapture(expressions, [...lines, ...joinedLines(lines)]);
  };
  // `^([a-z]+)` would put all of CMake's targets in the group `node`.
  const [preferred, other] = hasGeneratedNames(graph) ? [fromLabel, fromName] : [fromName, fromLabel];
  const membersByName = new Map<string, Agnode[]>();
  for (const node of graph.nodeList.toArray()) {
    const name = preferred(node) ?? other(node);
    if (name !== undefined) append(membersByName, name, node);
  }
  return [...membersByName].map(([name, members]) => new Group(graph, name, members));
}

/** Of alternatives, the first capture that is not empty counts. Without any parentheses, the whole match does. */
function firstCapture(expressions: readonly RegExp[], texts: string[]): string | undefined {
  for (const expression of expressions) {
    for (const text of texts) {
      const match = expression.exec(text);
      const capture = match?.find((part, index) => part && (index > 0 || match.length === 1));
      if (capture) return capture;
    }
  }
  return undefined;
}

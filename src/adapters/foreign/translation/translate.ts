// Makes Graphviz draw another program's graph as that program would.
import type { Agraph } from '../../../graph/graph.js';
import type { Group } from '../groups.js';
import { translateGroups } from './clusters.js';
import { translateChannels, translateColours } from './colours.js';
import type { Conventions } from './conventions.js';
import { showEdgeTypes, showNames } from './labels.js';
import { translateSizes } from './sizes.js';
import { setAsideUnreadable, translateWords } from './words.js';

/** Changes the graph's values, and describes each kind of change that it made in a few words. */
export function translate(graph: Agraph, conventions: Conventions, groups: Group[] = []): string[] {
  const steps: [description: string, run: () => boolean][] = [
    ['names to labels', () => showNames(graph)],
    ['edge types to labels', () => showEdgeTypes(graph, conventions)],
    ['pixels to inches', () => translateSizes(graph, conventions)],
    ['colours', () => translateColours(graph, conventions)],
    ['r, g and b to colours', () => translateChannels(graph)],
    ['shapes and directions', () => translateWords(graph)],
    ['groups', () => translateGroups(graph, groups)],
  ];
  const descriptions: string[] = [];
  for (const [description, run] of steps) {
    const hasChanged = run();
    if (hasChanged) descriptions.push(description);
  }
  return [...descriptions, ...setAsideUnreadable(graph)];
}

import { typeName } from '../../text/type-name.js';
import type { Agraph } from '../graph.js';
import { createRoot } from '../roots.js';
import { type Name, optionalName } from './arguments.js';

/** Options of {@link createGraph}. */
export interface CreateGraphOptions {
  /** Default: none. */
  name?: Name | null | undefined;
  /** Whether edges have a direction. Default: true. */
  directed?: boolean | undefined;
  /** Whether there is at most one edge from one node to another. Default: false. */
  strict?: boolean | undefined;
}

/**
 * Makes an empty root graph. It touches no global state.
 * @example
 * const graph = createGraph({ name: 'services' });
 * graph.addEdge('web', 'db', { label: 'reads' });
 * writeDot(graph); // 'digraph services {\n  web -> db [label=reads];\n}\n'
 */
export function createGraph(options: CreateGraphOptions = {}): Agraph {
  if (typeName(options) !== 'object') {
    throw new TypeError(`createGraph takes options such as { name: 'G' }, not ${typeName(options)}`);
  }
  const { name, directed = true, strict = false } = options;
  return createRoot(optionalName(name, "a graph's name"), { directed, strict });
}

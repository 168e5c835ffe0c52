import { type ForeignOptions, readGraphml, readJson } from '../../../src/adapters/index.js';
import { writeDot } from '../../../src/index.js';

/** What a reader makes of GraphML, of JSON or of an object, and what it says. */
export function imported(file: string | object, options: ForeignOptions = {}) {
  const text = typeof file === 'string' ? file : JSON.stringify(file);
  const warnings: string[] = [];
  const changes: string[] = [];
  const graphs = (text.startsWith('<') ? readGraphml : readJson)(text, {
    onWarning: ({ message }) => warnings.push(message),
    onTranslate: (list) => changes.push(...list),
    ...options,
  });
  return { graphs, dot: graphs.map((graph) => writeDot(graph)).join(''), warnings, changes };
}

export const graphml = (body: string, keys = '', edges = 'directed') =>
  `<graphml xmlns:y="http://www.yworks.com/xml/graphml">${keys}<graph edgedefault="${edges}">${body}</graph></graphml>`;

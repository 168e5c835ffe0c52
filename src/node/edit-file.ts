import { statSync } from 'node:fs';
import { editDot, type EditOptions } from '../document/edit-dot.js';
import type { Agraph } from '../graph/graph.js';
import { refusal } from '../text/dot-error.js';
import { pathOf, readBytes } from './files/read-file.js';
import { replaceContent } from './files/write-file.js';

/**
 * Changes a DOT file in place, with the smallest edits. `change` is called for each graph of the file. The file is not
 * written if nothing has changed, and a failure leaves it as it was.
 * @returns Whether the file was written.
 * @throws {@link DotError} for faulty content, and Node's own error for a file that cannot be read or written.
 * @example
 * editFile('deps.gv', (graph) => graph.addEdge('web', 'cache', { style: 'dashed' }), { order: 'natural' });
 */
export function editFile(path: string | URL, change: (graph: Agraph) => void, options: EditOptions = {}): boolean {
  const target = pathOf(path);
  const { file = target } = options;
  if (typeof change !== 'function') throw new TypeError('editFile needs a function that changes the graph');
  if (!statSync(target).isFile()) {
    throw refusal('unwritable', 'this is a folder, a pipe or a device, so it cannot be edited', undefined, file);
  }
  const before = readBytes(target, { ...options, file });
  const document = editDot(before, { ...options, file });
  if (document.graphs.length === 0) throw refusal('invalid-format', 'the file holds no graph', undefined, file);

  for (const graph of document.graphs) {
    const result: unknown = change(graph);
    if (result instanceof Promise) {
      throw new TypeError('editFile cannot wait for an async function; await what it needs first, or use editDot');
    }
  }

  const after = document.toBytes();
  if (Buffer.compare(before, after) === 0) return false;
  if (Buffer.compare(before, readBytes(target, { maxInputBytes: Infinity })) !== 0) {
    throw refusal(
      'unwritable',
      'the file was changed while it was being edited, so it is left as it is',
      undefined,
      file,
    );
  }
  replaceContent(target, (write) => write(after));
  return true;
}

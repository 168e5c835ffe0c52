import type { Agraph } from '../../graph/graph.js';
import { printable } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { Counts } from '../common/counts.js';
import { Notices } from '../foreign/notices.js';
import type { ForeignOptions } from '../options.js';
import { JsonCursor } from './cursor.js';
import { JsonImporter } from './importer.js';

/**
 * Makes a graph from a plain object: that of {@link toJson}, or of any dialect that {@link readJson} takes.
 * @throws {@link DotError} with the path to the faulty value, and for data that holds several graphs.
 * @example
 * ```ts
 * const graph = fromJson({ nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ source: 'a', target: 'b' }] });
 * writeDot(graph); // 'digraph {\n  a -> b;\n}\n'
 * ```
 */
export function fromJson(data: unknown, options: ForeignOptions = {}): Agraph {
  const cursor: JsonCursor = new JsonCursor((message, help, code = 'invalid-format') => {
    const steps = cursor.place.map((step) => (typeof step === 'number' ? `[${step}]` : `.${printable(step)}`));
    const place = steps.length > 0 ? `at ${steps.join('').replace(/^\./, '')}: ` : '';
    throw refusal(code, place + message, help, options.file);
  });
  const { fail } = cursor;
  const notices = new Notices(options);
  const graphs = new JsonImporter(cursor, { counts: new Counts(options, fail), fail, notices }, options).graphsOf(data);
  if (graphs.length !== 1) fail(`expected one graph, not ${graphs.length}`, 'readJson returns any number');
  notices.finish();
  return graphs[0]!;
}

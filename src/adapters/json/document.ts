import type { Agraph } from '../../graph/graph.js';
import { TextSink } from '../../text/text-sink.js';

/** Writes an object for each graph. Several make a list. */
export function streamDocuments(
  graphs: Agraph[],
  emit: (piece: string) => void,
  fill: (graph: Agraph, document: JsonDocument) => void,
): void {
  const sink = new TextSink(emit);
  const isList = graphs.length !== 1;
  if (isList) sink.write('[');
  for (const [i, graph] of graphs.entries()) {
    sink.write(i > 0 ? ', {' : '{');
    fill(graph, new JsonDocument(sink));
    sink.write('\n}');
  }
  sink.write(isList ? ']\n' : '\n');
  sink.flush();
}

/** The content of one object, with a line for each field and for each item of a list. */
export class JsonDocument {
  private isEmpty = true;

  constructor(private readonly sink: TextSink) {}

  fields(fields: object): void {
    for (const [name, value] of Object.entries(fields)) this.startField(name, JSON.stringify(value));
  }

  list<T>(name: string, items: T[], convert: (item: T) => object): void {
    this.startField(name, '[');
    for (const [i, item] of items.entries())
      this.sink.write(`${i > 0 ? ',' : ''}\n    ${JSON.stringify(convert(item))}`);
    this.sink.write(items.length > 0 ? '\n  ]' : ']');
  }

  private startField(name: string, text: string): void {
    this.sink.write(`${this.isEmpty ? '' : ','}\n  "${name}": ${text}`);
    this.isEmpty = false;
  }
}

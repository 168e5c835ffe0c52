import { KIND_NAMES } from '../graph/kinds.js';
import { allSubgraphs } from '../graph/subgraphs.js';
import type { TracedGraph } from '../source/origins/index.js';
import type { AstId } from '../syntax/ast.js';
import { valueOfId } from '../syntax/quoting.js';
import { type Value, valueKey } from '../text/value.js';

export type SymbolKind = 'node' | 'subgraph';

/** A node or a subgraph, and each place that names it. */
export interface DotSymbol {
  kind: SymbolKind;
  name: Value;
  mentions: AstId[];
  /** A node's first statement of its own, or else its first mention. Null if only attributes name it. */
  definition: AstId | null;
}

/** The nodes and subgraphs of one graph. Subgraphs of one name count as one, as they do for `lhead`. */
export class SymbolIndex {
  private readonly symbols = new Map<string, DotSymbol>();

  /** A graph that is over a limit is not built, and has no symbols. */
  constructor(graph: TracedGraph | null) {
    if (!graph) return;
    this.addNodes(graph);
    this.addSubgraphs(graph);
    this.addNamesInAttributes(graph);
  }

  all(kind: SymbolKind): DotSymbol[] {
    return [...this.symbols.values()].filter((symbol) => symbol.kind === kind && symbol.definition);
  }

  named(kind: SymbolKind, name: Value): DotSymbol | undefined {
    return this.symbols.get(keyOf(kind, name));
  }

  /** A name that the cursor is on wins over one that it is just after. */
  at(offset: number): { symbol: DotSymbol; id: AstId } | undefined {
    let found: { symbol: DotSymbol; id: AstId } | undefined;
    for (const symbol of this.symbols.values()) {
      for (const id of symbol.mentions) {
        if (id.start <= offset && offset < id.end) return { symbol, id };
        if (offset === id.end) found ??= { symbol, id };
      }
    }
    return found;
  }

  private addNodes({ root, mentions }: TracedGraph): void {
    for (const node of root.nodes()) {
      const all = mentions.ofNode(node);
      const defining = all.find(({ statement }) => statement.type === 'NodeStatement') ?? all[0];
      for (const mention of all) {
        const symbol = this.add('node', mention.syntax.id);
        if (mention === defining) symbol.definition = mention.syntax.id;
      }
    }
  }

  private addSubgraphs({ root, mentions }: TracedGraph): void {
    const blocks = allSubgraphs(root).flatMap((subgraph) => mentions.ofSubgraph(subgraph));
    const ids = blocks.flatMap(({ syntax }) => syntax.id ?? []);
    ids.sort((a, b) => a.start - b.start);
    for (const id of ids) {
      const symbol = this.add('subgraph', id);
      symbol.definition ??= id;
    }
  }

  private addNamesInAttributes({ mentions }: TracedGraph): void {
    for (const [setting, { syntax }] of mentions.settings) {
      const kind = kindNamedBy(setting.name, KIND_NAMES[setting.kind]);
      if (kind && setting.text !== '') this.add(kind, syntax.value);
    }
  }

  private add(kind: SymbolKind, id: AstId): DotSymbol {
    const name = valueOfId(id);
    const symbol = this.named(kind, name) ?? { kind, name, mentions: [], definition: null };
    this.symbols.set(keyOf(kind, name), symbol);
    symbol.mentions.push(id);
    return symbol;
  }
}

function keyOf(kind: SymbolKind, name: Value): string {
  return `${kind} ${valueKey(name)}`;
}

/** What an attribute's value is the name of, if anything. */
export function kindNamedBy(attribute: string, target: 'graph' | 'node' | 'edge'): SymbolKind | null {
  if (target === 'edge') return attribute === 'lhead' || attribute === 'ltail' ? 'subgraph' : null;
  return target === 'graph' && attribute === 'root' ? 'node' : null;
}

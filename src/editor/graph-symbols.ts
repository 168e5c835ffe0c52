import { KIND_NAMES } from '../graph/kinds.js';
import type { SourceIndex } from '../source/origins/index.js';
import { valueOfId } from '../syntax/quoting.js';
import type { Span } from '../text/diagnostic.js';
import { type Value, valueKey } from '../text/value.js';

export type SymbolKind = 'node' | 'subgraph';

/** A node or a subgraph, and each place that names it. */
export interface DotSymbol {
  kind: SymbolKind;
  name: Value;
  mentions: Span[];
  /** A node's first statement of its own, or else its first mention. Null if only attributes name it. */
  definition: Span | null;
}

/** The nodes and subgraphs of one graph. Subgraphs of one name count as one, as they do for `lhead`. */
export class GraphSymbols {
  private readonly symbols = new Map<string, DotSymbol>();

  /** A graph that is over a limit is not built, and has no symbols. */
  constructor(index: SourceIndex | null) {
    if (!index) return;
    this.addNodes(index);
    this.addSubgraphs(index);
    this.addNamesInAttributes(index);
  }

  all(kind: SymbolKind): DotSymbol[] {
    return [...this.symbols.values()].filter((symbol) => symbol.kind === kind && symbol.definition);
  }

  named(kind: SymbolKind, name: Value): DotSymbol | undefined {
    return this.symbols.get(keyOf(kind, name));
  }

  /** A name that the cursor is on wins over one that it is just after. */
  at(offset: number): { symbol: DotSymbol; id: Span } | undefined {
    let found: { symbol: DotSymbol; id: Span } | undefined;
    for (const symbol of this.symbols.values()) {
      for (const id of symbol.mentions) {
        if (id.start <= offset && offset < id.end) return { symbol, id };
        if (offset === id.end) found ??= { symbol, id };
      }
    }
    return found;
  }

  private addNodes(index: SourceIndex): void {
    for (const node of index.root.nodes()) {
      const mentions = index.mentionsOfNode(node);
      const defining = mentions.find(({ statement }) => statement.type === 'NodeStatement') ?? mentions[0];
      for (const mention of mentions) {
        const symbol = this.add('node', valueOfId(mention.syntax.id), mention.syntax.id);
        if (mention === defining) symbol.definition = mention.syntax.id;
      }
    }
  }

  private addSubgraphs({ blocks }: SourceIndex): void {
    const subgraphBlocks = blocks.slice(1).flat();
    for (const { syntax } of subgraphBlocks.sort((a, b) => a.syntax.start - b.syntax.start)) {
      if (!syntax.id) continue;
      const symbol = this.add('subgraph', valueOfId(syntax.id), syntax.id);
      symbol.definition ??= syntax.id;
    }
  }

  private addNamesInAttributes(index: SourceIndex): void {
    // Few graphs have such an attribute, and the others are spared the tracing of their settings.
    const isUsed = KIND_NAMES.some((target, kind) =>
      [...index.root.state.tables[kind]!.byName.keys()].some((name) => kindNamedBy(name, target)),
    );
    if (!isUsed) return;
    for (const setting of index.origins.settings) {
      const kind = kindNamedBy(setting.name, KIND_NAMES[setting.kind]);
      if (kind && setting.text !== '') this.add(kind, setting.value, setting.valueSpan);
    }
  }

  private add(kind: SymbolKind, name: Value, id: Span): DotSymbol {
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

import type { AstAttribute, AstGraph, AstId, AstNode } from '../syntax/ast.js';
import { valueOfId } from '../syntax/quoting.js';
import { visit } from '../syntax/visit.js';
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
  private readonly haveStatements = new Set<DotSymbol>();

  constructor(graph: AstGraph) {
    visit(graph, (node, parent) => {
      if (node.type === 'NodeRef') this.define(this.mention('node', node.id), node.id, parent);
      else if (node.type === 'Subgraph' && node.id) this.mention('subgraph', node.id).definition ??= node.id;
      else if (node.type === 'Attribute' && parent?.type === 'Body') this.refer('graph', node);
      else if (node.type === 'EdgeStatement' || node.type === 'DefaultsStatement') {
        const target = node.type === 'EdgeStatement' ? 'edge' : node.target;
        for (const list of node.attributeLists) for (const attribute of list.attributes) this.refer(target, attribute);
      }
    });
  }

  all(kind: SymbolKind): DotSymbol[] {
    return [...this.symbols.values()].filter((symbol) => symbol.kind === kind && symbol.definition);
  }

  named(kind: SymbolKind, name: Value): DotSymbol | undefined {
    return this.symbols.get(`${kind} ${valueKey(name)}`);
  }

  /** A name that the cursor is on wins over one that it is just after. */
  at(offset: number): { symbol: DotSymbol; id: AstId } | undefined {
    let found: { symbol: DotSymbol; id: AstId } | undefined;
    for (const symbol of this.symbols.values()) {
      for (const id of symbol.mentions) {
        if (id.start <= offset && (offset < id.end || (offset === id.end && !found))) found = { symbol, id };
      }
    }
    return found;
  }

  private mention(kind: SymbolKind, id: AstId): DotSymbol {
    const name = valueOfId(id);
    const symbol = this.named(kind, name) ?? { kind, name, mentions: [], definition: null };
    this.symbols.set(`${kind} ${valueKey(name)}`, symbol);
    symbol.mentions.push(id);
    return symbol;
  }

  private define(symbol: DotSymbol, id: AstId, parent: AstNode | null): void {
    symbol.definition ??= id;
    if (parent?.type !== 'NodeStatement' || this.haveStatements.has(symbol)) return;
    this.haveStatements.add(symbol);
    symbol.definition = id;
  }

  private refer(target: 'graph' | 'node' | 'edge', { name, value }: AstAttribute): void {
    const kind = kindNamedBy(name.value, target);
    if (kind && value.value !== '') this.mention(kind, value);
  }
}

/** What an attribute's value is the name of, if anything. */
export function kindNamedBy(attribute: string, target: 'graph' | 'node' | 'edge'): SymbolKind | null {
  if (target === 'edge') return attribute === 'lhead' || attribute === 'ltail' ? 'subgraph' : null;
  return target === 'graph' && attribute === 'root' ? 'node' : null;
}

import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import { append } from './append.js';
import type { Setting } from './setting.js';
import type { Connection, TraceListener } from './tracer.js';

interface Mention {
  statement: Ast.AstStatement;
  /** The graph or subgraph whose body the statement stands in. */
  scope: Agraph;
}

export interface NodeMention extends Mention {
  syntax: Ast.AstNodeRef;
}

export interface SubgraphMention extends Mention {
  syntax: Ast.AstSubgraph;
}

/** `tail` and `head` are as written, so they are swapped where an undirected edge is named again in reverse. */
export type EdgeMention = Mention & Omit<Connection, 'edge'>;

export interface SettingMention extends Mention {
  syntax: Ast.AstAttribute;
}

/** Each place that names an object of one graph. It holds on to the syntax tree, so the linter does without it. */
export class Mentions {
  /** Each `name=value` that sets an attribute. A port is in its edge's mention. */
  readonly settings = new Map<Setting, SettingMention>();
  private readonly nodes = new Map<Agnode, NodeMention[]>();
  private readonly subgraphs = new Map<Agraph, SubgraphMention[]>();
  /** The mention that made each edge, in order of creation. The edges of `{...} -> {...}` share one. */
  private readonly firstOfEdges: EdgeMention[] = [];
  private readonly laterOfEdges = new Map<Agedge, EdgeMention[]>();
  // An operand is read before its statement is known, and waits here until it is.
  private readonly waitingNodes = new Map<Ast.AstNodeRef, Agnode>();
  private readonly waitingSubgraphs = new Map<Ast.AstSubgraph, Agraph>();

  /** Give this to the tracer. */
  readonly listener: TraceListener = {
    setting: (setting, statement, syntax) => this.settings.set(setting, { syntax, statement, scope: setting.scope }),
    node: (node, ref) => this.waitingNodes.set(ref, node),
    subgraph: (subgraph, syntax) => this.waitingSubgraphs.set(syntax, subgraph),
    edge: (connection, scope) => this.noteEdge(connection, scope),
    statement: (statement, scope) => this.noteOperands(statement, scope),
  };

  /** In source order. */
  ofNode(node: Agnode): NodeMention[] {
    return inSourceOrder(this.nodes.get(node));
  }

  /** Each block that opens the subgraph, in source order. */
  ofSubgraph(subgraph: Agraph): SubgraphMention[] {
    return inSourceOrder(this.subgraphs.get(subgraph));
  }

  /** The first made the edge. Only an edge with a key, or in a strict graph, can have more. */
  ofEdge(edge: Agedge): EdgeMention[] {
    const first = this.firstOfEdges[edge.seq - 1];
    const later = this.laterOfEdges.get(edge) ?? [];
    return first ? [first, ...later] : [];
  }

  private noteEdge({ edge, statement, tail, head }: Connection, scope: Agraph): void {
    if (!edge) return;
    const previous = this.firstOfEdges.at(-1);
    const isSamePlace = previous?.statement === statement && previous.tail === tail && previous.head === head;
    const mention = isSamePlace ? previous : { statement, scope, tail, head };
    const isNew = edge.seq > this.firstOfEdges.length;
    if (isNew) this.firstOfEdges.push(mention);
    else append(this.laterOfEdges, edge, mention);
  }

  private noteOperands(statement: Ast.AstStatement, scope: Agraph): void {
    for (const syntax of operandsOf(statement)) {
      if (syntax.type === 'NodeRef') {
        append(this.nodes, take(this.waitingNodes, syntax), { syntax, statement, scope });
      } else {
        append(this.subgraphs, take(this.waitingSubgraphs, syntax), { syntax, statement, scope });
      }
    }
  }
}

function operandsOf(statement: Ast.AstStatement): (Ast.AstNodeRef | Ast.AstSubgraph)[] {
  switch (statement.type) {
    case 'NodeStatement':
      return statement.nodes;
    case 'SubgraphStatement':
      return [statement.subgraph];
    case 'EdgeStatement':
      return statement.ends.flatMap<Ast.AstNodeRef | Ast.AstSubgraph>((end) =>
        end.type === 'NodeList' ? end.nodes : end,
      );
    default:
      return [];
  }
}

function inSourceOrder<Item extends NodeMention | SubgraphMention>(mentions: Item[] = []): Item[] {
  return mentions.toSorted((a, b) => a.syntax.start - b.syntax.start);
}

/** Removes an entry that is known to be there, and returns its value. */
function take<Key, Item>(map: Map<Key, Item>, key: Key): Item {
  const item = map.get(key)!;
  map.delete(key);
  return item;
}

import type { AstNode } from './ast.js';

/**
 * Calls `visitor` for `node` and everything under it, parents first and in source order. Where the visitor returns
 * `false`, that node's children are skipped. Comments are not visited: they are in `AstFile.comments`.
 * @example
 * const names: string[] = [];
 * visit(parse('digraph { a -> b }').ast, (node) => {
 *   if (node.type === 'NodeRef') names.push(node.id.value);
 * });
 * names; // ['a', 'b']
 */
export function visit(node: AstNode, visitor: (node: AstNode, parent: AstNode | null) => unknown): void {
  const walk = (current: AstNode, parent: AstNode | null): void => {
    if (visitor(current, parent) === false) return;
    for (const child of childrenOf(current)) {
      if (child) walk(child, current);
    }
  };
  walk(node, null);
}

function childrenOf(node: AstNode): readonly (AstNode | null)[] {
  switch (node.type) {
    case 'File':
      return node.graphs;
    case 'Graph':
    case 'Subgraph':
      return [node.id, node.body];
    case 'Body':
      return node.statements;
    case 'NodeStatement':
      return [...node.nodes, ...node.attributeLists];
    case 'EdgeStatement':
      return [...node.ends, ...node.attributeLists];
    case 'SubgraphStatement':
      return [node.subgraph, ...node.attributeLists];
    case 'DefaultsStatement':
      return [node.macro, ...node.attributeLists];
    case 'AttributeList':
      return node.attributes;
    case 'Attribute':
      return [node.name, node.value];
    case 'NodeList':
      return node.nodes;
    case 'NodeRef':
      return [node.id, node.port, node.compass];
    case 'Id':
      return node.parts ?? [];
    case 'Comment':
      return [];
  }
}
